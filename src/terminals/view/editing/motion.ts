// Motion through the text itself. Motion by rows depends on how they are drawn, and is not here.

import { atEachSelection, cursorAt, type EditCommand, extendedTo, regionOf } from './state';
import { stepFrom, type Unit } from './units';
import { wordEdge } from './words';

/** Left and right are backward and forward in a left-to-right paragraph. */
type Direction = 'backward' | 'forward' | 'left' | 'right';

export const move =
  (unit: Unit | 'word', direction: Direction, extend: boolean): EditCommand =>
  (state) =>
    atEachSelection(state, (selection) => {
      const { text, shown } = state;
      const { anchor, head } = selection;
      const isSideways = direction === 'left' || direction === 'right';
      const isForward = isSideways ? (direction === 'right') !== shown.isRightToLeft(head) : direction === 'forward';
      const collapses = unit === 'character' && anchor !== head && !extend;
      const next = (): number =>
        unit === 'word' ? wordEdge(state, head, isForward) : stepFrom(text, head, unit, isForward);
      const target = collapses ? regionOf(selection)[isForward ? 'end' : 'start'] : shown.adjust(head, next());
      return { edits: [], selection: extend ? extendedTo(selection, target) : cursorAt(target) };
    });

export const selectAll: EditCommand = ({ text }) => ({ edits: [], selections: [{ anchor: 0, head: text.length }] });

/** Drops all cursors but the primary one, and if there are no others, its selection. */
export const cancelSelection: EditCommand = ({ selections }) => ({
  edits: [],
  selections: [selections.length > 1 ? selections[0] : cursorAt(selections[0].head)],
});
