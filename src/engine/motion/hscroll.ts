import { advanceOf } from '../rows/cursor';
import { endsRow } from '../rows/row-builder';
import type { Sheet } from '../rows/sheet';
import type { Variables } from '../values/variables';

/** The columns that stay free after a line's end when the window has scrolled to show that end. */
const COLUMNS_AFTER_END = 4;

/** A sideways scroll as the variables allow it: none where lines wrap, and never less than `hscroll`. */
export function hscrollWithin({ truncateLines, hscroll: least }: Variables, hscroll: number): number {
  return truncateLines || least > 0 ? Math.max(hscroll, least) : 0;
}

/**
 * How many columns a window of truncated lines scrolls sideways so that a cursor at `point` shows, as under Emacs's
 * `auto-hscroll-mode`. The sheet's `hscroll` is where the window stands now.
 * @param overrides Values to go by in place of the sheet's own.
 */
export function hscrollToShow(sheet: Sheet, point: number, overrides: Partial<Variables> = {}): number {
  const { hscroll, autoHscrollMode, hscrollMargin, hscrollStep } = { ...sheet.variables, ...overrides };
  const cursor = autoHscrollMode && sheet.truncates ? sheet.unbroken.cursorAt(point) : undefined;
  if (!cursor?.glyph) return hscroll;
  const { placed, glyph } = cursor;
  const { row } = sheet.rowsAround(point)[placed.index];
  const { areas, geometry } = sheet.typesetter;
  const width = areas.text.width / geometry.metrics.columnWidth;
  const column = advanceOf(glyph, placed.row, areas.text.width) / geometry.metrics.columnWidth;
  // The pieces of a long line wrap whatever the variables say, so their cursor needs no scroll.
  if (row.isContinued || row.isContinuation) return hscroll;

  const margin = Math.min(hscrollMargin, Math.floor((width - 1) / 2));
  const isNearEnd = row.isTruncatedAtEnd && column - hscroll >= width - margin;
  // A text terminal's mark for cut-off text counts as part of the margin.
  const startMargin = margin - Number(!geometry.graphic && row.isTruncatedAtStart);
  const isNearStart = hscroll > 0 && column - hscroll <= startMargin;
  if (!isNearEnd && !isNearStart) return hscroll;

  const step = hscrollStep < 1 ? hscrollStep * width : hscrollStep;
  let wanted = isNearEnd ? width - margin - step : startMargin + step;
  if (hscrollStep === 0) wanted = endsRow(glyph.element) ? width - COLUMNS_AFTER_END : width / 2;
  return Math.max(0, Math.floor(column - Math.floor(Math.min(Math.max(wanted, 0), width - 1))));
}
