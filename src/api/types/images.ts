import type { Buffer } from './buffers';
import type { Overlay } from './overlays';
import type { ImageSlice, ImageSpec, ImageType, Side, Size, Span } from './values';

export interface ImageLookupOptions {
  /** The buffer from whose folder a relative `file` starts. */
  readonly buffer?: Buffer;
}

export interface ImageFrames {
  readonly count: number;
  /** How long the frame at the spec's `index` shows, in milliseconds. Pages have none. */
  readonly delay?: number;
}

/**
 * A spec is plain data and never changes: to show another frame, or to start or stop an animation, put a copy with
 * another `index` or `animate`. The promises load the image, and reject with what its hollow box would say.
 */
export interface ImageMethods {
  readonly imageTypes: readonly ImageType[];
  /** Checks a spec, and loads nothing. A string names a file; give text as `{ data }`. */
  createImage(source: string | Uint8Array | ImageSpec, properties?: ImageSpec): ImageSpec;
  /** The first that can be shown. */
  findImage(images: readonly ImageSpec[], options?: ImageLookupOptions): Promise<ImageSpec | undefined>;
  /** In pixels, as shown in the default face: scaled, rotated and with margins. */
  imageSize(image: ImageSpec, options?: ImageLookupOptions): Promise<Size>;
  imageType(image: ImageSpec, options?: ImageLookupOptions): Promise<ImageType>;
  /** Emacs's `image-mask-p`: whether any of it can be transparent. */
  imageHasMask(image: ImageSpec, options?: ImageLookupOptions): Promise<boolean>;
  /** Emacs's `image-multi-frame-p`. Undefined for an image of one frame. */
  imageMultiFrame(image: ImageSpec, options?: ImageLookupOptions): Promise<ImageFrames | undefined>;

  /** Drops the spec's file or data from the cache. Where it shows, it is loaded again. */
  imageFlush(image: ImageSpec): void;
  /** Drops every image, or those of one file. */
  clearImageCache(file?: string): void;
  /** In bytes. */
  imageCacheSize(): number;
}

export interface PutImageOptions {
  /** The text that holds the image. Defaults to `"x"` for `putImage`, and a space for insertion. */
  readonly string?: string;
  readonly margin?: Side;
  readonly slice?: ImageSlice;
}

export interface BufferImageMethods {
  /** Shows an image in front of a position, with an empty overlay whose `putImage` property is true. */
  putImage(image: ImageSpec, position: number, options?: PutImageOptions): Overlay;
  /** Removes this client's `putImage` images from a range, by default the whole buffer. */
  removeImages(range?: Partial<Span>): void;
  /** The image in the `display` property of the character at a position. */
  imageAt(position: number): ImageSpec | undefined;
}

export interface SlicedImageOptions extends Omit<PutImageOptions, 'slice'> {
  /** Each defaults to 1. */
  readonly rows?: number;
  readonly columns?: number;
}

export interface ScratchImageMethods {
  /** Inserts text that shows as the image. */
  insertImage(position: number, image: ImageSpec, options?: PutImageOptions): void;
  /** Inserts the image as a grid of slices, a line for each row, so that it scrolls by rows. */
  insertSlicedImage(position: number, image: ImageSpec, options?: SlicedImageOptions): void;
}
