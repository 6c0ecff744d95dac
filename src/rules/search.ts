// Finds, for one region, the matches that a search through the whole file would find, at a cost that does not grow
// with the file. It backs up to a position that no match can cross, since a search that starts there is in step with
// one from the top. Only a pattern whose matches can overlap without end, such as "[^"]*", has no such position; its
// search starts at a line some way back.

import type { Span } from '../engine/values/properties';
import { Excerpt, isSurrogate, LAST_BMP, type Searchable } from './excerpt';
import { Machine, NATIVE_CALL, REACH, UNTIMED_STEPS } from './machine';
import type { Pattern } from './pattern';
import { SCOUT_REACH } from './scout';

/** How far a search backs up, in UTF-16 units. */
const LOOK_BACK = 40_000;

/** The text that an attempt can read. It is twice the reach, because a CRLF counts as one character in a pattern. */
const CONTEXT = 2 * REACH;
/** No edit changes the matches that lie further before or after it. */
export const INFLUENCE = { before: CONTEXT, after: LOOK_BACK + CONTEXT };

/** How many of the scout's comparisons cost as much as one step of the machine. */
const COMPARISONS_PER_STEP = 100;
/** Backing up may take only this many steps, so that it is never what gets a pattern stopped. */
const BACK_UP_STEPS = UNTIMED_STEPS / 2;
/** How far back to look for a character that ends every attempt. Beyond that, the scout is quicker. */
const BARRIER_DISTANCE = 256;

export interface Capture extends Span {
  readonly text: string;
}

/** The whole match, and then each group. One that took no part is undefined. */
export type Captures = readonly [Capture, ...(Capture | undefined)[]];

export interface Findings {
  /** The region, and the text around it whose matches depend on it. */
  readonly span: Span;
  /** The matches that start in the span or reach into it. */
  readonly matches: readonly Captures[];
}

/** Whether a match may start at an offset. It is asked only where the pattern has matched. */
type StartTest = (offset: number) => boolean;

interface Attempt {
  readonly start: number;
  /** The end of the match, or `start` if there is none. */
  readonly end: number;
  readonly farthest: number;
}

/** Searches one excerpt for one pattern, on one budget of steps. Its numbers are positions in the excerpt. */
class Search {
  private readonly machine: Machine;
  private readonly text: string;

  constructor(
    private readonly pattern: Pattern,
    private readonly excerpt: Excerpt,
  ) {
    this.text = excerpt.text;
    this.machine = new Machine(pattern.program, this.text, excerpt.edges);
  }

  /** The matches that start in a range and end after `after`, or are empty there. */
  matches({ start: from, end: until }: Span, after: number, mayStart?: StartTest): Captures[] {
    const found: Captures[] = [];
    const isBarred = (start: number): boolean => mayStart?.(this.excerpt.offsetOf(start)) === false;
    this.scan(from, until, (start, isMatch) => {
      if (!isMatch) return this.afterLeadingRun(start);
      const end = this.endOfMatch(start);
      let allowed = start;
      while (allowed < Math.min(end + 1, until) && isBarred(allowed)) allowed++;
      if (allowed > start) return allowed;
      const hasText = end > start || this.pattern.program.groupCount > 0;
      if (hasText && (end > after || start >= after)) found.push(this.captures());
      return end;
    });
    return found;
  }

  /**
   * Finds `affected`, the first start whose attempt reads `position` or beyond, and `inStep`, from where a search
   * reaches that start as one from the top of the file would.
   */
  backUp(position: number): { readonly affected: number; readonly inStep: number } {
    const floor = position - LOOK_BACK;
    let affected = Math.max(this.horizonBefore(position), position - SCOUT_REACH);
    let inStep = affected;
    for (
      let swept = position, horizon = this.horizonBefore(inStep);
      horizon < swept;
      horizon = this.horizonBefore(inStep)
    ) {
      if (horizon < floor || this.machine.steps > BACK_UP_STEPS)
        return { affected, inStep: this.lineStartAfter(swept, affected) };
      for (const { start, end, farthest } of this.everyAttempt(horizon, swept).reverse()) {
        if (farthest >= position) affected = Math.min(affected, start);
        if (farthest >= position || end > inStep) inStep = Math.min(inStep, start);
      }
      swept = horizon;
    }
    return { affected, inStep };
  }

  /** Attempts that start at the result, or later, cannot read the text before `position`. */
  lookedBackFrom(position: number): number {
    const {
      spansLines,
      program: { looksBehind },
    } = this.pattern;
    if (this.text[position - 1] === '\n' && !(looksBehind && spansLines)) return position;
    let end = position;
    const limit = looksBehind ? Math.min(this.text.length, position + REACH) : position;
    while (end < limit && this.canTake(end)) end++;
    return Math.min(end + 1, this.text.length);
  }

  private everyAttempt(from: number, until: number): Attempt[] {
    const attempts: Attempt[] = [];
    this.scan(from, until, (start, isMatch) => {
      attempts.push({ start, end: isMatch ? this.endOfMatch(start) : start, farthest: this.machine.farthest });
      // From inside a greedy run, a match ends where it does from the start of the run.
      return isMatch && !this.pattern.program.leadingRun?.greedy ? start : this.afterLeadingRun(start);
    });
    return attempts;
  }

  /** Makes an attempt wherever a match may start. `visit` says where to go on, which is at least one character further. */
  private scan(from: number, until: number, visit: (start: number, isMatch: boolean) => number): void {
    const {
      scout,
      program: { isUnicode },
    } = this.pattern;
    const scouted = this.text.slice(0, until + SCOUT_REACH);
    for (let position = from; position < until;) {
      if (isUnicode && (this.text.codePointAt(position - 1) ?? 0) > LAST_BMP) position++;
      let start = position;
      if (scout) {
        scout.regExp.lastIndex = position;
        start = scout.regExp.exec(scouted)?.index ?? until;
        this.machine.spend(NATIVE_CALL + Math.floor(((start - position) * scout.weight) / COMPARISONS_PER_STEP));
      }
      if (start >= until) return;
      position = Math.max(start + 1, visit(start, this.machine.attempt(start)));
    }
  }

  private afterLeadingRun(start: number): number {
    const { leadingRun } = this.pattern.program;
    return leadingRun ? this.machine.endOfRun(leadingRun.set, start) : start;
  }

  private endOfMatch(start: number): number {
    const end = this.machine.registers[1];
    return end > start ? this.excerpt.snap(end, 'end') : end;
  }

  private captures(): Captures {
    const {
      excerpt,
      machine: { registers },
    } = this;
    const captureOf = (_: unknown, group: number): Capture | undefined => {
      const [from, to] = [registers[2 * group], registers[2 * group + 1]];
      if (from < 0) return undefined;
      const [start, end] = from < to ? [excerpt.snap(from, 'start'), excerpt.snap(to, 'end')] : [from, to];
      return { start: excerpt.offsetOf(start), end: excerpt.offsetOf(end), text: this.text.slice(start, end) };
    };
    return Array.from({ length: this.pattern.program.groupCount + 1 }, captureOf) as unknown as Captures;
  }

  /** No attempt that starts before the result can get as far as `position`. */
  private horizonBefore(position: number): number {
    for (let start = position; start > position - BARRIER_DISTANCE; start--) {
      if (start === 0 || !this.canTake(start - 1)) return start;
    }
    return Math.max(0, position - REACH);
  }

  private canTake(position: number): boolean {
    const unit = this.text.charCodeAt(position);
    return isSurrogate(unit) || this.pattern.program.alphabet.has(unit);
  }

  private lineStartAfter(position: number, limit: number): number {
    const start = this.text.indexOf('\n', position) + 1;
    return start > 0 && start <= limit ? start : position;
  }
}

/** The last excerpt of each buffer is kept, because its rules search the same region one after another. */
const surroundings = new WeakMap<Searchable, { readonly version: number; readonly excerpt: Excerpt }>();

function excerptAround(buffer: Searchable, region: Span): Excerpt {
  const span = {
    start: Math.max(0, region.start - INFLUENCE.after),
    end: Math.min(buffer.length, region.end + INFLUENCE.before),
  };
  const last = surroundings.get(buffer);
  if (last?.version === buffer.version && last.excerpt.span.start === span.start && last.excerpt.span.end === span.end)
    return last.excerpt;
  const excerpt = new Excerpt(buffer, span);
  surroundings.set(buffer, { version: buffer.version, excerpt });
  return excerpt;
}

function isWholeLines(buffer: Searchable, { start, end }: Span): boolean {
  const startsLine = (offset: number): boolean => offset === 0 || buffer.getText(offset - 1, offset) === '\n';
  return startsLine(start) && (end === buffer.length || startsLine(end));
}

/** Throws a `RunawayError` if the pattern needs too many steps. */
export function findMatches(buffer: Searchable, pattern: Pattern, region: Span, mayStart?: StartTest): Findings {
  const standsAlone = !pattern.spansLines && isWholeLines(buffer, region);
  const excerpt = standsAlone ? new Excerpt(buffer, region) : excerptAround(buffer, region);
  const search = new Search(pattern, excerpt);
  const { affected, inStep } = search.backUp(excerpt.positionOf(region.start));
  const until = search.lookedBackFrom(excerpt.positionOf(region.end));
  return {
    span: { start: excerpt.offsetOf(affected), end: excerpt.offsetOf(until) },
    matches: search.matches({ start: inStep, end: until }, affected, mayStart),
  };
}
