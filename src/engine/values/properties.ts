import type { FaceValue } from './faces';
import type { ImageSlice, ImageSpec } from './images';

/** Offsets count UTF-16 units from 0, as `TextDocument.offsetAt` does. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text with properties of its own. */
export interface PropertizedString extends Properties {
  readonly text: string;
}

/** Text to display: plain, with properties, or a list of these, joined. */
export type DisplayString = string | PropertizedString | readonly DisplayString[];

export type LengthName =
  | 'in'
  | 'mm'
  | 'cm'
  | 'width'
  | 'height'
  | 'text'
  | 'left'
  | 'center'
  | 'right'
  | 'left-fringe'
  | 'right-fringe'
  | 'left-margin'
  | 'right-margin'
  | 'scroll-bar';

/** A pixel expression. A bare number counts columns across and rows down. */
export type Length =
  | number
  | LengthName
  | { readonly px: number }
  | { readonly sum: readonly Length[] }
  | { readonly minus: readonly Length[] }
  | { readonly times: number; readonly of: Length };

/** A stretch of blank. Of `width`, `relativeWidth` and `alignTo`, the first given holds; with none it is one column. */
export interface SpaceSpec {
  readonly width?: Length;
  /** A factor on the width of the first character that the space replaces. */
  readonly relativeWidth?: number;
  readonly alignTo?: Length;
  readonly height?: Length;
  /** A factor on the height of the text. */
  readonly relativeHeight?: number;
  /** The part above the baseline: a percentage of the height, or a length. */
  readonly ascent?: Length;
}

export interface FringeSpec {
  readonly bitmap: string;
  readonly face?: FaceValue;
}

export type Side = 'left' | 'right';

/** A box that a terminal fills with a live HTML page. */
export interface XwidgetSpec {
  readonly id: number;
  readonly width: number;
  readonly height: number;
}

/** `string`, `space`, `image`, `xwidget` and the fringes replace the text; the others change how it is drawn. */
export interface DisplaySpec {
  readonly string?: DisplayString;
  readonly space?: SpaceSpec;
  readonly image?: ImageSpec;
  readonly slice?: ImageSlice;
  readonly xwidget?: XwidgetSpec;
  /** Puts the string, space or image in that margin. */
  readonly margin?: Side;
  readonly leftFringe?: FringeSpec;
  readonly rightFringe?: FringeSpec;
  /** A factor on the font's height, or a number of sizes up or down. */
  readonly height?: number | { readonly steps: number };
  /** Lifts the text by this part of its height; a negative number lowers it. */
  readonly raise?: number;
  /** A factor on the width of each space. */
  readonly spaceWidth?: number;
  /** Pads the text with blank to at least this width. */
  readonly minWidth?: Length;
  /** The spec holds only if this is, or returns, true. A function is asked when its line is laid out. */
  readonly when?: boolean | ((position: number) => boolean);
}

/** In a list of specs, the first that replaces the text wins. */
export type DisplayValue = DisplayString | DisplaySpec | readonly (string | DisplaySpec)[];

export type Invisible = boolean | string | readonly string[];

export type Pointer = 'text' | 'arrow' | 'hand' | 'vdrag' | 'hdrag' | 'nhdrag' | 'modeline' | 'hourglass';

/** When hidden or replaced text shows as it is: with a cursor in or beside it, with a cursor on its line, or never. */
export type Reveal = 'point' | 'line' | 'never';

/** A number is a factor on the default row height. */
export type RowHeight = number | { readonly px: number };

/**
 * The properties of text, strings and overlays. `null` and `false` are Emacs's nil. Names with a dot, such as
 * `myExtension.id`, belong to clients; plain ones may get a meaning later.
 */
export interface Properties {
  /** Overlays' faces merge over the text's, by priority. */
  readonly face?: FaceValue | null;
  /** Stands in where `face` is not set. */
  readonly fontLockFace?: FaceValue | null;
  /** Goes over `face` while the mouse is on the text. */
  readonly mouseFace?: FaceValue | null;
  /** Replaces the text, or changes how it is drawn. */
  readonly display?: DisplayValue | null;
  /** Hides the text, if the invisibility spec has this value. */
  readonly invisible?: Invisible | null;
  /**
   * Defaults to `"never"`. An overlay that opens also opens the overlays inside it that have its `source` and a
   * `reveal` of their own.
   */
  readonly reveal?: Reveal | null;
  /** Shown in front of each line that starts here. */
  readonly linePrefix?: DisplayValue | null;
  /** Shown in front of each continuation row that starts here. */
  readonly wrapPrefix?: DisplayValue | null;
  /** On a newline, the least height of the row it ends. `true` keeps the newline from adding to the height. */
  readonly lineHeight?: RowHeight | boolean | null;
  /** On a newline, the blank below the row it ends. */
  readonly lineSpacing?: RowHeight | null;
  /**
   * On part of an overlay or replacement string, puts the cursor there when point is at the string's place and no
   * character shows there. A number does so for that many characters from that place on, even those that show.
   */
  readonly cursor?: boolean | number | null;
  /** Plain text to show on hover. */
  readonly helpEcho?: string | ((position: number) => string | undefined) | null;
  readonly pointer?: Pointer | null;
  /** The name of a category, which supplies the properties that are not set here. */
  readonly category?: string | null;
  /** What made this, such as a rule's name, for people who ask where a property came from. */
  readonly source?: string | null;
  /** The text properties that text inserted just before inherits. Defaults to none. */
  readonly frontSticky?: boolean | readonly string[] | null;
  /** The text properties that text inserted just after does not inherit. `display` is never inherited that way. */
  readonly rearNonsticky?: boolean | readonly string[] | null;
  readonly [name: string]: unknown;
}

/** A priority, or `[primary, secondary]`. The secondary one settles overlays of which neither lies inside the other. */
export type Priority = number | readonly [number | null, number];

export function isNil(value: unknown): value is null | undefined | false {
  return value === undefined || value === null || value === false;
}

/** `Array.isArray`, which does not narrow read-only arrays by itself. */
export function isList<T>(value: T): value is Extract<T, readonly unknown[]> {
  return Array.isArray(value);
}
