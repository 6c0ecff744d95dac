// Finds text as VS Code's editor does. A regular expression runs on our matcher, so that none can hold up the host.

import { isMultilineRegexSource, isValidMatch } from 'monaco-editor/editor/common/model/textModelSearch.js';
import type { Rope } from '../../../engine/buffer/rope';
import type { Span } from '../../../engine/values/properties';
import { escapeRegExp } from '../../../rules/escape';
import type { Searchable } from '../../../rules/excerpt';
import { compilePattern, type Pattern } from '../../../rules/pattern';
import { findMatches } from '../../../rules/search';
import type { EditOptions } from './options';
import { separatorsOf } from './words';

/** The text is searched in parts of this length, so that a near match costs nothing in a huge buffer. */
const PART = 1 << 14;

export interface QueryOptions {
  readonly isRegex: boolean;
  readonly matchesCase: boolean;
  readonly isWholeWord: boolean;
}

export interface Match extends Span {
  /** The whole match, and then each group. */
  readonly groups: readonly string[];
}

function searchable(text: Rope, { start, end }: Span): Searchable {
  return {
    length: end - start,
    version: 0,
    getText: (from, to) => text.slice(start + from, start + to),
    lineAt: (position) => ({
      start: text.lineStartAt(start + position) - start,
      end: text.lineEndAt(start + position) - start,
    }),
  };
}

export class Query {
  private readonly pattern: Pattern | RegExp;
  private readonly separators: unknown;

  /** Throws a `SyntaxError` that names the cause, for a regular expression that is none. */
  constructor(
    private readonly source: string,
    { isRegex, matchesCase, isWholeWord }: QueryOptions,
    options: EditOptions,
  ) {
    const flags = matchesCase ? '' : 'i';
    const literal = escapeRegExp(source).replace(/\r?\n/g, '\\r?\\n');
    if (isRegex) compilePattern(source, flags);
    // The matcher reports an empty match only of a pattern that has a group.
    this.pattern = isRegex ? compilePattern(`(?:${source})()`, flags) : new RegExp(literal, `gu${flags}`);
    this.separators = isWholeWord ? separatorsOf(options) : undefined;
  }

  /** The matches that start in a span, a part of the text at a time. Throws if a pattern needs too many steps. */
  *parts(text: Rope, { start, end }: Span = { start: 0, end: text.length + 1 }): Generator<Match[]> {
    while (start < end) {
      const partEnd = Math.min(start + PART, end);
      const matches = this.startingIn(text, { start, end: partEnd });
      yield matches;
      start = Math.max(partEnd, matches.at(-1)?.end ?? 0);
    }
  }

  all(text: Rope, most = Infinity): Match[] {
    const all: Match[] = [];
    for (const matches of this.parts(text)) if (all.push(...matches) >= most) break;
    return all.slice(0, most);
  }

  /** The first match from a position on, or else the first of all. */
  next(text: Rope, position: number): Match | undefined {
    for (const span of [
      { start: position, end: text.length + 1 },
      { start: 0, end: position },
    ])
      for (const [first] of this.parts(text, span)) if (first) return first;
    return undefined;
  }

  /** The last match that ends by a position, or else the last of all. */
  previous(text: Rope, position: number): Match | undefined {
    for (const limit of [position, text.length]) {
      for (let end = limit + 1; end > 0; end -= PART) {
        const match = this.startingIn(text, { start: Math.max(0, end - PART), end }).findLast(
          (each) => each.end <= limit,
        );
        if (match) return match;
      }
    }
    return undefined;
  }

  private startingIn(text: Rope, span: Span): Match[] {
    const { pattern, separators } = this;
    const found =
      pattern instanceof RegExp ? this.literalsIn(text, span, pattern) : this.matchesIn(text, span, pattern);
    const isWord = ({ start, end }: Span): boolean => {
      const from = Math.max(0, start - 1);
      const around = text.slice(from, end + 1);
      return isValidMatch(separators, around, around.length, start - from, end - start);
    };
    return found.filter(
      (match) => match.start >= span.start && match.start < span.end && (!separators || isWord(match)),
    );
  }

  private literalsIn(text: Rope, { start, end }: Span, pattern: RegExp): Match[] {
    return Array.from(text.slice(start, end + 2 * this.source.length).matchAll(pattern), ({ 0: found, index }) => ({
      start: start + index,
      end: start + index + found.length,
      groups: [found],
    }));
  }

  /** A pattern that names no line break sees one line at a time, even if a class in it would take a line break. */
  private matchesIn(text: Rope, span: Span, pattern: Pattern): Match[] {
    const isByLine = pattern.spansLines && !isMultilineRegexSource(this.source);
    const [first, last] = [text.lineNumberAt(span.start), text.lineNumberAt(Math.min(span.end, text.length))];
    const stretches = isByLine
      ? Array.from({ length: last - first + 1 }, (_, index) => first + index).map((line) => ({
          start: text.startOfLine(line),
          end: text.endOfLine(line),
        }))
      : [{ start: 0, end: text.length }];
    return stretches.flatMap((stretch) => {
      const within = (position: number): number =>
        Math.min(Math.max(position, stretch.start), stretch.end) - stretch.start;
      const region = { start: within(span.start), end: within(span.end) };
      return findMatches(searchable(text, stretch), pattern, region).matches.map((captures) => ({
        start: stretch.start + captures[0].start,
        end: stretch.start + captures[0].end,
        groups: captures.slice(0, -1).map((capture) => capture?.text ?? ''),
      }));
    });
  }
}
