import { type Face, inkOf, WEIGHTS } from '../faces/face';
import { segmentsOf } from '../layout/strings';
import type { Matrix } from '../redisplay/terminal';
import { remember } from '../remember';
import { mirrored } from '../rows/bidi';
import type { LineNumber } from '../rows/line-numbers';
import type { Glyph, Row } from '../rows/row';
import { RowBuilder } from '../rows/row-builder';
import { glyphlessText, type Typesetter } from '../rows/typesetter';
import type { DisplayString, Side } from '../values/properties';

/** Neighbouring cells that look alike. Colours are `#rrggbb` or `theme:` ids, with inverse video applied. */
export interface ScreenRun {
  readonly text: string;
  readonly foreground: string;
  readonly background: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
}

/** The runs of a row from left to right, margins included. */
export type ScreenRow = readonly ScreenRun[];

type CellStyle = Omit<ScreenRun, 'text'>;

interface Cell {
  /** Empty for the second half of a wide character. */
  readonly text: string;
  readonly face: Face;
}

/** One area of a row, as character cells. */
class Cells {
  readonly cells: (Cell | undefined)[];

  constructor(
    width: number,
    private readonly columnWidth: number,
  ) {
    this.cells = new Array<Cell | undefined>(Math.floor(width / columnWidth)).fill(undefined);
  }

  /** What lies partly outside the area is drawn as `cutMark`. */
  draw(glyphs: readonly Glyph[], cutMark: Cell): void {
    for (const glyph of glyphs) {
      const { element } = glyph;
      const { face } = element.style;
      const column = Math.round(glyph.x / this.columnWidth);
      const end = Math.round((glyph.x + glyph.width) / this.columnWidth);
      if (element.kind === 'glyphless')
        glyphlessText(element)
          .split('')
          .forEach((text, index) => this.put(column + index, { text, face }));
      else if (element.kind !== 'text') this.fill(column, end, { text: ' ', face });
      else if (end === column) this.append(column - 1, glyph.text);
      else if (column < 0 || end > this.cells.length) this.fill(column, end, cutMark);
      else {
        if (end > column + 1) this.fill(column + 1, end, { text: '', face });
        this.cells[column] = { text: glyph.level % 2 === 1 ? mirrored(glyph.text) : glyph.text, face };
      }
    }
  }

  fill(from: number, to: number, cell: Cell): void {
    for (let column = Math.max(from, 0); column < Math.min(to, this.cells.length); column++) this.cells[column] = cell;
  }

  fillEmpty(cell: Cell): readonly Cell[] {
    for (let column = 0; column < this.cells.length; column++) this.cells[column] ??= cell;
    return this.cells as Cell[];
  }

  /** Puts a mark in a column, and over all of a wide character that lies there. */
  mark(column: number, cell: Cell): void {
    let [from, to] = [column, column + 1];
    while (this.cells[from]?.text === '') from--;
    while (this.cells[to]?.text === '') to++;
    this.fill(from, to, cell);
  }

  put(column: number, cell: Cell): void {
    this.fill(column, column + 1, cell);
  }

  private append(column: number, text: string): void {
    const index = this.cells[column]?.text === '' ? column - 1 : column;
    const cell = this.cells[index];
    if (cell) this.cells[index] = { ...cell, text: cell.text + text };
  }
}

function drawText(row: Row, typesetter: Typesetter, matrix: Matrix, blank: Cell): Cells {
  const { geometry, areas, variables } = typesetter;
  const markOf = (slot: DisplayString | undefined, standard: string): Cell => {
    const glyph = segmentsOf(slot ?? standard).at(0);
    return { text: glyph?.text ?? standard, face: glyph?.face ? matrix.face(glyph.face) : blank.face };
  };
  const truncation = markOf(variables.displayTable?.truncation, '$');
  const area = new Cells(areas.text.width, geometry.metrics.columnWidth);
  area.draw(row.glyphs, truncation);

  if (!geometry.graphic) {
    const [first, last] = row.rightToLeft ? [area.cells.length - 1, 0] : [0, area.cells.length - 1];
    if (row.isTruncatedAtEnd) area.mark(last, truncation);
    if (row.isTruncatedAtStart) area.mark(first, truncation);
    if (row.isContinued && !row.wrapsAtWord)
      area.fillEmpty(markOf(variables.displayTable?.wrap, row.rightToLeft ? '/' : '\\'));
    if (row.arrow) {
      const arrow = new RowBuilder(typesetter);
      for (const glyph of typesetter.glyphsOf(row.arrow.elements)) arrow.push(glyph);
      area.draw(arrow.glyphs, truncation);
    }
  }
  if (row.fill) area.fillEmpty({ text: ' ', face: row.fill });
  return area;
}

function styleOf(face: Face, { defaultFace }: Matrix): CellStyle {
  const {
    weight = defaultFace.weight ?? 0,
    slant = defaultFace.slant,
    underline = defaultFace.underline,
    inverseVideo = defaultFace.inverseVideo,
  } = face;
  const { foreground, background } = inkOf(inverseVideo ? { ...face, inverseVideo } : face, defaultFace);
  return {
    foreground,
    background,
    bold: weight > WEIGHTS.medium,
    italic: slant !== 'normal',
    underline: Boolean(underline),
  };
}

export function drawRows(
  rows: readonly Row[],
  typesetter: Typesetter,
  matrix: Matrix,
  numbers: readonly LineNumber[] = [],
): ScreenRow[] {
  const blank = { text: ' ', face: matrix.face([]) };
  const styles = new Map<Face, CellStyle>();
  const drawMargin = (row: Row, side: Side): Cells => {
    const area = new Cells(typesetter.areas[`${side}-margin`].width, typesetter.geometry.metrics.columnWidth);
    area.draw(row.margins[side], blank);
    return area;
  };
  const drawNumber = ({ text, face: name }: LineNumber = { text: '', face: 'line-number' }): Cells => {
    const area = new Cells(typesetter.numberColumns, 1);
    const face = matrix.face(name);
    const padded = `${text} `.padStart(area.cells.length);
    area.cells.forEach((_, column) => area.put(column, { text: padded[column], face }));
    return area;
  };
  return rows.map((row, index) => {
    const runs: (CellStyle & { text: string })[] = [];
    let lastFace: Face | undefined;
    const body = drawText(row, typesetter, matrix, blank);
    for (const area of [drawMargin(row, 'left'), drawNumber(numbers.at(index)), body, drawMargin(row, 'right')]) {
      for (const { text, face } of area.fillEmpty(blank)) {
        if (face === lastFace) runs[runs.length - 1].text += text;
        else runs.push({ text, ...remember(styles, face, () => styleOf(face, matrix)) });
        lastFace = face;
      }
    }
    return runs;
  });
}
