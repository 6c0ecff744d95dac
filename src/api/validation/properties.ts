import * as v from 'valibot';
import { windowOfHandle } from '../../engine/buffer/char-properties';
import type { DisplayString, DisplayValue, Length, OverlayProperties } from '../types';
import { actionProperties } from './actions';
import { integerIn, name, nilable, numberIn, optional, side, stringUpTo, text } from './basics';
import { faceValue, overviewRuler } from './faces';
import { imageSlice, imageSpec, pointer } from './images';
import { LIMITS } from './limits';

export const displayString: v.GenericSchema<DisplayString> = v.lazy(() => stringForms);
export const displayValue: v.GenericSchema<DisplayValue> = v.lazy(() => displayForms);
/** The text of a scratch buffer has the forms of a display string, but may be of any length. */
export const bufferText: v.GenericSchema<DisplayString> = v.lazy(() => bufferTextForms);
const length: v.GenericSchema<Length> = v.lazy(() => lengthForms);

const distance = numberIn(-LIMITS.length, LIMITS.length);
const factor = numberIn(0, LIMITS.factor);
const signedFactor = numberIn(-LIMITS.factor, LIMITS.factor);

const lengthForms: v.GenericSchema<Length> = v.union([
  distance,
  v.picklist([
    'in',
    'mm',
    'cm',
    'width',
    'height',
    'text',
    'left',
    'center',
    'right',
    'left-fringe',
    'right-fringe',
    'left-margin',
    'right-margin',
    'scroll-bar',
  ]),
  v.strictObject({ px: distance }),
  v.strictObject({ sum: v.array(length) }),
  v.strictObject({ minus: v.array(length) }),
  v.strictObject({ times: distance, of: length }),
]);

const space = v.strictObject({
  width: optional(length, 'Columns, {px}, a name, {sum}, {minus} or {times, of}.'),
  relativeWidth: optional(factor, 'A factor on the width of the first character replaced.'),
  alignTo: optional(length, 'The column or place to reach.'),
  height: optional(length, 'Rows, or another length.'),
  relativeHeight: optional(factor, 'A factor on the height of the text.'),
  ascent: optional(length, 'The percentage above the baseline, or a length.'),
});

/** This schema is an object of its own, so that the settings reader can tell such names from other strings. */
export const bitmapName = stringUpTo(LIMITS.nameLength);

const fringe = v.strictObject({ bitmap: bitmapName, face: v.nullish(faceValue) });

const displaySpec = v.strictObject({
  string: optional(displayString, 'Text to show instead.'),
  space: optional(space, 'A stretch of blank to show instead.'),
  image: optional(
    v.lazy(() => imageSpec),
    'An image to show instead.',
  ),
  slice: optional(
    v.lazy(() => imageSlice),
    'The part of the image to show.',
  ),
  xwidget: optional(
    v.looseObject({ id: v.number(), width: distance, height: distance }),
    'A live page, made through the API.',
  ),
  margin: optional(side, 'Puts the string, space or image in that margin.'),
  leftFringe: optional(fringe, 'A bitmap to show in the left fringe instead.'),
  rightFringe: optional(fringe, 'A bitmap to show in the right fringe instead.'),
  height: optional(
    v.union([factor, v.strictObject({ steps: signedFactor })]),
    'A factor on the height of the font, or {steps} sizes up or down.',
  ),
  raise: optional(signedFactor, 'Lifts the text by this part of its height.'),
  spaceWidth: optional(factor, 'A factor on the width of each space.'),
  minWidth: optional(length, 'Pads the text to at least this width.'),
  when: optional(v.union([v.boolean(), v.function()]), 'The spec holds only if this is true.'),
});

export const rowHeight = v.union([factor, v.strictObject({ px: numberIn(0, LIMITS.size) })]);
export const reveal = v.picklist(['point', 'line', 'never']);

const names = v.union([v.boolean(), v.array(name)]);
const rank = v.pipe(v.number(), v.finite('Expected a finite number.'));
const hooks = v.nullish(v.array(v.function()));

/** The properties that say how text looks, be it in a buffer, in a string or under an overlay. */
const appearance = {
  face: nilable(faceValue, 'The name of a face, attributes, or a list of these in which the first wins.'),
  fontLockFace: nilable(faceValue, 'Stands in where no face is set.'),
  mouseFace: nilable(faceValue, 'The face while the pointer is over the text.'),
  display: nilable(
    displayValue,
    'A string to show instead of the text, or {string, space, image, leftFringe, height, raise, …}.',
  ),
  invisible: nilable(
    v.union([v.boolean(), name, v.array(v.union([name, v.literal(true)]))]),
    'true hides the text. Names hide it as the variable invisibilitySpec says.',
  ),
  reveal: nilable(
    reveal,
    'When hidden or replaced text shows as it is: with a cursor in or beside it, with one on its line, or never.',
  ),
  linePrefix: nilable(displayValue, 'Shown in front of each line.'),
  wrapPrefix: nilable(displayValue, 'Shown in front of each continuation row.'),
  lineHeight: nilable(
    v.union([v.boolean(), rowHeight]),
    'On a newline, the least height of its row: a factor or {px}.',
  ),
  lineSpacing: nilable(rowHeight, 'On a newline, the blank below its row: a factor or {px}.'),
  cursor: nilable(
    v.union([v.boolean(), integerIn(0, LIMITS.length)]),
    "On part of a string, puts the cursor there: at a line's end or in hidden text, or for this many characters.",
  ),
  helpEcho: nilable(v.union([text, v.function()]), 'Plain text to show on hover.'),
  pointer: nilable(pointer, 'The shape of the mouse pointer.'),
  category: nilable(name, 'A category, defined through the API, that supplies the properties not set here.'),
};

/** The properties of an overlay that make sense as data, and so in settings. */
export const plainOverlayProperties = {
  ...appearance,
  overviewRuler,
  priority: nilable(
    v.union([rank, v.strictTuple([v.nullable(rank), rank])]),
    'The higher wins where overlays overlap. Defaults to 0.',
  ),
  beforeString: nilable(displayString, 'Text to show in front: a string, {text, face, …}, or a list of these.'),
  afterString: nilable(displayString, 'Text to show behind: a string, {text, face, …}, or a list of these.'),
};

const bookkeeping = { source: v.nullish(name), frontSticky: v.nullish(names), rearNonsticky: v.nullish(names) };

export const properties = v.looseObject({
  ...plainOverlayProperties,
  ...bookkeeping,
  ...actionProperties,
  evaporate: v.nullish(v.boolean()),
  window: v.nullish(
    v.pipe(
      v.unknown(),
      v.check(
        (value) => windowOfHandle.has(value as object),
        'Expected a window, as windowOf or selectedWindow returns.',
      ),
    ),
  ),
  modificationHooks: hooks,
  insertInFrontHooks: hooks,
  insertBehindHooks: hooks,
}) as v.GenericSchema<OverlayProperties>;

const propertized = v.looseObject({ text, ...appearance });

const stringForms = v.union([text, propertized, v.array(displayString)]) as v.GenericSchema<DisplayString>;
const displayForms = v.union([text, propertized, displaySpec, v.array(displayValue)]) as v.GenericSchema<DisplayValue>;
const bufferTextForms = v.union([
  v.string(),
  v.looseObject({ text: v.string(), ...appearance, ...bookkeeping }),
  v.array(bufferText),
]) as v.GenericSchema<DisplayString>;
