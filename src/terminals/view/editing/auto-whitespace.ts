// Indentation that an edit has put in by itself goes again with the next edit, unless something is typed on its line.

import type { Replacement } from '../../../engine/buffer/buffer';
import type { Rope } from '../../../engine/buffer/rope';
import type { Span } from '../../../engine/values/properties';
import { isBlankLine } from './indentation';
import { type EditState, growthOf, regionOf } from './state';

/** The lines on which inserted text has left nothing but new blanks. */
export function indentedLines(before: Rope, text: Rope, edits: readonly Replacement[]): number[] {
  const lines: number[] = [];
  let growth = 0;
  for (const edit of edits) {
    const start = edit.start + growth;
    const isUnchanged = edit.start === before.lineEndAt(edit.start) && /^\r?\n/.test(edit.text);
    const keepsFirst = isUnchanged || !isBlankLine(before, before.lineNumberAt(edit.start));
    const last = edit.start === edit.end ? text.lineNumberAt(start + edit.text.length) : -1;
    for (let line = text.lineNumberAt(start) + Number(keepsFirst); line <= last; line++)
      if (text.endOfLine(line) > text.startOfLine(line) && isBlankLine(text, line)) lines.push(line);
    growth += growthOf(edit);
  }
  return lines;
}

/** The edits that empty the automatically indented lines which these edits leave behind, as a second Enter does. */
export function cleanUp({ text, selections, autoIndented }: EditState, edits: readonly Replacement[]): Replacement[] {
  const isEdited = ({ start, end }: Span): boolean =>
    edits.some((edit) => edit.start <= text.lineEndAt(end) && edit.end >= text.lineStartAt(start));
  // As in the editor, only edits on the lines of all the cursors count.
  if (autoIndented.length === 0 || !selections.map(regionOf).every(isEdited)) return [];
  return autoIndented
    .map((line) => ({ start: text.startOfLine(line), end: text.endOfLine(line), text: '' }))
    .filter((line) =>
      edits.every(({ start, end, text: added }) => {
        const opensLineBelow = start === end && start === line.end && /^\r?\n/.test(added);
        const opensLineAbove = start === end && start === line.start && added.endsWith('\n');
        return end < line.start || start > line.end || opensLineBelow || opensLineAbove;
      }),
    );
}
