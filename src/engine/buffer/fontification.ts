import type { Owner } from '../owner';
import type { Span } from '../values/properties';
import type { Edit } from './edit';
import { pieceAround } from './pieces';
import type { Rope } from './rope';
import { SpanSet } from './span-set';

/** About how much text one call covers: enough to spread a call's overhead, little enough to yield often. */
const CHUNK_LENGTH = 1500;

/** Gives a region its properties. It may return a larger region that it covered. */
export type FontificationFunction = (region: Span) => Span | undefined;

/** What a function may do that matters far from the screen too: hide or replace text, or mark the overview ruler. */
type FarEffect = 'concealing' | 'marking';

/** One client function, and the text that it has been called for. */
export class Fontifier {
  readonly done = new SpanSet();

  constructor(
    readonly owner: Owner,
    readonly name: string,
    readonly fontify: FontificationFunction,
    readonly effects: Partial<Record<FarEffect, boolean>> = {},
  ) {}
}

export interface FontificationCall {
  readonly fontifier: Fontifier;
  /** Set when the function asked for something, such as tokens, that was not ready in time. It is called again before its text shows. */
  isPostponed: boolean;
}

/** Runs a fontifier's call, so that the caller can time it. */
export type Meter = (fontifier: Fontifier, call: () => void) => void;

/** Which fontifiers a question or a step is about. */
type Among = 'all' | FarEffect;

/** Calls clients' functions for text when it is about to be shown, and again once it has changed. */
export class Fontification {
  /** The call in progress. */
  call: FontificationCall | undefined;
  /** Whether a function that may hide text is waiting for a grammar, so that text which should be hidden may show. */
  isConcealingLate = false;
  private readonly fontifiers = new Set<Fontifier>();

  constructor(
    private readonly buffer: { readonly text: Rope },
    private readonly damage: (start: number, end: number) => void,
  ) {}

  add(fontifier: Fontifier): void {
    this.fontifiers.add(fontifier);
    this.damage(0, this.buffer.text.length);
  }

  remove(fontifier: Fontifier): void {
    this.fontifiers.delete(fontifier);
  }

  /** Has the function called again for the lines of a span, when next they show. */
  flush(fontifier: Fontifier, span: Span): void {
    const { start, end } = this.wholeLines(span.start, Math.max(span.start, span.end - 1));
    fontifier.done.remove(start, end);
    this.damage(start, Math.max(start, end - 1));
  }

  flushWhere(test: (fontifier: Fontifier) => boolean, span: Span): void {
    for (const fontifier of this.fontifiers) if (test(fontifier)) this.flush(fontifier, span);
  }

  isDone(span: Span, among: Among = 'all'): boolean {
    return this.firstBehind(span, among) === undefined;
  }

  /** Makes one call towards having all of `span` fontified. */
  step(span: Span, meter: Meter, among: Among = 'all'): void {
    const fontifier = this.firstBehind(span, among);
    if (!fontifier) return;
    const gap = fontifier.done.gapAfter(span.start);
    const region = this.wholeLines(gap.start, Math.min(gap.end, gap.start + CHUNK_LENGTH, this.buffer.text.length) - 1);
    let covered: Span | undefined;
    const call = (this.call = { fontifier, isPostponed: false });
    meter(fontifier, () => {
      covered = fontifier.owner.call(`fontification function "${fontifier.name}"`, fontifier.fontify, region);
    });
    this.call = undefined;
    if (call.isPostponed) return;
    // The region is marked as done after the call, so that a function which flushes its own region is not called for ever.
    fontifier.done.add(region.start, region.end);
    if (covered) fontifier.done.add(covered.start, covered.end);
  }

  applyEdit(edit: Edit): void {
    if (this.fontifiers.size === 0) return;
    const { start, end } = this.wholeLines(edit.start, edit.newEnd);
    for (const { done } of this.fontifiers) {
      done.map(edit);
      done.remove(start, end);
    }
  }

  flushAll(): void {
    for (const { done } of this.fontifiers) done.remove(0, Infinity);
  }

  clear(): void {
    this.fontifiers.clear();
  }

  private firstBehind({ start, end }: Span, among: Among): Fontifier | undefined {
    const limit = Math.min(end, this.buffer.text.length);
    for (const fontifier of this.fontifiers) {
      if ((among === 'all' || fontifier.effects[among]) && fontifier.done.gapAfter(start).start < limit)
        return fontifier;
    }
    return undefined;
  }

  private wholeLines(first: number, last: number): Span {
    return { start: pieceAround(this.buffer.text, first).start, end: pieceAround(this.buffer.text, last).end };
  }
}
