import { checkSize, MAX_DECODED_PIXELS } from '../limits';
import type { Size } from '../svg-uri';
import { excerpt, tokensOf } from './c-source';
import { CUT_SHORT, paintBitmap, type Raster } from './raster';

/** Each row is padded to whole words, and the lowest bit of a word is its leftmost pixel. */
export function unpackBits(words: ArrayLike<number>, size: Size, wordSize = 8): Raster {
  checkSize(size, MAX_DECODED_PIXELS);
  const stride = Math.ceil(size.width / wordSize);
  if (words.length < stride * size.height) throw new Error(CUT_SHORT);
  return paintBitmap(size, (x, y) => ((words[y * stride + Math.floor(x / wordSize)] >> (x % wordSize)) & 1) === 1);
}

/** Reads up to the brace that opens the bits. X10's bitmaps hold shorts, and X11's chars. */
function readHeader(tokens: Iterator<string, undefined>): Size & { readonly wordSize: number } {
  const size = { width: NaN, height: NaN };
  let wordSize = 8;
  for (let token = tokens.next().value; token !== '{'; token = tokens.next().value) {
    if (token === undefined) throw new Error(CUT_SHORT);
    if (token === 'short') wordSize = 16;
    if (token !== 'define') continue;
    const name = tokens.next().value ?? '';
    const side = (['width', 'height'] as const).find((each) => name.toLowerCase().endsWith(each));
    if (side) size[side] = Number(tokens.next().value);
  }
  if (!Number.isInteger(size.width) || !Number.isInteger(size.height))
    throw new Error('it does not define its width and height');
  return { ...size, wordSize };
}

export function parseXbm(source: string): Raster {
  const tokens = tokensOf(source);
  const { wordSize, ...size } = readHeader(tokens);
  checkSize(size, MAX_DECODED_PIXELS);
  const words: number[] = [];
  for (const token of tokens) {
    if (token === '}') return unpackBits(words, size, wordSize);
    if (token === ',') continue;
    const word = /^0[0-7]+$/.test(token) ? Number.parseInt(token, 8) : Number(token);
    if (!Number.isInteger(word) || word >= 2 ** wordSize)
      throw new Error(`${excerpt(token)} is not a number of ${wordSize} bits`);
    words.push(word);
  }
  throw new Error(CUT_SHORT);
}
