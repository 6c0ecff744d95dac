import { encode } from 'fast-png';
import type { ImageType } from '../../values/images';
import type { Artwork, DecodingOptions } from '../artwork';
import { binaryOf, toBase64 } from '../bytes';
import { encodeMarkup, type Size } from '../svg-uri';
import { applyMask, CHANNELS, hasTransparency, type Raster } from './raster';

/** The compression is light, because speed matters more here than the last few bytes. */
const COMPRESSION = { level: 3 } as const;

export function imageElement({ width, height }: Size, mediaType: string, bytes: Uint8Array, children = ''): string {
  const href = `data:${mediaType};base64,${toBase64(binaryOf(bytes))}`;
  return `<image width="${width}" height="${height}" preserveAspectRatio="none" href="${href}">${children}</image>`;
}

export function rasterElement({ width, height, data }: Raster, children = ''): string {
  return imageElement(
    { width, height },
    'image/png',
    encode({ width, height, data, channels: CHANNELS }, { zlib: COMPRESSION }),
    children,
  );
}

/** Artwork that looks the same in any face. */
export function fixedArtwork(markup: string, facts: Omit<Artwork, 'draw' | 'byteCount'>): Artwork {
  const encoded = encodeMarkup(markup);
  return { ...facts, byteCount: encoded.length, draw: () => encoded };
}

export function rasterArtwork(type: ImageType, decoded: Raster, { mask }: DecodingOptions): Artwork {
  const raster = applyMask(decoded, mask);
  const { width, height } = raster;
  const facts = { type, width, height, hasMask: hasTransparency(raster), frameCount: 1 };
  if (!raster.isBitmap) return fixedArtwork(rasterElement(raster), facts);
  const stencil = fixedArtwork(`<mask id="m">${rasterElement(raster)}</mask>`, facts);
  return {
    ...stencil,
    isStencil: true,
    draw: (ink) =>
      stencil.draw(ink) + encodeMarkup(`<rect width="${width}" height="${height}" fill="${ink}" mask="url(#m)"/>`),
  };
}

export function checkIndex(index: number, frameCount: number): void {
  if (index >= frameCount)
    throw new Error(`it has no frame ${index}; ${frameCount > 0 ? `the last is ${frameCount - 1}` : 'it has none'}`);
}
