import { BOX_STYLES, SLANTS, STIPPLES, UNDERLINE_STYLES, WIDTHS } from '../../api/validation/faces';
import { resolveColor } from '../../engine/faces/colors';
import { LEAST_ABSOLUTE_HEIGHT, WEIGHTS } from '../../engine/faces/face';
import type { FaceAttributes } from '../../engine/values/faces';
import {
  brief,
  Dotted,
  Float,
  headOf,
  isList,
  isNil,
  type Lisp,
  LispSymbol,
  type List,
  symbolName,
  Unknown,
} from './lisp/values';

/** Is called for what is left out of a face. `part` is an attribute's keyword, or undefined for the whole face. */
export type OnSkip = (part: string | undefined, cause: string | Unknown) => void;

/** Turns a Lisp value into its form in settings. Returns undefined for a value that the attribute cannot have. */
type Converter = (value: Lisp) => unknown;

const MAX_PROPERTIES = 200;
const MAX_STRING_LENGTH = 200;
const LINE_WIDTH = new LispSymbol(':line-width');

const SYNONYMS = new Map([
  ['roman', 'normal'],
  ['r', 'normal'],
  ['regular', 'normal'],
  ['medium', 'normal'],
  ['narrow', 'condensed'],
  ['compressed', 'condensed'],
  ['wide', 'expanded'],
]);

const letters = (name: string): string => name.replaceAll('-', '');

/** Emacs takes `semibold` for `semi-bold`, and so on. */
function oneOf(names: readonly string[]): Converter {
  return (value) => {
    const written = symbolName(value) ?? '';
    return (
      names.find((name) => letters(name) === letters(written)) ?? names.find((name) => name === SYNONYMS.get(written))
    );
  };
}

function flag(value: Lisp): boolean | undefined {
  return isNil(value) ? false : symbolName(value) === 't' || undefined;
}

function text(value: Lisp): string | undefined {
  return typeof value === 'string' && value.length <= MAX_STRING_LENGTH ? value : undefined;
}

function color(value: Lisp): string | undefined {
  const written = text(value) ?? '';
  const channels = /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/i.exec(written)?.slice(1);
  if (channels) return `#${channels.map((digits) => digits.repeat(2).slice(0, 2)).join('')}`;
  const intensities = /^rgbi:([\d.]+)\/([\d.]+)\/([\d.]+)$/i.exec(written)?.slice(1).map(Number);
  if (intensities?.every((intensity) => intensity <= 1))
    return `#${intensities
      .map((intensity) =>
        Math.round(intensity * 255)
          .toString(16)
          .padStart(2, '0'),
      )
      .join('')}`;
  // Settings forgive a blank before a colour, but Emacs does not.
  return written.startsWith(' ') || resolveColor(written) === undefined ? undefined : written;
}

function height(value: Lisp): number | undefined {
  if (value instanceof Float) return value.value > 0 && value.value < LEAST_ABSOLUTE_HEIGHT ? value.value : undefined;
  return typeof value === 'number' && value >= LEAST_ABSOLUTE_HEIGHT ? value : undefined;
}

function lineWidth(value: Lisp): number | number[] | undefined {
  const widths = value instanceof Dotted ? [...value.items, value.tail] : [value];
  if (widths.length > 2 || !widths.every((width) => typeof width === 'number') || widths.includes(0)) return undefined;
  return widths.length === 1 ? widths[0] : widths;
}

function inherit(value: Lisp): string | string[] | undefined {
  const names = (isList(value) ? value.slice(0, MAX_PROPERTIES) : [value])
    .filter((name) => !isNil(name) && symbolName(name) !== 'unspecified')
    .map(symbolName);
  if (names.length === 0 || !names.every((name) => name !== undefined)) return undefined;
  return names.length === 1 ? names[0] : names;
}

/** Converts a property list inside an attribute, such as a box's. A member that is `nil` keeps its default. */
function record(members: Readonly<Record<string, readonly [name: string, convert: Converter]>>): Converter {
  return (value) => {
    if (!isList(value) || value.length > MAX_PROPERTIES) return undefined;
    const result: Record<string, unknown> = {};
    for (let index = 0; index < value.length; index += 2) {
      const [key, member] = [symbolName(value[index]) ?? '', value[index + 1]];
      if (isNil(member) || symbolName(member) === 'foreground-color') continue;
      if (!Object.hasOwn(members, key)) return undefined;
      const [name, convert] = members[key];
      if ((result[name] = convert(member)) === undefined) return undefined;
    }
    return result;
  };
}

const underline = record({
  ':color': ['color', color],
  ':style': ['style', oneOf(UNDERLINE_STYLES)],
  ':position': ['position', (value) => (typeof value === 'number' ? value : flag(value))],
});

const box = record({
  ':line-width': ['lineWidth', lineWidth],
  ':color': ['color', color],
  ':style': ['style', oneOf(BOX_STYLES)],
});

const stroke: Converter = (value) => flag(value) ?? color(value);

/** For each of Emacs's keywords, the attribute that it sets and the converter of its value. */
const ATTRIBUTES = new Map<string, readonly [keyof FaceAttributes, Converter]>([
  [':family', ['family', text]],
  [':width', ['width', oneOf(WIDTHS)]],
  [':height', ['height', height]],
  [':weight', ['weight', oneOf(Object.keys(WEIGHTS))]],
  [':bold', ['weight', (value) => (isNil(value) ? 'normal' : 'bold')]],
  [':slant', ['slant', oneOf(SLANTS)]],
  [':italic', ['slant', (value) => (isNil(value) ? 'normal' : 'italic')]],
  [':foreground', ['foreground', color]],
  [':background', ['background', color]],
  [':distant-foreground', ['distantForeground', color]],
  [':underline', ['underline', (value) => stroke(value) ?? underline(value)]],
  [':overline', ['overline', stroke]],
  [':strike-through', ['strikeThrough', stroke]],
  [':box', ['box', (value) => stroke(value) ?? box(lineWidth(value) ? [LINE_WIDTH, value] : value)]],
  [':inverse-video', ['inverseVideo', flag]],
  [':reverse-video', ['inverseVideo', flag]],
  [':stipple', ['stipple', (value) => STIPPLES.find((name) => name === value)]],
  [':extend', ['extend', flag]],
  [':inherit', ['inherit', inherit]],
]);

/** Themes often quote a value inside data that is already quoted. */
function unquote(value: Lisp): Lisp {
  return isList(value) && headOf(value) === 'quote' ? (value[1] ?? []) : value;
}

function unknownIn(value: Lisp): Unknown | undefined {
  return (isList(value) ? value.slice(0, MAX_PROPERTIES) : [value]).find((item) => item instanceof Unknown);
}

/** Converts a property list of face attributes. Of two values for one attribute the later wins. */
export function convertAttributes(list: List, onSkip: OnSkip): FaceAttributes {
  const attributes = new Map<string, unknown>();
  if (list.length > MAX_PROPERTIES) onSkip(undefined, `has more than the limit of ${MAX_PROPERTIES / 2} attributes`);
  for (let index = 0; index < Math.min(list.length, MAX_PROPERTIES);) {
    const key = list[index++];
    if (key instanceof Unknown) {
      onSkip('some attributes', key);
      continue;
    }
    if (isNil(key)) continue;
    const value = unquote(list[index++] ?? []);
    const [name, convert] = ATTRIBUTES.get(symbolName(key) ?? '') ?? [];
    const unknown = unknownIn(value);
    if (!name || !convert || unknown) {
      onSkip(brief(key), (name && unknown) ?? 'is not an attribute that faces have here');
      continue;
    }
    const converted = symbolName(value) === 'reset' && name !== 'inherit' ? 'reset' : convert(value);
    if (symbolName(value) === 'unspecified' || (converted === undefined && isNil(value))) attributes.delete(name);
    else if (converted === undefined) onSkip(brief(key), `cannot be ${brief(value)}`);
    else attributes.set(name, converted);
  }
  return Object.fromEntries(attributes);
}
