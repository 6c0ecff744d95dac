// The edits of others that a cursor must not simply follow.

import type { Edit } from '../../../engine/buffer/edit';
import type { Rope } from '../../../engine/buffer/rope';

/** Whether the edit only gives the text a final line break, which VS Code's editor adds behind a cursor. */
export function addsFinalLineBreak({ start, oldEnd, newEnd }: Edit, before: Rope, after: Rope): boolean {
  const isAppended = start === before.length && oldEnd === start && newEnd - start <= 2;
  return isAppended && before.lineStartAt(start) < start && /^\r?\n$/.test(after.slice(start));
}

/** If the edit has changed nothing but the kind of line break, this gives each position its old line and column. */
export function followLineEndings(edit: Edit, before: Rope, after: Rope): ((position: number) => number) | undefined {
  const breaks = before.lineCount - 1;
  const isWhole = edit.start === 0 && edit.oldEnd === before.length && breaks > 0;
  if (!isWhole || after.lineCount !== before.lineCount || Math.abs(after.length - before.length) !== breaks)
    return undefined;
  return (position) => position + Math.sign(after.length - before.length) * before.lineNumberAt(position);
}
