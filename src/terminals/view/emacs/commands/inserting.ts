// Typing, and the commands that add or take away blanks and line breaks.

import { WITHOUT_PAIRS } from '../../editing/options';
import type { EditCommand } from '../../editing/state';
import { newline as languageNewline, type } from '../../editing/typing';
import {
  BLANK,
  charBeside,
  forwardLine,
  indentationEnd,
  isOnBlankLine,
  runAround,
  skip,
  step,
  WHITESPACE,
} from '../characters';
import { blanksBetween, columnOf } from '../columns';
import { type Draft, type EmacsCommand, Signal } from '../draft';
import { deleteRegion } from './killing';

function repeated(text: string, count: number): string {
  if (count < 0) throw new Signal(`Negative repetition argument ${count}`);
  return text.repeat(count);
}

/** Typing replaces what the mouse or a snippet has selected, but not a region that Emacs's keys have made. */
function dropSelected(draft: Draft): void {
  if (draft.marks.activation === 'selected') deleteRegion(draft, 1);
}

/** A closing bracket indents its line, as in Electric Indent mode. */
const typeWithoutPairs =
  (text: string): EditCommand =>
  (state) =>
    type(text)({ ...state, options: { ...state.options, ...WITHOUT_PAIRS } });

export const selfInsert =
  (text: string): EmacsCommand =>
  (draft, count) => {
    const closes = count === 1 && !draft.mode.isProse && !draft.isActive && /[)\]}]/.test(text);
    dropSelected(draft);
    if (closes) runEditCommand(draft, typeWithoutPairs(text));
    else draft.insert(repeated(text, count));
    // An input method types nothing as it starts, to end the region.
    if (text === '') draft.activate(undefined);
    draft.amalgamate('typing', text.length);
  };

/** Text that the browser has pasted goes in as a yank does. */
export const paste =
  (text: string): EmacsCommand =>
  (draft) => {
    dropSelected(draft);
    draft.pushMark();
    draft.insert(text);
  };

/** Runs a command of the default keymap, which knows the language's rules. It must come before any other edit. */
export function runEditCommand(draft: Draft, command: EditCommand, anchor = draft.point): void {
  const { edits, selections } = command({ ...draft.state, selections: [{ anchor, head: draft.point }] });
  for (const { start, end, text } of edits.toReversed()) draft.replace(start, end, text);
  draft.point = selections[0].head;
}

/** Trims the old line and indents the new one: in plain text as the one before, and else by the language's rules. */
export const newline: EmacsCommand = (draft, count) => {
  const { text, point, state, argument, mode } = draft;
  const line = text.lineNumberAt(point);
  if (argument || mode.languageId === 'plaintext') {
    const isIndented = !argument && state.options.autoIndent !== 'none' && point > indentationEnd(text, point);
    draft.insert(repeated('\n', count));
    draft.delete(draft.point, skip(draft.text, draft.point, 1, BLANK));
    if (isIndented) draft.insert(blanksBetween(draft, 0, columnOf(draft, indentationEnd(text, point))));
  } else runEditCommand(draft, languageNewline);
  const end = draft.text.endOfLine(line);
  // Two spaces at the end of a line are a line break in Markdown.
  const keepsBlanks = argument ?? (mode.languageId === 'markdown' && !isOnBlankLine(draft.text, end));
  if (!keepsBlanks) draft.delete(skip(draft.text, end, -1, BLANK), end);
};

export const openLine: EmacsCommand = (draft, count) =>
  void draft.replace(draft.point, draft.point, repeated('\n', count));

/** With an argument, it deletes only the blanks before point. */
export const deleteHorizontalSpace: EmacsCommand = (draft) => {
  const { start, end } = runAround(draft.text, draft.point, BLANK);
  draft.delete(start, draft.argument ? draft.point : end);
};

/** Leaves `count` spaces. With a negative count, line breaks go too. */
export const justOneSpace: EmacsCommand = (draft, count) => {
  const { start, end } = runAround(draft.text, draft.point, count < 0 ? WHITESPACE : BLANK);
  const kept = Math.min(skip(draft.text, start, 1, / /), start + Math.abs(count));
  draft.delete(kept, end);
  draft.point = kept;
  draft.insert(' '.repeat(Math.abs(count) - (kept - start)));
};

/** Joins the line that starts at a position to the one before, with one space unless a bracket or an edge is there. */
function joinAt(draft: Draft, lineStart: number): void {
  draft.point = lineStart;
  if (charBeside(draft.text, lineStart, -1) !== '\n') return;
  draft.delete(step(draft.text, lineStart, -1), lineStart);
  const { start, end } = runAround(draft.text, draft.point, BLANK);
  draft.delete(start, end);
  const [before, after] = [charBeside(draft.text, start, -1), charBeside(draft.text, start, 1)];
  if (!/^[\n([{]?$/.test(before) && !/^[\n)\]}]?$/.test(after)) draft.replace(start, start, ' ');
}

/** Joins this line to the one before, or with an argument to the next, or else the lines of an active region. */
export const deleteIndentation: EmacsCommand = (draft) => {
  const { text, point, argument } = draft;
  const isOnRegion = !argument && draft.isActive && draft.mark !== point;
  draft.activate(undefined);
  if (isOnRegion) {
    const { start, end } = draft.region;
    draft.point = start;
    for (let line = text.lineNumberAt(end); line > text.lineNumberAt(start); line--)
      joinAt(draft, draft.text.startOfLine(line));
  } else joinAt(draft, argument ? text.nextLineStart(point) : text.lineStartAt(point));
};

/** Among blank lines it leaves one, on a lone one none, and on a line of text it deletes those that follow. */
export const deleteBlankLines: EmacsCommand = (draft) => {
  const { text, point } = draft;
  const { start, end } = runAround(text, isOnBlankLine(text, point) ? point : text.lineEndAt(point), WHITESPACE);
  const first = start === 0 && isOnBlankLine(text, 0) ? 0 : text.nextLineStart(start);
  const after = end === text.length ? end : text.lineStartAt(end);
  if (first >= after) return;
  const keepsOne = isOnBlankLine(text, point) && forwardLine(text, first, 1) < after && after < text.length;
  if (!keepsOne) {
    draft.delete(first, after);
    return;
  }
  draft.delete(text.nextLineStart(point), after);
  draft.delete(first, text.lineEndAt(point));
};
