// Motion by rows and to the ends of a row. Each function takes any position and moves nothing, so that a terminal can
// ask for each of several cursors. Where the sheet lacks the position's line, the answer is the position itself.

import { advanceOf } from '../rows/cursor';
import type { Glyph } from '../rows/row';
import { endsRow } from '../rows/row-builder';
import { isAbove, type Sheet, type SheetRow } from '../rows/sheet';
import type { Variables } from '../values/variables';

/** Fractional widths add up with rounding errors, which must not move the cursor a glyph to the side. */
const SLACK = 0.01;

export interface LineMove {
  readonly position: number;
  /** How far along its row, in pixels, the move aimed. Pass it to the next move of a run, so that it keeps its column. */
  readonly goal: number;
  /** Whether the rows ran out first. The position is then at the start or end of the last one. */
  readonly isShort: boolean;
}

/** Where in its row a vertical move lands. */
export interface Aim {
  /** The goal of the last move of a run. Without it, the move aims for the cursor's own column. */
  readonly goal?: number;
  /** Lands at the edge of a character that is nearest to the goal, as VS Code does. Emacs lands on the character. */
  readonly isNearest?: boolean;
}

/** Whether a step up or down is one row, and not one line. */
export function movesByRows({ lineMoveVisual, goalColumn }: Variables): boolean {
  return lineMoveVisual && goalColumn === null;
}

/** The sheet to move in. Truncation hides glyphs that a cursor can still reach. */
function whole(sheet: Sheet): Sheet {
  return sheet.truncates ? sheet.unbroken : sheet;
}

/** A row's glyphs from the edge where it starts, without its prefix. */
function glyphsOf({ row }: SheetRow): Glyph[] {
  const glyphs = row.glyphs.filter(({ element }) => element.origin !== 'prefix');
  return row.rightToLeft ? glyphs.reverse() : glyphs;
}

/** How far along its row a cursor stands, in pixels. */
export function advanceAt(sheet: Sheet, position: number): number {
  const cursor = whole(sheet).cursorAt(position);
  return cursor?.glyph ? advanceOf(cursor.glyph, cursor.placed.row, sheet.typesetter.areas.text.width) : 0;
}

/** The offset of what lies `goal` pixels along a row, or of its last glyph. On an ellipsis it is the end of the hidden text. */
export function positionAlong(sheet: Sheet, placed: SheetRow, goal: number): number {
  const { lineStart, row } = placed;
  const glyphs = glyphsOf(whole(sheet).rowsAround(lineStart)[placed.index]);
  const { width } = sheet.typesetter.areas.text;
  const glyph = glyphs.find((each) => advanceOf(each, row, width) + each.width > goal + SLACK) ?? glyphs.at(-1);
  return lineStart + ((glyph?.element.origin === 'ellipsis' ? glyph.end : glyph?.start) ?? row.start);
}

/**
 * The same for a move that stops before a fold at the line's end, and may pass a character that spans the goal.
 * @param share How much of that character may lie before the goal, for the move to stop in front of it.
 */
function positionAtColumn(sheet: Sheet, placed: SheetRow, goal: number, share: number): number {
  const { lineStart, row } = placed;
  const glyphs = glyphsOf(placed);
  const { width } = sheet.typesetter.areas.text;
  const glyph =
    glyphs.find((each) => advanceOf(each, row, width) + share * each.width + SLACK >= goal) ?? glyphs.at(-1);
  const ellipsis = glyphs.find(({ element, end }) => element.origin === 'ellipsis' && end === glyph?.start);
  return lineStart + ((ellipsis && glyph && endsRow(glyph.element) ? ellipsis : glyph)?.start ?? row.start);
}

/** Emacs's `next-line`, or with a negative count `previous-line`, before point is moved out of hidden text. */
export function lineMove(sheet: Sheet, position: number, count: number, aim: Aim = {}): LineMove {
  const { goalColumn } = sheet.variables;
  const isVisual = movesByRows(sheet.variables);
  const rows = isVisual ? whole(sheet) : sheet.unbroken;
  const goal =
    goalColumn === null
      ? (aim.goal ?? advanceAt(rows, position))
      : goalColumn * sheet.typesetter.geometry.metrics.columnWidth;
  const from = rows.cursorAt(position)?.placed;
  if (!from || count === 0) return { position, goal, isShort: !from };

  const isDown = count > 0;
  const along = (placed: SheetRow): number =>
    isVisual && !aim.isNearest
      ? positionAlong(rows, placed, goal)
      : positionAtColumn(rows, placed, goal, aim.isNearest ? 0.5 : 0);
  let [last, left] = [from, Math.abs(count)];
  for (last of rows.rowsBeyond(from, isDown)) {
    if (--left > 0) continue;
    const target = along(last);
    // A row of an overlay string has no offset of its own, so landing in it may leave the cursor where it was.
    const reached = rows.cursorAt(target)?.placed ?? last;
    if (isDown ? isAbove(from, reached) : isAbove(reached, from)) return { position: target, goal, isShort: false };
  }
  const first = isVisual ? along(last) : last.lineStart;
  return { position: isDown ? last.lineStart + last.row.end : first, goal, isShort: true };
}

/** Emacs's `beginning-of-visual-line`. */
export function visualLineStart(sheet: Sheet, position: number): number {
  const placed = sheet.cursorAt(position)?.placed;
  return placed ? placed.lineStart + placed.row.start : position;
}

/** Emacs's `end-of-visual-line`: the last offset at which the cursor stays in its row. */
export function visualLineEnd(sheet: Sheet, position: number): number {
  const placed = whole(sheet).cursorAt(position)?.placed;
  if (!placed) return position;
  return placed.lineStart + glyphsOf(placed).reduce((last, { start }) => Math.max(last, start), placed.row.start);
}
