// What the mouse does to the selections.

import type { Rope } from '../../../engine/buffer/rope';
import type { Selection } from '../../../engine/redisplay/terminal';
import type { Pointing } from '../protocol';
import { boxTo } from './cursors';
import { cursorAt, type EditCommand, regionOf } from './state';
import { unitAround } from './units';

/** With a unit, the selection takes the word or line at `position`, or all of them from the anchor's to that one. */
function pointed(text: Rope, { anchor, head }: Selection, position: number, { extend, unit }: Pointing): Selection {
  if (!unit) return extend ? { anchor, head: position } : cursorAt(position);
  const last = unitAround(text, position, unit);
  const first = extend ? unitAround(text, anchor > head ? anchor - 1 : anchor, unit) : last;
  return last.start < first.start ? { anchor: first.end, head: last.start } : { anchor: first.start, head: last.end };
}

export const pointAt =
  (position: number, how: Pointing): EditCommand =>
  (state) => {
    const { text, selections } = state;
    const holds = (selection: Selection): boolean =>
      regionOf(selection).start <= position && position <= regionOf(selection).end;
    const others = selections.filter((selection) => !holds(selection));
    const newest = selections[selections.length - 1];
    switch (how.mode) {
      case 'box':
        return boxTo(position, how.beyond ?? 0)(state);
      case 'menu':
        return { edits: [], selections: selections.some(holds) ? selections : [cursorAt(position)] };
      case 'add':
        // A drag or a further click goes on with the cursor that the first click has added.
        if (how.extend || how.unit)
          return { edits: [], selections: selections.with(-1, pointed(text, newest, position, how)) };
        return {
          edits: [],
          selections:
            others.length > 0 && others.length < selections.length ? others : [...selections, cursorAt(position)],
        };
      default:
        return { edits: [], selections: [pointed(text, selections[0], position, how)] };
    }
  };
