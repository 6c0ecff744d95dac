/**
 * The formats that the browser decodes. It draws nothing for a damaged image and does not say why, so their structure
 * is checked here. Their pixels are decoded here only to change the mask.
 */
import { decode as decodePng } from 'fast-png';
import { imageSize } from 'image-size';
import type { Artwork, DecodingOptions } from '../artwork';
import { binaryOf, viewOf } from '../bytes';
import { checkSize, MAX_DECODED_PIXELS, MAX_IMAGE_PIXELS } from '../limits';
import type { Size } from '../svg-uri';
import { fixedArtwork, imageElement, rasterArtwork } from './frames';
import { CUT_SHORT, DAMAGED, OPAQUE, packedSample, paint, type Raster } from './raster';

interface NativeFormat {
  /** Throws if the image is incomplete. */
  inspect(bytes: Uint8Array, size: Size): { readonly hasMask: boolean };
  readonly decode?: (bytes: Uint8Array, size: Size) => Raster | Promise<Raster>;
}

/** From this EXIF orientation up, the browser turns the image on its side. */
const FIRST_SIDEWAYS = 5;

const OS2_HEADER_SIZE = 12;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) crc = CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

const tagAt = (bytes: Uint8Array, offset: number): string => binaryOf(bytes.subarray(offset, offset + 4));

const png: NativeFormat = {
  inspect(bytes) {
    const [firstChunk, colorTypeAt, alphaFlag] = [8, 25, 4];
    const view = viewOf(bytes);
    const names = new Set<string>();
    // A chunk is its length, name, data and checksum.
    for (let at = firstChunk; !names.has('IEND');) {
      const end = at + 8 + view.getUint32(at);
      if (view.getInt32(end) !== crcOf(bytes.subarray(at + 4, end))) throw new Error(DAMAGED);
      names.add(tagAt(bytes, at + 4));
      at = end + 4;
    }
    if (!names.has('IDAT')) throw new Error(CUT_SHORT);
    return { hasMask: (bytes[colorTypeAt] & alphaFlag) !== 0 || names.has('tRNS') };
  },

  decode(bytes, size) {
    const { data, depth, channels, palette, transparency } = decodePng(bytes);
    const stride = depth < 8 ? Math.ceil((size.width * depth) / 8) : size.width * channels;
    const scale = (value: number): number => Math.round((value * OPAQUE) / (2 ** depth - 1));
    return paint(size, (x, y) => {
      const start = y * stride + x * channels;
      const samples =
        depth < 8 ? [packedSample(data, y * stride, x, depth)] : [...data.subarray(start, start + channels)];
      if (palette && channels === 1) {
        const [red, green, blue, alpha = OPAQUE] = palette[samples[0]] ?? [];
        return [red, green, blue, alpha];
      }
      const isKeyed = transparency && samples.every((sample, channel) => sample === transparency[channel]);
      const [red, green, blue, alpha = OPAQUE] = (channels < 3 ? [samples[0], samples[0], ...samples] : samples).map(
        scale,
      );
      return [red, green, blue, isKeyed ? 0 : alpha];
    });
  },
};

const jpeg: NativeFormat = {
  inspect(bytes) {
    const [startOfScan, endOfImage] = [0xffda, 0xffd9];
    const view = viewOf(bytes);
    let at = 2;
    while (view.getUint16(at) !== startOfScan) at += view.getUint16(at) === 0xffff ? 1 : 2 + view.getUint16(at + 2);
    while (view.getUint16(at) !== endOfImage) at++;
    return { hasMask: false };
  },

  async decode(bytes) {
    const { default: library } = await import('jpeg-js');
    return library.decode(bytes, { useTArray: true, maxResolutionInMP: MAX_DECODED_PIXELS / 1e6 });
  },
};

const webp: NativeFormat = {
  inspect(bytes) {
    if (viewOf(bytes).getUint32(4, true) + 8 > bytes.length) throw new Error(CUT_SHORT);
    const alphaFlag = 0x10;
    const flagsAt = new Map([
      ['VP8X', 20],
      ['VP8L', 24],
    ]).get(tagAt(bytes, 12));
    return { hasMask: flagsAt !== undefined && (bytes[flagsAt] & alphaFlag) !== 0 };
  },
};

function bmpLayout(bytes: Uint8Array, { width }: Size) {
  const view = viewOf(bytes);
  const [depth, compression] = [view.getUint16(28, true), view.getUint32(30, true)];
  if (![1, 4, 8, 16, 24, 32].includes(depth)) throw new Error(`it has ${depth} bits a pixel`);
  return {
    depth,
    isPlain: compression === 0,
    isTopDown: view.getInt32(22, true) < 0,
    paletteAt: 14 + view.getUint32(14, true),
    pixelsAt: view.getUint32(10, true),
    compressedLength: view.getUint32(34, true),
    stride: Math.ceil((width * depth) / 32) * 4,
  };
}

const bmp: NativeFormat = {
  inspect(bytes, size) {
    const { depth, isPlain, pixelsAt, compressedLength, stride } = bmpLayout(bytes, size);
    if (pixelsAt + (isPlain ? stride * size.height : compressedLength) > bytes.length) throw new Error(CUT_SHORT);
    return { hasMask: depth === 32 && !isPlain };
  },

  decode(bytes, size) {
    const { depth, isPlain, isTopDown, paletteAt, pixelsAt, stride } = bmpLayout(bytes, size);
    if (depth === 16 || (!isPlain && depth !== 32))
      throw new Error('the mask of a compressed or 16-bit BMP cannot be changed');
    return paint(size, (x, y) => {
      const row = pixelsAt + stride * (isTopDown ? y : size.height - 1 - y);
      const at = depth <= 8 ? paletteAt + 4 * packedSample(bytes, row, x, depth) : row + (x * depth) / 8;
      return [bytes[at + 2], bytes[at + 1], bytes[at], OPAQUE];
    });
  },
};

const FORMATS = { png, jpeg, webp, bmp };

export async function nativeArtwork(
  type: keyof typeof FORMATS,
  bytes: Uint8Array,
  options: DecodingOptions,
): Promise<Artwork> {
  const format = FORMATS[type];
  if (type === 'bmp' && viewOf(bytes).getUint32(14, true) === OS2_HEADER_SIZE)
    throw new Error("OS/2's kind of BMP is not supported");
  const { width, height, orientation = 1 } = imageSize(bytes);
  const decode = options.mask === undefined ? undefined : format.decode;
  checkSize({ width, height }, decode ? MAX_DECODED_PIXELS : MAX_IMAGE_PIXELS);
  const { hasMask } = format.inspect(bytes, { width, height });
  if (decode) return rasterArtwork(type, await decode(bytes, { width, height }), options);
  const size = orientation < FIRST_SIDEWAYS ? { width, height } : { width: height, height: width };
  return fixedArtwork(imageElement(size, `image/${type}`, bytes), { type, ...size, hasMask, frameCount: 1 });
}
