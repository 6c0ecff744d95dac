import { BLANK, directionOf, edgeOf, repeat, skip, step } from '../characters';
import { type Draft, type EmacsCommand, Signal } from '../draft';
import { type Kill, withKill } from '../kill-ring';
import { edgeSignal, forwardShownLine, type Move, shownLineEnd } from './motion';
import { deleteRectangle, insertRectangle, rectangleRows } from './rectangles';

/** Straight after a kill the text joins that, in front if it was killed backward. */
function save(draft: Draft, from: number, to: number, joins = draft.last.kind === 'kill'): void {
  const { kills } = draft;
  const text = draft.read(Math.min(from, to), Math.max(from, to));
  const [latest, ...older] = kills.ring;
  draft.kills =
    joins && latest
      ? withKill({ ...kills, ring: older }, { text: to < from ? text + latest.text : latest.text + text })
      : withKill(kills, { text });
}

function kill(draft: Draft, from: number, to: number, joins?: boolean): void {
  save(draft, from, to, joins);
  draft.delete(from, to);
  draft.activate(undefined);
  draft.trace = { kind: 'kill' };
}

export const killBy =
  (move: Move): EmacsCommand =>
  (draft, count) =>
    kill(draft, draft.point, move(draft, draft.point, count));

export const killLine: EmacsCommand = (draft, count) => {
  const { text, point, argument } = draft;
  if (argument) {
    kill(draft, point, forwardShownLine(draft, point, count));
    return;
  }
  if (point === text.length) throw edgeSignal(1);
  const end = shownLineEnd(draft, point);
  kill(draft, point, skip(text, point, 1, BLANK) >= end ? text.nextLineStart(end) : end);
};

/** With a negative count it takes the line break before the lines, and with zero none. */
export const killWholeLine: EmacsCommand = (draft, count) => {
  const { text, point } = draft;
  const [lineStart, lineEnd] = [forwardShownLine(draft, point, 0), shownLineEnd(draft, point)];
  if (count > 0 && lineStart === text.length) throw edgeSignal(1);
  if (count < 0 && lineEnd === 0) throw edgeSignal(-1);
  const start = count < 0 ? step(text, forwardShownLine(draft, point, count + 1), -1) : lineStart;
  const end = count > 0 ? forwardShownLine(draft, point, count) : lineEnd;
  // The two sides of point go to the two ends of a kill that came just before.
  save(draft, point, start);
  save(draft, point, end, true);
  draft.delete(start, end);
  draft.trace = { kind: 'kill' };
};

export const copyRegion: EmacsCommand = (draft) => {
  const { start, end } = draft.region;
  if (draft.marks.activation === 'rectangle') {
    const rectangle = rectangleRows(draft);
    draft.kills = withKill(draft.kills, { text: rectangle.join('\n'), isRectangle: true });
  } else save(draft, ...(draft.point === end ? ([start, end] as const) : ([end, start] as const)));
  draft.activate(undefined);
};

export const deleteRegion: EmacsCommand = (draft) => {
  if (draft.marks.activation === 'rectangle') deleteRectangle(draft, 1);
  else draft.delete(draft.region.start, draft.region.end);
};

export const killRegion: EmacsCommand = (draft) => {
  const { activation } = draft.marks;
  draft.trace = { kind: 'kill' };
  copyRegion(draft, 1);
  draft.activate(activation);
  deleteRegion(draft, 1);
  draft.activate(undefined);
};

/** With an argument, the characters are killed. */
export const deleteChar: EmacsCommand = (draft, count) => {
  const { text, point, argument } = draft;
  const stepTimes = (times: number): number => repeat(point, times, (at, direction) => step(text, at, direction));
  if (count !== 0 && stepTimes(count - directionOf(count)) === edgeOf(text, directionOf(count)))
    throw edgeSignal(count);
  if (argument) {
    kill(draft, point, stepTimes(count));
    return;
  }
  draft.delete(point, stepTimes(count));
  draft.amalgamate(count < 0 ? 'deleting' : 'deletingRight');
};

/** Backspace and Delete take an active region in place of one character. */
export const orRegion =
  (command: EmacsCommand): EmacsCommand =>
  (draft, count) =>
    (draft.isActive && draft.mark !== draft.point && count === 1 ? deleteRegion : command)(draft, count);

export const appendNextKill: EmacsCommand = (draft) => {
  draft.trace = { kind: 'kill' };
  draft.message = 'If the next command is a kill, it will append';
};

/** Kills up to and with the `count`th occurrence of a character. Case counts only for a capital. */
export const zapToChar =
  (wanted: string): EmacsCommand =>
  (draft, count) => {
    const { text, point } = draft;
    const test = (char: string): boolean => char !== wanted && char.toLowerCase() !== wanted;
    const target = repeat(point, count, (from, direction) => {
      const found = skip(text, from, direction, { test });
      if (found === edgeOf(text, direction)) throw new Signal(`Search failed: "${wanted}"`);
      return step(text, found, direction);
    });
    kill(draft, point, target);
  };

/** Turns the ring by some places, and gives the kill that is then next to be yanked. */
function turnRing(draft: Draft, by: number): Kill {
  const { ring, index } = draft.kills;
  if (ring.length === 0) throw new Signal('Kill ring is empty');
  draft.kills = { ...draft.kills, index: (((index + by) % ring.length) + ring.length) % ring.length };
  return ring[draft.kills.index];
}

/** Inserts at point, and leaves the mark at the other end. */
function insertKill(draft: Draft, { text, isRectangle }: Kill, leavesPointBefore: boolean): void {
  const start = draft.point;
  if (isRectangle) insertRectangle(draft, text.split('\n'));
  else draft.insert(text);
  draft.setMark(leavesPointBefore ? draft.point : start);
  if (leavesPointBefore) draft.point = start;
  // The region of a rectangle holds other text too, so `yank-pop` must not delete it.
  if (!isRectangle) draft.trace = { kind: 'yank' };
}

export const yank: EmacsCommand = (draft, count) => {
  const kind = draft.argument?.kind;
  draft.pushMark();
  insertKill(draft, turnRing(draft, kind === 'universal' ? 0 : count - 1), kind === 'universal');
};

export const yankPop: EmacsCommand = (draft, count) => {
  if (draft.last.kind !== 'yank') throw new Signal('Previous command was not a yank');
  const { start, end } = draft.region;
  const isPointBefore = draft.point < end;
  draft.delete(start, end);
  insertKill(draft, turnRing(draft, count), isPointBefore);
};
