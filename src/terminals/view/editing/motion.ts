// Motion through the text itself. Motion by rows depends on how they are drawn, and is not here.

import { atEachSelection, cursorAt, type EditCommand, regionOf } from './state';
import { stepFrom, type Unit, unitAround } from './units';

/** Left and right are backward and forward in a left-to-right paragraph. */
type Direction = 'backward' | 'forward' | 'left' | 'right';

export const move =
  (unit: Unit, direction: Direction, extend: boolean): EditCommand =>
  (state) =>
    atEachSelection(state, (selection) => {
      const { text, shown } = state;
      const { anchor, head } = selection;
      const isSideways = direction === 'left' || direction === 'right';
      const isForward = isSideways ? (direction === 'right') !== shown.isRightToLeft(head) : direction === 'forward';
      const collapses = unit === 'character' && anchor !== head && !extend;
      const target = collapses
        ? regionOf(selection)[isForward ? 'end' : 'start']
        : shown.adjust(head, stepFrom(text, head, unit, isForward));
      return { edits: [], selection: extend ? { anchor, head: target } : cursorAt(target) };
    });

export const moveTo =
  (head: number, extend: boolean): EditCommand =>
  ({ selections: [{ anchor }] }) => ({ edits: [], selections: [extend ? { anchor, head } : cursorAt(head)] });

/** Selects the word or line at `position`, or all of them from the anchor's to that one. */
export const selectUnits =
  (position: number, unit: 'word' | 'line', extend: boolean): EditCommand =>
  ({ text, selections: [{ anchor, head }] }) => {
    const last = unitAround(text, position, unit);
    const first = extend ? unitAround(text, anchor > head ? anchor - 1 : anchor, unit) : last;
    const selection =
      last.start < first.start ? { anchor: first.end, head: last.start } : { anchor: first.start, head: last.end };
    return { edits: [], selections: [selection] };
  };

export const selectAll: EditCommand = ({ text }) => ({ edits: [], selections: [{ anchor: 0, head: text.length }] });

export const cancelSelection: EditCommand = ({ selections: [{ head }] }) => ({
  edits: [],
  selections: [cursorAt(head)],
});
