import type { Size } from './svg-uri';

const MEBIBYTE = 2 ** 20;

export const MAX_IMAGE_BYTES = 16 * MEBIBYTE;
export const MAX_IMAGE_SIDE = 16_384;
/** The most pixels in a still image, or in all the frames that have to be decoded. */
export const MAX_IMAGE_PIXELS = 64_000_000;
/** The most pixels in one frame that is decoded here and not by the browser. */
export const MAX_DECODED_PIXELS = 16_000_000;

export function checkByteCount(count: number): void {
  if (count > MAX_IMAGE_BYTES)
    throw new Error(`it has ${(count / MEBIBYTE).toFixed(1)} MiB, and the limit is ${MAX_IMAGE_BYTES / MEBIBYTE} MiB`);
}

export function checkSize({ width, height }: Size, maxPixels: number): void {
  const size = `it is ${width} × ${height} pixels`;
  if (!(width > 0 && height > 0)) throw new Error(size);
  if (Math.max(width, height) > MAX_IMAGE_SIDE) throw new Error(`${size}, and the limit is ${MAX_IMAGE_SIDE} a side`);
  if (width * height > maxPixels) throw new Error(`${size}, and the limit is ${maxPixels / 1e6} million in all`);
}
