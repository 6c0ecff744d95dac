import type { Disposable } from './values';

export interface XwidgetOptions {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  /** The page. Defaults to an empty one. */
  readonly html?: string;
  /** What a screen reader calls it. */
  readonly title?: string;
}

export interface XwidgetSearchOptions {
  /** Both default to false. */
  readonly caseSensitive?: boolean;
  readonly backward?: boolean;
}

/**
 * A live HTML page in Emacs View. Show it with `display: { xwidget }`. It runs in a sandbox with no network, storage
 * or reach into VS Code. Each view that shows it has a copy of its own.
 */
export interface Xwidget extends Disposable {
  readonly id: number;
  readonly width: number;
  readonly height: number;
  readonly title: string;
  readonly isLive: boolean;

  /** Replaces the page. */
  loadHtml(html: string): void;
  resize(width: number, height: number): void;
  /**
   * Runs JavaScript in the page, once an Emacs View shows it. An expression is awaited and its value returned as JSON
   * has it; statements run as the body of an async function. Rejects if the script throws or the page goes away.
   */
  executeScript(script: string): Promise<unknown>;
  /** Selects the next occurrence of the text in the page, wrapping at its end, and says whether there is one. */
  search(text: string, options?: XwidgetSearchOptions): Promise<boolean>;
  /** Ends the page, as Emacs's `kill-xwidget`. Its room in the text stays blank until the `display` property is removed. */
  dispose(): void;
}

export interface XwidgetMethods {
  makeXwidget(options: XwidgetOptions): Xwidget;
}
