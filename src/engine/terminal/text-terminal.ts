import type { Matrix, ScrollPosition, Terminal, Viewport } from '../redisplay/terminal';
import { cellMetrics, fontMetrics, type FontSize, type Geometry } from '../rows/geometry';
import { lineNumbersOf } from '../rows/line-numbers';
import { rowPastEnd } from '../rows/screen';
import type { Sheet } from '../rows/sheet';
import { DEFAULT_VARIABLES } from '../values/variables';
import { drawRows, type ScreenRow } from './cells';

export interface TextWindowOptions {
  /** In columns, margins included. Defaults to 80. */
  readonly width?: number;
  /** In rows. Defaults to 24. */
  readonly height?: number;
  /** Measures as a window system would: 10 by 20 pixels a cell, with fringes. Otherwise the last column is kept for `\` and `$`. */
  readonly graphic?: boolean;
  /** The sizes of a graphic window's font, in place of 10 by 20 pixels scaled by each face's height. */
  readonly fonts?: readonly FontSize[];
}

/**
 * The scroll position and cursor of a text terminal. Its owner keeps them, since there is no screen to scroll or click.
 */
export interface TextView {
  /** The offset that the window shows first. */
  start(): number;
  setStart?(position: number): void;
  moveCursor(position: number): void;
}

const FONT_SIZE = 16;
const GRAPHIC_METRICS = cellMetrics(10, 20, FONT_SIZE);
const TEXT_METRICS = cellMetrics(1, 1);

/** A grid of characters with no screen behind it: for tests, and for copying text as it is displayed. */
export class TextTerminal implements Terminal {
  readonly kind = 'text';
  private matrix: Matrix | undefined;
  private offsets = { vscroll: 0, hscroll: 0 };
  private readonly size: Geometry;
  private readonly rowCount: number;

  constructor(
    { width = 80, height = 24, graphic = false, fonts }: TextWindowOptions,
    private readonly view: TextView,
  ) {
    const metrics = graphic ? (fonts ? fontMetrics(fonts, FONT_SIZE) : GRAPHIC_METRICS) : TEXT_METRICS;
    const fringes = graphic ? DEFAULT_VARIABLES.leftFringeWidth + DEFAULT_VARIABLES.rightFringeWidth : 0;
    this.size = { graphic, metrics, width: width * metrics.columnWidth + fringes, height: height * metrics.lineHeight };
    this.rowCount = height;
  }

  get scrollPosition(): ScrollPosition {
    return { start: this.view.start(), ...this.offsets };
  }

  setScrollPosition({ start, ...offsets }: ScrollPosition): void {
    this.offsets = offsets;
    this.view.setStart?.(start);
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

  /** The window's rows as cells, in the faces of the last matrix. */
  screen(sheet: Sheet): ScreenRow[] {
    const { matrix } = this;
    if (!matrix) return [];
    const placed = sheet.screen(this.scrollPosition);
    const rows = placed.map(({ row }) => row);
    const last = placed[placed.length - 1];
    const filler = last.row.endsBuffer ? rowPastEnd(last.line, sheet.typesetter) : undefined;
    if (filler?.glyphs.some(({ element }) => element.origin === 'prefix'))
      while (rows.length < this.rowCount) rows.push(filler);
    return drawRows(rows, sheet.typesetter, matrix, lineNumbersOf(sheet, placed, matrix.selections[0].head));
  }
}
