import type { ImageLength, ImageSlice, ImageSpec } from '../values/images';
import { checkSize } from './limits';
import type { Transform } from './picture';
import type { Size } from './svg-uri';

export interface Rectangle extends Size {
  readonly x: number;
  readonly y: number;
}

/** Where an image goes in its picture. */
export interface Placement extends Size {
  /** The whole image once sized and rotated. Under a slice it reaches outside the picture. */
  readonly box: Rectangle;
  /** From the image's natural pixels to the picture's. */
  readonly toPicture: Transform;
  readonly isEnlarged: boolean;
}

const wholePixels = (length: number): number => Math.max(1, Math.round(length));

function scaledSize(natural: Size, spec: ImageSpec, fontSize: number): Size {
  const pixels = (length: ImageLength | undefined): number | undefined =>
    typeof length === 'object' ? length.em * fontSize : length;
  const [width, height, maxWidth = Infinity, maxHeight = Infinity] = [
    spec.width,
    spec.height,
    spec.maxWidth,
    spec.maxHeight,
  ].map(pixels);
  const { scale = 1 } = spec;
  if (width !== undefined && height !== undefined)
    return { width: wholePixels(width * scale), height: wholePixels(height * scale) };

  const wanted = width === undefined ? (height ?? natural.height) / natural.height : width / natural.width;
  const widest = width === undefined ? maxWidth / natural.width : Infinity;
  const tallest = height === undefined ? maxHeight / natural.height : Infinity;
  const factor = Math.min(wanted * scale, widest, tallest);
  return { width: wholePixels(natural.width * factor), height: wholePixels(natural.height * factor) };
}

/** One axis of a slice. It has a margin only where it reaches the image's edge. */
function cut(
  whole: number,
  margin: number,
  from = 0,
  length = 1,
): { readonly offset: number; readonly length: number } {
  const pixels = (value: number): number => (value <= 1 ? value * whole : value);
  const start = Math.min(Math.round(pixels(from)), whole - 1);
  const end = Math.min(Math.max(Math.round(pixels(from) + pixels(length)), start + 1), whole);
  const [before, after] = [start === 0 ? margin : 0, end === whole ? margin : 0];
  return { offset: before - start, length: before + end - start + after };
}

export function place(natural: Size, spec: ImageSpec, slice: ImageSlice | undefined, fontSize: number): Placement {
  const { rotation = 0, flip = false, margin = 0, relief = 0 } = spec;
  const scaled = scaledSize(natural, spec, fontSize);
  const angle = (rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const width = wholePixels(Math.abs(scaled.width * cos) + Math.abs(scaled.height * sin));
  const height = wholePixels(Math.abs(scaled.width * sin) + Math.abs(scaled.height * cos));
  checkSize({ width, height }, Infinity);

  const [marginX, marginY] = typeof margin === 'number' ? [margin, margin] : margin;
  const across = cut(width, marginX + Math.abs(relief), slice?.x, slice?.width);
  const down = cut(height, marginY + Math.abs(relief), slice?.y, slice?.height);

  const [scaleX, scaleY] = [((flip ? -1 : 1) * scaled.width) / natural.width, scaled.height / natural.height];
  const [a, b, c, d] = [scaleX * cos, scaleX * sin, -scaleY * sin, scaleY * cos];
  // The shift takes the image's centre to the box's.
  const e = across.offset + (width - a * natural.width - c * natural.height) / 2;
  const f = down.offset + (height - b * natural.width - d * natural.height) / 2;
  return {
    width: across.length,
    height: down.length,
    box: { x: across.offset, y: down.offset, width, height },
    toPicture: [a, b, c, d, e, f],
    isEnlarged: scaled.width > natural.width || scaled.height > natural.height,
  };
}

export function invert([a, b, c, d, e, f]: Transform): Transform {
  const determinant = a * d - b * c;
  return [
    d / determinant,
    -b / determinant,
    -c / determinant,
    a / determinant,
    (c * f - d * e) / determinant,
    (b * e - a * f) / determinant,
  ];
}
