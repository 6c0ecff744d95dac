import type { Matrix, Terminal, Viewport } from '../redisplay/terminal';
import { cellMetrics, type Geometry } from '../rows/geometry';
import { rowPastEnd, stackRows } from '../rows/screen';
import { Typesetter } from '../rows/typesetter';
import { DEFAULT_VARIABLES } from '../values/variables';
import { drawRows, type ScreenRow } from './cells';

export interface TextWindowOptions {
  /** In columns, margins included. Defaults to 80. */
  readonly width?: number;
  /** In rows. Defaults to 24. */
  readonly height?: number;
  /** Measures as a window system would: 10 by 20 pixels a cell, with fringes. Otherwise the last column is kept for `\` and `$`. */
  readonly graphic?: boolean;
}

/** With no screen to scroll or click, the terminal's user keeps its place. */
export interface TextView {
  /** The offset that the window shows first. */
  start(): number;
  moveCursor(position: number): void;
}

const GRAPHIC_METRICS = cellMetrics(10, 20, 16);
const TEXT_METRICS = cellMetrics(1, 1);

/** A grid of characters with no screen behind it: for tests, and for copying text as it is displayed. */
export class TextTerminal implements Terminal {
  readonly kind = 'text';
  private matrix: Matrix | undefined;
  private readonly size: Geometry;
  private readonly rowCount: number;

  constructor(
    { width = 80, height = 24, graphic = false }: TextWindowOptions,
    private readonly view: TextView,
  ) {
    const metrics = graphic ? GRAPHIC_METRICS : TEXT_METRICS;
    const fringes = graphic ? DEFAULT_VARIABLES.leftFringeWidth + DEFAULT_VARIABLES.rightFringeWidth : 0;
    this.size = { graphic, metrics, width: width * metrics.columnWidth + fringes, height: height * metrics.lineHeight };
    this.rowCount = height;
  }

  viewport(): Viewport {
    return { visible: [{ start: this.view.start(), end: Infinity, maxLines: this.rowCount }] };
  }

  geometry(): Geometry {
    return this.size;
  }

  moveCursor(position: number): void {
    this.view.moveCursor(position);
  }

  update(matrix: Matrix): void {
    this.matrix = matrix;
  }

  /** The last matrix. */
  screen(): ScreenRow[] {
    const { matrix } = this;
    if (!matrix) return [];
    const typesetter = new Typesetter(this.size, matrix.variables);
    const rows = stackRows(matrix.lines, typesetter, this.view.start(), this.size.height).map(({ row }) => row);
    const last = matrix.lines.at(-1)?.line;
    const filler = last && rows.at(-1)?.endsBuffer ? rowPastEnd(last, typesetter) : undefined;
    if (filler?.glyphs.some(({ element }) => element.origin === 'prefix'))
      while (rows.length < this.rowCount) rows.push(filler);
    return drawRows(rows, typesetter, matrix);
  }
}
