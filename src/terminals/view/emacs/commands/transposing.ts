import { regionOf } from '../../editing/state';
import type { Span } from '../../../../engine/values/properties';
import { forwardLine, step } from '../characters';
import { type Draft, type EmacsCommand, Signal } from '../draft';
import { forwardSexp } from '../sexps';
import { edgeSignal, type Move } from './motion';

/** Gives the two spans as they lie afterwards, in the order of the text. */
function swap(draft: Draft, one: Span, other: Span): [Span, Span] {
  const [first, second] = one.start > other.start ? [other, one] : [one, other];
  if (first.end > second.start) throw new Signal('Don’t have two things to transpose');
  const [earlier, later] = [first, second].map(({ start, end }) => draft.text.slice(start, end));
  const isInSecond = (position: number): boolean => position > second.start && position < second.end;
  draft.marks = { positions: draft.marks.positions.map((position) => (isInSecond(position) ? second.end : position)) };
  draft.replace(second.start, second.end, earlier);
  draft.replace(first.start, first.end, later);
  return [
    { start: first.start, end: first.start + later.length },
    { start: second.end - earlier.length, end: second.end },
  ];
}

/** Drags the unit before point past `count` others. With zero, it exchanges the units at point and at the mark. */
export const transposeBy =
  (move: Move): EmacsCommand =>
  (draft, count) => {
    const unitsFrom = (position: number, units: number): Span => {
      const anchor = move(draft, position, units);
      return regionOf({ anchor, head: move(draft, anchor, -units) });
    };
    if (count === 0) {
      const { start, end } = draft.region;
      const isPointFirst = draft.point === start;
      const [first, second] = swap(draft, unitsFrom(start, 1), unitsFrom(end, 1));
      draft.point = (isPointFirst ? second : first).start;
      return draft.setMark((isPointFirst ? first : second).start);
    }
    const dragged = unitsFrom(draft.point, -1);
    const passed = unitsFrom(count > 0 ? dragged.end : dragged.start, count);
    draft.point = swap(draft, dragged, passed)[count > 0 ? 1 : 0].end;
  };

const byCharacters: Move = ({ text }, position, count) => {
  let at = position;
  for (let left = Math.abs(count); left > 0; left--)
    if (at === (at = step(text, at, count < 0 ? -1 : 1))) throw edgeSignal(count);
  return at;
};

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
