import { PIECE_LENGTH } from '../../../engine/buffer/pieces';
import type { Replacement } from '../../../engine/buffer/buffer';
import type { Rope } from '../../../engine/buffer/rope';
import type { Selection } from '../../../engine/redisplay/terminal';
import { stringWidth } from '../../../engine/rows/width';
import { DEFAULT_VARIABLES } from '../../../engine/values/variables';
import {
  atEachSelection,
  type EditCommand,
  type EditOptions,
  type EditState,
  type Part,
  positionAfter,
  regionOf,
  replacing,
} from './state';

/** The blanks that a line starts with. Only a line's first piece is read, so that a huge line costs no more. */
export function indentationOf(text: Rope, line: number): string {
  const start = text.startOfLine(line);
  return /^[ \t]*/.exec(text.slice(start, Math.min(text.endOfLine(line), start + PIECE_LENGTH)))?.[0] ?? '';
}

export function isBlankLine(text: Rope, line: number): boolean {
  return text.startOfLine(line) + indentationOf(text, line).length === text.endOfLine(line);
}

/** How many columns text takes at the start of a line. */
export function widthOf(text: string, tabSize: number): number {
  const toTabStop = (column: number): number => column + tabSize - (column % tabSize);
  return text
    .split('\t')
    .reduce((column, part, index) => (index > 0 ? toTabStop(column) : 0) + stringWidth(part, DEFAULT_VARIABLES), 0);
}

/** The column of a position. Far into a huge line, each character counts as one. */
export function columnAt(text: Rope, position: number, tabSize: number): number {
  const start = text.lineStartAt(position);
  return position - start > PIECE_LENGTH ? position - start : widthOf(text.slice(start, position), tabSize);
}

/** The blanks that indent a line by that many columns. */
export function blanksFor(width: number, { insertSpaces, tabSize }: EditOptions): string {
  return insertSpaces ? ' '.repeat(width) : '\t'.repeat(Math.floor(width / tabSize)) + ' '.repeat(width % tabSize);
}

export const nextStop = (column: number, { indentSize }: EditOptions): number =>
  column + indentSize - (column % indentSize);

export const previousStop = (column: number, { indentSize }: EditOptions): number =>
  Math.max(0, column - 1 - ((column - 1) % indentSize));

/** Moves the indentation of each selected line to another stop. */
function shiftLines({ text, options }: EditState, selection: Selection, stop: typeof nextStop): Part {
  const { start, end } = regionOf(selection);
  const [first, last] = [text.lineNumberAt(start), text.lineNumberAt(Math.max(start, end - 1))];
  const edits: Replacement[] = [];
  for (let line = first; line <= last; line++) {
    const [lineStart, blanks] = [text.startOfLine(line), indentationOf(text, line)];
    const shifted = blanksFor(stop(widthOf(blanks, options.tabSize), options), options);
    const isSkipped = first < last && lineStart === text.endOfLine(line);
    if (!isSkipped) edits.push({ start: lineStart, end: lineStart + blanks.length, text: shifted });
  }
  // A selection that starts inside the indentation keeps its start, so that it goes on covering whole lines.
  const staysPut = start < end && start <= (edits.at(0)?.end ?? 0);
  const follow = (position: number): number =>
    position === start && staysPut ? Math.min(start, positionAfter(start, edits)) : positionAfter(position, edits);
  return { edits, selection: { anchor: follow(selection.anchor), head: follow(selection.head) } };
}

function tabAt(state: EditState, selection: Selection): Part {
  const { text, options } = state;
  const region = regionOf(selection);
  const line = text.lineNumberAt(region.start);
  const whole = { start: text.startOfLine(line), end: text.endOfLine(line) };
  const isEmpty = region.start === region.end;
  if (!isEmpty && (region.end > whole.end || (region.start === whole.start && region.end === whole.end)))
    return shiftLines(state, selection, nextStop);
  const level = blanksFor(options.indentSize, options);
  if (isEmpty && isBlankLine(text, line) && !indentationOf(text, line).startsWith(level))
    return replacing(whole, level);
  const column = columnAt(text, region.start, options.tabSize);
  return replacing(region, options.insertSpaces ? ' '.repeat(nextStop(column, options) - column) : '\t');
}

/** Types a tab, or indents the lines of a selection that holds a whole line or several. */
export const tab: EditCommand = (state) => ({
  ...atEachSelection(state, (selection) => tabAt(state, selection)),
  indentsAutomatically: true,
});

export const outdent: EditCommand = (state) =>
  atEachSelection(state, (selection) => shiftLines(state, selection, previousStop));
