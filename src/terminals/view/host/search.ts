import type { Rope } from '../../../engine/buffer/rope';
import type { PlacedLine } from '../../../engine/layout/elements';
import type { Window } from '../../../engine/redisplay/window';
import type { Matrix } from '../../../engine/redisplay/terminal';
import type { Span } from '../../../engine/values/properties';
import { regionOf } from '../editing/state';
import type { Command, Mark } from '../protocol';
import type { Feature, FeatureNeeds } from './feature';

/** The text is searched in parts of this length, so that a near match costs nothing in a huge buffer. */
const CHUNK = 1 << 16;
/** The most matches that are highlighted at once. */
const MAX_HIGHLIGHTS = 5000;

/** Literal text. As in Emacs, case counts only if the query has a capital. */
class Query {
  private readonly pattern: RegExp;

  constructor(private readonly text: string) {
    // The lookahead finds matches that overlap too.
    this.pattern = new RegExp(
      `(?=(${text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}))`,
      text === text.toLowerCase() ? 'giu' : 'gu',
    );
  }

  /** The matches that start from `start` up to but not at `end`. */
  *startingIn(text: Rope, { start, end }: Span): Generator<Span> {
    for (const { 1: found, index } of text.slice(start, end + this.text.length).matchAll(this.pattern)) {
      if (start + index < end) yield { start: start + index, end: start + index + found.length };
    }
  }

  firstFrom(text: Rope, position: number): Span | undefined {
    for (let start = position; start < text.length; start += CHUNK) {
      for (const match of this.startingIn(text, { start, end: start + CHUNK })) return match;
    }
    return undefined;
  }

  lastBefore(text: Rope, position: number): Span | undefined {
    for (let end = position; end > 0; end -= CHUNK) {
      const match = [...this.startingIn(text, { start: Math.max(0, end - CHUNK), end })].at(-1);
      if (match) return match;
    }
    return undefined;
  }
}

/** An incremental search. Its match is the window's selection, and opens whatever hides it. It wraps at the buffer's ends. */
export class Search implements Feature {
  isFailing = false;
  private readonly window: Window;
  private query: Query | undefined;
  /** Where a changed query is looked for from. */
  private origin: number | undefined;

  constructor(private readonly needs: FeatureNeeds) {
    this.window = needs.window;
  }

  async intercept(command: Command): Promise<boolean> {
    if (command.kind === 'endSearch') this.origin = this.query = undefined;
    if (command.kind !== 'search') return false;
    await this.needs.editing.putBack();
    this.find(command.query, command.direction);
    return true;
  }

  /** The match that is selected comes last, and so lies on top. */
  marks(matrix: Matrix, lines: readonly PlacedLine[]): Mark[] {
    if (!this.query) return [];
    const others = this.matchesIn(lines).map((match) => ({ ...match, face: matrix.face('lazy-highlight') }));
    return [...others, { ...regionOf(matrix.selections[0]), face: matrix.face('isearch') }];
  }

  find(text: string, direction?: 'backward' | 'forward'): void {
    const { window, selectionStart } = this;
    const rope = window.buffer.text;
    this.origin ??= selectionStart;
    const query = (this.query = text === '' ? undefined : new Query(text));
    const [{ anchor, head }] = window.selections;
    const from = direction === 'forward' ? selectionStart + Number(anchor !== head) : this.origin;
    const match =
      direction === 'backward'
        ? (query?.lastBefore(rope, selectionStart) ?? query?.lastBefore(rope, rope.length))
        : (query?.firstFrom(rope, from) ?? query?.firstFrom(rope, 0));
    this.isFailing = query !== undefined && !match;
    if (match && direction) this.origin = match.start;
    const origin = Math.min(this.origin, rope.length);
    if (match) window.select([{ anchor: match.start, head: match.end }], [match]);
    else if (!query) window.select([{ anchor: origin, head: origin }], []);
  }

  /** The matches that start in the text that these lines show. */
  matchesIn(lines: readonly PlacedLine[]): Span[] {
    const matches: Span[] = [];
    for (const { start: lineStart, line } of lines) {
      for (const { kind, start, end } of line.elements) {
        if (!this.query || matches.length >= MAX_HIGHLIGHTS) return matches;
        if (kind === 'text')
          matches.push(
            ...this.query.startingIn(this.window.buffer.text, {
              start: lineStart + start,
              end: lineStart + Math.min(end, start + CHUNK),
            }),
          );
      }
    }
    return matches;
  }

  private get selectionStart(): number {
    const [{ anchor, head }] = this.window.selections;
    return Math.min(anchor, head);
  }
}
