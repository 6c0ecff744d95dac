// The ranges that hide or replace text stand in the editor wherever they are, so that no scroll finds them missing.
//
// Invariant: every range belongs to the band that holds its start, and each band has decoration types of its own.
// VS Code replaces all the ranges of a type at once, so bands are what keeps a change from resending the whole file.
//
// Cost: an edit moves the ranges in O(log n). Sending a change costs as much as the one band that it lies in.

import { bisect } from '../../../engine/bisect';
import { type Edit, mapPosition } from '../../../engine/buffer/edit';
import { Entry, RangeTree } from '../../../engine/buffer/range-tree';
import type { Rope } from '../../../engine/buffer/rope';
import { remember } from '../../../engine/remember';
import type { Span } from '../../../engine/values/properties';
import type { Brush } from '../brushes';
import type { Decorations, Decorator } from '../decorations';

/** A band with more ranges than this is split in two. */
const MAX_BAND = 1000;
/** A band with this many ranges takes no more at its ends. A jump is in a hurry, and so sends even less again. */
const FULL = { survey: 700, jump: 250 };

/** A range that hides text, or that attaches what stands in for that text. */
export interface Concealer extends Span {
  readonly brush: Brush;
  /** Whether it is drawn with the screen's other ranges, and not by its band. */
  readonly isLocal: boolean;
}

export type BandDecorator = Pick<Decorator, 'show' | 'isInDoubt' | 'dispose'>;

/** It reaches from `start` to the start of the next band. */
interface Band<D> {
  start: number;
  /** Whether its ranges have changed since it was sent. */
  isStale: boolean;
  /** Tells its decoration types from those of the other bands. Numbers are reused, and so the types are. */
  readonly number: number;
  readonly decorator: D;
}

class Stored extends Entry {
  constructor(readonly concealer: Pick<Concealer, 'brush' | 'isLocal'>) {
    super();
  }
}

interface Placed extends Span {
  readonly stored: Stored;
}

const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** How far a span is from an offset. */
export const distance = ({ start, end }: Span, offset: number): number => Math.max(start - offset, offset - end, 0);

function isSame({ stored: { concealer }, start, end }: Placed, wanted: Concealer): boolean {
  const isSameBrush = concealer.brush.key === wanted.brush.key && concealer.isLocal === wanted.isLocal;
  return start === wanted.start && end === wanted.end && isSameBrush;
}

export class StandingRanges<D extends BandDecorator = Decorator> {
  /** The starts of the ranges that have been added or removed. The owner empties it. */
  readonly revised: number[] = [];
  private readonly tree = new RangeTree<Stored>();
  /** In order. The first starts at 0. */
  private readonly bands: Band<D>[] = [];

  constructor(
    private readonly buffer: { readonly text: Rope },
    private readonly createDecorator: (number: number) => D,
  ) {
    this.bands.push(this.createBand(0));
  }

  get size(): number {
    return this.tree.size;
  }

  get decorators(): D[] {
    return this.bands.map(({ decorator }) => decorator);
  }

  /** Makes these, which come in order, the only ranges that start in a span or reach into it. */
  replace(span: Span, wanted: readonly Concealer[]): void {
    const old = this.touching(span).filter((placed) => overlap(placed, span) || placed.start === span.start);
    const most = Math.min(old.length, wanted.length);
    let [head, tail] = [0, 0];
    while (head < most && isSame(old[head], wanted[head])) head++;
    while (tail < most - head && isSame(old[old.length - 1 - tail], wanted[wanted.length - 1 - tail])) tail++;
    for (const { stored, start } of old.slice(head, old.length - tail)) {
      this.tree.remove(stored);
      this.revise(start);
    }
    for (const concealer of wanted.slice(head, wanted.length - tail)) {
      this.tree.add(new Stored(concealer), concealer.start, concealer.end);
      this.revise(concealer.start);
    }
  }

  /** Gives a span a new band if its own is full and lies all to one side, so that this need not be sent again. */
  setApart(span: Span, reachedBy: keyof typeof FULL): void {
    const band = this.bandAt(span.start);
    const starts = this.startingIn(this.spanOf(band)).map(({ start }) => start);
    if (starts.length < FULL[reachedBy]) return;
    const [index, first, last] = [this.bands.indexOf(band), starts[0], starts[starts.length - 1]];
    if (last < span.start) this.bands.splice(index + 1, 0, this.createBand(last + 1));
    else if (span.end <= first) {
      this.bands.splice(index, 0, this.createBand(band.start));
      band.start = first;
    }
  }

  /** Moves the ranges with their text. Those that the edit touches go on hiding until they are replaced. */
  followEdit(edit: Edit): void {
    const touched = this.touching({ start: edit.start, end: edit.oldEnd });
    const homes = touched.map(({ start }) => this.bandAt(start));
    for (const { stored } of touched) this.tree.remove(stored);
    this.tree.shift(edit.oldEnd, edit.newEnd - edit.oldEnd);
    for (const band of this.bands.slice(1)) band.start = mapPosition(band.start, edit, false);
    touched.forEach(({ stored, ...old }, index) => {
      const start = mapPosition(old.start, edit, true);
      const isDeleted = edit.start <= old.start && old.start < edit.oldEnd && old.end <= edit.oldEnd;
      if (!isDeleted) this.tree.add(stored, start, Math.max(start, mapPosition(old.end, edit, false)));
      if (this.bandAt(start) !== homes[index]) homes[index].isStale = this.bandAt(start).isStale = true;
    });
  }

  /** Sends the bands that have changed, and those in `spans` that an edit has left in doubt. */
  sendChanged(spans: readonly Span[]): void {
    const isDue = (band: Band<D>): boolean =>
      band.isStale || (band.decorator.isInDoubt && spans.some((span) => overlap(span, this.spanOf(band))));
    for (const band of this.bands.filter(isDue)) this.send(band);
  }

  /** Sends one band that has changed or is in doubt, and says whether there was any. */
  sendOne(): boolean {
    const band = this.bands.find(({ isStale, decorator }) => isStale || decorator.isInDoubt);
    if (band) this.send(band);
    return band !== undefined;
  }

  /** The span of the band that is farthest from `offset`, among those that lie outside all of `spared`. */
  farthestBand(offset: number, spared: readonly Span[]): Span | undefined {
    return this.bands
      .map((band) => this.spanOf(band))
      .filter((span) => !spared.some((each) => overlap(each, span)) && this.startingIn(span).length > 0)
      .sort((a, b) => distance(b, offset) - distance(a, offset))
      .at(0);
  }

  /** Removes the ranges that start in a span. */
  remove(span: Span): void {
    for (const { stored, start } of this.startingIn(span)) {
      this.tree.remove(stored);
      this.revise(start);
    }
  }

  dispose(): void {
    for (const { decorator } of this.bands) decorator.dispose();
    this.tree.clear();
  }

  private revise(start: number): void {
    this.bandAt(start).isStale = true;
    this.revised.push(start);
  }

  /** The halves of a band that is split are sent in one tick, so that no frame has a range twice or not at all. */
  private send(band: Band<D>): void {
    const index = this.bands.indexOf(band);
    const ranges = this.startingIn(this.spanOf(band));
    const middle = ranges.at(ranges.length >> 1)?.start ?? 0;
    if (ranges.length > MAX_BAND && middle > ranges[0].start) {
      const rest = this.createBand(middle);
      this.bands.splice(index + 1, 0, rest);
      this.send(rest);
      this.send(band);
      return;
    }
    band.isStale = false;
    band.decorator.show(this.decorationsOf(ranges));
    if (ranges.length > 0 || this.bands.length === 1) return;
    band.decorator.dispose();
    this.bands.splice(index, 1);
    this.bands[0].start = 0;
  }

  private decorationsOf(ranges: readonly Placed[]): Decorations {
    const { text } = this.buffer;
    const decorations: Decorations = new Map();
    let line = { number: 0, start: 0, end: -1 };
    const locate = (offset: number): [number, number] => {
      if (offset < line.start || offset > line.end) {
        const number = text.lineNumberAt(offset);
        line = { number, start: text.startOfLine(number), end: text.endOfLine(number) };
      }
      return [line.number, offset - line.start];
    };
    for (const { stored, start, end } of ranges) {
      const { brush, isLocal } = stored.concealer;
      if (isLocal) continue;
      const { coordinates } = remember(decorations, brush.key, () => ({ brush, coordinates: [] }));
      coordinates.push(...locate(start), ...locate(end));
    }
    return decorations;
  }

  private createBand(start: number): Band<D> {
    let number = 0;
    while (this.bands.some((band) => band.number === number)) number++;
    return { start, isStale: false, number, decorator: this.createDecorator(number) };
  }

  private bandAt(offset: number): Band<D> {
    return this.bands[bisect(this.bands, ({ start }) => start > offset) - 1];
  }

  private spanOf(band: Band<D>): Span {
    return { start: band.start, end: this.bands.at(this.bands.indexOf(band) + 1)?.start ?? Infinity };
  }

  private startingIn(span: Span): Placed[] {
    return this.touching(span).filter(({ start }) => span.start <= start && start < span.end);
  }

  private touching(span: Span): Placed[] {
    const found: Placed[] = [];
    this.tree.forEach(span.start, span.end, (stored, start, end) => found.push({ stored, start, end }));
    return found;
  }
}
