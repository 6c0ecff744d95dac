import type { Appearance, AttributeName, FaceAttributes, FaceSpec } from '../../api/types';
import { STIPPLES, WIDTHS } from '../../api/validation/faces';
import { colorNames } from '../../engine/faces/colors';

export type Customizable = AttributeName | 'inherit';

const THEME_COLORS = [
  'descriptionForeground',
  'editorError.foreground',
  'editorWarning.foreground',
  'editorInfo.foreground',
  'textLink.foreground',
  'charts.red',
  'charts.orange',
  'charts.yellow',
  'charts.green',
  'charts.blue',
  'charts.purple',
  'editor.findMatchHighlightBackground',
].map((id) => `theme:${id}`);

const FLAGS = [true, false];

/** The values to offer for each attribute, in the order that people look for them. Any other can be typed. */
export function choicesOf(faceNames: readonly string[]): Record<Customizable, readonly unknown[]> {
  const colors = [...THEME_COLORS, ...colorNames().keys()];
  return {
    foreground: colors,
    background: colors,
    weight: ['normal', 'bold', 'light', 'medium', 'semi-bold', 'heavy'],
    slant: ['normal', 'italic', 'oblique'],
    underline: [...FLAGS, ...['wave', 'double-line', 'dots', 'dashes'].map((style) => ({ style }))],
    inherit: faceNames,
    height: [0.8, 0.9, 1, 1.1, 1.25, 1.5, 2],
    opacity: [0.3, 0.5, 0.7, 1],
    family: ['monospace', 'sans-serif', 'serif'],
    box: [...FLAGS, { lineWidth: -1 }, { style: 'released-button' }, { style: 'pressed-button' }],
    strikeThrough: FLAGS,
    overline: FLAGS,
    inverseVideo: FLAGS,
    extend: FLAGS,
    width: WIDTHS,
    distantForeground: colors,
    stipple: [false, ...STIPPLES],
  };
}

/** Reads what the user typed as JSON if it parses, and otherwise as a string. */
export function parseTyped(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim();
  }
}

type Variant = 'light' | 'dark' | 'highContrast';

/** The part of a spec in which a change to an attribute shows with the current theme. Undefined for its top level. */
export function variantFor(
  spec: FaceSpec,
  attribute: Customizable,
  { background, contrast }: Appearance,
): Variant | undefined {
  const sets = (variant: FaceAttributes | undefined): boolean => variant?.[attribute] !== undefined;
  if (contrast === 'high' && sets(spec.highContrast)) return 'highContrast';
  return sets(spec[background]) || spec.clauses?.some(sets) ? background : undefined;
}

export function withAttribute(
  spec: FaceSpec,
  variant: Variant | undefined,
  attribute: Customizable,
  value: unknown,
): FaceSpec {
  return variant ? { ...spec, [variant]: { ...spec[variant], [attribute]: value } } : { ...spec, [attribute]: value };
}
