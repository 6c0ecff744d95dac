import { PIECE_LENGTH } from '../../../engine/buffer/pieces';
import type { Rope } from '../../../engine/buffer/rope';
import { stringWidth, type WidthOptions } from '../../../engine/rows/width';
import { DEFAULT_VARIABLES } from '../../../engine/values/variables';
import type { EditOptions } from './options';

/** The blanks that a line starts with. Only a line's first piece is read, so that a huge line costs no more. */
export function indentationOf(text: Rope, line: number): string {
  const start = text.startOfLine(line);
  return /^[ \t]*/.exec(text.slice(start, Math.min(text.endOfLine(line), start + PIECE_LENGTH)))?.[0] ?? '';
}

export function isBlankLine(text: Rope, line: number): boolean {
  return text.startOfLine(line) + indentationOf(text, line).length === text.endOfLine(line);
}

/** How many columns text takes at the start of a line. */
export function widthOf(text: string, tabSize: number, options: WidthOptions = DEFAULT_VARIABLES): number {
  const toTabStop = (column: number): number => column + tabSize - (column % tabSize);
  return text
    .split('\t')
    .reduce((column, part, index) => (index > 0 ? toTabStop(column) : 0) + stringWidth(part, options), 0);
}

/** The column of a position. Far into a huge line, each character counts as one. */
export function columnAt(text: Rope, position: number, tabSize: number, options?: WidthOptions): number {
  const start = text.lineStartAt(position);
  return position - start > PIECE_LENGTH ? position - start : widthOf(text.slice(start, position), tabSize, options);
}

/** The blanks that indent a line by that many columns. */
export function blanksFor(width: number, { insertSpaces, tabSize }: EditOptions): string {
  return insertSpaces ? ' '.repeat(width) : '\t'.repeat(Math.floor(width / tabSize)) + ' '.repeat(width % tabSize);
}
