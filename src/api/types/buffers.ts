import type { BufferButtonMethods, ScratchButtonMethods } from './buttons';
import type { EwocMethods } from './ewoc';
import type { SyntaxMethods } from './font-lock';
import type { BufferImageMethods, ScratchImageMethods } from './images';
import type { BufferMessageMethods } from './messages';
import type { OverlayMethods } from './overlays';
import type { RuleMethods } from './rules';
import type { CharPropertyMethods, TextPropertyMethods } from './text-properties';
import type {
  Disposable,
  DisplayString,
  Edit,
  Event,
  FaceValue,
  InvisibilityEntry,
  Span,
  TextWindowOptions,
  Variables,
} from './values';
import type { TextWindow, Window } from './windows';

/** A position that follows edits. */
export interface Marker extends Disposable {
  /** Undefined once the marker is disposed or its buffer closed. */
  readonly position: number | undefined;
  /** Emacs's insertion type: whether the marker goes after text that is inserted where it stands. */
  advances: boolean;
  move(position: number): void;
}

export interface OverlayArrowOptions {
  /** Defaults to the `overlay-arrow` fringe indicator. */
  readonly bitmap?: string;
  /** For a window with no left fringe. Defaults to `overlayArrowString`. */
  readonly string?: DisplayString;
  /** Limits the arrow to one window. */
  readonly window?: Window;
}

/** Marks the line that starts at its position. */
export interface OverlayArrow extends Disposable {
  readonly position: number | undefined;
  move(position: number): void;
}

/**
 * Gives a region its overlays or properties. It must first remove those that it gave before. The region is whole lines,
 * or a piece of a very long one. The function may cover more than it was asked to, and then returns what it covered.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function that returns nothing must fit
export type FontificationFunction = (region: Span) => Span | void;

/** A fontification function's hold on a buffer. Disposing it stops the calls. What a plain function made stays. */
export interface Fontification extends Disposable {
  /** Has the function called again for a range, by default all, when next it shows. Edited lines need no flush. */
  flush(range?: Span): void;
}

export interface LineInfo extends Span {
  /** From 0. `end` lies before the line break. */
  readonly number: number;
}

export interface VariableMethods {
  /** The value in force here, whoever set it. */
  getVariable<Name extends keyof Variables>(name: Name): Variables[Name];
  /** The client that set a variable last wins. `undefined` takes this client's value back. */
  setVariables(variables: Partial<Variables>): void;
  /** Fires with the names of the variables whose value in force here has changed, whoever changed it and at whatever level. */
  readonly onDidChangeVariables: Event<readonly (keyof Variables)[]>;
}

/** What every buffer has, apart from overlays and properties. */
export interface BufferText {
  readonly name: string;
  /** Of the document, for a buffer that mirrors one. */
  readonly uri: string | undefined;
  readonly languageId: string | undefined;
  /** False once the document is closed or has changed its language. Adding to such a buffer throws. */
  readonly isLive: boolean;
  /** Offsets count UTF-16 units from 0, and a CRLF as two, as `TextDocument.offsetAt` does. */
  readonly length: number;
  readonly lineCount: number;
  /** Grows with each edit. */
  readonly version: number;
  /** The windows that show it. */
  readonly windows: readonly Window[];
  /** Fires after each edit, once for each changed range. */
  readonly onDidChangeText: Event<Edit>;
  readonly onDidClose: Event<void>;

  /** By default all of it. The offsets are clipped to the buffer. */
  getText(start?: number, end?: number): string;
  /** Counted from 0. Throws if there is no such line. */
  line(number: number): LineInfo;
  /** Throws for an offset outside the buffer. */
  lineAt(position: number): LineInfo;
}

export interface BufferDisplayMethods extends VariableMethods {
  /** The position is clipped to the buffer. `advances` defaults to false. */
  makeMarker(position: number, options?: { readonly advances?: boolean }): Marker;
  /** Emacs's `overlay-arrow-position`. A buffer can have several. */
  addOverlayArrow(position: number, options?: OverlayArrowOptions): OverlayArrow;

  /**
   * Adds to a variable in this buffer without hiding what others set, now or later. `amend` gets the value that would
   * otherwise be in force and returns the one to use. It is called again after any change of variables, and must not
   * read or set any itself.
   */
  amendVariable<Name extends keyof Variables>(
    name: Name,
    amend: (value: Variables[Name]) => Variables[Name],
  ): Disposable;
  /** Adds to the spec, whichever client sets it. As in Emacs, a spec of `true` then hides only `invisible: true`. */
  addToInvisibilitySpec(entry: InvisibilityEntry): Disposable;
  /** Emacs's `face-remap-add-relative`: lays `face` over the named face in this buffer. */
  addFaceRemapping(name: string, face: FaceValue): Disposable;

  /**
   * Has `fontify` called for text just before it shows, and again after it changes. `name` labels it in statistics and
   * messages. A function that `conceals`, by hiding or replacing text, is also called for text far from a text editor's
   * screen, in idle time, so that a jump finds that text hidden already. One that `marksRuler`, with the property
   * `overviewRuler`, is called for the whole file in the same way.
   */
  addFontificationFunction(
    fontify: FontificationFunction,
    options?: { readonly name?: string; readonly conceals?: boolean; readonly marksRuler?: boolean },
  ): Fontification;
  /** Runs every fontification function over a range, by default all, in idle slices. Resolves when done or closed. */
  ensureFontified(range?: Span): Promise<void>;

  /** Shows the buffer on a grid of characters, to test or read its display. */
  openTextWindow(options?: TextWindowOptions): TextWindow;
}

/** One client's view of a buffer. What it makes here goes when the client is disposed. No method changes a document. */
export interface Buffer
  extends
    BufferText,
    BufferDisplayMethods,
    BufferButtonMethods,
    BufferImageMethods,
    BufferMessageMethods,
    OverlayMethods,
    RuleMethods,
    TextPropertyMethods,
    CharPropertyMethods,
    SyntaxMethods {}

/** A buffer with no file behind it, whose text is the client's to change. */
export interface ScratchBuffer extends Buffer, ScratchButtonMethods, ScratchImageMethods, EwocMethods, Disposable {
  /** Plain text inherits sticky properties, as typed text does. Text with properties has only its own. */
  insert(position: number, text: DisplayString): void;
  delete(start: number, end: number): void;
  replace(start: number, end: number, text: DisplayString): void;
}
