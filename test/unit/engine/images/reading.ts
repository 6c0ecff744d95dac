import { decode } from 'fast-png';
import { bytesOf, decodeArtwork } from '../../../../src/engine/images/formats/decode';

export const load = async (data, options = {}) => decodeArtwork(bytesOf(data), options, () => Promise.resolve());

export const markupOf = (encoded) => Buffer.from(encoded.replace(/^data:[^,]*,/, ''), 'base64').toString();

/** The files inside a picture's URI or an artwork's markup. */
export const embedded = (encoded) =>
  [...markupOf(encoded).matchAll(/href="data:[^,]*,([^"]*)"/g)].map(([, base64]) => Buffer.from(base64, 'base64'));

/** Each pixel as `#rrggbb`, or as `.` if it is clear. */
export function colorsOf({ data }) {
  const pixels = Buffer.from(data).toString('hex').match(/.{8}/g);
  return pixels.map((pixel) => (pixel.endsWith('00') ? '.' : `#${pixel.slice(0, 6)}`));
}

/** The pixels of each frame, for an image that was decoded here. */
export async function framesOf(data, options?) {
  return embedded((await load(data, options)).draw('#000000')).map((png) => colorsOf(decode(png)));
}

export const pixelsOf = async (data, options?) => (await framesOf(data, options))[0];

/** A bitmap as rows of `X` and `.`. */
export async function bitsOf(data, options?) {
  const { width } = await load(data, options);
  return (await pixelsOf(data, options))
    .map((color) => (color === '.' ? color : 'X'))
    .join('')
    .match(new RegExp(`.{${width}}`, 'g'));
}
