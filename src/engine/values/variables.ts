import type { FaceValue } from './faces';
import type { DisplayString, DisplayValue, RowHeight, Side } from './properties';

/** `true` hides all text whose `invisible` is set. In a list, `true` stands for `invisible: true`. */
export type InvisibilitySpec = boolean | readonly InvisibilityEntry[];
export type InvisibilityEntry = true | string | { readonly name: string | true; readonly ellipsis?: boolean };

/** The glyphs that stand for characters, and for the six marks that the display itself makes. */
export interface DisplayTable {
  readonly chars?: Readonly<Record<string, DisplayString>>;
  readonly truncation?: DisplayString;
  readonly wrap?: DisplayString;
  readonly escape?: DisplayString;
  readonly control?: DisplayString;
  readonly ellipsis?: DisplayString;
  readonly verticalBorder?: DisplayString;
}

export type GlyphlessMethod = 'zero-width' | 'thin-space' | 'empty-box' | 'acronym' | 'hex-code';

/**
 * Emacs's groups, and `no-ink`, over which those win. It holds each character that draws as nothing or as a blank, except
 * where an emoji or a script needs it.
 */
export type GlyphlessGroup =
  'c0-control' | 'c1-control' | 'format-control' | 'bidi-control' | 'variation-selectors' | 'no-font' | 'no-ink';

export type FringeIndicator =
  'truncation' | 'continuation' | 'overlay-arrow' | 'up' | 'down' | 'top' | 'bottom' | 'top-bottom' | 'empty-line';

/** One bitmap for both sides, or `[left, right]`. The bottom marks take two more, for a last line with no newline. */
export type IndicatorBitmaps = string | null | readonly (string | null)[];

export type CursorType = 'box' | 'hollow' | 'bar' | 'hbar';

export type BufferBoundaries = Readonly<Partial<Record<'top' | 'bottom' | 'up' | 'down', Side | null>>>;

/** Emacs's display variables. A window's value wins over its buffer's, and a buffer's over the default. */
export interface Variables {
  /** The values of `invisible` that hide text. Defaults to `true`. */
  readonly invisibilitySpec: InvisibilitySpec;
  /** The faces that stand for a face. Inside its own entry, a name means the face as defined. */
  readonly faceRemapping: Readonly<Record<string, FaceValue>>;

  /** Cuts long lines at the edge. By default they continue on the next row. */
  readonly truncateLines: boolean;
  /** Continues long lines between words. Defaults to false. */
  readonly wordWrap: boolean;
  /** Columns scrolled off to the left. Any scroll truncates lines. */
  readonly hscroll: number;
  readonly linePrefix: DisplayValue | null;
  readonly wrapPrefix: DisplayValue | null;
  readonly lineSpacing: RowHeight | null;
  /** In columns. Defaults to 8. */
  readonly tabWidth: number;

  /** Shows control characters as `^A`, not `\001`. */
  readonly ctlArrow: boolean;
  /** Marks no-break spaces and hyphens with a face (`true`) or with a backslash. */
  readonly nobreakCharDisplay: boolean | 'escape';
  readonly showTrailingWhitespace: boolean;
  readonly displayTable: DisplayTable | null;
  /** By character: a method, or `{text}` to show in a box. Wins over the groups. */
  readonly glyphlessCharDisplay: Readonly<Record<string, GlyphlessMethod | { readonly text: string } | null>>;
  readonly glyphlessCharDisplayControl: Readonly<Partial<Record<GlyphlessGroup, GlyphlessMethod | null>>>;

  /** A number hides the lines indented that far or more. `true` hides the rest of a line after a carriage return. */
  readonly selectiveDisplay: number | boolean | null;
  readonly selectiveDisplayEllipses: boolean;

  /** In columns. */
  readonly leftMarginWidth: number;
  readonly rightMarginWidth: number;
  /** In pixels. */
  readonly leftFringeWidth: number;
  readonly rightFringeWidth: number;
  readonly fringesOutsideMargins: boolean;
  /** The bitmaps that stand in for the standard ones. */
  readonly fringeIndicators: Readonly<Partial<Record<FringeIndicator, IndicatorBitmaps>>>;
  /** The bitmaps for a cursor in the fringe, in place of the standard ones. */
  readonly fringeCursors: Readonly<Partial<Record<CursorType | 'hollow-small', string | null>>>;
  /** Marks the buffer's first and last line in a fringe, and that there is more to scroll to. */
  readonly indicateBufferBoundaries: Side | BufferBoundaries | boolean | null;
  /** Marks the rows past the buffer's end in the fringe. */
  readonly indicateEmptyLines: boolean;
  /** Lets a line fill its row exactly, with the cursor at its end shown in the fringe. */
  readonly overflowNewlineIntoFringe: boolean;
  /** What an overlay arrow shows where there is no fringe. */
  readonly overlayArrowString: DisplayString;

  readonly bidiDisplayReordering: boolean;
  /** `null` takes each paragraph's direction from its first letter. */
  readonly bidiParagraphDirection: 'left-to-right' | 'right-to-left' | null;

  /** Numbers each line from the top, or by its distance from point in lines or in rows. An editor has its own. */
  readonly displayLineNumbers: boolean | 'relative' | 'visual';
  /** The least number of digits to make room for. */
  readonly displayLineNumbersWidth: number | null;
  /** Is added to each absolute line number. */
  readonly displayLineNumbersOffset: number;
  /** Gives point's line its absolute number among relative ones, and not 0. Defaults to true. */
  readonly displayLineNumbersCurrentAbsolute: boolean;
  /** The multiples of these take the faces `line-number-major-tick` and `line-number-minor-tick`. 0 is none. */
  readonly displayLineNumbersMajorTick: number;
  readonly displayLineNumbersMinorTick: number;
  /** Gives point's line the face `hl-line`, in Emacs View. */
  readonly hlLineMode: boolean;
  /** Draws a rule in the face `fill-column-indicator` after one column or several, in Emacs View. */
  readonly displayFillColumnIndicator: boolean;
  /** Defaults to 70. */
  readonly displayFillColumnIndicatorColumn: number | readonly number[];

  /** Moves up and down by rows, and not by lines. Defaults to true. */
  readonly lineMoveVisual: boolean;
  /** The column to which every move up or down goes. Such moves are by lines. */
  readonly goalColumn: number | null;
  /** The rows that stay between point and the top or bottom of the window. */
  readonly scrollMargin: number;
  /** The part of the window's height that a scroll margin may take. Defaults to 0.25. */
  readonly maximumScrollMargin: number;
  /** Scrolls just enough to show point if that takes at most this many rows, and else centres it. Above 100, never centres. */
  readonly scrollConservatively: number;
  /** Scrolls by this many rows if that shows point, and else centres it. */
  readonly scrollStep: number;
  /** Where point lands after it has left by the bottom, as a part of the window's height from there. `null` centres it. */
  readonly scrollUpAggressively: number | null;
  /** The same after it has left by the top. */
  readonly scrollDownAggressively: number | null;
  /** Keeps the cursor's place on the screen when paging, or when point would scroll off it; `"always"` for any scroll. */
  readonly scrollPreserveScreenPosition: boolean | 'always';
  /** The rows that stay on the screen when paging. Defaults to 2. */
  readonly nextScreenContextLines: number;
  /** Scrolls truncated lines sideways to show point, though never to less than `hscroll`. Defaults to true. */
  readonly autoHscrollMode: boolean;
  /** How near an edge point may come before that happens, in columns. Defaults to 5. */
  readonly hscrollMargin: number;
  /** How far from that margin point then lands: in columns, or under 1 as a part of the width. 0 centres it. */
  readonly hscrollStep: number;

  /** Lets point rest inside hidden and replaced text. */
  readonly disablePointAdjustment: boolean;
  /** `true` follows the editor's setting and `false` hides the cursor. */
  readonly cursorType: CursorType | boolean;
  readonly blinkMatchingParen: boolean;
  readonly verticalScrollBar: Side | null;
  /** The pixels of the bar along the right edge of an Emacs View, in the `window-divider` faces. 0 is none. */
  readonly rightDividerWidth: number;
  /** The same for the bar below its mode line. */
  readonly bottomDividerWidth: number;
  /** With `%`-constructs as in Emacs; `null` for no such line. */
  readonly headerLineFormat: DisplayString | null;
  readonly modeLineFormat: DisplayString | null;
}

export const DEFAULT_VARIABLES: Variables = {
  invisibilitySpec: true,
  faceRemapping: {},
  truncateLines: false,
  wordWrap: false,
  hscroll: 0,
  linePrefix: null,
  wrapPrefix: null,
  lineSpacing: null,
  tabWidth: 8,
  ctlArrow: true,
  nobreakCharDisplay: true,
  showTrailingWhitespace: false,
  displayTable: null,
  glyphlessCharDisplay: {},
  glyphlessCharDisplayControl: {},
  selectiveDisplay: null,
  selectiveDisplayEllipses: true,
  leftMarginWidth: 0,
  rightMarginWidth: 0,
  leftFringeWidth: 8,
  rightFringeWidth: 8,
  fringesOutsideMargins: false,
  fringeIndicators: {},
  fringeCursors: {},
  indicateBufferBoundaries: null,
  indicateEmptyLines: false,
  overflowNewlineIntoFringe: true,
  overlayArrowString: '=>',
  bidiDisplayReordering: true,
  bidiParagraphDirection: null,
  displayLineNumbers: false,
  displayLineNumbersWidth: null,
  displayLineNumbersOffset: 0,
  displayLineNumbersCurrentAbsolute: true,
  displayLineNumbersMajorTick: 0,
  displayLineNumbersMinorTick: 0,
  hlLineMode: false,
  displayFillColumnIndicator: false,
  displayFillColumnIndicatorColumn: 70,
  lineMoveVisual: true,
  goalColumn: null,
  scrollMargin: 0,
  maximumScrollMargin: 0.25,
  scrollConservatively: 0,
  scrollStep: 0,
  scrollUpAggressively: null,
  scrollDownAggressively: null,
  scrollPreserveScreenPosition: false,
  nextScreenContextLines: 2,
  autoHscrollMode: true,
  hscrollMargin: 5,
  hscrollStep: 0,
  disablePointAdjustment: false,
  cursorType: true,
  blinkMatchingParen: true,
  verticalScrollBar: 'right',
  rightDividerWidth: 0,
  bottomDividerWidth: 0,
  headerLineFormat: null,
  modeLineFormat: ' %* %b   %p   L%l C%c   (%m)',
};
