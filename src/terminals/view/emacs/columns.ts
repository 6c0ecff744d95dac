import { blanksFor, columnAt } from '../editing/indentation';
import { charWidth } from '../../../engine/rows/width';
import { skip } from './characters';
import type { Draft } from './draft';

export const columnOf = ({ text, state }: Draft, position: number): number =>
  columnAt(text, position, state.options.tabSize);

/** The blanks that lead from one column to another, with tabs if the file is indented with them. */
export function blanksBetween({ state: { options } }: Draft, from: number, to: number): string {
  const lastStop = from - (from % options.tabSize);
  const usesTabs = !options.insertSpaces && to - lastStop >= options.tabSize;
  return usesTabs ? blanksFor(to - lastStop, options) : ' '.repeat(Math.max(0, to - from));
}

/** The first position of a line at or past a column, or else the line's end, and the column that this has. */
export function placeAt({ text, state }: Draft, lineStart: number, goal: number): { position: number; column: number } {
  const { tabSize } = state.options;
  let column = 0;
  const test = (char: string): boolean => {
    const width = char === '\t' ? tabSize - (column % tabSize) : charWidth(char, { tabWidth: tabSize, ctlArrow: true });
    if (char === '\n' || (column >= goal && width > 0)) return false;
    column += width;
    return true;
  };
  return { position: skip(text, lineStart, 1, { test }), column };
}
