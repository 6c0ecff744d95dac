// Typing, and the commands that add or take away blanks and line breaks.

import { indentationOf, widthOf } from '../../editing/indentation';
import { cursorAt, type EditCommand } from '../../editing/state';
import { newline as languageNewline } from '../../editing/typing';
import { BLANK, charBeside, forwardLine, indentationEnd, isOnBlankLine, runAround, skip, step, WHITESPACE } from '../characters';
import { blanksBetween } from '../columns';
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

export const selfInsert =
  (text: string): EmacsCommand =>
  (draft, count) => {
    dropSelected(draft);
    draft.insert(repeated(text, count));
    draft.activate(undefined);
    draft.activity = 'typing';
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
  const { edits, selections } = command({ ...draft.state, selections: [{ ...cursorAt(draft.point), anchor }] });
  for (const { start, end, text } of edits.toReversed()) draft.replace(start, end, text);
  draft.point = selections[0].head;
}

function deleteBlanksBefore(draft: Draft, position: number): void {
  draft.delete(skip(draft.text, position, -1, BLANK), position);
}

/** Indents the new line, as the one before in prose and by the language's rules in code, and trims the old one. */
export const newline: EmacsCommand = (draft, count) => {
  const { text, point, state, argument } = draft;
  if (argument) return draft.insert(repeated('\n', count));
  const line = text.lineNumberAt(point);
  if (draft.mode.isProse) {
    const isIndented = state.options.autoIndent !== 'none' && point > indentationEnd(text, point);
    const width = isIndented ? widthOf(indentationOf(text, line), state.options.tabSize) : 0;
    draft.insert('\n');
    if (isIndented) draft.delete(draft.point, skip(draft.text, draft.point, 1, BLANK));
    draft.insert(blanksBetween(draft, 0, width));
  } else runEditCommand(draft, languageNewline);
  // Two spaces at the end of a line are a line break in Markdown.
  if (draft.mode.languageId !== 'markdown' || isOnBlankLine(draft.text, text.startOfLine(line)))
    deleteBlanksBefore(draft, draft.text.endOfLine(line));
  draft.activity = 'typing';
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
  if (lineStart === 0) return;
  draft.delete(step(draft.text, lineStart, -1), lineStart);
  const { start, end } = runAround(draft.text, draft.point, BLANK);
  draft.delete(start, end);
  const [before, after] = [charBeside(draft.text, start, -1), charBeside(draft.text, start, 1)];
  if (!/^[\n([{]?$/.test(before) && !/^[\n)\]}]?$/.test(after)) draft.replace(start, start, ' ');
}

/** Joins this line to the one before, or with an argument to the next, or else the lines of an active region. */
export const deleteIndentation: EmacsCommand = (draft) => {
  const { text, point, argument } = draft;
  const line = text.lineNumberAt(point);
  const other = argument ? text.lineNumberAt(text.nextLineStart(point)) : text.lineNumberAt(draft.mark ?? point);
  const isOnRegion = draft.isActive && draft.mark !== point;
  const [first, last] = argument || isOnRegion ? [Math.min(line, other), Math.max(line, other)] : [line - 1, line];
  draft.activate(undefined);
  for (let each = last; each > first; each--) joinAt(draft, draft.text.startOfLine(each));
};

/** Among blank lines it leaves one, on a lone one none, and on a line of text it deletes those that follow. */
export const deleteBlankLines: EmacsCommand = (draft) => {
  const { text, point } = draft;
  const { start, end } = runAround(text, isOnBlankLine(text, point) ? point : text.lineEndAt(point), WHITESPACE);
  const first = start === 0 && isOnBlankLine(text, 0) ? 0 : text.nextLineStart(start);
  const after = end === text.length ? end : text.lineStartAt(end);
  if (first >= after) return;
  const keepsOne = isOnBlankLine(text, point) && forwardLine(text, first, 1) < after && after < text.length;
  if (!keepsOne) return draft.delete(first, after);
  draft.delete(text.nextLineStart(point), after);
  draft.delete(first, text.lineEndAt(point));
};
