import { regionOf } from '../../editing/state';
import type { Selection } from '../../../../engine/redisplay/terminal';
import type { Span } from '../../../../engine/values/properties';
import { directionOf, forwardLine, step } from '../characters';
import { type Draft, type EmacsCommand, Signal } from '../draft';
import { forwardSexp } from '../sexps';
import { edgeSignal, failingAtEdge, type Move } from './motion';

/** Gives the ends of the two spans as they lie afterwards, in the order of the text. */
function swap(draft: Draft, one: Span, other: Span): [number, number] {
  const [first, second] = one.start > other.start ? [other, one] : [one, other];
  if (first.end > second.start) throw new Signal('Don’t have two things to transpose');
  const [earlier, later] = [first, second].map(({ start, end }) => draft.text.slice(start, end));
  const leave = (position: number): number =>
    position > second.start && position < second.end ? second.end : position;
  [draft.point, draft.marks] = [leave(draft.point), { positions: draft.marks.positions.map(leave) }];
  draft.replace(second.start, second.end, earlier);
  return [draft.replace(first.start, first.end, later), second.end];
}

/** Drags the unit before point past `count` others. With zero, it exchanges the units at point and at the mark. */
export const transposeBy =
  (move: Move): EmacsCommand =>
  (draft, count) => {
    const unitsFrom = (position: number, units: number): Selection => {
      const anchor = move(draft, position, units);
      return { anchor, head: move(draft, anchor, -units) };
    };
    if (count === 0) {
      const { start, end } = draft.region;
      swap(draft, regionOf(unitsFrom(start, 1)), regionOf(unitsFrom(end, 1)));
      const { point, mark = point } = draft;
      draft.point = mark;
      draft.setMark(point);
      return;
    }
    const dragged = regionOf(unitsFrom(draft.point, -1));
    const passed = unitsFrom(count > 0 ? dragged.end : dragged.start, count);
    // This is where Emacs leaves point if there is nothing to pass.
    draft.point = passed.head;
    draft.point = swap(draft, dragged, regionOf(passed))[count > 0 ? 1 : 0];
  };

const byCharacters = failingAtEdge(({ text }, position, direction) => step(text, position, directionOf(direction)));

/** At the end of a line, it exchanges the two characters before point. */
export const transposeChars: EmacsCommand = (draft, count) => {
  const { text, point } = draft;
  if (point === text.lineEndAt(point)) draft.point = step(text, point, -1);
  transposeBy(byCharacters)(draft, count);
};

export const transposeSexps: EmacsCommand = (draft, count) => {
  if (draft.point === 0) throw edgeSignal(-1);
  transposeBy(forwardSexp)(draft, count);
};

/** A move past the last line adds the lines that it lacks. */
export const transposeLines = transposeBy((draft, position, count) => {
  const { text } = draft;
  const missing = text.lineNumberAt(position) + count - (text.lineCount - 1);
  if (missing > 0) draft.replace(text.length, text.length, '\n'.repeat(missing));
  return forwardLine(draft.text, position, count);
});
