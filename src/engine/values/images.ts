import type { Color } from './faces';

export type ImageType = 'png' | 'jpeg' | 'gif' | 'svg' | 'webp' | 'bmp' | 'tiff' | 'xbm' | 'xpm' | 'pbm';

/** An image, from either `file` or `data`. */
export interface ImageSpec {
  /** A path or URI. A relative path starts from the buffer's folder. */
  readonly file?: string;
  readonly data?: string | Uint8Array;
  /** Defaults to what the data says. */
  readonly type?: ImageType;
  readonly foreground?: Color;
  readonly background?: Color;
}

/** A part of an image. Up to 1, a number is a fraction of the whole; above, it counts pixels. */
export interface ImageSlice {
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
}
