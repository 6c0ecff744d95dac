// The parts that commands build their reports from.

import type { DisplayString } from '../../api/types';
import { plainTextOf } from '../../engine/layout/strings';

/** A column grows no wider than this, so that one long cell shifts only its own row. */
const MAX_COLUMN_WIDTH = 44;
const MAX_VALUE_LENGTH = 300;
const GAP = '  ';

export function heading(text: string): DisplayString {
  return [{ text, face: 'bold' }, '\n'];
}

export function dim(text: string): DisplayString {
  return { text, face: 'shadow' };
}

export function button(text: string, action: () => void): DisplayString {
  return { text, category: 'button', action };
}

export function table(rows: readonly (readonly DisplayString[])[], indent = GAP): DisplayString {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) {
      const width = Math.min(plainTextOf(cell).length, MAX_COLUMN_WIDTH);
      widths[column] = Math.max(widths[column] ?? 0, width);
    }
  }
  const padding = (cell: DisplayString, column: number): string =>
    ' '.repeat(Math.max(0, widths[column] - plainTextOf(cell).length)) + GAP;
  return rows.map((row) => [
    indent,
    row.map((cell, column) => (column < row.length - 1 ? [cell, padding(cell, column)] : cell)),
    '\n',
  ]);
}

/** Prints any value that a client may have stored, on one line. */
export function printValue(value: unknown): string {
  if (typeof value === 'function') return `function ${value.name}`.trim();
  let printed: string;
  try {
    printed =
      JSON.stringify(value, (_, each: unknown) => (typeof each === 'function' ? printValue(each) : each)) ??
      String(value);
  } catch {
    printed = `(${typeof value})`;
  }
  return printed.length > MAX_VALUE_LENGTH ? `${printed.slice(0, MAX_VALUE_LENGTH)}…` : printed;
}
