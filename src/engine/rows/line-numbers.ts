import type { Variables } from '../values/variables';
import type { Geometry } from './geometry';
import { isAbove, isSameRow, type Sheet, type SheetRow } from './sheet';

export const LINE_NUMBER_FACES = [
  'line-number',
  'line-number-current-line',
  'line-number-major-tick',
  'line-number-minor-tick',
] as const;

export type LineNumberFace = (typeof LINE_NUMBER_FACES)[number];

export interface LineNumber {
  /** Empty for a row that has no number, such as one that continues a line. */
  readonly text: string;
  readonly face: LineNumberFace;
}

/** A blank column stands on each side of the digits. */
const PADDING = 2;
/** Visual numbers count at most this many rows to a cursor that is off the screen, and lines from there on. */
const MAX_COUNTED_ROWS = 200;

/**
 * The columns that line numbers take in a window: enough for the greatest that could show in it.
 * @param lines The numbers, from 0, of the lines that hold the window's start and point.
 */
export function lineNumberColumns(
  variables: Variables,
  { height, metrics }: Geometry,
  lines: { readonly start: number; readonly point: number },
): number {
  const { displayLineNumbers: style, displayLineNumbersOffset: offset } = variables;
  if (!style) return 0;
  const rows = Math.ceil(height / metrics.lineHeight);
  let greatest = (style === 'visual' ? lines.point : lines.start) + rows;
  if (style === true) greatest += offset;
  else if (!variables.displayLineNumbersCurrentAbsolute) greatest = rows - 1;
  return Math.max(variables.displayLineNumbersWidth ?? 0, String(greatest).length) + PADDING;
}

/** How many rows below the cursor's row another lies. Above it, the count is negative. */
function rowsFromCursor(sheet: Sheet, cursor: SheetRow | undefined, target: SheetRow): number | undefined {
  if (!cursor) return undefined;
  if (isSameRow(cursor, target)) return 0;
  const isDown = isAbove(cursor, target);
  let count = 0;
  for (const placed of sheet.rowsBeyond(cursor, isDown)) {
    if (++count > MAX_COUNTED_ROWS) break;
    if (isSameRow(placed, target)) return isDown ? count : -count;
  }
  return undefined;
}

function tickFace(number: number, variables: Variables): LineNumberFace {
  const isMultipleOf = (tick: number): boolean => tick > 0 && number % tick === 0;
  if (isMultipleOf(variables.displayLineNumbersMajorTick)) return 'line-number-major-tick';
  return isMultipleOf(variables.displayLineNumbersMinorTick) ? 'line-number-minor-tick' : 'line-number';
}

/** The number beside each of the consecutive rows of a screen. */
export function lineNumbersOf(sheet: Sheet, rows: readonly SheetRow[], point: number): LineNumber[] {
  const { source, variables } = sheet;
  const { displayLineNumbers: style, displayLineNumbersCurrentAbsolute: isCurrentAbsolute } = variables;
  if (!style || rows.length === 0) return [];
  const lineOf = ({ lineStart, row }: SheetRow): number => source.lineNumberAt(lineStart + row.start);
  const pointLine = source.lineNumberAt(point);
  const firstDistance =
    style === 'visual'
      ? (rowsFromCursor(sheet, sheet.cursorAt(point)?.placed, rows[0]) ?? lineOf(rows[0]) - pointLine)
      : 0;

  return rows.map((placed, index) => {
    const { row } = placed;
    const line = lineOf(placed);
    const distance = style === 'visual' ? firstDistance + index : line - pointLine;
    const absolute = line + 1 + (style === true ? variables.displayLineNumbersOffset : 0);
    const number = style === true || (distance === 0 && isCurrentAbsolute) ? absolute : Math.abs(distance);
    const isPastText = row.endsBuffer && row.start === row.end && !sheet.typesetter.geometry.numbersLastLine;
    if (isPastText || ((placed.index > 0 || row.isContinuation) && style !== 'visual'))
      return { text: '', face: 'line-number' };
    return { text: String(number), face: distance === 0 ? 'line-number-current-line' : tickFace(number, variables) };
  });
}
