import { bitmapRuns } from '../../../engine/fringes/bitmaps';
import { ownValue } from '../../../engine/buffer/categories';
import { type FringeMark, heightOf } from '../../../engine/rows/row';
import { fringesOf, type PlacedRow, rowPastEnd, situationOf } from '../../../engine/rows/screen';
import type { SheetRow } from '../../../engine/rows/sheet';
import type { Typesetter } from '../../../engine/rows/typesetter';
import type { Side } from '../../../engine/values/properties';
import type { PageSetup } from '../protocol';
import { type Box, create, place, snap } from './dom';
import type { Palette } from './palette';

/** A bitmap in the fringe beside one row. */
export interface FringeCell extends FringeMark {
  readonly side: Side;
  readonly y: number;
  readonly height: number;
  /** Draws the bitmap in this colour over what is there, as an overlay arrow or the cursor is. */
  readonly over?: string;
}

/** The rows, and below the buffer's end as many empty ones as fill the screen. */
function withEmptyRows(rows: readonly SheetRow[], typesetter: Typesetter): readonly PlacedRow[] {
  const last = rows.at(-1);
  if (!last?.row.endsBuffer || !typesetter.variables.indicateEmptyLines) return rows;
  const row = rowPastEnd(last.line, typesetter);
  const top = last.y + heightOf(last.row);
  const length = Math.max(0, Math.ceil((typesetter.geometry.height - top) / heightOf(row)));
  return [
    ...rows,
    ...Array.from({ length }, (_, index) => ({ lineStart: last.lineStart, row, y: top + index * heightOf(row) })),
  ];
}

export function fringeCells(
  shown: readonly SheetRow[],
  typesetter: Typesetter,
  bufferLength: number,
  palette: Palette,
): FringeCell[] {
  const rows = withEmptyRows(shown, typesetter);
  // The scroll arrows go beside whole rows, where all of them can be seen.
  const first = rows.findIndex(({ y }) => y >= 0);
  const last = rows.findLastIndex(({ y, row }) => y + heightOf(row) <= typesetter.geometry.height);
  return rows.flatMap(({ y, row }, index) => {
    const marks = fringesOf(
      row,
      { ...situationOf(rows, index, bufferLength), isFirst: index === first, isLast: index === last },
      typesetter.variables,
    );
    const box = { y, height: heightOf(row) };
    const cells = (['left', 'right'] as const).flatMap((side): FringeCell[] =>
      marks[side] ? [{ ...marks[side], ...box, side }] : [],
    );
    const { arrow } = row;
    return arrow?.bitmap
      ? [...cells, { ...box, side: 'left', bitmap: arrow.bitmap, over: palette.inkOf(arrow.face).foreground }]
      : cells;
  });
}

/** One fringe. Its canvas has the screen's own pixels, and every edge is drawn on one, so it is crisp at any zoom. */
export class Fringe {
  private readonly canvas: HTMLCanvasElement;
  private readonly context: CanvasRenderingContext2D;
  private painted: { readonly key: string; readonly palette: Palette } | undefined;

  constructor(
    private readonly side: Side,
    parent: HTMLElement,
  ) {
    this.canvas = create('canvas', `fringe ${side}-fringe`, parent);
    this.context = this.canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  paint(all: readonly FringeCell[], { areas, geometry }: Typesetter, setup: PageSetup, palette: Palette): void {
    const { x, width } = areas[`${this.side}-fringe`];
    const cells = all.filter(({ side }) => side === this.side);
    const key = JSON.stringify([x, width, geometry.height, cells]);
    if (this.painted?.key === key && this.painted.palette === palette) return;
    this.painted = { key, palette };

    place(this.canvas, { x: snap(x), y: 0, width: snap(width), height: snap(geometry.height) });
    // Setting a canvas's size also clears it.
    Object.assign(this.canvas, {
      width: Math.round(width * devicePixelRatio),
      height: Math.round(geometry.height * devicePixelRatio),
    });
    const { background } = palette.inkOf(setup.faces.fringe);
    this.fill({ x: 0, y: 0, width, height: geometry.height }, background);
    for (const { bitmap: name, face, y, height, over } of cells) {
      const bitmap = ownValue(setup.bitmaps, name);
      if (!bitmap) continue;
      const ink = palette.inkOf(face ?? bitmap.face);
      if (!over && ink.background !== background) this.fill({ x: 0, y, width, height }, ink.background);
      const left = Math.floor((width - Math.max(...bitmap.rows.map(({ length }) => length))) / 2);
      const top = Math.round(y);
      const period = bitmap.rows.length;
      for (const run of bitmapRuns(bitmap, height, ((top % period) + period) % period))
        this.fill({ x: left + run.x, y: top + run.y, width: run.width, height: 1 }, over ?? ink.foreground);
    }
  }

  private fill({ x, y, width, height }: Box, color: string): void {
    const [left, top, right, bottom] = [x, y, x + width, y + height].map((edge) => Math.round(edge * devicePixelRatio));
    this.context.fillStyle = color;
    this.context.fillRect(left, top, Math.max(1, right - left), Math.max(1, bottom - top));
  }
}
