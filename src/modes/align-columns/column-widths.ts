// Each column is as wide as its widest field in the rows that have been measured. The rows' widths are kept, and each
// column counts how many fields have each width, so an edit narrows a column without any other row being read again.

import { bisect } from '../../engine/bisect';

/** The width of a field in a column. */
export interface Measure {
  readonly column: number;
  readonly width: number;
}

interface MeasuredRow {
  line: number;
  readonly firstColumn: number;
  readonly widths: readonly number[];
}

export class ColumnWidths {
  /** The rows are in the order of their lines. */
  private readonly rows: MeasuredRow[] = [];
  /** For each column, how many fields have each width. */
  private readonly counts: (Map<number, number> | undefined)[] = [];
  private settled: readonly number[] = [];

  /** @param maxWidth A wider field counts as this wide. */
  constructor(private readonly maxWidth: number) {}

  /** A column's width as of the last call of `settle`. */
  of(column: number): number {
    return this.settled.at(column) ?? 0;
  }

  /** Brings the widths up to date with the rows, and says whether any has changed. */
  settle(): boolean {
    const old = this.settled;
    this.settled = Array.from(this.counts, (counts) => Math.max(0, ...(counts?.keys() ?? [])));
    return this.settled.some((width, column) => width !== (old.at(column) ?? 0));
  }

  /** The lines above `end` that have not been measured. */
  missingAbove(end: number): number[] {
    const count = this.indexOf(end);
    if (count === end) return [];
    const measured = new Set(this.rows.slice(0, count).map(({ line }) => line));
    return Array.from({ length: end }, (_, line) => line).filter((line) => !measured.has(line));
  }

  /** Records the fields of a line, which lie in neighbouring columns, in place of those that it had. */
  set(line: number, fields: readonly Measure[]): void {
    const widths = fields.map(({ width }) => Math.min(width, this.maxWidth));
    const row = { line, firstColumn: fields.at(0)?.column ?? 0, widths };
    this.forget(line, line);
    this.rows.splice(this.indexOf(line), 0, row);
    this.count(row, 1);
  }

  /** Forgets the lines from `first` to `last`, and moves those below them down by `shift` lines. */
  forget(first: number, last = Infinity, shift = 0): void {
    const from = this.indexOf(first);
    for (const row of this.rows.splice(from, this.indexOf(last + 1) - from)) this.count(row, -1);
    if (shift !== 0) for (let index = from; index < this.rows.length; index++) this.rows[index].line += shift;
  }

  private indexOf(line: number): number {
    return bisect(this.rows, (row) => row.line >= line);
  }

  private count({ firstColumn, widths }: MeasuredRow, change: number): void {
    for (const [index, width] of widths.entries()) {
      const counts = (this.counts[firstColumn + index] ??= new Map<number, number>());
      const count = (counts.get(width) ?? 0) + change;
      if (count > 0) counts.set(width, count);
      else counts.delete(width);
    }
  }
}
