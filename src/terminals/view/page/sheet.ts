import { isLastLine, isUnfinished, type Line, type PlacedLine } from '../../../engine/layout/elements';
import { endOf } from '../../../engine/redisplay/line-cache';
import { type Glyph, heightOf, type Row } from '../../../engine/rows/row';
import { glyphAt, type PlacedRow, rowAt } from '../../../engine/rows/screen';
import { type Layout, totalHeight } from './layout';

export interface SheetRow extends PlacedRow {
  readonly line: Line;
  /** The index of the row's line in the sheet. */
  readonly index: number;
}

export function indexAt(lines: readonly PlacedLine[], position: number): number | undefined {
  const index = lines.findLastIndex(({ start }) => start <= position);
  return index >= 0 && position < endOf(lines[index]) ? index : undefined;
}

/** The first glyph of the strings that follow a line's text, such as an error's message, if `position` is the end of that text. */
function trailerAt({ line, lineStart, row }: SheetRow, position: number): Glyph | undefined {
  const offset = position - lineStart;
  if (offset === 0 || isUnfinished(line) || line.elements.at(-1)?.start !== offset) return undefined;
  const glyphs = row.glyphs.filter(
    ({ start, element: { origin } }) => start === offset && (origin === 'afterString' || origin === 'beforeString'),
  );
  return glyphs.at(row.rightToLeft ? -1 : 0);
}

/** At the end of a line the cursor stays with the text, where typing goes, and does not pass the strings after it. */
export function cursorGlyph(placed: SheetRow, position: number): Glyph | undefined {
  return trailerAt(placed, position) ?? glyphAt(placed.row, position - placed.lineStart);
}

/** The consecutive lines that the page has, as rows. */
export class Sheet {
  constructor(
    readonly lines: readonly PlacedLine[],
    private readonly startsMidLine: boolean,
    readonly layout: Layout,
  ) {}

  get startsBuffer(): boolean {
    return this.lines[0].start === 0;
  }

  get endsBuffer(): boolean {
    return isLastLine(this.lines[this.lines.length - 1].line);
  }

  rowsOf(index: number): readonly Row[] {
    return this.layout.rowsOf(
      this.lines[index].line,
      index === 0 ? this.startsMidLine : isUnfinished(this.lines[index - 1].line),
    );
  }

  heightOf(index: number): number {
    return totalHeight(this.rowsOf(index));
  }

  /** The distance from the top of one line to the top of another. */
  distance(from: number, to: number): number {
    let height = 0;
    for (let index = Math.min(from, to); index < Math.max(from, to); index++) height += this.heightOf(index);
    return to < from ? -height : height;
  }

  /** The rows of a line whose top is at `top`. */
  place(index: number, top: number): SheetRow[] {
    const { start: lineStart, line } = this.lines[index];
    let y = top;
    return this.rowsOf(index).map((row) => {
      const placed = { lineStart, line, index, row, y };
      y += heightOf(row);
      return placed;
    });
  }

  /** The row that a cursor at `position` is in, with its `y` counted from the top of its line. */
  rowAt(position: number): SheetRow | undefined {
    const index = indexAt(this.lines, position);
    if (index === undefined) return undefined;
    const rows = this.place(index, 0);
    return rows.find((placed) => trailerAt(placed, position)) ?? rowAt(rows, position) ?? rows.at(-1);
  }

  /** The rows after or before one, nearest first, with `y` counted as its own is. */
  *rowsBeyond(from: SheetRow, isDown: boolean): Generator<SheetRow> {
    const rows = this.rowsOf(from.index);
    const own = rows.indexOf(from.row);
    let top = from.y - totalHeight(rows.slice(0, own));
    if (isDown) {
      yield* this.place(from.index, top).slice(own + 1);
      for (let index = from.index + 1; index < this.lines.length; index++)
        yield* this.place(index, (top += this.heightOf(index - 1)));
    } else {
      yield* this.place(from.index, top).slice(0, own).reverse();
      for (let index = from.index - 1; index >= 0; index--)
        yield* this.place(index, (top -= this.heightOf(index))).reverse();
    }
  }
}
