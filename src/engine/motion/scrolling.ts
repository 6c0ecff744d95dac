// Where a window scrolls to. Each function returns a new top and moves nothing. Emacs counts in rows, which are here
// pixels of the default row, so the same rules hold among rows of any height.

import { heightOf } from '../rows/row';
import { bottomOf, isAbove, isSameRow, type Sheet, type SheetRow, startsBuffer, type Top } from '../rows/sheet';
import type { Variables } from '../values/variables';
import { advanceAt, positionAlong } from './vertical';

/** A `scrollConservatively` above this never centres point, however far it has moved. */
export const MAX_CONSERVATIVE = 100;

/** The measures of a window that scrolling goes by, in pixels. */
function measuresOf(
  { typesetter }: Sheet,
  variables = typesetter.variables,
): { height: number; lineHeight: number; margin: number } {
  const { height, metrics } = typesetter.geometry;
  const lineHeight = metrics.lineHeight + typesetter.spacingOf(variables.lineSpacing);
  const rows = Math.floor(height / lineHeight);
  const most = Math.min(Math.floor(rows * variables.maximumScrollMargin), Math.floor((rows - 1) / 2));
  return { height, lineHeight, margin: Math.max(0, Math.min(variables.scrollMargin, most)) * lineHeight };
}

/** The top at which a row lies `y` pixels down the screen. A terminal that scrolls by whole rows may have it higher. */
function topWith(sheet: Sheet, placed: SheetRow, y: number): Top {
  if (sheet.typesetter.geometry.scrollsByPixels) return sheet.topFor({ ...placed, y });
  const first = sheet.rowAtY({ ...placed, y }, 0);
  const isCut = first.y < 0 && !isSameRow(first, placed);
  return sheet.topFor({ ...(isCut ? sheet.rowFrom(first, 1) : first), y: 0 });
}

/** The `y` of a row on the screen that starts with `first`. Beyond `reach` pixels from the screen it is infinite. */
function yOf(sheet: Sheet, first: SheetRow, target: SheetRow, reach: number): number {
  if (isSameRow(first, target)) return first.y;
  const isDown = isAbove(first, target);
  for (const placed of sheet.rowsBeyond(first, isDown)) {
    if (isSameRow(placed, target)) return placed.y;
    if (placed.y < -reach || placed.y > sheet.typesetter.geometry.height + reach) break;
  }
  return isDown ? Infinity : -Infinity;
}

/**
 * Where redisplay scrolls to so that a cursor at `point` shows outside the scroll margins. It is `top` if it does.
 * @param overrides Values to go by in place of the sheet's own.
 */
export function scrollToShow(sheet: Sheet, top: Top, point: number, overrides: Partial<Variables> = {}): Top {
  const variables = { ...sheet.variables, ...overrides };
  const { scrollConservatively, scrollStep, scrollUpAggressively, scrollDownAggressively } = variables;
  const target = sheet.cursorAt(point)?.placed;
  if (!target) return top;
  const { height, lineHeight, margin } = measuresOf(sheet, variables);
  const isAlwaysConservative = scrollConservatively > MAX_CONSERVATIVE;
  const reach = (isAlwaysConservative ? 0 : Math.max(scrollConservatively, scrollStep)) * lineHeight;
  const first = sheet.firstRow(top);
  const y = first ? yOf(sheet, first, target, reach) : point < top.start ? -Infinity : Infinity;

  // A row that is taller than the screen counts as shown when it fills it.
  const spare = height - heightOf(target.row);
  const kept = Math.max(0, Math.min(margin, spare / 2));
  const [least, most] = spare < 0 ? [spare, 0] : [kept, spare - kept];
  const isAtStart = first !== undefined && startsBuffer(first) && first.y === 0;
  if ((y >= least || isAtStart) && y <= most) return top;

  const isBelow = y > most;
  const inward = (pixels: number): number =>
    isBelow ? Math.max(least, most - pixels) : Math.min(most, least + pixels);
  const excess = isBelow ? y - most : least - y;
  const fraction = isBelow ? scrollUpAggressively : scrollDownAggressively;
  if (isAlwaysConservative) return topWith(sheet, target, inward(0));
  if (excess <= reach) return topWith(sheet, target, inward(scrollConservatively > 0 ? 0 : reach - excess));
  if (fraction === null) return recenter(sheet, top, point);
  const rows = fraction > 0 ? Math.max(1, Math.floor((fraction * height) / lineHeight)) : 0;
  return topWith(sheet, target, inward(rows * lineHeight));
}

/** Emacs's `recenter`: puts a cursor in a row of the screen, counted from the bottom if negative, or in the middle. */
export function recenter(sheet: Sheet, top: Top, point: number, row?: number): Top {
  const target = sheet.cursorAt(point)?.placed;
  if (!target) return top;
  const { height, lineHeight, margin } = measuresOf(sheet);
  const spare = height - heightOf(target.row);
  const middle = Math.floor(height / lineHeight / 2) * lineHeight - (heightOf(target.row) - lineHeight) / 2;
  const y = row === undefined ? middle : row < 0 ? spare + (row + 1) * lineHeight : row * lineHeight;
  return topWith(sheet, target, Math.max(0, Math.min(Math.max(y, margin), spare - margin)));
}

export interface Scrolled {
  readonly top: Top;
  /** Where the cursor goes so that it stays on the screen. */
  readonly point: number;
  /** The place on the screen that `scrollPreserveScreenPosition` aims for. Pass it on through a run of scrolls. */
  readonly goal?: { readonly x: number; readonly y: number };
}

/** The top of the screen that starts `count` rows further down, or up if that is negative. */
function topByRows(sheet: Sheet, first: SheetRow, count: number): Top | undefined {
  const next = sheet.rowFrom(first, count);
  const isShort = count > 0 && isSameRow(next, sheet.rowFrom(first, count - 1));
  const isPastText = next.row.endsBuffer && next.row.start === next.row.end;
  return next.y === 0 || isShort || isPastText ? undefined : sheet.topFor({ ...next, y: 0 });
}

/** The top of the screen nearly one screen further down or up. No row goes by unseen. */
function topByPage(sheet: Sheet, first: SheetRow, isDown: boolean): Top | undefined {
  const { height, lineHeight } = measuresOf(sheet);
  const distance = Math.max(1, Math.floor(height / lineHeight) - sheet.variables.nextScreenContextLines) * lineHeight;
  const y = isDown ? distance : -distance;
  const found = sheet.rowAtY(first, y);
  if (bottomOf(found) <= y) return undefined;
  const next = !isDown && found.y < y ? sheet.rowFrom(found, 1) : found;
  if (!isSameRow(next, first)) return topByRows(sheet, next, 0);
  // The row in the way is taller than a page.
  const isInBuffer = isDown || found.y <= y;
  if (isInBuffer && sheet.typesetter.geometry.scrollsByPixels) return sheet.topFor({ ...first, y: first.y - y });
  return topByRows(sheet, first, isDown ? 1 : -1);
}

/**
 * Emacs's `scroll-up` and `scroll-down`. Undefined at the edge of the buffer, where Emacs signals an error.
 * @param isDown Whether to show later text, which is what Emacs calls scrolling up.
 * @param count In rows. Without it, the window scrolls by nearly a screen.
 */
export function scrollRows(
  sheet: Sheet,
  { top, point, goal: lastGoal }: Scrolled,
  isDown: boolean,
  count?: number,
): Scrolled | undefined {
  const oldFirst = sheet.firstRow(top);
  if (!oldFirst) return undefined;
  const newTop =
    count === undefined ? topByPage(sheet, oldFirst, isDown) : topByRows(sheet, oldFirst, isDown ? count : -count);
  if (!newTop) return undefined;

  const { height, margin } = measuresOf(sheet);
  const rows = sheet.screen(newTop);
  const inside = rows.filter((each) => each.y >= margin && bottomOf(each) <= height - margin);
  const allowed = inside.length > 0 ? inside : [rows[rows.length - 1]];
  const cursor = sheet.cursorAt(point)?.placed;
  // At the start of the buffer there is no top margin for point to keep out of.
  const isKept =
    cursor !== undefined &&
    !isAbove(allowed[allowed.length - 1], cursor) &&
    !isAbove(cursor, startsBuffer(rows[0]) && rows[0].y === 0 ? rows[0] : allowed[0]);
  const preserves = sheet.variables.scrollPreserveScreenPosition;
  if (!preserves) {
    const [{ lineStart, row }] = allowed;
    const landing = point < lineStart + row.start ? allowed[0] : allowed[allowed.length - 1];
    return { top: newTop, point: isKept ? point : landing.lineStart + landing.row.start };
  }
  const goal = lastGoal ?? { x: advanceAt(sheet, point), y: cursor ? yOf(sheet, oldFirst, cursor, 0) : 0 };
  // Emacs leaves a point that still shows where it is whenever there is a margin.
  if (isKept && (margin > 0 || (preserves === true && count !== undefined))) return { top: newTop, point, goal };
  const landing = allowed.findLast((each) => each.y <= goal.y) ?? allowed[0];
  return { top: newTop, point: positionAlong(sheet, landing, goal.x), goal };
}
