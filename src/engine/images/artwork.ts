import type { ImageSpec, ImageType } from '../values/images';
import type { EncodedMarkup, Size } from './svg-uri';

export const IMAGE_TYPES: readonly ImageType[] = [
  'png',
  'jpeg',
  'gif',
  'svg',
  'webp',
  'bmp',
  'tiff',
  'xbm',
  'xpm',
  'pbm',
];

/** The parts of a spec that decide what is decoded. Specs that agree in them share one artwork. */
export const DECODING_OPTIONS = [
  'type',
  'dataWidth',
  'dataHeight',
  'mask',
  'colorSymbols',
  'css',
  'index',
  'animate',
  'speed',
] as const;

export type DecodingOptions = Pick<ImageSpec, (typeof DECODING_OPTIONS)[number]>;

/** A loaded image at its natural size. */
export interface Artwork extends Size {
  readonly type: ImageType;
  readonly hasMask: boolean;
  /** All that it draws is in the foreground colour. */
  readonly isStencil?: boolean;
  readonly frameCount: number;
  /** The delay of the frame that shows first, in milliseconds. */
  readonly delay?: number;
  /** Roughly the memory that it holds. */
  readonly byteCount: number;
  /** @param foreground A hex colour. */
  draw(foreground: string): EncodedMarkup;
}
