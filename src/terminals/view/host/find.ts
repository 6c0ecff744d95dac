// Find and replace. The host holds the query, so that each step takes its turn among the keys; the page's bar shows it.

import { bisect } from '../../../engine/bisect';
import type { Rope } from '../../../engine/buffer/rope';
import type { PlacedLine } from '../../../engine/layout/elements';
import { messageOf } from '../../../engine/owner';
import type { Matrix } from '../../../engine/redisplay/terminal';
import type { Span } from '../../../engine/values/properties';
import { escapeRegExp } from '../../../rules/escape';
import { addNextOccurrence, selectionOf, selectMatches, selectOccurrences } from '../editing/cursors';
import { type Match, Query, type QueryOptions } from '../editing/query';
import { replaceAll, replaceSelected, type Substitution } from '../editing/replace';
import { type EditCommand, type EditState, regionOf } from '../editing/state';
import { separatedWordAt } from '../editing/words';
import { CANCEL, FIND } from '../keys/names';
import type { Command, FindBarContent, Mark } from '../protocol';
import type { Feature, FeatureNeeds } from './feature';

/** Counting stops at this many matches, as in the editor. */
const MAX_COUNTED = 19_999;
/** The most selections for which hidden text is opened, and the longest line that is searched whole for its marks. */
const MAX_OPENED = 1000;
const MAX_MARKED_LINE = 1 << 14;

/** The matches of one query in one text, as far as they have been counted. */
interface Tally {
  readonly query: Query;
  readonly text: Rope;
  readonly matches: Match[];
  rest: Iterator<Match[], unknown> | undefined;
}

/** The text of some lines that is worth searching. A long line is mostly a fold, of which little shows. */
function shownSpans(lines: readonly PlacedLine[]): Span[] {
  const spans: { start: number; end: number }[] = [];
  for (const { start: lineStart, line } of lines) {
    const isWhole = line.length <= MAX_MARKED_LINE;
    for (const { start, end } of isWhole
      ? [{ start: 0, end: line.length }]
      : line.elements.filter(({ kind }) => kind === 'text')) {
      const last = spans.at(-1);
      if (last?.end === lineStart + start) last.end = lineStart + end;
      else spans.push({ start: lineStart + start, end: lineStart + end });
    }
  }
  return spans;
}

export class Find implements Feature {
  private isOpen = false;
  private fields = { text: '', replacement: '' };
  private options: QueryOptions = { isRegex: false, matchesCase: false, isWholeWord: false };
  private query: Query | undefined;
  private problem: string | undefined;
  private tally: Tally | undefined;
  /** Where a changed query is looked for from. It is where the cursor was before the search moved it. */
  private origin: number | undefined;

  readonly stays = [
    FIND.open,
    FIND.openReplace,
    FIND.close,
    FIND.toggleCase,
    FIND.toggleWord,
    FIND.toggleRegex,
    FIND.addNext,
  ];
  readonly commands = {
    [FIND.open]: (isInBar?: unknown) => this.open(!isInBar),
    [FIND.openReplace]: (isInBar?: unknown) =>
      this.open(!isInBar && this.needs.window.point !== this.needs.window.selections[0].anchor),
    [FIND.close]: () => (this.isOpen = false),
    [FIND.next]: () => this.step(true),
    [FIND.previous]: () => this.step(false),
    [FIND.toggleCase]: () => this.toggle('matchesCase'),
    [FIND.toggleWord]: () => this.toggle('isWholeWord'),
    [FIND.toggleRegex]: () => this.toggle('isRegex'),
    [FIND.replaceOne]: () => this.replace(replaceSelected).then(() => this.step(true)),
    [FIND.replaceAll]: () => this.replace(replaceAll),
    [FIND.selectMatches]: () => this.select(selectMatches(this.query)),
    [FIND.addNext]: () => this.select(addNextOccurrence(this.options)),
    [FIND.selectOccurrences]: () => this.select(selectOccurrences(this.options)),
  };

  constructor(private readonly needs: Pick<FeatureNeeds, 'runtime' | 'window' | 'editing'>) {}

  get findBar(): FindBarContent | undefined {
    if (!this.isOpen) return undefined;
    const count = this.count();
    return { ...this.options, text: this.fields.text, problem: this.problem, count };
  }

  async intercept(command: Command): Promise<boolean> {
    if (this.isOpen && command.kind === 'named' && command.name === CANCEL) return !(this.isOpen = false);
    if (command.kind !== 'find') return false;
    const hasChanged = command.text !== undefined && command.text !== this.fields.text;
    this.fields = { text: command.text ?? this.fields.text, replacement: command.replacement };
    if (!hasChanged) return true;
    this.compile();
    const origin = (this.origin ??= this.needs.window.point);
    await this.selectMatch((query, { text }) => query.next(text, Math.min(origin, text.length)));
    return true;
  }

  followCommand(command: Command): void {
    if (command.kind !== 'named' || !Object.hasOwn(this.commands, command.name)) this.origin = undefined;
  }

  marks(matrix: Matrix, lines: readonly PlacedLine[]): Mark[] {
    if (!this.isOpen) return [];
    const { text } = this.needs.window.buffer;
    const [current, other, selected] = [
      matrix.face('isearch'),
      matrix.face('lazy-highlight'),
      regionOf(matrix.selections[0]),
    ];
    const find = (query: Query): Match[] => shownSpans(lines).flatMap((span) => [...query.parts(text, span)].flat());
    return (this.guarded(find) ?? []).map(({ start, end }) => ({
      start,
      end,
      face: start === selected.start && end === selected.end ? current : other,
    }));
  }

  dispose(): void {
    this.isOpen = false;
  }

  /** The query starts as the selected text, or the word at the cursor. A selection of several lines gives none. */
  private open(takesSelection: boolean): void {
    const { state } = this.needs.editing;
    const region = regionOf(state.selections[0]);
    const { start, end } = region.start < region.end ? region : (separatedWordAt(state, region.start) ?? region);
    const seeding = state.options['find.seedSearchStringFromSelection'];
    const isSeed = takesSelection && (seeding === 'always' || (seeding === 'selection' && region.start < region.end));
    const seed = isSeed && end <= state.text.lineEndAt(start) ? state.text.slice(start, end) : '';
    const text = this.options.isRegex ? escapeRegExp(seed) : seed;
    if (seed !== '') this.fields = { ...this.fields, text };
    if (!this.isOpen) this.origin = this.needs.window.point;
    this.isOpen = true;
    this.compile();
  }

  private toggle(option: keyof QueryOptions): void {
    this.options = { ...this.options, [option]: !this.options[option] };
    this.compile();
  }

  private compile(): void {
    const { text } = this.fields;
    this.query = this.problem = undefined;
    try {
      if (text !== '') this.query = new Query(text, this.options, this.needs.editing.state.options);
    } catch (error) {
      this.problem = messageOf(error);
    }
  }

  /** A pattern that takes too long is given up, and the bar says why. */
  private guarded<Result>(work: (query: Query) => Result): Result | undefined {
    try {
      return this.query && work(this.query);
    } catch (error) {
      [this.query, this.problem] = [undefined, messageOf(error)];
      this.needs.window.viewportChanged();
      return undefined;
    }
  }

  /** An empty match at the cursor is passed over, or the search would never get any further. */
  private step(isForward: boolean): Promise<void> {
    if (!this.isOpen) this.open(this.fields.text === '');
    return this.selectMatch((query, { text, selections }) => {
      const { start, end } = regionOf(selections[0]);
      const match = isForward ? query.next(text, end) : query.previous(text, start);
      if (match?.start !== start || match.end !== start) return match;
      return isForward ? query.next(text, start + 1) : query.previous(text, start > 0 ? start - 1 : text.length);
    });
  }

  private selectMatch(find: (query: Query, state: EditState) => Span | undefined): Promise<void> {
    return this.select((state) => {
      const match = this.guarded((query) => find(query, state));
      return { edits: [], selections: match ? [selectionOf(match)] : state.selections };
    });
  }

  /** Whatever hides a match is opened, so that nobody edits text that cannot be seen. */
  private async select(command: EditCommand): Promise<void> {
    const { editing, window } = this.needs;
    await editing.run(command);
    if (window.isLive) window.select(window.selections, window.selections.slice(0, MAX_OPENED).map(regionOf));
  }

  private replace(how: (substitution: Substitution) => EditCommand): Promise<void> {
    const { replacement } = this.fields;
    return this.needs.editing.run(
      (state) =>
        this.guarded((query) => how({ query, replacement, isRegex: this.options.isRegex })(state)) ?? {
          edits: [],
          selections: state.selections,
        },
    );
  }

  /** Counting goes on in idle time, so a key costs the same in any file. The first part is counted at once. */
  private count(): FindBarContent['count'] {
    const { query, needs } = this;
    const { text } = needs.window.buffer;
    if (!query) return undefined;
    if (this.tally?.query !== query || this.tally.text !== text) {
      this.tally = { query, text, matches: [], rest: query.parts(text) };
      if (this.countMore() && this.countMore()) needs.runtime.display.scheduler.whenIdle(this.countInIdleTime);
    }
    const { matches, rest } = this.tally;
    const { start, end } = regionOf(needs.window.selections[0]);
    const index = bisect(matches, (match) => match.start >= start);
    const isCurrent = matches.at(index)?.start === start && matches[index].end === end;
    const isPartial = rest !== undefined || matches.length >= MAX_COUNTED;
    return { total: Math.min(matches.length, MAX_COUNTED), isPartial, current: isCurrent ? index + 1 : undefined };
  }

  private countMore(): boolean {
    const { tally } = this;
    const part = this.isOpen ? this.guarded(() => tally?.rest?.next()) : undefined;
    if (tally && (part?.done !== false || tally.matches.push(...part.value) >= MAX_COUNTED)) tally.rest = undefined;
    return tally?.rest !== undefined;
  }

  private readonly countInIdleTime = (): boolean => {
    const isLeft = this.countMore();
    if (!isLeft && this.isOpen) this.needs.window.viewportChanged();
    return isLeft;
  };
}
