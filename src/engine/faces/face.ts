import type { AttributeName, AttributeValues, Box, Slant, Underline, Weight, Width } from '../values/faces';
import { isList } from '../values/properties';
import { colorDistance, resolveColor, type ResolvedColor } from './colors';

/** A line through, above or below text. With no colour it takes the foreground. */
export interface Stroke {
  readonly color?: ResolvedColor;
}

/**
 * Attributes in the one form that terminals draw from. What is absent falls through to the `default` face, or in the
 * editor to the theme's token colours. Only `family` is text as the user wrote it; a terminal must escape it.
 */
export interface Attributes {
  readonly family?: string;
  readonly width?: Width;
  /** The font's size is `points`, or the default's, times `scale`. */
  readonly points?: number;
  readonly scale?: number;
  /** From 100 to 950, as in CSS. */
  readonly weight?: number;
  readonly slant?: Slant;
  readonly foreground?: ResolvedColor;
  readonly background?: ResolvedColor;
  readonly distantForeground?: ResolvedColor;
  readonly opacity?: number;
  readonly underline?:
    false | (Stroke & { readonly style: NonNullable<Underline['style']>; readonly position?: number });
  readonly overline?: false | Stroke;
  readonly strikeThrough?: false | Stroke;
  readonly box?: false | (Stroke & { readonly lineWidth: readonly [number, number]; readonly style?: Box['style'] });
  readonly inverseVideo?: boolean;
  /** Rows in which `X` marks a pixel. */
  readonly stipple?: false | readonly string[];
  readonly extend?: boolean;
}

/** The result of merging faces. */
export interface Face extends Attributes {
  /** Equal for faces that look the same, and '' for one that sets nothing. */
  readonly key: string;
  /** The merge of only those faces that extend, which fills the row past the end of a line. */
  readonly extension?: Face;
}

export const PLAIN_FACE: Face = { key: '' };

export const WEIGHTS: Readonly<Record<Weight, number>> = {
  thin: 100,
  'ultra-light': 200,
  'extra-light': 200,
  light: 300,
  'semi-light': 350,
  book: 400,
  normal: 400,
  regular: 400,
  medium: 500,
  'semi-bold': 600,
  'demi-bold': 600,
  bold: 700,
  'extra-bold': 800,
  'ultra-bold': 800,
  heavy: 900,
  black: 900,
  'ultra-heavy': 950,
};

/** From here up, a height counts tenths of a point. JSON cannot tell Emacs's integers from its floats. */
export const LEAST_ABSOLUTE_HEIGHT = 10;

const STIPPLES = { gray: ['X.', '.X'], gray1: ['X.', '..'], gray3: ['X...', '....', '..X.', '....'] };

function stroke(value: true | string | { readonly color?: string }): Stroke {
  const color = typeof value === 'object' ? value.color : value;
  return typeof color === 'string' ? { color: resolveColor(color) } : {};
}

function underline(value: AttributeValues['underline']): Attributes['underline'] {
  if (value === false) return false;
  const { style = 'line', position = false } = typeof value === 'object' ? value : {};
  return { ...stroke(value), style, ...(position !== false && { position: position === true ? 0 : position }) };
}

function box(value: AttributeValues['box']): Attributes['box'] {
  if (value === false) return false;
  const { lineWidth = 1, style } = typeof value === 'object' ? value : {};
  return { ...stroke(value), lineWidth: isList(lineWidth) ? lineWidth : [lineWidth, lineWidth], style };
}

const NORMALIZERS: { readonly [Name in AttributeName]: (value: AttributeValues[Name]) => Attributes } = {
  family: (family) => ({ family }),
  width: (width) => ({ width }),
  height: (height) => (height < LEAST_ABSOLUTE_HEIGHT ? { scale: height } : { points: height / 10 }),
  weight: (weight) => ({ weight: WEIGHTS[weight] }),
  slant: (slant) => ({ slant }),
  foreground: (color) => ({ foreground: resolveColor(color) }),
  background: (color) => ({ background: resolveColor(color) }),
  distantForeground: (color) => ({ distantForeground: resolveColor(color) }),
  opacity: (opacity) => ({ opacity }),
  underline: (value) => ({ underline: underline(value) }),
  overline: (value) => ({ overline: value !== false && stroke(value) }),
  strikeThrough: (value) => ({ strikeThrough: value !== false && stroke(value) }),
  box: (value) => ({ box: box(value) }),
  inverseVideo: (inverseVideo) => ({ inverseVideo }),
  stipple: (value) => ({ stipple: typeof value === 'string' ? STIPPLES[value] : value }),
  extend: (extend) => ({ extend }),
};

export const ATTRIBUTE_NAMES = Object.keys(NORMALIZERS) as readonly AttributeName[];

export function normalizeAttribute<Name extends AttributeName>(name: Name, value: AttributeValues[Name]): Attributes {
  return NORMALIZERS[name](value);
}

/** Lays `top` over `base`. A key that is present but undefined takes the attribute back to the default. */
export function layOver(base: Attributes, top: Attributes): Attributes {
  if ('points' in top) return { ...base, scale: undefined, ...top };
  return { ...base, ...top, ...(top.scale !== undefined && { scale: top.scale * (base.scale ?? 1) }) };
}

/** The default of Emacs's `face-near-same-color-threshold`. */
const NEAR_COLOR_DISTANCE = 30_000;

export interface Ink {
  readonly foreground: ResolvedColor;
  readonly background: ResolvedColor;
}

/** The colours to paint with, once the defaults, the distant foreground and inverse video are applied. */
export function inkOf(face: Attributes, defaults: Ink): Ink {
  const { foreground: near = defaults.foreground, background = defaults.background, distantForeground } = face;
  const isUnreadable =
    distantForeground && (near === background || (colorDistance(near, background) ?? Infinity) < NEAR_COLOR_DISTANCE);
  const foreground = isUnreadable ? distantForeground : near;
  return face.inverseVideo ? { foreground: background, background: foreground } : { foreground, background };
}

/** A CSS colour, made as faint as a face's opacity says. */
export function fade(color: string, { opacity = 1 }: Attributes): string {
  return opacity < 1 ? `color-mix(in srgb,${color} ${(opacity * 100).toFixed(1)}%,transparent)` : color;
}
