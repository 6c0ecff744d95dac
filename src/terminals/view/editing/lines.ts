// The commands that act on whole lines.

import type { Selection as EditorSelection } from 'monaco-editor/editor/common/core/selection.js';
import { EnterOperation } from 'monaco-editor/editor/common/cursor/cursorTypeEditOperations.js';
import { TypeOperations } from 'monaco-editor/editor/common/cursor/cursorTypeOperations.js';
import { BlockCommentCommand } from 'monaco-editor/editor/contrib/comment/browser/blockCommentCommand.js';
import { LineCommentCommand } from 'monaco-editor/editor/contrib/comment/browser/lineCommentCommand.js';
import { CopyLinesCommand } from 'monaco-editor/editor/contrib/linesOperations/browser/copyLinesCommand.js';
import { MoveLinesCommand } from 'monaco-editor/editor/contrib/linesOperations/browser/moveLinesCommand.js';
import type { Replacement } from '../../../engine/buffer/buffer';
import type { Rope } from '../../../engine/buffer/rope';
import type { Selection } from '../../../engine/redisplay/terminal';
import { indentationOf } from './indentation';
import { type Editor, operate } from './monaco/operate';
import { atEachSelection, cursorAt, type EditCommand, type Part, positionAfter, regionOf, withEdits } from './state';

export const indentLines = operate(({ config, model, selections }) => TypeOperations.indent(config, model, selections));
export const outdentLines = operate(({ config, model, selections }) =>
  TypeOperations.outdent(config, model, selections),
);

export const insertLine = (name: 'lineInsertBefore' | 'lineInsertAfter'): EditCommand =>
  operate(({ config, model, selections }) => EnterOperation[name](config, model, selections));

export const moveLines = (isDown: boolean): EditCommand =>
  operate(({ config: { autoIndent, languageConfigurationService }, selections }) =>
    selections.map((selection) => new MoveLinesCommand(selection, isDown, autoIndent, languageConfigurationService)),
  );

/**
 * The selections in the order of the text. Of those that share a line with the first, all but the oldest are marked, and
 * leave that line to it. As in the editor, each acts on its own on any other line.
 */
function inOrder({ model, selections }: Editor): { selection: EditorSelection; isShared: boolean }[] {
  const sorted = selections
    .map((selection, index) => ({ selection, index, isShared: false, ...model.spanOf(selection) }))
    .sort((a, b) => a.start - b.start);
  let [oldest] = sorted;
  for (const next of sorted.slice(1)) {
    if (oldest.selection.endLineNumber !== next.selection.startLineNumber) continue;
    const [older, newer] = oldest.index < next.index ? [oldest, next] : [next, oldest];
    newer.isShared = true;
    oldest = older;
  }
  return sorted;
}

export const copyLines = (isDown: boolean): EditCommand =>
  operate((editor) =>
    inOrder(editor).map(({ selection, isShared }) => new CopyLinesCommand(selection, isDown, isShared)),
  );

/** In the order of VS Code's numbers for them. */
const COMMENTINGS = ['toggle', 'add', 'remove'] as const;

export const commentLines = (how: (typeof COMMENTINGS)[number]): EditCommand =>
  operate((editor) => {
    const { config, model } = editor;
    const { indentSize, 'comments.insertSpace': spaces, 'comments.ignoreEmptyLines': skips } = model.getOptions();
    const [service, kind] = [config.languageConfigurationService, COMMENTINGS.indexOf(how)];
    return inOrder(editor).map(
      ({ selection, isShared }) =>
        new LineCommentCommand(service, selection, indentSize, kind, spaces, skips, isShared),
    );
  });

export const commentBlock = operate(({ config, model, selections }) => {
  const spaces = model.getOptions()['comments.insertSpace'];
  return selections.map((selection) => new BlockCommentCommand(selection, spaces, config.languageConfigurationService));
});

/** The lines of a selection. One that ends at the start of a line does not count that line. */
function linesOf(text: Rope, selection: Selection): { first: number; last: number } {
  const { start, end } = regionOf(selection);
  return { first: text.lineNumberAt(start), last: text.lineNumberAt(Math.max(start, end - 1)) };
}

/** Each cursor keeps its column, on the line that takes the place of its own. */
export const deleteLines: EditCommand = ({ text, selections }) => {
  const blocks: { first: number; last: number; column: number }[] = [];
  const own = selections.map((each) => ({ ...linesOf(text, each), column: each.head - text.lineStartAt(each.head) }));
  for (const block of own.sort((a, b) => a.first - b.first)) {
    const above = blocks.at(-1);
    if (above && above.last + 1 >= block.first) above.last = block.last;
    else blocks.push(block);
  }
  const edits = blocks.map(({ first, last }) =>
    last + 1 < text.lineCount
      ? { start: text.startOfLine(first), end: text.startOfLine(last + 1), text: '' }
      : { start: first > 0 ? text.endOfLine(first - 1) : 0, end: text.length, text: '' },
  );
  const rest = withEdits(text, edits);
  const cursors = edits.map(({ start }, index) => {
    const position = positionAfter(start, edits);
    return cursorAt(Math.min(rest.lineStartAt(position) + blocks[index].column, rest.lineEndAt(position)));
  });
  return { edits, selections: cursors };
};

/** Joins the selected lines, or a line and the next, with one space where both have text. */
function joinAt(text: Rope, selection: Selection): Part {
  const { start, end } = regionOf(selection);
  const [first, lastSelected] = [text.lineNumberAt(start), text.lineNumberAt(end)];
  const last = Math.min(Math.max(lastSelected, first + 1), text.lineCount - 1);
  const [from, to] = [text.startOfLine(first), text.endOfLine(last)];
  let joined = text.slice(from, text.endOfLine(first));
  let seam = joined.length;
  for (let line = first + 1; line <= last; line++) {
    const added = text.slice(text.startOfLine(line) + indentationOf(text, line).length, text.endOfLine(line));
    const endsInBlank = /[ \t]$/.test(joined);
    if (added !== '' && endsInBlank) joined = `${joined.trimEnd()} `;
    seam = joined.length;
    joined += added === '' || joined === '' || endsInBlank ? added : ` ${added}`;
  }
  const edits: Replacement[] = [{ start: from, end: to, text: joined }];
  if (start === end) return { edits, selection: cursorAt(from + seam) };
  const head = first === lastSelected ? end : from + joined.length - (to - end);
  const within = (position: number): number => Math.min(Math.max(position, from), from + joined.length);
  return { edits, selection: { anchor: within(start), head: within(head) } };
}

export const joinLines: EditCommand = (state) => atEachSelection(state, (selection) => joinAt(state.text, selection));

/** Selects each selection's lines, and each time after that one more. */
export const selectLines: EditCommand = (state) =>
  atEachSelection(state, (selection) => {
    const { start, end } = regionOf(selection);
    return { edits: [], selection: { anchor: state.text.lineStartAt(start), head: state.text.nextLineStart(end) } };
  });
