import * as v from 'valibot';
import { colorNames, resolveColor } from '../../engine/faces/colors';
import { WEIGHTS } from '../../engine/faces/face';
import type { AttributeName, FaceAttributes, FaceSpec, FaceValue } from '../types';
import { bitmapRows, name, nilable, numberIn, optional, stringUpTo, text } from './basics';
import { LIMITS } from './limits';
import { didYouMean, quote } from './spelling';

const COLOR_FORMS =
  ' Use a CSS colour such as "#rrggbb" or "rgb(0 0 0 / 50%)", an X11 name, or "theme:" and the id of a VS Code colour.';

export const color: v.GenericSchema<string> = v.pipe(
  name,
  v.check(
    (value) => resolveColor(value) !== undefined,
    ({ input }) => `${quote(input)} is not a colour.${didYouMean(input, colorNames().keys()) || COLOR_FORMS}`,
  ),
);

/** This schema is an object of its own, so that the settings reader can tell such names from other strings. */
export const faceName = stringUpTo(LIMITS.nameLength);

export const faceValue: v.GenericSchema<FaceValue> = v.lazy(() => faceForms);

export const overviewRuler = nilable(
  v.union([
    v.boolean(),
    color,
    v.strictObject({
      color: optional(color, "Defaults to the face's background, or else its foreground."),
      lane: v.optional(v.picklist(['left', 'center', 'right', 'full'])),
    }),
  ]),
  "Marks the lines in the editor's scroll bar: true for the colour of the face, a colour, or {color, lane}.",
);

export const UNDERLINE_STYLES = ['line', 'double-line', 'wave', 'dots', 'dashes'];
export const BOX_STYLES = ['flat-button', 'released-button', 'pressed-button'];
export const STIPPLES = ['gray', 'gray1', 'gray3'];

const lineWidth = numberIn(-LIMITS.size, LIMITS.size);

const underline = v.strictObject({
  color: nilable(color, 'Defaults to the foreground.'),
  style: v.optional(v.picklist(UNDERLINE_STYLES)),
  position: optional(
    v.union([v.boolean(), numberIn(0, LIMITS.size)]),
    'true for the bottom of the row, or pixels above it.',
  ),
});

const box = v.strictObject({
  lineWidth: optional(
    v.union([lineWidth, v.strictTuple([lineWidth, lineWidth])]),
    'Pixels. A negative width draws inside the text.',
  ),
  color: nilable(color, 'Defaults to the foreground.'),
  style: v.nullish(v.picklist(BOX_STYLES)),
});

export const SLANTS = ['normal', 'italic', 'oblique', 'reverse-italic', 'reverse-oblique'];
export const WIDTHS = [
  'ultra-condensed',
  'extra-condensed',
  'condensed',
  'semi-condensed',
  'normal',
  'semi-expanded',
  'expanded',
  'extra-expanded',
  'ultra-expanded',
];
const LEAST_SCALE = 0.01;
const resetting = v.picklist(['reset', 'unspecified']);

function attribute(description: string, ...forms: v.GenericSchema[]): v.GenericSchema {
  return nilable(v.union([resetting, ...forms]), description);
}

const attributes: Record<AttributeName | 'inherit', v.GenericSchema> = {
  inherit: nilable(faceValue, 'The faces that supply what this one leaves out; the first wins.'),
  foreground: attribute('The colour of the text: a CSS colour, an X11 name, or "theme:" and a colour id.', color),
  background: attribute('The colour behind the text.', color),
  distantForeground: attribute('Stands in for a foreground that is too near the background.', color),
  opacity: attribute('From 0 to 1. It fades the text, whatever its colour.', numberIn(0, 1)),
  weight: attribute('How heavy the font is.', v.picklist(Object.keys(WEIGHTS))),
  slant: attribute('How the font leans.', v.picklist(SLANTS)),
  family: attribute('A font family, or several with commas between.', name),
  width: attribute('How wide the font is.', v.picklist(WIDTHS)),
  height: attribute('Under 10, a factor. From 10 up, tenths of a point.', numberIn(LEAST_SCALE, LIMITS.fontHeight)),
  underline: attribute('true, a colour, or {color, style, position}.', v.boolean(), color, underline),
  overline: attribute('true or a colour.', v.boolean(), color),
  strikeThrough: attribute('true or a colour.', v.boolean(), color),
  box: attribute('true, a colour, or {lineWidth, color, style}.', v.boolean(), color, box),
  inverseVideo: attribute('Swaps foreground and background.', v.boolean()),
  stipple: attribute(
    'A background pattern: a grey, or rows in which X marks a pixel.',
    v.literal(false),
    v.picklist(STIPPLES),
    bitmapRows,
  ),
  extend: attribute('Fills the row beyond the end of the line.', v.boolean()),
};

export const faceAttributes = v.strictObject(attributes) as v.GenericSchema<FaceAttributes>;

const faceForms: v.GenericSchema<FaceValue> = v.pipe(
  v.union([faceName, faceAttributes, v.array(faceValue)]),
  v.examples(['bold', 'italic', 'error', 'warning', 'success', 'highlight', 'shadow', 'link']),
);

const variant = v.lazy(() => faceAttributes);

const clause = v.strictObject({
  when: optional(
    v.strictObject({
      background: v.optional(v.picklist(['light', 'dark'])),
      contrast: v.optional(v.picklist(['normal', 'high'])),
      supports: v.optional(variant),
    }),
    'The displays that the clause applies to.',
  ),
  ...attributes,
});

export const faceSpec = v.strictObject({
  ...attributes,
  light: optional(variant, 'Attributes for light themes.'),
  dark: optional(variant, 'Attributes for dark themes.'),
  highContrast: optional(variant, 'Attributes for high-contrast themes, over those for light or dark.'),
  clauses: optional(
    v.array(v.lazy(() => clause)),
    'Attributes with a "when" of {background, contrast, supports}. The first that matches holds.',
  ),
  documentation: optional(text, 'What the face is for.'),
}) as v.GenericSchema<FaceSpec>;
