// Questions about where things are in a window, answered from the rows that it draws.

import { ElementWriter } from '../layout/element-writer';
import type { Owner } from '../owner';
import { type Glyph, heightOf } from '../rows/row';
import { endsRow } from '../rows/row-builder';
import { layOutRows } from '../rows/rows';
import { fringesOf, glyphAt, rowAt, situationOf } from '../rows/screen';
import { isSameRow, type SheetRow } from '../rows/sheet';
import { Typesetter } from '../rows/typesetter';
import type { DisplayString, Span } from '../values/properties';
import type { Window } from './window';
import { scrollPositionOf, sheetOf, typesetterOf } from './window-sheet';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface PixelPosition {
  /** From the left edge of the text area, line numbers included, and from the top of the first row. */
  readonly x: number;
  readonly y: number;
}

/** The box of the glyph that a cursor stands on, from the window's top left corner. Margins and line numbers count. */
export interface CursorPlace extends Size {
  readonly x: number;
  readonly y: number;
  /** Its row on the screen, from 0. */
  readonly row: number;
}

export interface FringeBitmapsAtPos {
  readonly left: string | null;
  readonly right: string | null;
  readonly hasOverlayArrow: boolean;
}

export interface TextSizeOptions extends Partial<Span> {
  /** Where lines wrap, in pixels. Defaults to the window's own width; Infinity measures them unbroken. */
  readonly xLimit?: number;
  /** Stops measuring at this height. */
  readonly yLimit?: number;
}

/** Wider than any line, yet finite, so that a space aligned to the right edge still has a width. */
const UNLIMITED = 2 ** 30;

function widthOf(glyphs: readonly Glyph[]): number {
  return glyphs.reduce((sum, { element, width }) => (endsRow(element) ? sum : sum + width), 0);
}

export class Measurer {
  constructor(private readonly window: Window) {}

  /** The rows on the screen. */
  rows(): SheetRow[] {
    return sheetOf(this.window).screen(scrollPositionOf(this.window));
  }

  visibleRanges(): Span[] {
    const { terminal, buffer } = this.window;
    if (terminal.shown) return [terminal.shown];
    const { visible } = terminal.viewport();
    if (visible.every(({ maxLines }) => maxLines === undefined))
      return visible.map(({ start, end }) => ({ start, end: Math.min(end, buffer.length) }));
    const rows = this.rows();
    const last = rows[rows.length - 1];
    return [{ start: rows[0].lineStart + rows[0].row.start, end: last.lineStart + last.row.end }];
  }

  /** The width of a string in pixels, or of its widest row if it has newlines. */
  stringWidth(string: DisplayString, owner: Owner): number {
    const { context } = this.window;
    const writer = new ElementWriter(context);
    const face = context.faces.base;
    writer.string(
      { place: { start: 0, end: 0, origin: 'prefix', style: { face } }, position: 0, owner, face },
      string,
      true,
    );
    const rows = layOutRows({ length: 0, elements: writer.elements, rightToLeft: false }, this.limitedTo(Infinity));
    return rows.reduce((widest, row) => Math.max(widest, widthOf(row.glyphs)), 0);
  }

  positionOf(position: number): PixelPosition | undefined {
    const sheet = sheetOf(this.window);
    const placed = rowAt(sheet.screen(scrollPositionOf(this.window)), position);
    const glyph = placed && glyphAt(placed.row, position - placed.lineStart);
    return placed && glyph && { x: sheet.typesetter.numbersWidth + glyph.x, y: placed.y };
  }

  cursorAt(position: number): CursorPlace | undefined {
    const sheet = sheetOf(this.window);
    const cursor = sheet.cursorAt(position);
    const rows = sheet.screen(scrollPositionOf(this.window));
    const row = cursor ? rows.findIndex((each) => isSameRow(each, cursor.placed)) : -1;
    if (!cursor?.glyph || row < 0) return undefined;
    const { typesetter } = sheet;
    const { x, width, element } = cursor.glyph;
    const { ascent, descent } = typesetter.extentOf(element);
    const y = rows[row].y + rows[row].row.ascent - ascent;
    return { x: typesetter.areas.text.x + x, y, width, height: ascent + descent, row };
  }

  fringeBitmapsAt(position: number): FringeBitmapsAtPos | undefined {
    const rows = this.rows();
    const placed = rowAt(rows, position);
    if (!placed) return undefined;
    const { left, right } = fringesOf(
      placed.row,
      situationOf(rows, rows.indexOf(placed), this.window.buffer.length),
      this.window.variables.values,
    );
    return {
      left: left?.bitmap ?? null,
      right: right?.bitmap ?? null,
      hasOverlayArrow: placed.row.arrow !== undefined,
    };
  }

  textSize({ start = 0, end = this.window.buffer.length, xLimit, yLimit = Infinity }: TextSizeOptions): Size {
    let [width, height] = [0, 0];
    const sheet = sheetOf(this.window, xLimit === undefined ? undefined : this.limitedTo(xLimit));
    const first = sheet.firstRow({ start, vscroll: 0 });
    for (const { lineStart, row } of first ? sheet.rowsFrom(first) : []) {
      if (lineStart + row.start >= end && (height > 0 || start === end)) break;
      const glyphs = row.glyphs.filter((glyph) => lineStart + glyph.start >= start && lineStart + glyph.end <= end);
      width = Math.max(width, widthOf(glyphs));
      height += heightOf(row);
      if (height >= yLimit) break;
    }
    return { width, height: Math.min(height, yLimit) };
  }

  /** The height of the row that shows `position`, on the screen or not. */
  rowHeightAt(position: number): number {
    return heightOf(sheetOf(this.window).screen({ start: position, vscroll: 0 }, 0)[0].row);
  }

  private limitedTo(textWidth: number): Typesetter {
    const { geometry, areas, variables, numberColumns } = typesetterOf(this.window);
    const width = geometry.width - areas.text.width + Math.min(textWidth, UNLIMITED);
    return new Typesetter({ ...geometry, width }, { ...variables, hscroll: 0 }, numberColumns);
  }
}
