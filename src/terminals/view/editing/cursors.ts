// The commands that make several cursors.

import { ColumnSelection } from 'monaco-editor/editor/common/cursor/cursorColumnSelection.js';
import type { Rope } from '../../../engine/buffer/rope';
import type { Selection } from '../../../engine/redisplay/terminal';
import type { Span } from '../../../engine/values/properties';
import { columnAt } from './indentation';
import { editorOf } from './monaco/operate';
import { Query, type QueryOptions } from './query';
import { anchorGoalOf, type Box, cursorAt, type EditCommand, type EditState, type Outcome, regionOf } from './state';
import { separatedWordAt } from './words';

export const selectionOf = ({ start, end }: Span): Selection => ({ anchor: start, head: end });

function textOf(text: Rope, selection: Selection): string {
  const { start, end } = regionOf(selection);
  return text.slice(start, end);
}

/** Scrolls to the newest of the selections. */
function showingLast(state: EditState, selections: readonly Selection[]): Outcome {
  return { edits: [], selections, top: state.shown.rowsOf(state).showing(selections[selections.length - 1].head) };
}

/** Repeats each selection in the row above or below. */
export const addCursor =
  (isDown: boolean): EditCommand =>
  (state) => {
    const rows = state.shown.rowsOf(state);
    const moved = (from: number, goal?: number): { position: number; goal?: number } => {
      const move = rows.lineMove(from, isDown ? 1 : -1, { goal, isNearest: true });
      return move.isShort ? { position: from, goal } : { ...move, position: state.shown.adjust(from, move.position) };
    };
    const added = state.selections.map((selection) => {
      const [anchor, head] = [moved(selection.anchor, anchorGoalOf(selection)), moved(selection.head, selection.goal)];
      return { anchor: anchor.position, head: head.position, goal: head.goal, anchorGoal: anchor.goal };
    });
    const [primary, ...rest] = state.selections.flatMap((selection, index) => [selection, added[index]]);
    const outermost = added.reduce((one, other) => (other.head > one.head === isDown ? other : one));
    return { ...showingLast(state, [outermost]), selections: [primary, ...rest] };
  };

/** Puts a cursor at the end of each selected line. */
export const cursorsAtLineEnds: EditCommand = ({ text, selections }) => {
  const cursors = selections.map(regionOf).flatMap(({ start, end }) => {
    const [first, last] = [text.lineNumberAt(start), text.lineNumberAt(end)];
    const ends = Array.from({ length: last - first }, (_, index) => text.endOfLine(first + index));
    return (start < end && end > text.startOfLine(last) ? [...ends, end] : ends).map(cursorAt);
  });
  return { edits: [], selections: cursors.length > 0 ? cursors : selections };
};

/** The box that the last command selected, or else the one that the primary selection spans. */
function boxOf({ text, selections: [{ anchor, head }], options, box }: EditState): Box {
  const corner = (position: number): Box['from'] => ({
    line: text.lineNumberAt(position),
    column: columnAt(text, position, options.tabSize),
  });
  return box ?? { from: corner(anchor), to: corner(head) };
}

function selectBox(state: EditState, to: Box['to']): Outcome {
  const { model, config } = editorOf(state);
  const { from } = boxOf(state);
  const { viewStates } = ColumnSelection.columnSelect(
    config,
    model,
    from.line + 1,
    from.column,
    to.line + 1,
    to.column,
  );
  const selections = viewStates.map(({ selection }) => model.fromEditor(selection));
  return { ...showingLast(state, selections), box: { from, to } };
}

/** Moves the free corner of a column selection. To the right, it stops at the end of the longest line. */
export const growBox =
  (lines: number, columns: number): EditCommand =>
  (state) => {
    const { text, options } = state;
    const { from, to } = boxOf(state);
    let widest = to.column;
    for (let line = Math.min(from.line, to.line); columns > 0 && line <= Math.max(from.line, to.line); line++)
      widest = Math.max(widest, columnAt(text, text.endOfLine(line), options.tabSize));
    return selectBox(state, {
      line: Math.min(Math.max(to.line + lines, 0), text.lineCount - 1),
      column: Math.min(Math.max(to.column + columns, 0), widest),
    });
  };

/** @param beyond How many columns past `position` the corner lies, when the mouse is beyond the end of a line. */
export const boxTo =
  (position: number, beyond: number): EditCommand =>
  (state) =>
    selectBox(state, {
      line: state.text.lineNumberAt(position),
      column: columnAt(state.text, position, state.options.tabSize) + beyond,
    });

/** What to look for to find the primary selection again. A run that began with a cursor finds only that whole word. */
function occurrencesOf(state: EditState, usual: QueryOptions): Query | undefined {
  const { text, selections, options, activity } = state;
  const [primary] = selections;
  const word = primary.anchor === primary.head ? separatedWordAt(state, primary.head) : undefined;
  const source = textOf(text, word ? selectionOf(word) : primary);
  const isExact = activity === 'selectingWords' || (word !== undefined && selections.length === 1);
  const how = isExact ? { matchesCase: true, isWholeWord: true } : usual;
  return source === '' ? undefined : new Query(source, { ...how, isRegex: false }, options);
}

/** Selects the word at each cursor, and from then on the next occurrence of the selected text as well. */
export const addNextOccurrence =
  (usual: QueryOptions): EditCommand =>
  (state) => {
    const { text, activity } = state;
    const selections = state.selections.map(({ anchor, head }) => ({ anchor, head }));
    const texts = selections.map((each) => textOf(text, each));
    const areAlike = new Set(texts.map((each) => (usual.matchesCase ? each : each.toLowerCase()))).size === 1;
    if (texts.includes('') || !areAlike) {
      const words = selections.map((each) =>
        each.anchor === each.head ? separatedWordAt(state, each.head) : undefined,
      );
      return {
        ...showingLast(
          state,
          selections.map((each, index) => (words[index] ? selectionOf(words[index]) : each)),
        ),
        activity: selections.length === 1 && words[0] ? 'selectingWords' : undefined,
      };
    }
    const match = occurrencesOf(state, usual)?.next(text, regionOf(selections[selections.length - 1]).end);
    return {
      ...showingLast(state, match ? [...selections, selectionOf(match)] : selections),
      activity: activity === 'selectingWords' ? activity : undefined,
    };
  };

/** Selects every match. The one at the primary selection stays the primary one. */
export const selectMatches =
  (query: Query | undefined): EditCommand =>
  ({ text, selections, options }) => {
    const matches = query?.all(text, options.multiCursorLimit) ?? [];
    const primary = regionOf(selections[0]);
    const index = matches.findIndex(({ start, end }) => start <= primary.end && primary.start <= end);
    if (index > 0) [matches[0], matches[index]] = [matches[index], matches[0]];
    return { edits: [], selections: matches.length > 0 ? matches.map(selectionOf) : selections };
  };

export const selectOccurrences =
  (usual: QueryOptions): EditCommand =>
  (state) =>
    selectMatches(occurrencesOf(state, usual))(state);
