import { Display } from '../engine/display';
import type { Clock } from '../engine/redisplay/terminal';
import type { Grammars } from '../engine/syntax/grammar';
import { createApi } from './client';
import type { Appearance, Disposable, EmacsDisplay, Event, Link, Problem } from './types';

/** The timers that every JavaScript runtime has, though the language does not. */
interface Timers {
  setTimeout(callback: () => void, milliseconds: number): unknown;
  clearTimeout(timer: unknown): void;
  setImmediate?(callback: () => void): unknown;
  readonly performance: { now(): number };
}

const timers = globalThis as unknown as Timers;

export const SYSTEM_CLOCK: Clock = {
  now: () => timers.performance.now(),
  defer: (callback) => (timers.setImmediate ? timers.setImmediate(callback) : timers.setTimeout(callback, 0)),
  after(milliseconds, callback) {
    const timer = timers.setTimeout(callback, milliseconds);
    return () => timers.clearTimeout(timer);
  },
};

const refuseLink = (): Promise<void> => Promise.reject(new Error('A headless display follows no links'));

export interface HeadlessOptions {
  /** Defaults to dark, with normal contrast. */
  readonly appearance?: Partial<Appearance>;
  /** @internal Defaults to the runtime's timers. */
  readonly clock?: Clock;
  /** @internal Defaults to none, which makes all text `code`. */
  readonly grammars?: Grammars;
  /** Stands in for VS Code when a button's action is a URL, a file or a command. By default that is reported as a problem. */
  readonly followLink?: (link: Link) => Promise<void>;
  /** Gets an image's `file` as it is written. Without this, only images from `data` load. */
  readonly readImageFile?: (file: string) => Uint8Array | Promise<Uint8Array>;
}

export interface HeadlessDisplay extends EmacsDisplay, Disposable {
  /** What VS Code would tell the user, such as a callback that threw. */
  readonly onProblem: Event<Problem>;
}

/** The display with no VS Code around it. Its buffers are scratch buffers, and its windows text windows. */
export function createHeadlessDisplay(options: HeadlessOptions = {}): HeadlessDisplay {
  const { appearance, grammars, readImageFile, followLink = refuseLink, clock = SYSTEM_CLOCK } = options;
  const display = new Display(
    clock,
    readImageFile && { read: async (file) => ({ bytes: await readImageFile(file), uri: file }) },
  );
  display.faces.appearance = { ...display.faces.appearance, ...appearance };
  if (grammars) display.syntax.setGrammars(grammars);
  const documents = {
    bufferOf(): never {
      throw new Error('A headless display has no documents; use createBuffer');
    },
    windowOf: () => undefined,
  };
  return {
    ...createApi({ display, documents, followLink }),
    onProblem: display.onProblem,
    dispose: () => display.dispose(),
  };
}
