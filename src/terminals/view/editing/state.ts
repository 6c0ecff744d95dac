// A command is a function from text and selections to edits and selections. It changes nothing itself, so it can be run
// again when the document has changed under it, and after its view has closed.

import type { Replacement } from '../../../engine/buffer/buffer';
import type { Rope } from '../../../engine/buffer/rope';
import type { Selection } from '../../../engine/redisplay/terminal';
import type { Top } from '../../../engine/rows/sheet';
import type { Span } from '../../../engine/values/properties';
import type { Language } from './language';
import type { EditOptions } from './options';
import { type Rows, rowsAsWritten } from './rows';

/** What commands need to know of how the text is shown. */
export interface Shown {
  /** Where a cursor that moves from `from` to `to` comes to rest, clear of hidden and replaced text. */
  adjust(from: number, to: number): number;
  isRightToLeft(position: number): boolean;
  /** The rows that the state's text is shown in. Ask once in a command, since they remember what they have measured. */
  rowsOf(state: EditState): Rows;
}

export const SHOWN_AS_WRITTEN: Shown = {
  adjust: (_, to) => to,
  isRightToLeft: () => false,
  rowsOf: ({ text, options }) => rowsAsWritten(text, options.tabSize),
};

export interface EditState {
  readonly text: Rope;
  /** The first selection is the primary one. */
  readonly selections: readonly Selection[];
  readonly options: EditOptions;
  readonly language: Language;
  readonly shown: Shown;
  /** The lines that hold only indentation which the last edit put there by itself. */
  readonly autoIndented: readonly number[];
  readonly autoClosed?: readonly AutoClosed[];
  /** These two are what the last command left, if nothing has happened since. */
  readonly activity?: Activity;
  readonly box?: Box;
}

/** A pair whose closing text, from `closer` on, was typed automatically. Typing that text again goes over it. */
export interface AutoClosed extends Span {
  readonly closer: number;
}

/** The corners of a column selection, which may lie beyond the ends of their lines. */
export type Box = Readonly<Record<'from' | 'to', { readonly line: number; readonly column: number }>>;

/** What a run of commands is doing. */
export type Activity = 'typing' | 'firstSpace' | 'moreSpaces' | 'deleting' | 'deletingRight' | 'selectingWords';

export interface Outcome {
  /** The edits are in order, do not overlap, and all count their offsets in the old text. */
  readonly edits: readonly Replacement[];
  /** The selections count their offsets in the new text. */
  readonly selections: readonly Selection[];
  readonly activity?: Activity;
  /** Whether it is undone together with the edit before it. By default it is if both have the same activity. */
  readonly joins?: boolean;
  readonly autoClosed?: readonly AutoClosed[];
  readonly box?: Box;
  /** Where a command that makes no edit scrolls the window to. */
  readonly top?: Top;
  /** Whether the edits indent by themselves. Indentation on which nothing is then typed goes with the next edit. */
  readonly indentsAutomatically?: boolean;
}

export type EditCommand = (state: EditState) => Outcome;

/** What a command does at one selection. Its new selection counts offsets as if there were no other. */
export interface Part {
  readonly edits: readonly Replacement[];
  readonly selection: Selection;
}

export const cursorAt = (position: number): Selection => ({ anchor: position, head: position });

export function regionOf({ anchor, head }: Selection): Span {
  return { start: Math.min(anchor, head), end: Math.max(anchor, head) };
}

export const anchorGoalOf = ({ anchor, head, goal, anchorGoal }: Selection): number | undefined =>
  anchorGoal ?? (anchor === head ? goal : undefined);

export function areSame(these: readonly Selection[], those: readonly Selection[]): boolean {
  return (
    these.length === those.length &&
    these.every(
      ({ anchor, head, goal }, index) =>
        anchor === those[index].anchor && head === those[index].head && goal === those[index].goal,
    )
  );
}

export const growthOf = ({ start, end, text }: Replacement): number => text.length - (end - start);

export function withEdits(text: Rope, edits: readonly Replacement[]): Rope {
  return edits.reduceRight((rope, edit) => rope.replace(edit.start, edit.end, edit.text), text);
}

/** Where a position goes in the edits. One that an edit touches goes to the end of the new text. */
export function positionAfter(position: number, edits: readonly Replacement[]): number {
  let growth = 0;
  for (const edit of edits) {
    if (position < edit.start) break;
    if (position <= edit.end) return edit.start + growth + edit.text.length;
    growth += growthOf(edit);
  }
  return position + growth;
}

/** Moves a selection's head, and leaves its anchor as it is. */
export function extendedTo(selection: Selection, head: number): Selection {
  const anchorGoal = anchorGoalOf(selection);
  return { anchor: selection.anchor, head, ...(anchorGoal !== undefined && { anchorGoal }) };
}

/** Replaces a span, and leaves the cursor after the new text. */
export function replacing(span: Span, text: string): Part {
  return { edits: [{ ...span, text }], selection: cursorAt(span.start + text.length) };
}

/** Runs `change` at every selection. Of two that would change the same text, only the first in the text is kept. */
export function atEachSelection(state: EditState, change: (selection: Selection, index: number) => Part): Outcome {
  const parts = state.selections
    .map((selection, index) => ({ ...change(selection, index), index, start: regionOf(selection).start }))
    .sort((a, b) => a.start - b.start);
  const edits: Replacement[] = [];
  const kept: { index: number; selection: Selection }[] = [];
  let growth = 0;
  for (const { edits: own, selection, index } of parts) {
    if (own.length > 0 && own[0].start < (edits.at(-1)?.end ?? 0)) continue;
    kept.push({ index, selection: { ...selection, anchor: selection.anchor + growth, head: selection.head + growth } });
    for (const edit of own) {
      edits.push(edit);
      growth += growthOf(edit);
    }
  }
  return { edits, selections: kept.sort((a, b) => a.index - b.index).map(({ selection }) => selection) };
}
