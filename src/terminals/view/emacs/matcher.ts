// Searches outward from a position, a part of the text at a time, so that a near match costs the same in any file.

import type { Rope } from '../../../engine/buffer/rope';
import type { Span } from '../../../engine/values/properties';
import { Excerpt, isSurrogate } from '../../../rules/excerpt';
import { Machine, REACH, RunawayError } from '../../../rules/machine';
import { compilePattern, type Pattern } from '../../../rules/pattern';
import { Signal } from './draft';

/** How many UTF-16 units of starts are tried on one budget of steps. */
const PART = 32_768;

export interface Query {
  readonly text: string;
  readonly isRegexp: boolean;
  /** Without it, case counts only if the text has a capital. */
  readonly foldsCase?: boolean;
  /** Whether spaces in literal text match any run of spaces and tabs. */
  readonly isLax?: boolean;
}

export interface Match extends Span {
  /** The text of the whole match, and then of each group. */
  readonly groups: readonly string[];
}

export const regexpQuote = (text: string): string => text.replace(/[[*.\\?+^$]/g, '\\$&');

export const foldsCase = ({ text, isRegexp, foldsCase }: Query): boolean =>
  foldsCase ?? !/\p{Lu}|\[:(?:upper|lower):\]/u.test(isRegexp ? text.replace(/\\./g, '') : text);

/** What is wrong with a pattern is the person's to mend, so it is said in the echo area. */
function signalling<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof SyntaxError || error instanceof RunawayError ? new Signal(error.message) : error;
  }
}

/** Its constructor and its methods throw a `Signal` for a regexp that is invalid or takes too long. */
export class Matcher {
  private readonly pattern: Pattern;

  constructor(query: Query, languageId: string) {
    const { text, isRegexp, isLax } = query;
    const literal = isLax ? regexpQuote(text).replace(/ +/g, '[ \t]+') : regexpQuote(text);
    const flags = foldsCase(query) ? 'i' : '';
    this.pattern = signalling(() => compilePattern(isRegexp ? text : literal, flags, { syntax: 'emacs', languageId }));
  }

  /** The matches that lie in a span, one after another. */
  *within(text: Rope, { start, end }: Span): Generator<Match, undefined> {
    for (let from = start; from <= end;) {
      const starts = { start: from, end: Math.min(from + PART, end) };
      from = starts.end + 1;
      const search = this.searchIn(text, starts, end);
      for (let [index, next] = [0, starts.start]; index < search.starts.length; index++) {
        const match = search.starts[index] >= next ? search.attempt(search.starts[index]) : undefined;
        if (!match) continue;
        yield match;
        [next, from] = [match.end, Math.max(from, match.end)];
      }
    }
  }

  /** The first match that starts at a position or later. */
  after(text: Rope, position: number, limit = text.length): Match | undefined {
    return this.within(text, { start: position, end: limit }).next().value;
  }

  /** The match with the latest start of those that end at a position or earlier. */
  before(text: Rope, position: number): Match | undefined {
    for (let end = position; end >= 0; end -= PART) {
      const { starts, attempt } = this.searchIn(text, { start: Math.max(0, end - PART), end }, position);
      for (const start of starts.reverse()) {
        const match = attempt(start);
        if (match) return match;
      }
    }
    return undefined;
  }

  at(text: Rope, position: number, limit = text.length): Match | undefined {
    return this.searchIn(text, { start: position, end: position }, limit).attempt(position);
  }

  /** The offsets in a span, with both its ends, at which a match may start, and a way to try each. */
  private searchIn(
    rope: Rope,
    span: Span,
    limit: number,
  ): { starts: number[]; attempt: (offset: number) => Match | undefined } {
    const { program, scout } = this.pattern;
    const excerpt = new Excerpt(
      { length: rope.length, getText: (start, end) => rope.slice(start, end) },
      { start: Math.max(0, span.start - REACH), end: Math.min(rope.length, span.end + REACH) },
    );
    const { text, edges } = excerpt;
    const starts: number[] = [];
    for (let [at, last] = [excerpt.positionOf(span.start), excerpt.positionOf(span.end)]; at <= last; at++) {
      if (isSurrogate(text.charCodeAt(at)) && excerpt.snap(at, 'start') < at) continue;
      if (scout) {
        scout.regExp.lastIndex = at;
        at = scout.regExp.exec(text)?.index ?? Infinity;
      }
      if (at <= last && excerpt.offsetOf(at) >= span.start) starts.push(excerpt.offsetOf(at));
    }

    const stop = excerpt.positionOf(limit);
    const whole = new Machine(program, text, edges);
    // A match that would run past the limit may have a shorter form that does not.
    const cut = new Machine(program, text.slice(0, stop), { ...edges, end: false });
    const attempt = (start: number): Match | undefined => {
      const at = excerpt.positionOf(start);
      if (!whole.attempt(at) || (whole.registers[1] > stop && !cut.attempt(at))) return undefined;
      const { registers } = whole.registers[1] > stop ? cut : whole;
      const groups = Array.from({ length: program.groupCount + 1 }, (_, group) =>
        registers[2 * group] < 0 ? '' : text.slice(registers[2 * group], registers[2 * group + 1]),
      );
      return { start, end: excerpt.offsetOf(registers[1]), groups };
    };
    return { starts, attempt: (start) => signalling(() => attempt(start)) };
  }
}
