import type { Color } from './faces';
import type { Pointer } from './properties';

export type ImageType = 'png' | 'jpeg' | 'gif' | 'svg' | 'webp' | 'bmp' | 'tiff' | 'xbm' | 'xpm' | 'pbm';

/** Pixels, or a factor on the size of the font where the image stands. */
export type ImageLength = number | { readonly em: number };

export type HotSpotArea =
  | { readonly rect: readonly [left: number, top: number, right: number, bottom: number] }
  | { readonly circle: readonly [x: number, y: number, radius: number] }
  /** The x and y of each corner in turn. */
  | { readonly poly: readonly number[] };

/** A part of an image that answers to the mouse. A click on it carries its `id`. */
export type HotSpot = HotSpotArea & {
  readonly id: string;
  readonly helpEcho?: string;
  readonly pointer?: Pointer;
};

/** An image, from either `file` or `data`. It is sized first, then flipped, then rotated. */
export interface ImageSpec {
  /** A path or URI. A relative path starts from the buffer's folder, and failing that from each workspace folder. */
  readonly file?: string;
  /** The bytes, the text of an SVG, XBM, XPM or PBM image, or a `data:` URI. */
  readonly data?: string | Uint8Array;
  /** Defaults to what the data says. */
  readonly type?: ImageType;
  /** With both, `data` is the bare bits of an XBM: rows padded to whole bytes, the lowest bit leftmost. */
  readonly dataWidth?: number;
  readonly dataHeight?: number;

  /** With only one of the two, the image keeps its proportions. */
  readonly width?: ImageLength;
  readonly height?: ImageLength;
  /** `width` wins over `maxWidth`, and `height` over `maxHeight`. */
  readonly maxWidth?: ImageLength;
  readonly maxHeight?: ImageLength;
  /** A factor on the natural size, and on `width` and `height`. */
  readonly scale?: number;
  /** Degrees clockwise. */
  readonly rotation?: number;
  /** Mirrors left and right. */
  readonly flip?: boolean;
  /** Defaults to smoothing an image that shrinks, and not one that grows. */
  readonly transformSmoothing?: boolean;

  /** The percentage of the height above the baseline. Defaults to 50. */
  readonly ascent?: number | 'center';
  /** Pixels of blank, on all sides or as `[left and right, top and bottom]`. */
  readonly margin?: number | readonly [number, number];
  /** The width of a shaded edge that makes the image look raised, or if negative, pressed. */
  readonly relief?: number;
  readonly conversion?: 'laplace' | 'emboss' | 'disabled';
  /** Makes one colour transparent: that of the corners, or the one given. `false` removes all transparency. */
  readonly mask?: 'heuristic' | { readonly heuristic: Color } | false;
  /** For the set bits of an XBM or PBM bitmap, and an SVG's `currentColor`. Defaults to the face's. */
  readonly foreground?: Color;
  /** For what is clear or transparent. Defaults to what lies behind the text. */
  readonly background?: Color;
  /** Colours for an XPM's symbolic names. */
  readonly colorSymbols?: Readonly<Record<string, Color>>;
  /** A style sheet for an SVG. */
  readonly css?: string;

  /** The frame of a GIF or the page of a TIFF, from 0. */
  readonly index?: number;
  /** Plays a GIF from `index` on: for ever, once, or for that many milliseconds. */
  readonly animate?: boolean | 'once' | number;
  /** A factor on the pace of the animation. A negative one plays it backwards. */
  readonly speed?: number;

  /** Hot spots, in the pixels of the image as shown. The first that holds a point wins. */
  readonly map?: readonly HotSpot[];
  /** Stands in for `map`, in the pixels of the image before it is sized, flipped and rotated. */
  readonly originalMap?: readonly HotSpot[];
  readonly pointer?: Pointer;
}

/** A part of an image. Up to 1, a number is a fraction of the whole; above, it counts pixels. */
export interface ImageSlice {
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
}
