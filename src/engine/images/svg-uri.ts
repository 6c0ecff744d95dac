import { toBase64 } from './bytes';

export interface Size {
  readonly width: number;
  readonly height: number;
}

const PREFIX = 'data:image/svg+xml;base64,';
/** A multiple of three, so that the opening has base64 digits of its own and can be swapped without decoding the rest. */
const OPENING_LENGTH = 48;

function opening({ width, height }: Size): string {
  return PREFIX + toBase64(`<svg width="${width}" height="${height}"`.padEnd(OPENING_LENGTH));
}

/** @param body ASCII markup. */
export function svgUri(size: Size, body: string): string {
  return opening(size) + toBase64(`viewBox="0 0 ${size.width} ${size.height}" preserveAspectRatio="none" xmlns="http://www.w3.org/2000/svg">${body}</svg>`);
}

/** The result of `svgUri`, stretched to another size in whole pixels. */
export function resizeSvgUri(uri: string, size: Size): string {
  const start = opening(size);
  return start + uri.slice(start.length);
}
