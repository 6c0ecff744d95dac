// An automatic save in VS Code's editor trims no blanks and no final line breaks that lead up to a cursor. It does not
// know a view's cursors, so the view notes what it takes there and puts that back.

import type { Edit } from '../../../engine/buffer/edit';
import type { Rope } from '../../../engine/buffer/rope';
import type { Selection } from '../../../engine/redisplay/terminal';
import { atEachSelection, type EditCommand } from './state';

/** No save trims more than this at one place while a person is typing there. */
const MAX_TRIMMED = 10_000;

/** What has been trimmed at one cursor. */
export interface Trimmed {
  readonly before: string;
  /** The line break that ended the cursor's line, if that went too. */
  readonly after: string;
  /** How much of the end of `before` was selected. */
  readonly selected: number;
}

export const NOTHING_TRIMMED: Trimmed = { before: '', after: '', selected: 0 };

/** A cursor as it was before an edit. */
interface Cursor {
  readonly text: Rope;
  readonly selection: Selection;
  /** An extension that rewrites the file on save may have read it before these characters arrived. */
  readonly justTyped: string;
}

/** Adds what an edit trims at a cursor to what earlier ones have. */
export function addTrimmed(earlier: Trimmed, { start, oldEnd, newEnd }: Edit, cursor: Cursor): Trimmed {
  const { text, selection, justTyped } = cursor;
  const { anchor, head } = selection;
  if (newEnd > start || head < start || head > oldEnd || oldEnd - start > MAX_TRIMMED) return earlier;
  const removed = text.slice(start, oldEnd);
  const isTrailing = /^[ \t]+$/.test(removed) && oldEnd === text.lineEndAt(oldEnd);
  const isFinal = /^[\r\n]+$/.test(removed) && oldEnd === text.length;
  const isOvertaken = head === oldEnd && justTyped !== '' && justTyped.endsWith(removed.trimStart());
  // Blanks that all lie after the cursor go in the editor too.
  if ((!isTrailing && !isFinal && !isOvertaken) || (isTrailing && head === start)) return earlier;
  return {
    before: text.slice(start, head) + earlier.before,
    after: /\r?\n/.exec(text.slice(head, oldEnd))?.[0] ?? earlier.after,
    selected: earlier.selected + Math.max(0, head - Math.max(anchor, start)),
  };
}

/** @param trimmed What was trimmed at each selection, in their order. */
export const putBack =
  (trimmed: readonly Trimmed[]): EditCommand =>
  (state) =>
    atEachSelection(state, ({ anchor, head }, index) => {
      const { before, after, selected } = trimmed.at(index) ?? NOTHING_TRIMMED;
      const end = head + before.length;
      const newAnchor = anchor < head ? anchor : anchor > head ? anchor + before.length + after.length : end - selected;
      return { edits: [{ start: head, end: head, text: before + after }], selection: { anchor: newAnchor, head: end } };
    });
