import type { Rope } from '../../engine/buffer/rope';
import type { Line, PlacedLine } from '../../engine/layout/elements';
import { endOf } from '../../engine/redisplay/line-cache';
import type { Matrix } from '../../engine/redisplay/terminal';
import { remember } from '../../engine/remember';
import type { RowSituation } from '../../engine/rows/screen';
import type { Span } from '../../engine/values/properties';
import type { Decorations } from './decorations';
import { type Drawing, drawLine, type RowRange, type Spot, type Tools } from './drawing';
import { type Fold, foldsOver } from './folding/fold';
import { FOLD_HEADER } from './brushes';
import type { Concealer } from './standing/ranges';
import type { Stretch } from './standing/survey';

/** All that an editor should show, by lines of the document. */
export interface Arrangement {
  readonly decorations: Decorations;
  /** The folds, from top to bottom. */
  readonly folds: readonly Fold[];
  /** The document's lines that the matrix holds, from top to bottom. */
  readonly covered: readonly RowRange[];
  /** The same lines by their offsets, with what conceals text in them. */
  readonly stretches: readonly Stretch[];
}

/** Puts the drawings of a matrix's lines in their places. It draws only the lines that it has not seen. */
export class Arranger {
  private readonly drawings = new WeakMap<Line, Drawing>();

  constructor(private readonly tools: Tools) {}

  /** @param screen From the first to the last offset on the screen. */
  arrange(matrix: Matrix, text: Rope, screen: Span): Arrangement {
    const decorations: Decorations = new Map();
    const blanks: RowRange[] = [];
    const covered: { first: number; last: number }[] = [];
    const stretches: { start: number; end: number; concealers: Concealer[] }[] = [];
    let next = { offset: -1, row: 0, column: 0 };
    for (const placed of matrix.lines) {
      const { start, line } = placed;
      const { row, column } =
        start === next.offset ? next : { row: text.lineNumberAt(start), column: start - text.lineStartAt(start) };
      const columnOf = (spot: Spot): number => spot.column + (spot.row === 0 ? column : 0);
      const situation = matrix.variables.indicateBufferBoundaries ? situationOf(placed, text, screen) : undefined;
      const drawing = situation ? drawLine(placed, text, this.tools, situation) : this.drawingOf(placed, text);

      for (const { brush, from, to } of drawing.marks) {
        remember(decorations, brush.key, () => ({ brush, coordinates: [] })).coordinates.push(
          row + from.row,
          columnOf(from),
          row + to.row,
          columnOf(to),
        );
      }
      for (const { first, last } of drawing.blanks) blanks.push({ first: row + first, last: row + last });
      if (start !== next.offset) {
        covered.push({ first: row, last: row });
        stretches.push({ start, end: start, concealers: [] });
      }
      const stretch = stretches[stretches.length - 1];
      stretch.end = start + line.length;
      for (const concealer of drawing.concealers) stretch.concealers.push(moved(concealer, start));
      covered[covered.length - 1].last = row + drawing.end.row - Number(drawing.end.column === 0);
      next = { offset: start + line.length, row: row + drawing.end.row, column: columnOf(drawing.end) };
    }
    const folds = foldsOver(blanks);
    const headers = folds.flatMap(({ header }) => [header, 0, header + 1, 0]);
    if (headers.length > 0) decorations.set(FOLD_HEADER.key, { brush: FOLD_HEADER, coordinates: headers });
    return { decorations, folds, covered, stretches };
  }

  drawingOf(placed: PlacedLine, text: Rope): Drawing {
    return remember(this.drawings, placed.line, () => drawLine(placed, text, this.tools));
  }

  /** What conceals text in a line that need not be in any matrix. */
  concealersOf(placed: PlacedLine, text: Rope): Concealer[] {
    return drawLine(placed, text, this.tools).concealers.map((concealer) => moved(concealer, placed.start));
  }

  /** The blank lines of the document in a line that need not be in any matrix. */
  blanksOf(placed: PlacedLine, text: Rope): RowRange[] {
    const row = text.lineNumberAt(placed.start);
    return drawLine(placed, text, this.tools).blanks.map(({ first, last }) => ({
      first: row + first,
      last: row + last,
    }));
  }
}

function moved({ brush, isLocal, start, end }: Concealer, by: number): Concealer {
  return { brush, isLocal, start: start + by, end: end + by };
}

/** Which edges of the screen and the buffer a line is at, or undefined if it is at none. */
function situationOf(placed: PlacedLine, text: Rope, screen: Span): RowSituation | undefined {
  const holds = (offset: number): boolean => placed.start <= offset && offset < endOf(placed);
  const situation = {
    isFirst: holds(screen.start),
    isLast: holds(screen.end),
    startsBuffer: holds(0),
    holdsEnd: holds(Math.max(text.length - 1, 0)),
  };
  return Object.values(situation).includes(true) ? situation : undefined;
}
