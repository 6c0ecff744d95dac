import type { Buffer, ScratchBuffer } from './buffers';
import type { ButtonTypeMethods } from './buttons';
import type { FaceMethods, FringeMethods } from './faces';
import type { IconMethods } from './icons';
import type { ImageMethods } from './images';
import type { MessageMethods } from './messages';
import type { OverlayProperties } from './overlays';
import type { Disposable, DisplayString, Event, RedisplayStatistics, TruncateOptions, Variables } from './values';
import type { Window } from './windows';
import type { XwidgetMethods } from './xwidgets';

/** What the extension's `activate` returns. */
export interface EmacsDisplay {
  /** Grows when the API gains something. Nothing is ever taken away. */
  readonly version: number;
  /** @param name Shown to users beside the client's overlays, costs and errors. */
  createClient(name: string): Client;
}

/** A `vscode.TextDocument`. */
export interface DocumentLike {
  readonly uri: { toString(): string };
  readonly languageId: string;
}

/** A `vscode.TextEditor`. */
export interface EditorLike {
  readonly document: DocumentLike;
}

export interface BufferOptions {
  /** Defaults to `*scratch*`. */
  readonly name?: string;
  /** A VS Code language id, which picks the grammar, rules and modes. */
  readonly languageId?: string;
}

export interface ClientMethods extends Disposable {
  readonly name: string;

  /** The buffer that mirrors an open document, or this client's view of a buffer that another client has. */
  bufferOf(source: DocumentLike | Buffer): Buffer;
  /** A buffer with no file. It lasts until it or the client is disposed. */
  createBuffer(text?: DisplayString, options?: BufferOptions): ScratchBuffer;
  /** A document has a buffer from when it first shows or is asked for. */
  bufferList(): Buffer[];
  /** Calls back for each buffer, now and in future. What it returns is disposed when that buffer closes, or the observing ends. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function that returns nothing must fit
  observeBuffers(observer: (buffer: Buffer) => Disposable | void): Disposable;

  /** Undefined for an editor that is not visible. */
  windowOf(editor: EditorLike): Window | undefined;
  /** The editor or Emacs View that has the focus. */
  selectedWindow(): Window | undefined;
  windowList(): Window[];
  readonly onDidOpenWindow: Event<Window>;

  /** Gives default properties to the overlays and text whose `category` is `name`. */
  defineCategory(name: string, properties: OverlayProperties): Disposable;
  getDefaultVariable<Name extends keyof Variables>(name: Name): Variables[Name];
  /** Sets the values for buffers and windows that have none of their own. */
  setDefaultVariables(variables: Partial<Variables>): void;

  /**
   * Brings all windows up to date now, which otherwise happens by itself. Unless forced, it gives way to input after a
   * few milliseconds, draws nothing and returns false.
   */
  redisplay(options?: { readonly force?: boolean }): boolean;
  /** Has a window, the windows of a buffer, or all of them laid out anew in the next cycle. */
  forceWindowUpdate(target?: Window | Buffer): void;
  /** Has every window cleared and drawn from nothing. */
  redrawDisplay(): void;
  /** What redisplay has done so far, and what each fontification function has cost. */
  redisplayStatistics(): RedisplayStatistics;

  /** Removes all that the client has made or set. */
  dispose(): void;
}

/** Widths in columns. Tabs and control characters count as `buffer`'s variables say, or else as the defaults do. */
export interface WidthMethods {
  charWidth(char: string, buffer?: Buffer): number;
  stringWidth(text: string, buffer?: Buffer): number;
  /** The part of `text` up to column `width`. */
  truncateStringToWidth(text: string, width: number, options?: TruncateOptions & { readonly buffer?: Buffer }): string;
  /** Splits text into what a reader takes for single characters. */
  stringGlyphSplit(text: string): string[];
  /** The width of a string, with its properties, in a window's font. */
  stringPixelWidth(string: DisplayString, window: Window): number;
}

/**
 * One extension's or feature's access to the display. Bad arguments throw at once. A callback that throws is reported
 * to the user once and switched off.
 */
export interface Client
  extends
    ClientMethods,
    ButtonTypeMethods,
    FaceMethods,
    FringeMethods,
    ImageMethods,
    IconMethods,
    MessageMethods,
    XwidgetMethods,
    WidthMethods {}
