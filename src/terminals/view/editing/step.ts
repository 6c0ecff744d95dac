import type { Replacement } from '../../../engine/buffer/buffer';
import type { Rope } from '../../../engine/buffer/rope';
import { isBlankLine } from './indentation';
import { type EditCommand, type EditState, growthOf, type Outcome, withEdits } from './state';

/** A command's outcome, worked out in full. */
export interface Step extends Pick<Outcome, 'edits' | 'activity' | 'top'> {
  readonly before: EditState;
  readonly after: EditState;
}

/** The lines on which the edits have left nothing but new blanks. */
function indentedLines(text: Rope, edits: readonly Replacement[]): number[] {
  const lines: number[] = [];
  let growth = 0;
  for (const edit of edits) {
    const line = text.lineNumberAt(edit.start + growth + edit.text.length);
    const isNew = edit.start === edit.end && edit.text !== '';
    if (isNew && text.endOfLine(line) > text.startOfLine(line) && isBlankLine(text, line)) lines.push(line);
    growth += growthOf(edit);
  }
  return lines;
}

/** The edits that empty the automatically indented lines which these edits leave behind, as a second Enter does. */
function cleanUp({ text, autoIndented }: EditState, edits: readonly Replacement[]): Replacement[] {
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

/** Runs a command, and gives the state that it leaves. */
export function stepOf(before: EditState, command: EditCommand): Step {
  const outcome = command(before);
  const own = outcome.edits.filter(({ start, end, text }) => start < end || text !== '');
  if (own.length === 0)
    return { edits: [], top: outcome.top, before, after: { ...before, selections: outcome.selections } };

  const edited = withEdits(before.text, own);
  const cleaning = cleanUp(before, own);
  const edits = [...own, ...cleaning].sort((a, b) => a.start - b.start || a.end - b.end);
  const cleaned = cleaning.map(({ start, end }) => ({
    start: own.reduce((position, edit) => position + (edit.end <= start ? growthOf(edit) : 0), start),
    length: end - start,
  }));
  const follow = (position: number): number =>
    cleaned.reduce((each, { start, length }) => each - Math.min(Math.max(position - start, 0), length), position);
  const remembers = outcome.indentsAutomatically && before.options.trimAutoWhitespace;
  const after = {
    ...before,
    text: cleaning.length > 0 ? withEdits(before.text, edits) : edited,
    selections: outcome.selections.map(({ anchor, head }) => ({ anchor: follow(anchor), head: follow(head) })),
    autoIndented: remembers ? indentedLines(edited, own) : [],
  };
  return { edits, activity: outcome.activity, before, after };
}
