// VS Code makes an undo step of each edit that an extension applies, which here means each key. So we remember which of
// our steps belong together, and go on undoing or redoing until a group is done.

import type { Span } from '../../../engine/values/properties';

/** Older steps are undone one at a time. */
const MAX_STEPS = 10_000;

export type Travel = 'undo' | 'redo';

/** Typing groups with typing, and deleting with deleting. */
export type Activity = 'typing' | 'deleting';

/** `length` units of new text in the place of the span. */
export interface Change extends Span {
  readonly length: number;
}

interface Step extends Change {
  readonly joinsPrevious: boolean;
}

function inverseOf({ start, end, length }: Change): Change {
  return { start, end: start + length, length: end - start };
}

function isSame(change: Change, other: Change): boolean {
  return change.start === other.start && change.end === other.end && change.length === other.length;
}

/** As in VS Code's editor, a group of typing is a word with the blanks before it. */
export function startsGroup(before: string, typed: string): boolean {
  return /\S$/.test(before) && /^\s/.test(typed);
}

export class UndoGroups {
  /** Which way to go on, while a group is partly undone or redone. */
  unfinished: Travel | undefined;
  private readonly steps: Record<Travel, Step[]> = { undo: [], redo: [] };
  private last:
    | { readonly activity: Activity; readonly version: number; readonly text: string; readonly point: number }
    | undefined;

  /** Notes an edit of ours that was applied to that `version` of the document. */
  record(
    { start, end, text }: Span & { readonly text: string },
    activity: Activity | undefined,
    version: number,
  ): void {
    const { last, steps } = this;
    const isNext =
      last !== undefined &&
      last.activity === activity &&
      last.version + 1 === version &&
      (last.point === start || last.point === end);
    steps.undo.push({ start, end, length: text.length, joinsPrevious: isNext && !startsGroup(last.text, text) });
    if (steps.undo.length > MAX_STEPS) steps.undo.shift();
    this.last = activity && { activity, version, text, point: start + text.length };
  }

  /** Makes the next edit start a group. */
  close(): void {
    this.last = undefined;
  }

  /** Follows any change of the document. Others' steps are told from ours by what they change. */
  follow(changes: readonly Change[], travel: Travel | undefined): void {
    const { undo, redo } = this.steps;
    this.unfinished = undefined;
    if (!travel) redo.length = 0;
    const step = travel && this.steps[travel].at(-1);
    if (!step || changes.length !== 1 || !isSame(changes[0], travel === 'undo' ? inverseOf(step) : step)) return;
    this.steps[travel].pop();
    (travel === 'undo' ? redo : undo).push(step);
    if (redo.at(-1)?.joinsPrevious) this.unfinished = travel;
  }
}
