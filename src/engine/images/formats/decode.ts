import type { ImageType } from '../../values/images';
import type { Artwork, DecodingOptions } from '../artwork';
import { base64ByteCount, binaryOf, decodeText, encodeText, fromBase64, fromPercentEncoding } from '../bytes';
import { checkByteCount } from '../limits';
import { checkIndex, rasterArtwork } from './frames';
import { nativeArtwork } from './native';
import { parsePbm } from './pbm';
import { CUT_SHORT } from './raster';
import { parseXbm, unpackBits } from './xbm';
import { parseXpm } from './xpm';

type Signatures = readonly (readonly [ImageType, RegExp])[];

const BINARY_SIGNATURES: Signatures = [
  ['png', /^\x89PNG\r\n/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['webp', /^RIFF[^]{4}WEBP/],
  ['bmp', /^BM/],
  ['tiff', /^(II\*\0|MM\0\*)/],
];
const TEXT_SIGNATURES: Signatures = [
  ['pbm', /^\s*P[1-6][\s#]/],
  ['svg', /^\s*</],
  ['xpm', /\/\*\s*XPM\s*\*\/|^\s*! *XPM2|char\s*(const\s*)?\*/],
  ['xbm', /#\s*define\s+\S*(width|height)\s/i],
];
/** How many bytes are searched for a format's signature. That is enough to get past a licence in an opening comment. */
const SIGNATURE_REACH = 4096;

function detectType(bytes: Uint8Array): ImageType | undefined {
  const start = bytes.subarray(0, SIGNATURE_REACH);
  const find = (signatures: Signatures, text: string): ImageType | undefined =>
    signatures.find(([, pattern]) => pattern.test(text))?.[0];
  return find(BINARY_SIGNATURES, binaryOf(start)) ?? find(TEXT_SIGNATURES, decodeText(start));
}

export function bytesOf(data: string | Uint8Array): Uint8Array {
  if (typeof data !== 'string') return data;
  const header = /^data:[^,]*,/i.exec(data)?.[0];
  if (header === undefined) return encodeText(data);
  const body = data.slice(header.length);
  const isBase64 = /;base64,$/i.test(header);
  // The size is estimated, so that oversized data is refused before it is decoded.
  checkByteCount(isBase64 ? base64ByteCount(body) : body.length / '%00'.length);
  try {
    return isBase64 ? fromBase64(body) : fromPercentEncoding(body);
  } catch (error) {
    throw new Error('its data URI is damaged', { cause: error });
  }
}

/** The text of an XPM file. Any byte may name a colour there, so bytes that are not valid UTF-8 must stay distinct. */
function xpmSourceOf(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  return text.includes('\ufffd') ? binaryOf(bytes) : text;
}

async function decodeAs(
  type: ImageType,
  bytes: Uint8Array,
  options: DecodingOptions,
  pause: () => Promise<void>,
): Promise<Artwork> {
  switch (type) {
    case 'xbm':
      return rasterArtwork(type, parseXbm(decodeText(bytes)), options);
    case 'xpm':
      return rasterArtwork(type, parseXpm(xpmSourceOf(bytes), options.colorSymbols), options);
    case 'pbm':
      return rasterArtwork(type, parsePbm(bytes), options);
    case 'svg':
      return (await import('./svg')).svgArtwork(bytes, options);
    case 'gif':
      return (await import('./gif')).gifArtwork(bytes, options, pause);
    case 'tiff':
      return (await import('./tiff')).tiffArtwork(bytes, options);
    default:
      return nativeArtwork(type, bytes, options);
  }
}

/**
 * Rejects with the cause, worded to follow "Cannot show image x:".
 * @param pause Lets other work run during a long decoding.
 */
export async function decodeArtwork(
  bytes: Uint8Array,
  options: DecodingOptions,
  pause: () => Promise<void>,
): Promise<Artwork> {
  checkByteCount(bytes.length);
  if (bytes.length === 0) throw new Error('it is empty');
  const { dataWidth: width, dataHeight: height, index = 0 } = options;
  if (width !== undefined && height !== undefined)
    return rasterArtwork('xbm', unpackBits(bytes, { width, height }), options);

  const type = detectType(bytes);
  if (!type) throw new Error('it is in no known image format');
  if (options.type && options.type !== type) throw new Error(`its type is ${type}, not ${options.type}`);
  const artwork = await decodeAs(type, bytes, options, pause).catch((error: unknown) => {
    // A RangeError means that a decoder has read past the end of the data.
    throw error instanceof RangeError ? new Error(CUT_SHORT, { cause: error }) : error;
  });
  checkIndex(index, artwork.frameCount);
  return artwork;
}
