import type { Buffer, VariableMethods } from './buffers';
import type { WindowButtonMethods } from './buttons';
import type {
  WindowArea,
  CursorPlace,
  Disposable,
  Event,
  FringeBitmapsAtPos,
  PixelPosition,
  ScreenRow,
  Selection,
  Size,
  Span,
  TextSizeOptions,
} from './values';

export interface ClickEvent {
  readonly area: WindowArea;
  /** The offset under the pointer; in a fringe or margin, the start of the row. */
  readonly position: number;
  /** In a margin, the column under the pointer, counted from 0 at the margin's left edge. */
  readonly column?: number;
  /** The id of the part of an image's map that was hit. */
  readonly hotSpot?: string;
  readonly mouseButton: 'left' | 'middle' | 'right';
  /** Whether Ctrl, or Cmd on macOS, was held. */
  readonly hasModifier: boolean;
  /** A property of what was clicked, be it text or a string. */
  getProperty(name: string): unknown;
}

/**
 * A place where a buffer shows. Measurements are in pixels, and in cells for a text window that is not graphic.
 * VS Code tells neither an editor's width nor its font's, so there they are estimates.
 */
export interface Window extends VariableMethods, WindowButtonMethods {
  /** A text editor, Emacs View, or a window from `openTextWindow`. */
  readonly kind: 'editor' | 'view' | 'text';
  readonly buffer: Buffer;
  readonly isLive: boolean;
  /** The primary cursor. */
  readonly point: number;
  /** The primary one first. */
  readonly selections: readonly Selection[];
  /** The text on the screen. An editor with folds has several ranges. */
  readonly visibleRanges: readonly Span[];
  /** The offset that it shows first. */
  readonly start: number;
  /** The columns scrolled off to the side: the `hscroll` variable's, or more where the window has followed point. */
  readonly hscroll: number;
  readonly onDidChangeSelections: Event<void>;
  readonly onDidClick: Event<ClickEvent>;
  readonly onDidClose: Event<void>;

  /** Moves point. The position is clipped to the buffer. */
  gotoChar(position: number): void;
  /** Where point would rest after a move from `from` to `to`: outside hidden and replaced text, onward in the same direction. */
  adjustPoint(from: number, to: number): number;

  /**
   * Moves point down by `count` rows, by default 1, or by lines as `lineMoveVisual` and `goalColumn` say. A run of such
   * moves keeps its column. At the buffer's edge, point goes to that edge and the result is false.
   */
  nextLine(count?: number): boolean;
  previousLine(count?: number): boolean;
  /** Moves point to the start or end of its row. */
  beginningOfVisualLine(): void;
  endOfVisualLine(): void;
  /**
   * Shows later text: `count` rows of it, by default nearly a screen. Point moves if it would leave the screen. At the
   * buffer's edge nothing happens and the result is false.
   */
  scrollUp(count?: number): boolean;
  /** The same for earlier text. */
  scrollDown(count?: number): boolean;
  /** Scrolls point to a row of the screen, counted from the bottom if negative. The default is the middle. */
  recenter(row?: number): void;
  /** Scrolls as Emacs's redisplay would to show point, by `scrollMargin`, `scrollConservatively` and their kin. */
  scrollToPoint(): void;

  /** Where a cursor at `position`, by default point, is drawn. Undefined off the screen. */
  cursorPlace(position?: number): CursorPlace | undefined;
  /** Emacs's `pos-visible-in-window-p`. Undefined off the screen. */
  posInWindow(position: number): PixelPosition | undefined;
  /** Undefined off the screen. */
  fringeBitmapsAtPos(position: number): FringeBitmapsAtPos | undefined;
  /** The room that a range, by default the whole buffer, takes in this window. */
  textPixelSize(options?: TextSizeOptions): Size;
  /** The height of the row that shows `position`, by default point. */
  linePixelHeight(position?: number): number;
}

/** A window on a grid of characters. It scrolls only when told to. */
export interface TextWindow extends Window, Disposable {
  /** The offset that it shows first. It follows edits. */
  start: number;
  /** Redisplays, and returns the rows. */
  screen(): ScreenRow[];
  /** Redisplays, and returns each row's text without trailing blanks. */
  lines(): string[];
  /** Moves point by one character as a command would, and so out of hidden text. */
  forwardChar(): void;
  backwardChar(): void;
}
