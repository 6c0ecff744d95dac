/**
 * A picture's URI is put together from pieces of markup that are each encoded once. A piece is padded to a multiple of
 * three bytes, so that it has base64 digits of its own. Slicing or resizing an image then costs the same at any size.
 */
import { toBase64 } from './bytes';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Markup in base64. Joining two gives the base64 of both. */
export type EncodedMarkup = string;

const OPENING_LENGTH = 48;

/** @param markup ASCII, ending where blanks may follow. */
export function encodeMarkup(markup: string): EncodedMarkup {
  return toBase64(markup.padEnd(Math.ceil(markup.length / 3) * 3));
}

function opening({ width, height }: Size): string {
  return `data:image/svg+xml;base64,${encodeMarkup(`<svg width="${width}" height="${height}"`.padEnd(OPENING_LENGTH))}`;
}

export function svgUri(size: Size, body: EncodedMarkup): string {
  const attributes = `viewBox="0 0 ${size.width} ${size.height}" preserveAspectRatio="none" xmlns="http://www.w3.org/2000/svg">`;
  return opening(size) + encodeMarkup(attributes) + body + encodeMarkup('</svg>');
}

/** The result of `svgUri`, stretched to another size in whole pixels. */
export function resizeSvgUri(uri: string, size: Size): string {
  const start = opening(size);
  return start + uri.slice(start.length);
}
