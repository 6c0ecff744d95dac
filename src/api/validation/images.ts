import * as v from 'valibot';
import { IMAGE_TYPES } from '../../engine/images/artwork';
import { MAX_IMAGE_SIDE } from '../../engine/images/limits';
import type { ImageSlice, ImageSpec } from '../../engine/values/images';
import { integerIn, name, numberIn, optional, text } from './basics';
import { conform } from './conform';
import { color } from './faces';
import { LIMITS } from './limits';

const MILLISECONDS_IN_DAY = 86_400_000;

export const pointer = v.picklist(['text', 'arrow', 'hand', 'vdrag', 'hdrag', 'nhdrag', 'modeline', 'hourglass']);

const pixels = numberIn(0, MAX_IMAGE_SIDE);
const length = v.union([pixels, v.strictObject({ em: numberIn(0, LIMITS.size) })]);
const margin = integerIn(0, LIMITS.size);
const coordinate = numberIn(-LIMITS.length, LIMITS.length);

const spot = { id: name, helpEcho: v.optional(text), pointer: v.optional(pointer) };
const polygon = v.pipe(
  v.array(coordinate),
  v.check(
    (numbers) => numbers.length >= 6 && numbers.length % 2 === 0,
    'Expected the x and y of three corners or more.',
  ),
);
const hotSpots = v.array(
  v.union([
    v.strictObject({ rect: v.strictTuple([coordinate, coordinate, coordinate, coordinate]), ...spot }),
    v.strictObject({ circle: v.strictTuple([coordinate, coordinate, coordinate]), ...spot }),
    v.strictObject({ poly: polygon, ...spot }),
  ]),
);

export const imageSpec: v.GenericSchema<ImageSpec> = v.pipe(
  v.strictObject({
    file: optional(
      text,
      'A path or URI. A relative path starts from the folder of the document, and then from each workspace folder.',
    ),
    data: optional(
      v.union([v.string(), v.instance(Uint8Array)]),
      'The text of an SVG, XBM, XPM or PBM image, or a data: URI.',
    ),
    type: optional(v.picklist(IMAGE_TYPES), 'Defaults to what the data says.'),
    dataWidth: optional(integerIn(1, MAX_IMAGE_SIDE), 'The width of bare XBM bits.'),
    dataHeight: optional(integerIn(1, MAX_IMAGE_SIDE), 'The height of bare XBM bits.'),
    width: optional(length, 'Pixels, or {em}.'),
    height: optional(length, 'Pixels, or {em}.'),
    maxWidth: optional(length, 'Pixels, or {em}.'),
    maxHeight: optional(length, 'Pixels, or {em}.'),
    scale: optional(numberIn(0, LIMITS.size), 'A factor on the size.'),
    rotation: optional(numberIn(-LIMITS.length, LIMITS.length), 'Degrees clockwise.'),
    flip: optional(v.boolean(), 'Mirrors left and right.'),
    transformSmoothing: optional(v.boolean(), 'Defaults to smoothing an image that shrinks, and not one that grows.'),
    ascent: optional(
      v.union([numberIn(0, 100), v.picklist(['center'])]),
      'The percentage of the height above the baseline.',
    ),
    margin: optional(
      v.union([margin, v.strictTuple([margin, margin])]),
      'Pixels of blank, on all sides or as [across, down].',
    ),
    relief: optional(
      integerIn(-LIMITS.size, LIMITS.size),
      'The width of a raised edge, or if negative, a pressed one.',
    ),
    conversion: optional(v.picklist(['laplace', 'emboss', 'disabled']), 'Shows the image as edges, or greyed.'),
    mask: optional(
      v.union([v.picklist(['heuristic']), v.strictObject({ heuristic: color }), v.literal(false)]),
      'Makes the colour of the corners, or a given one, transparent.',
    ),
    foreground: optional(color, "For a bitmap, and an SVG's currentColor."),
    background: optional(color, 'For what is transparent.'),
    colorSymbols: optional(
      v.record(name, v.union([v.picklist(['None']), color])),
      "Colours for an XPM's symbolic names.",
    ),
    css: optional(text, 'A style sheet for an SVG.'),
    index: optional(integerIn(0, LIMITS.length), 'The frame or page, from 0.'),
    animate: optional(
      v.union([v.boolean(), v.picklist(['once']), numberIn(0, MILLISECONDS_IN_DAY)]),
      'Plays a GIF for ever, once, or for that many milliseconds.',
    ),
    speed: optional(
      v.pipe(
        numberIn(-LIMITS.factor, LIMITS.factor),
        v.check((speed) => speed !== 0, 'The speed cannot be 0.'),
      ),
      'A factor on the pace. A negative one plays backwards.',
    ),
    map: optional(hotSpots, 'Hot spots, in the pixels of the image as shown.'),
    originalMap: optional(hotSpots, 'Hot spots, in the pixels of the image at its natural size.'),
    pointer: optional(pointer, 'The shape of the mouse pointer.'),
  }),
  v.check(({ file, data }) => (file === undefined) !== (data === undefined), 'An image has either "file" or "data".'),
  v.check(
    ({ dataWidth, dataHeight }) => (dataWidth === undefined) === (dataHeight === undefined),
    '"dataWidth" and "dataHeight" go together.',
  ),
);

const part = v.optional(numberIn(0, MAX_IMAGE_SIDE));

export const imageSlice: v.GenericSchema<ImageSlice> = v.strictObject({ x: part, y: part, width: part, height: part });

export const checkImage = (image: ImageSpec): ImageSpec => conform(imageSpec, image, { name: 'image' });
