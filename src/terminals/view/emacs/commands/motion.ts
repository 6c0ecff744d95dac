import { stepFrom } from '../../editing/units';
import { edgeOf, forwardLine, indentationEnd, repeat } from '../characters';
import { type Draft, type EmacsCommand, Signal } from '../draft';

/** Gives the position `count` units from another, or before it if that is negative. */
export type Move = (draft: Draft, position: number, count: number) => number;

export const edgeSignal = (count: number): Signal => new Signal(count < 0 ? 'Beginning of buffer' : 'End of buffer');

export const reversed =
  (command: EmacsCommand): EmacsCommand =>
  (draft, count) =>
    command(draft, -count);

export const moveBy =
  (move: Move): EmacsCommand =>
  (draft, count) =>
    void (draft.point = move(draft, draft.point, count));

/** Like `moveBy`, but a step that fails leaves point where those before it have led. */
export const stepwise =
  (move: Move): EmacsCommand =>
  (draft, count) =>
    void repeat(draft.point, count, (from, direction) => (draft.point = move(draft, from, direction)));

/** Makes a move that leaves point at the edge of the text, and signals, if it has steps left there. */
export const failingAtEdge =
  (move: Move): Move =>
  (draft, position, count) =>
    repeat(position, count, (from, direction) => {
      if (from !== edgeOf(draft.text, direction)) return move(draft, from, direction);
      draft.point = from;
      throw edgeSignal(direction);
    });

/** A motion with Shift held starts or extends a region, which the first motion without it ends. */
export const shifting =
  (command: EmacsCommand, isShifted: boolean): EmacsCommand =>
  (draft, count) => {
    const { activation } = draft.marks;
    const isPassing = activation === 'shifted' || activation === 'selected';
    if (isShifted && !isPassing) draft.pushMark(draft.point, 'shifted');
    if (!isShifted && isPassing) draft.activate(undefined);
    command(draft, count);
  };

/** Each step passes all that is drawn as one character, and any hidden text. */
export const forwardChar: EmacsCommand = (draft, count) => {
  for (let left = Math.abs(count); left > 0; left--) {
    const { text, point, state } = draft;
    const next = stepFrom(text, point, 'character', count > 0);
    if (next === point) throw edgeSignal(count);
    draft.point = state.shown.adjust(point, next);
  }
};

/** Moves to the right, which in a right-to-left paragraph is backward. */
export const rightward =
  (command: EmacsCommand): EmacsCommand =>
  (draft, count) =>
    command(draft, draft.state.shown.isRightToLeft(draft.point) ? -count : count);

/** Like `forward-line`, but lines that hidden newlines have joined count as one. It reads the text as it is shown. */
export const forwardShownLine: Move = ({ state, text }, position, count) => {
  const rows = state.shown.rowsOf(state);
  return repeat(rows.lineAround(position).start, count, (from, direction) =>
    direction > 0 ? text.nextLineStart(rows.lineAround(from).end) : rows.lineAround(Math.max(0, from - 1)).start,
  );
};

export const shownLineEnd = ({ state }: Draft, position: number): number =>
  state.shown.rowsOf(state).lineAround(position).end;

export const moveBeginningOfLine: EmacsCommand = (draft, count) => {
  draft.point = forwardShownLine(draft, forwardShownLine(draft, draft.point, count - 1), 0);
};

export const moveEndOfLine: EmacsCommand = (draft, count) => {
  const isBeforeFirst = draft.text.lineNumberAt(draft.point) + count <= 0;
  draft.point = isBeforeFirst ? 0 : shownLineEnd(draft, forwardShownLine(draft, draft.point, count - 1));
};

export const backToIndentation: EmacsCommand = (draft) => void (draft.point = indentationEnd(draft.text, draft.point));

/** Leaves the mark where a jump starts, unless that would spoil the region. */
export function markJump(draft: Draft, from = draft.point, message = 'Mark set'): void {
  if (draft.isActive) return;
  draft.pushMark(from);
  draft.message = message;
}

/** With a number, goes that many tenths of the way from the edge. */
export const toEdgeOfBuffer =
  (isEnd: boolean): EmacsCommand =>
  (draft, count) => {
    const { text, argument } = draft;
    if (argument?.kind !== 'universal') markJump(draft);
    const isPartial = argument !== undefined && argument.kind !== 'universal';
    const distance = isPartial ? Math.min(Math.max(0, Math.floor((text.length * count) / 10)), text.length) : 0;
    const target = isEnd ? text.length - distance : distance;
    draft.point = isPartial ? forwardLine(text, target, 1) : target;
  };

export const gotoLine: EmacsCommand = (draft, line) => {
  markJump(draft);
  draft.point = forwardLine(draft.text, 0, line - 1);
};

export const nextLine: EmacsCommand = (draft, count) => {
  const { state, last, point } = draft;
  const aim = { goal: last.kind === 'line' ? last.value : undefined };
  const { position, goal, isShort } = state.shown.rowsOf(state).lineMove(point, count, aim);
  draft.point = position;
  draft.trace = { kind: 'line', value: goal };
  if (isShort) throw edgeSignal(count);
};

/** Shows later text, by nearly a screen or by the argument's number of rows. */
export const scrollUp: EmacsCommand = (draft, count) => {
  const { state, point, argument } = draft;
  if (count === 0) return;
  const rows = argument === undefined || argument.kind === 'minus' ? undefined : Math.abs(count);
  const scrolled = state.shown.rowsOf(state).scroll(point, count > 0, rows);
  if (!scrolled) throw edgeSignal(count);
  [draft.top, draft.point] = [scrolled.top, scrolled.point];
};

/** The rows that `C-l` puts point in, in turn: the middle, the top and the bottom. */
const RECENTER_ROWS = [undefined, 0, -1];

export const recenterTopBottom: EmacsCommand = (draft, count) => {
  const { state, point, argument, last } = draft;
  const turn = last.kind === 'recenter' && !argument ? ((last.value ?? 0) + 1) % RECENTER_ROWS.length : 0;
  const row = argument && argument.kind !== 'universal' ? count : RECENTER_ROWS[turn];
  draft.top = state.shown.rowsOf(state).recenter(point, row);
  draft.trace = { kind: 'recenter', value: turn };
};
