import type { BufferIdentity } from '../buffer/buffer';
import type { Event } from '../events';
import type { ResolvedColor } from '../faces/colors';
import type { Face } from '../faces/face';
import type { HotSpot, ImageSlice, ImageSpec } from '../values/images';
import type { Pointer } from '../values/properties';

/** An affine transform, in the order of SVG's `matrix()`. */
export type Transform = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export interface HotSpotMap {
  readonly spots: readonly HotSpot[];
  /** From the picture's pixels to those that the spots are given in. */
  readonly fromPicture: Transform;
}

/** An image as a terminal draws it. It survives JSON. */
export interface Picture {
  /** Pictures with one id are the same. Compare and cache by it, since `uri` can run to megabytes. */
  readonly id: number;
  /** A base64 `data:` URI of an SVG of this size, with all of the spec applied. It animates by itself. */
  readonly uri: string;
  /** The room it takes in a row, in pixels. */
  readonly width: number;
  readonly height: number;
  /** The part of the height that is blank below the image. It does not count when the baseline is placed. */
  readonly bottomMargin?: number;
  /** The percentage of the height above the baseline. */
  readonly ascent: number | 'center';
  /** A theme's colour, which an image cannot know. To match it, use `uri` as a mask over this; by itself it is in plain ink. */
  readonly tint?: ResolvedColor;
  readonly map?: HotSpotMap;
  readonly pointer?: Pointer;
  /** A URI of the file that differs for each load, if a browser can show the file by itself. */
  readonly file?: string;
  /** Plain text on why the image cannot be shown. `uri` is then a hollow box. */
  readonly problem?: string;
  /** `uri` is blank until the image has loaded. */
  readonly isLoading?: boolean;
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
