import type { Owner } from '../owner';
import type { Properties, Span } from '../values/properties';
import { type Categories, tagsOf } from './categories';
import type { Edit } from './edit';
import { ANY, Entry, RangeTree } from './range-tree';
import { type Cell, type Cells, inheritedCells, NO_CELLS } from './stickiness';

/** A stretch of text whose characters all have the same properties. */
export class Run extends Entry {
  readonly properties: Properties;

  constructor(readonly cells: Cells) {
    super();
    this.properties = Object.fromEntries([...cells].map(([name, cell]) => [name, cell.value]));
  }

  /** Who set a property, or the category that supplies it. */
  ownerOf(name: string): Owner | undefined {
    return (this.cells.get(name) ?? this.cells.get('category'))?.owner;
  }
}

export interface PlacedRun extends Span {
  readonly run: Run;
}

/** The properties of a stretch of text, apart from any buffer. */
export interface Stretch extends Span {
  readonly cells: Cells;
}

function sameCells(a: Cells, b: Cells): boolean {
  if (a.size !== b.size) return false;
  return [...a].every(([name, cell]) => {
    const other = b.get(name);
    return other === cell || (name !== 'display' && other?.owner === cell.owner && other.value === cell.value);
  });
}

/** The text properties of one buffer: runs that do not overlap, with gaps where text has none. */
export class TextProperties {
  private readonly tree = new RangeTree<Run>();

  constructor(
    private readonly categories: Categories,
    private readonly damage: (start: number, end: number) => void,
  ) {}

  get isEmpty(): boolean {
    return this.tree.size === 0;
  }

  runAt(position: number): PlacedRun | undefined {
    return this.isEmpty ? undefined : this.runsIn(position, position + 1)[0];
  }

  /** The runs that share a character with `from..to`, whole. */
  runsIn(from: number, to: number, tags = ANY): PlacedRun[] {
    const found: PlacedRun[] = [];
    this.tree.forEach(from + 1, to - 1, (run, start, end) => found.push({ run, start, end }), tags);
    return found;
  }

  get(position: number, name: string): unknown {
    const placed = this.runAt(position);
    return placed && this.categories.lookUp(placed.run.properties, name);
  }

  /** The first offset after `position` where a run starts or ends, or Infinity. */
  nextChange(position: number, tags = ANY): number {
    if (this.isEmpty) return Infinity;
    return this.runsIn(position, position + 1, tags)[0]?.end ?? this.tree.nextStart(position, tags);
  }

  /** The last offset before `position` where a run starts or ends, or -Infinity. */
  previousChange(position: number): number {
    const start = this.tree.previousStart(position);
    const end = this.runAt(start)?.end ?? start;
    return end < position ? end : start;
  }

  /** Sets properties, or removes those whose value is undefined. */
  put(span: Span, owner: Owner, properties: Properties): void {
    const cells = Object.entries(properties).map(([name, value]): [string, Cell] => [name, { value, owner }]);
    this.update(
      span,
      (old) => new Map([...new Map([...old, ...cells])].filter(([, cell]) => cell.value !== undefined)),
    );
  }

  /** Gives a property, run by run, a value made from its old one. */
  combine(span: Span, owner: Owner, name: string, combine: (old: unknown) => unknown): void {
    this.update(span, (old) => new Map(old).set(name, { value: combine(old.get(name)?.value), owner }));
  }

  removeOwned(span: Span, owner: Owner): void {
    this.update(span, (old) => new Map([...old].filter(([, cell]) => cell.owner !== owner)));
  }

  /** The stretches that make up a span, including those with no properties. */
  stretchesIn({ start: from, end: to }: Span): Stretch[] {
    const stretches: Stretch[] = [];
    let position = from;
    for (const { run, start, end } of this.runsIn(from, to)) {
      if (start > position) stretches.push({ start: position, end: start, cells: NO_CELLS });
      position = Math.min(end, to);
      stretches.push({ start: Math.max(start, from), end: position, cells: run.cells });
    }
    if (position < to) stretches.push({ start: position, end: to, cells: NO_CELLS });
    return stretches;
  }

  /** Replaces all properties of a stretch, and joins it to neighbours that are the same. */
  set({ start, end, cells }: Stretch): void {
    if (start >= end) return;
    this.damage(start, end);
    this.cut(start, end);
    this.attach(start, end, cells);
  }

  /** New text inherits sticky properties from its neighbours, as typed text does in Emacs. */
  applyEdit({ start, oldEnd, newEnd }: Edit): void {
    if (this.isEmpty) return;
    const [before, after] = [this.runAt(start - 1), this.runAt(oldEnd)];
    this.cut(start, oldEnd);
    // The run that starts at the edit's end is taken out and put back, because a shift would leave its start behind.
    const following = this.runAt(oldEnd);
    if (following) this.tree.remove(following.run);
    this.tree.shift(oldEnd, newEnd - oldEnd);
    if (following) this.attach(newEnd, following.end + newEnd - oldEnd, following.run.cells, start === newEnd);
    if (start < newEnd)
      this.attach(start, newEnd, inheritedCells(before?.run.cells ?? NO_CELLS, after?.run.cells ?? NO_CELLS));
  }

  remap(map: (position: number) => number): void {
    const all = this.runsIn(0, Infinity);
    this.clear();
    for (const { run, start, end } of all) this.attach(map(start), map(end), run.cells);
  }

  clear(): void {
    this.tree.clear();
  }

  private update(span: Span, change: (old: Cells) => Cells): void {
    if (span.start >= span.end) return;
    for (const { start, end, cells: old } of this.stretchesIn(span)) {
      const cells = change(old);
      if (!sameCells(old, cells)) this.set({ start, end, cells });
    }
  }

  /** Leaves no run in or across `from..to`. */
  private cut(from: number, to: number): void {
    for (const { run, start, end } of this.runsIn(from, to)) {
      this.tree.remove(run);
      if (start < from) this.attach(start, from, run.cells, false);
      if (end > to) this.attach(to, end, run.cells, false);
    }
  }

  private attach(start: number, end: number, cells: Cells, joins = true): void {
    if (start >= end || cells.size === 0) return;
    for (const neighbour of joins ? this.runsIn(start - 1, end + 1) : []) {
      if (!sameCells(neighbour.run.cells, cells)) continue;
      this.tree.remove(neighbour.run);
      start = Math.min(start, neighbour.start);
      end = Math.max(end, neighbour.end);
    }
    const run = new Run(cells);
    this.tree.add(run, start, end, tagsOf(run.properties));
  }
}
