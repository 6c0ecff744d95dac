import type { BufferIdentity } from '../buffer/buffer';
import type { Event } from '../events';
import type { Face } from '../faces/face';
import type { ImageSlice, ImageSpec } from '../values/images';

/** An image as a terminal draws it. It survives JSON. */
export interface Picture {
  /** The room it takes in a row, in pixels. */
  readonly width: number;
  readonly height: number;
  /** The percentage of the height above the baseline. */
  readonly ascent: number | 'center';
}

export interface PictureRequest {
  readonly image: ImageSpec;
  readonly slice?: ImageSlice;
  readonly face: Face;
  readonly buffer: BufferIdentity;
}

/** Where layout gets its pictures. */
export interface PictureSource {
  /** Answers at once: with a stand-in while the image loads. */
  pictureOf(request: PictureRequest): Picture;
  /** Fires with the pictures that are out of date, whose lines are then laid out again. */
  readonly onDidChange: Event<ReadonlySet<Picture>>;
}
