// A sheet is a buffer as one long column of rows, over which a window scrolls. Motion, scrolling, line numbers and
// measuring all read it, so they cannot disagree with what is drawn.
//
// Invariant: nothing knows the height of text that is far away. A row's `y` counts from wherever the walk that found
// it began, and a scroll position is an offset in the text.
//
// Cost: a question breaks into rows only the lines that it passes, and each of them once.

import type { Line, PlacedLine } from '../layout/elements';
import type { Variables } from '../values/variables';
import { cursorIn } from './cursor';
import { type Glyph, heightOf } from './row';
import type { RowCache } from './row-cache';
import { type PlacedRow, rowAt } from './screen';
import type { Typesetter } from './typesetter';

/** Where a sheet gets its lines: from a window, which lays out any, or from the run of them that a terminal was sent. */
export interface LineSource {
  /** The line that holds an offset, or undefined if it is not at hand. */
  lineAt(position: number): PlacedLine | undefined;
  /** Whether the line that starts at an offset is a later piece of a long one. */
  continuesAt(lineStart: number): boolean;
  /** The number, from 0, of the buffer's line that holds an offset. */
  lineNumberAt(position: number): number;
}

export interface SheetRow extends PlacedRow {
  readonly line: Line;
  /** Its place among the rows of its line. */
  readonly index: number;
}

/** The top of a screen: `vscroll` pixels below the top of the first row that shows the offset `start`. */
export interface Top {
  readonly start: number;
  readonly vscroll: number;
}

export interface SheetCursor {
  readonly placed: SheetRow;
  /** The glyph that the cursor stands on. It is undefined if truncation has cut it off. */
  readonly glyph: Glyph | undefined;
}

export function isSameRow(a: SheetRow, b: SheetRow): boolean {
  return a.lineStart === b.lineStart && a.index === b.index;
}

export function isAbove(a: SheetRow, b: SheetRow): boolean {
  return (a.lineStart - b.lineStart || a.index - b.index) < 0;
}

export function startsBuffer({ lineStart, index }: SheetRow): boolean {
  return lineStart === 0 && index === 0;
}

export function bottomOf({ y, row }: PlacedRow): number {
  return y + heightOf(row);
}

export class Sheet<Source extends LineSource = LineSource> {
  constructor(
    readonly source: Source,
    private readonly cache: RowCache,
  ) {}

  get typesetter(): Typesetter {
    return this.cache.typesetter;
  }

  get variables(): Variables {
    return this.typesetter.variables;
  }

  get truncates(): boolean {
    return this.cache.breaking === 'truncate';
  }

  /** The same text with no line wrapped, cut off or scrolled sideways. */
  get unbroken(): Sheet {
    return new Sheet(this.source, this.cache.unbroken);
  }

  /** The rows of the line that holds an offset, with `y` counted from the first. A line that is not at hand has none. */
  rowsAround(position: number): SheetRow[] {
    const found = this.source.lineAt(position);
    if (!found) return [];
    const { start: lineStart, line } = found;
    let y = 0;
    return this.cache.rowsOf(line, this.source.continuesAt(lineStart)).map((row, index) => {
      const placed = { lineStart, line, index, row, y };
      y += heightOf(row);
      return placed;
    });
  }

  /** Where a cursor at an offset stands. */
  cursorAt(position: number): SheetCursor | undefined {
    const rows = this.rowsAround(position);
    if (rows.length === 0) return undefined;
    const found = cursorIn(rows, position);
    if (found) return found;
    const whole = this.truncates ? cursorIn(this.unbroken.rowsAround(position), position) : undefined;
    return { placed: whole ? rows[whole.placed.index] : (rowAt(rows, position) ?? rows[0]), glyph: undefined };
  }

  /** The rows below or above one, nearest first, for as far as lines are at hand. Their `y` counts as its own does. */
  *rowsBeyond(from: SheetRow, isDown: boolean): Generator<SheetRow> {
    let rows = this.rowsAround(from.lineStart);
    for (let last = from; !(isDown ? last.row.endsBuffer : startsBuffer(last));) {
      let next: SheetRow | undefined = rows[last.index + (isDown ? 1 : -1)];
      if (!next) {
        rows = this.rowsAround(last.lineStart + (isDown ? last.line.length : -1));
        next = rows.at(isDown ? 0 : -1);
        if (!next) return;
      }
      yield (last = { ...next, y: isDown ? bottomOf(last) : last.y - heightOf(next.row) });
    }
  }

  /** A row and those below it. */
  *rowsFrom(first: SheetRow): Generator<SheetRow> {
    yield first;
    yield* this.rowsBeyond(first, true);
  }

  /** The row `count` below one, or above it if that is negative. Where the rows run out, it is the last of them. */
  rowFrom(from: SheetRow, count: number): SheetRow {
    let [last, left] = [from, Math.abs(count)];
    if (left > 0) for (last of this.rowsBeyond(from, count > 0)) if (--left === 0) break;
    return last;
  }

  /** The row that holds a `y`, counted as that of `from` is. Where the rows run out, it is the last of them. */
  rowAtY(from: SheetRow, y: number): SheetRow {
    const isDown = y >= from.y;
    let last = from;
    const isReached = (): boolean => (isDown ? bottomOf(last) > y : last.y <= y);
    if (!isReached()) for (last of this.rowsBeyond(from, isDown)) if (isReached()) break;
    return last;
  }

  /** The first row of a screen, with `y` counted from the screen's top. */
  firstRow({ start, vscroll }: Top): SheetRow | undefined {
    const first = this.startRow(start);
    return first && this.rowAtY({ ...first, y: 0 - vscroll }, 0);
  }

  /** The top of the screen on which a row has the `y` that it has, or as near to that as the rows at hand allow. */
  topFor(placed: SheetRow): Top {
    const first = this.rowAtY(placed, 0);
    const start = first.lineStart + first.row.start;
    // The rows of one overlay string all start at the same offset, so only pixels can tell them apart.
    const skipped = this.rowsAround(first.lineStart)[first.index].y - (this.startRow(start)?.y ?? 0);
    return { start, vscroll: skipped + Math.max(0, -first.y) };
  }

  /** The rows that show, whole or in part, on a screen. */
  screen(top: Top, height = this.typesetter.geometry.height): SheetRow[] {
    const first = this.firstRow(top);
    const rows: SheetRow[] = [];
    for (const placed of first ? this.rowsFrom(first) : []) {
      rows.push(placed);
      if (bottomOf(placed) >= height) break;
    }
    return rows;
  }

  private startRow(start: number): SheetRow | undefined {
    const rows = this.rowsAround(start);
    return (
      rows.find(({ lineStart, row }) => lineStart + row.start >= start || lineStart + row.end > start) ?? rows.at(-1)
    );
  }
}
