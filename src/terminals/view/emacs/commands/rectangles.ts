import type { Span } from '../../../../engine/values/properties';
import { charBeside } from '../characters';
import { blanksBetween, columnOf, placeAt } from '../columns';
import { type Draft, type EmacsCommand, Signal } from '../draft';

/** The lines and columns between point and the mark. */
interface Rectangle {
  readonly first: number;
  readonly last: number;
  readonly left: number;
  readonly right: number;
}

export function rectangleOf(draft: Draft): Rectangle {
  const { text, region } = draft;
  const columns = [columnOf(draft, region.start), columnOf(draft, region.end)];
  const [first, last] = [text.lineNumberAt(region.start), text.lineNumberAt(region.end)];
  return { first, last, left: Math.min(...columns), right: Math.max(...columns) };
}

const linesOf = ({ first, last }: Rectangle): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

export function spanIn(draft: Draft, line: number, { left, right }: Rectangle): Span {
  const [start, end] = [left, right].map((column) => placeAt(draft, draft.text.startOfLine(line), column).position);
  return { start, end };
}

/** The position at a column of a line. A tab that spans the column is split, and a short line grows if it `pads`. */
function reach(draft: Draft, line: number, goal: number, pads: boolean): number {
  const { position, column } = placeAt(draft, draft.text.startOfLine(line), goal);
  if (column < goal && pads) return draft.replace(position, position, blanksBetween(draft, column, goal));
  if (column <= goal || charBeside(draft.text, position, -1) !== '\t') return position;
  const before = ' '.repeat(goal - columnOf(draft, position - 1));
  draft.replace(position - 1, position, before + blanksBetween(draft, goal, column));
  return position - 1 + before.length;
}

/** The rectangle's text, in rows of one width in which tabs have become spaces unless it `keepsTabs`. */
export function rectangleRows(draft: Draft, keepsTabs = false): string[] {
  const rectangle = rectangleOf(draft);
  const { left, right } = rectangle;
  return linesOf(rectangle).map((line) => {
    const { start, end } = spanIn(draft, line, rectangle);
    const within = (position: number): number => Math.min(Math.max(columnOf(draft, position), left), right);
    const inside = draft.read(start, end).replace(/\t/g, (tab, index: number) => {
      const isKept = keepsTabs && columnOf(draft, start + index + 1) <= right;
      return isKept ? tab : ' '.repeat(within(start + index + 1) - within(start + index));
    });
    return ' '.repeat(within(start) - left) + inside + ' '.repeat(right - within(end));
  });
}

/** Makes a command of what it does to each line. */
const onEachLine =
  (change: (draft: Draft, line: number, rectangle: Rectangle) => void): EmacsCommand =>
  (draft) => {
    const rectangle = rectangleOf(draft);
    for (const line of linesOf(rectangle)) change(draft, line, rectangle);
  };

function deleteIn(draft: Draft, line: number, { left, right }: Rectangle, pads = false): number {
  const start = reach(draft, line, left, pads);
  draft.delete(start, reach(draft, line, right, false));
  return start;
}

export const deleteRectangle = onEachLine((draft, line, rectangle) => {
  // What is left of a tab that an edge cuts must keep its width, so all of it becomes spaces.
  for (const edge of [rectangle.left, rectangle.right]) {
    const { position, column } = placeAt(draft, draft.text.startOfLine(line), edge);
    if (column > edge && charBeside(draft.text, position, -1) === '\t')
      draft.replace(position - 1, position, ' '.repeat(column - columnOf(draft, position - 1)));
  }
  deleteIn(draft, line, rectangle);
});

export const copyRectangle: EmacsCommand = (draft) => {
  draft.kills = { ...draft.kills, rectangle: rectangleRows(draft) };
  draft.activate(undefined);
};

export const killRectangle: EmacsCommand = (draft, count) => {
  draft.kills = { ...draft.kills, rectangle: rectangleRows(draft, true) };
  deleteRectangle(draft, count);
};

/** Inserts the rows one under another from point, which goes to the end of the last. */
export function insertRectangle(draft: Draft, rows: readonly string[]): void {
  const column = columnOf(draft, draft.point);
  draft.insert(rows[0]);
  for (const row of rows.slice(1)) {
    draft.point = draft.text.nextLineStart(draft.point);
    if (draft.point > draft.text.lineStartAt(draft.point)) draft.insert('\n');
    draft.point = reach(draft, draft.text.lineNumberAt(draft.point), column, true);
    draft.insert(row);
  }
}

export const yankRectangle: EmacsCommand = (draft) => {
  if (!draft.kills.rectangle) throw new Signal('No rectangle has been killed');
  draft.pushMark();
  insertRectangle(draft, draft.kills.rectangle);
};

const isLineEnd = ({ text }: Draft, position: number): boolean => position === text.lineEndAt(position);

export const openRectangle: EmacsCommand = (draft, count) => {
  const { start } = draft.region;
  onEachLine((_, line, { left, right }) => {
    const position = reach(draft, line, left, false);
    if (!isLineEnd(draft, position))
      draft.replace(position, position, blanksBetween(draft, columnOf(draft, position), right));
  })(draft, count);
  draft.point = start;
};

export const clearRectangle = onEachLine((draft, line, rectangle) => {
  const start = deleteIn(draft, line, rectangle);
  if (!isLineEnd(draft, start)) draft.replace(start, start, blanksBetween(draft, rectangle.left, rectangle.right));
});

export const stringRectangle = (text: string): EmacsCommand =>
  onEachLine((draft, line, rectangle) => {
    draft.point = deleteIn(draft, line, rectangle, true);
    draft.insert(text);
  });

export const numberRectangleLines: EmacsCommand = (draft, count) => {
  const { text, region } = draft;
  const { first, last, left } = rectangleOf(draft);
  // Emacs makes room for the number after the last.
  const width = String(last - first + 1 + Number(region.end > text.lineStartAt(region.end))).length;
  onEachLine((_, line) => {
    const position = reach(draft, line, left, true);
    draft.replace(position, position, `${String(line - first + 1).padStart(width)} `);
  })(draft, count);
};
