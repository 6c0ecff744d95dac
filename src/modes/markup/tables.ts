// Lines up the columns of a table by what shows of its cells. Only the blanks around a cell's text are touched.

import type { PutOverlay, Span } from '../../api/types';
import { remember } from '../../engine/remember';
import type { LineInBlock } from '../prose/document';
import type { Alignment, ReadLine, Row, Token } from '../prose/format';

/** A wider cell sticks out of its column, or one long remark would push every row off the screen. */
const MAX_CELL_WIDTH = 80;
/** A bar, and a blank on each side of it. */
const GAP = 3;

type RowToken = Token & { readonly meaning: Row };

/** A cell's `start` and `end` lie at its bars, or at the ends of a row that has none there. */
interface Cell extends Span {
  readonly text: Span;
  readonly width: number;
}

interface Layout {
  /** The column at which the rows start. */
  readonly origin: number;
  /** Whether any row starts with a bar. */
  readonly hasEdge: boolean;
  readonly widths: readonly number[];
  /** Whether its rows would wrap if they were padded, which is harder to read than ragged columns. */
  readonly isTooWide: boolean;
}

export interface TableNeeds {
  /** The columns that a stretch of a line takes, with its marks hidden. */
  widthOf(line: ReadLine, span: Span): number;
  stringWidth(text: string): number;
  readonly face: string;
  /** The most columns that padding may make a table take. */
  readonly maxWidth: number;
}

const rowOf = (line: ReadLine | undefined): RowToken | undefined =>
  line?.tokens.find((token): token is RowToken => token.meaning.kind === 'row');

function indentOf(alignment: Alignment | undefined, spare: number): number {
  if (spare < 0) return 0;
  return alignment === 'right' ? spare : alignment === 'center' ? spare >> 1 : 0;
}

export class Tables {
  private readonly layouts = new WeakMap<Row['alignments'], Layout>();

  constructor(private readonly needs: TableNeeds) {}

  /**
   * Paints a line if it is a row. Offsets count from the line's start.
   * @param margin The columns that are shown before the line.
   */
  paint(place: LineInBlock, margin: number, put: PutOverlay): void {
    const line = place.lines[place.index];
    const row = rowOf(line);
    if (!row) return;
    const { bars, isRule, alignments } = row.meaning;
    if (isRule) put(row.start, row.end, { face: this.needs.face });
    else for (const bar of bars) put(row.start + bar, row.start + bar + 1, { face: this.needs.face });
    const layout = remember(this.layouts, alignments, () => this.measure(place, alignments));
    if (!layout.isTooWide) this.lineUp(line, row, layout, margin, put);
  }

  private lineUp(
    line: ReadLine,
    row: RowToken,
    { origin, hasEdge, widths }: Layout,
    margin: number,
    put: PutOverlay,
  ): void {
    const { bars, isRule, alignments } = row.meaning;
    // Beyond ASCII a font's characters may not be as wide as their columns, so blanks that look right are set anyway.
    const isPlain = /^[ -~]*$/.test(line.text);
    let reached = this.needs.widthOf(line, { start: 0, end: row.start });
    /** Makes the blanks of a stretch reach a column. The first one stays, so that the cursor can stand after it. */
    const fill = (start: number, end: number, column: number): void => {
      const kept = start + Number(start < end && line.text[start] === ' ' && column > reached);
      const space = { space: { alignTo: margin + Math.max(column, reached) } };
      if (isPlain && reached + end - start === column) reached = column;
      else if (kept < end) put(kept, end, { display: space });
      else put(end, end, { beforeString: { text: ' ', display: space } });
      reached = Math.max(column, reached);
    };

    if (bars[0] === 0) {
      fill(row.start, row.start, origin);
      reached++;
    }
    let left = origin + (hasEdge ? 2 : 0);
    for (const [column, { start, end, text, width }] of this.cellsOf(line, row).entries()) {
      const [room, isClosed] = [widths.at(column) ?? width, end < row.end];
      if (isRule) {
        const length = Math.max(left + room + Number(isClosed) - reached, 1);
        this.paintRule(line.text.slice(start, end), length, (properties) => put(start, end, properties));
        reached += length + 1;
      } else {
        if (width > 0)
          fill(
            start,
            text.start,
            Math.max(left + indentOf(alignments[column], room - width), reached + Number(start > row.start)),
          );
        reached += width;
        if (isClosed) fill(width > 0 ? text.end : start, end, Math.max(left + room, reached) + 1);
        reached++;
      }
      left += room + GAP;
    }
  }

  private paintRule(
    written: string,
    length: number,
    put: (properties: { display: string; reveal: 'line' }) => void,
  ): void {
    const [, before = '', after = ''] = /^\s*(:?).*?(:?)\s*$/.exec(written) ?? [];
    const display = before.padEnd(length - after.length, '-') + after;
    if (written !== '' && display !== written) put({ display, reveal: 'line' });
  }

  private cellsOf(line: ReadLine, row: RowToken): Cell[] {
    const bars = row.meaning.bars.map((bar) => row.start + bar);
    const spans = [row.start - 1, ...bars].map((bar, index) => ({ start: bar + 1, end: bars.at(index) ?? row.end }));
    return spans
      .filter(({ start, end }, index) => start < end || (index > 0 && index < bars.length))
      .map(({ start, end }) => {
        const written = line.text.slice(start, end);
        const text = { start: start + written.search(/[^ \t]|$/), end: start + written.search(/(?<![ \t])[ \t]*$/) };
        return { start, end, text, width: text.start < text.end ? this.needs.widthOf(line, text) : 0 };
      });
  }

  private measure({ lines, index }: LineInBlock, table: Row['alignments']): Layout {
    let first = index;
    while (rowOf(lines[first - 1])?.meaning.alignments === table) first--;
    let [origin, hasEdge, shortest] = [0, false, Infinity];
    const widths: number[] = [];
    for (const line of lines.slice(first)) {
      const row = rowOf(line);
      if (row?.meaning.alignments !== table) break;
      origin = Math.max(origin, this.needs.widthOf(line, { start: 0, end: row.start }));
      if (!row.meaning.isRule) shortest = Math.min(shortest, this.needs.stringWidth(line.text));
      hasEdge ||= row.meaning.bars[0] === 0;
      for (const [column, { width }] of this.cellsOf(line, row).entries())
        widths[column] = Math.max(widths.at(column) ?? 1, row.meaning.isRule || width > MAX_CELL_WIDTH ? 0 : width);
    }
    const total = widths.reduce((sum, width) => sum + width + GAP, origin + (hasEdge ? 1 : -GAP));
    // A table that its writer has lined up only gets narrower, however wide it is.
    return { origin, hasEdge, widths, isTooWide: total > Math.max(this.needs.maxWidth, shortest) };
  }
}
