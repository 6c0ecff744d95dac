// Motion and scrolling by rows, as VS Code's editor has them. They need no text, so the page can echo them.

import type { Selection } from '../../../engine/redisplay/terminal';
import type { Rows } from './rows';
import { cursorAt, type EditCommand, extendedTo, type Outcome, regionOf, type Shown } from './state';

export interface RowState {
  readonly selections: readonly Selection[];
  readonly rows: Rows;
  readonly adjust: Shown['adjust'];
}

export type RowMotion = (state: RowState) => Pick<Outcome, 'selections' | 'top'>;

/** Past the first or last row the cursor goes to that end of the buffer, and keeps its goal unless it was there. */
const vertical =
  (unit: 'row' | 'page', isDown: boolean, extend: boolean): RowMotion =>
  ({ selections, rows, adjust }) => ({
    selections: selections.map((selection) => {
      const { head, goal: lastGoal } = selection;
      const from = extend ? head : regionOf(selection)[isDown ? 'end' : 'start'];
      const shift = from === head || lastGoal === undefined ? 0 : rows.advanceAt(from) - rows.advanceAt(head);
      const count = unit === 'row' ? 1 : rows.rowsInPage(from, isDown);
      const aim = { goal: lastGoal === undefined ? undefined : lastGoal + shift, isNearest: true };
      const { position, goal, isShort } = rows.lineMove(from, isDown ? count : -count, aim);
      const target = adjust(from, isShort && !isDown ? 0 : position);
      return { ...(extend ? extendedTo(selection, target) : cursorAt(target)), ...(target !== from && { goal }) };
    }),
  });

/** To the text of a row that continues a line, and from there back and forth between the line's text and its start. */
function home(rows: Rows, head: number): number {
  const [row, line] = [rows.rowAround(head), rows.lineAround(head)];
  if (row.start > line.textStart && head !== row.textStart) return row.textStart;
  return head === line.textStart ? line.start : line.textStart;
}

/** To the end of the row, and from there to that of the line. */
function end(rows: Rows, head: number): number {
  const row = rows.rowAround(head);
  return head < row.end ? row.end : rows.lineAround(head).end;
}

const toEdge =
  (edge: typeof home, extend: boolean): RowMotion =>
  ({ selections, rows }) => ({
    selections: selections.map((selection) => {
      const target = edge(rows, selection.head);
      return extend ? extendedTo(selection, target) : cursorAt(target);
    }),
  });

/** The cursors stay where they are, even off the screen. */
const scrollLine =
  (isDown: boolean): RowMotion =>
  ({ selections, rows }) => ({ selections, top: rows.scroll(rows.top.start, isDown, 1)?.top ?? rows.top });

export const ROW_MOTIONS = {
  cursorUp: vertical('row', false, false),
  cursorUpSelect: vertical('row', false, true),
  cursorDown: vertical('row', true, false),
  cursorDownSelect: vertical('row', true, true),
  cursorPageUp: vertical('page', false, false),
  cursorPageUpSelect: vertical('page', false, true),
  cursorPageDown: vertical('page', true, false),
  cursorPageDownSelect: vertical('page', true, true),
  cursorHome: toEdge(home, false),
  cursorHomeSelect: toEdge(home, true),
  cursorEnd: toEdge(end, false),
  cursorEndSelect: toEdge(end, true),
  scrollLineUp: scrollLine(false),
  scrollLineDown: scrollLine(true),
} satisfies Record<string, RowMotion>;

export type RowMotionName = keyof typeof ROW_MOTIONS;

export const isRowMotion = (name: string): name is RowMotionName => Object.hasOwn(ROW_MOTIONS, name);

const asCommand =
  (motion: RowMotion): EditCommand =>
  (state) => {
    const { selections, shown } = state;
    return { edits: [], ...motion({ selections, rows: shown.rowsOf(state), adjust: shown.adjust.bind(shown) }) };
  };

export const ROW_COMMANDS = Object.fromEntries(
  Object.entries(ROW_MOTIONS).map(([name, motion]) => [name, asCommand(motion)]),
) as Record<RowMotionName, EditCommand>;
