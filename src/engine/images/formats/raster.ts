import { colorChannels, resolveColor } from '../../faces/colors';
import type { ImageSpec } from '../../values/images';
import { checkSize, MAX_DECODED_PIXELS } from '../limits';
import type { Size } from '../svg-uri';

export const CHANNELS = 4;
const ALPHA = 3;
export const OPAQUE = 255;
export const CUT_SHORT = 'its data ends too soon';
export const DAMAGED = 'its data is damaged';

export type Pixel = readonly [red: number, green: number, blue: number, alpha: number];

export const CLEAR: Pixel = [0, 0, 0, 0];
const SET: Pixel = [OPAQUE, OPAQUE, OPAQUE, OPAQUE];

/** Decoded pixels: red, green, blue and alpha, row by row. */
export interface Raster extends Size {
  readonly data: Uint8Array;
  /** It has only set and clear pixels, and gets its colours where it shows. */
  readonly isBitmap?: boolean;
}

/** Asks for each pixel in reading order, unless the size is past the limits. */
export function paint({ width, height }: Size, pixelAt: (x: number, y: number) => Pixel): Raster {
  checkSize({ width, height }, MAX_DECODED_PIXELS);
  const data = new Uint8Array(width * height * CHANNELS);
  let offset = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (const channel of pixelAt(x, y)) data[offset++] = channel;
    }
  }
  return { width, height, data };
}

export function paintBitmap(size: Size, isSet: (x: number, y: number) => boolean): Raster {
  return { ...paint(size, (x, y) => (isSet(x, y) ? SET : CLEAR)), isBitmap: true };
}

/** The sample at `index` in a row that starts at `start`. Samples under a byte are packed from the highest bit. */
export function packedSample(bytes: ArrayLike<number>, start: number, index: number, depth: number): number {
  const bit = index * depth;
  return (bytes[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

export function pixelOf(color: string): Pixel | undefined {
  const channels = colorChannels(resolveColor(color) ?? '');
  return channels && [...channels, OPAQUE];
}

export function hasTransparency({ data, isBitmap }: Raster): boolean {
  if (isBitmap) return false;
  for (let offset = ALPHA; offset < data.length; offset += CHANNELS) if (data[offset] !== OPAQUE) return true;
  return false;
}

const rgbAt = (data: ArrayLike<number>, offset: number): number =>
  (data[offset] << 16) | (data[offset + 1] << 8) | data[offset + 2];

function commonestCorner({ width, height, data }: Raster): number {
  const corners = [0, width - 1, width * (height - 1), width * height - 1].map((index) =>
    rgbAt(data, index * CHANNELS),
  );
  const count = (color: number): number => corners.filter((corner) => corner === color).length;
  return corners.reduce((best, color) => (count(color) > count(best) ? color : best));
}

export function applyMask(raster: Raster, mask: ImageSpec['mask']): Raster {
  if (mask === undefined || raster.isBitmap) return raster;
  const data = raster.data.slice();
  const given = typeof mask === 'object' ? pixelOf(mask.heuristic) : undefined;
  const background = given ? rgbAt(given, 0) : commonestCorner(raster);
  for (let offset = 0; offset < data.length; offset += CHANNELS) {
    if (mask === false) data[offset + ALPHA] = OPAQUE;
    else if (rgbAt(data, offset) === background) data[offset + ALPHA] = 0;
  }
  return { ...raster, data };
}
