import type { Face } from '../faces/face';
import type { Element } from '../layout/elements';
import type { Side } from '../values/properties';
import type { Extent } from './geometry';

/** One thing in a row: a cluster of text, or a whole element of another kind. */
export interface Glyph {
  readonly element: Element;
  /** The cluster, as the text has it. Empty for other kinds. */
  readonly text: string;
  /** The buffer text that it shows or stands for, counted from the start of its line. */
  readonly start: number;
  readonly end: number;
  /** From the left edge of its area. Under horizontal scroll or truncation a glyph may lie partly outside. */
  x: number;
  width: number;
  /** Its bidirectional level: odd for right-to-left, where a terminal mirrors brackets. */
  level: number;
  /** The part of its width that the opening side of a box takes. */
  inset: number;
}

export interface FringeMark {
  readonly bitmap: string;
  /** Defaults to the `fringe` face. */
  readonly face?: Face;
}

export interface Row extends Extent {
  /** The text area from left to right. A newline, or the buffer's end, is a glyph with room for the cursor. */
  readonly glyphs: readonly Glyph[];
  readonly margins: Readonly<Record<Side, readonly Glyph[]>>;
  /** Bitmaps from `display` properties. `fringesOf` adds the indicators. */
  readonly bitmaps: Readonly<Partial<Record<Side, FringeMark>>>;
  readonly arrow?: Extract<Element, { kind: 'arrow' }>;
  /** The buffer text that it covers, counted from the start of its line. */
  readonly start: number;
  readonly end: number;
  /** Blank below the row, apart from its ascent and descent. */
  readonly spacing: number;
  readonly rightToLeft: boolean;
  /** The face of the blank from the last glyph to the far edge. */
  readonly fill?: Face;
  /** Whether its line began in the row above. */
  readonly isContinuation: boolean;
  /** Whether its line goes on in the row below. */
  readonly isContinued: boolean;
  /** Whether word wrap broke it at a blank. A text terminal then draws no mark. */
  readonly wrapsAtWord: boolean;
  /** Whether text is cut off where the row begins, and where it ends: right and left in a right-to-left row. */
  readonly isTruncatedAtStart: boolean;
  readonly isTruncatedAtEnd: boolean;
  readonly endsBuffer: boolean;
}

export function heightOf({ ascent, descent, spacing }: Row): number {
  return ascent + descent + spacing;
}
