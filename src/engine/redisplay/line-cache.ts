import { bisect } from '../bisect';
import type { Edit } from '../buffer/edit';
import { MAX_TRAILING } from '../buffer/pieces';
import { isLastLine, isUnfinished, type PlacedLine } from '../layout/elements';
import type { LineRange } from './terminal';

/** The lines of one window that are still right, in order and without overlap. It holds about a viewport's worth. */
export class LineCache {
  private lines: PlacedLine[] = [];

  /** The line that starts exactly there. */
  at(start: number): PlacedLine | undefined {
    const placed = this.lines.at(this.firstFrom(start));
    return placed?.start === start ? placed : undefined;
  }

  within({ start, end, maxLines = Infinity }: LineRange): PlacedLine[] {
    const first = this.firstHolding(start);
    return this.lines.slice(first, Math.min(this.firstFrom(end + 1), first + maxLines));
  }

  add(placed: PlacedLine): void {
    const first = this.firstHolding(placed.start);
    this.lines.splice(first, this.firstFrom(endOf(placed)) - first, placed);
  }

  /** Drops the lines that hold any offset from `start` to `end`, both included, and says whether there were any. */
  damage(start: number, end: number): boolean {
    const first = this.firstHolding(start);
    return this.lines.splice(first, this.firstFrom(end + 1) - first).length > 0;
  }

  /** @param lineEnd Where the buffer's line that holds the end of the edit now ends. */
  applyEdit({ start, oldEnd, newEnd }: Edit, lineEnd: number): void {
    const delta = newEnd - oldEnd;
    // The pieces of a long line are cut at fixed distances from its start, so all those after the edit change.
    this.damage(start, lineEnd - delta);
    const first = this.firstFrom(start);
    if (first > 0 && isUnfinished(this.lines[first - 1].line) && endOf(this.lines[first - 1]) + MAX_TRAILING > start)
      this.lines.splice(first - 1, 1);
    if (delta !== 0)
      this.lines = this.lines.map((placed) =>
        placed.start > start ? { start: placed.start + delta, line: placed.line } : placed,
      );
  }

  /** Drops the lines that fail the test, and says whether there were any. */
  keep(test: (placed: PlacedLine) => boolean): boolean {
    const count = this.lines.length;
    this.lines = this.lines.filter(test);
    return this.lines.length < count;
  }

  clear(): void {
    this.lines = [];
  }

  /** The index of the first line that ends after `offset`. */
  private firstHolding(offset: number): number {
    const first = this.firstFrom(offset);
    return first > 0 && endOf(this.lines[first - 1]) > offset ? first - 1 : first;
  }

  private firstFrom(offset: number): number {
    return bisect(this.lines, ({ start }) => start >= offset);
  }
}

/** The first offset after a line. The last line also holds the offset at the end of the buffer. */
export function endOf({ start, line }: PlacedLine): number {
  return start + line.length + Number(isLastLine(line));
}
