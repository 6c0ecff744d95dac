import { Display } from '../engine/display';
import { Emitter } from '../engine/events';
import type { Picture } from '../engine/images/picture';
import type { Clock } from '../engine/redisplay/terminal';
import type { Grammars } from '../engine/syntax/grammar';
import { createApi } from './client';
import type * as api from './types';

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

export interface HeadlessOptions {
  /** Defaults to dark, with normal contrast. */
  readonly appearance?: Partial<api.Appearance>;
  /** Defaults to the runtime's timers. */
  readonly clock?: Clock;
  /** Defaults to none, which makes all text `code`. */
  readonly grammars?: Grammars;
}

export interface HeadlessDisplay extends api.EmacsDisplay, api.Disposable {
  /** What VS Code would tell the user, such as a callback that threw. */
  readonly onProblem: api.Event<api.Problem>;
}

/** The display with no VS Code around it. Its buffers are scratch buffers, and its windows text windows. */
export function createHeadlessDisplay({ appearance, grammars, clock = SYSTEM_CLOCK }: HeadlessOptions = {}): HeadlessDisplay {
  const display = new Display(clock, { pictureOf: () => ({ id: 0, uri: '', width: 10, height: 10, ascent: 50 }), onDidChange: new Emitter<ReadonlySet<Picture>>().event });
  display.faces.appearance = { ...display.faces.appearance, ...appearance };
  if (grammars) display.syntax.setGrammars(grammars);
  const documents = {
    bufferOf(): never {
      throw new Error('A headless display has no documents; use createBuffer');
    },
    windowOf: () => undefined,
  };
  return { ...createApi({ display, documents }), onProblem: display.onProblem, dispose: () => display.dispose() };
}
