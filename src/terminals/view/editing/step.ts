import type { Replacement } from '../../../engine/buffer/buffer';
import type { Rope } from '../../../engine/buffer/rope';
import type { Selection } from '../../../engine/redisplay/terminal';
import { cleanUp, indentedLines } from './auto-whitespace';
import { composed } from './compose';
import {
  type AutoClosed,
  type EditCommand,
  type EditState,
  growthOf,
  type Outcome,
  regionOf,
  withEdits,
} from './state';

/** A command's outcome, worked out in full. */
export interface Step extends Pick<Outcome, 'edits' | 'activity' | 'top'> {
  readonly before: EditState;
  readonly after: EditState;
  readonly joins: boolean;
}

/** Joins the selections that overlap, and a cursor with what it touches. The older one keeps its place in the order, and the newest of all its direction. */
function merged(selections: readonly Selection[]): readonly Selection[] {
  if (selections.length < 2) return selections;
  const sorted = selections
    .map((selection, index) => ({ selection, index, ...regionOf(selection) }))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const kept: typeof sorted = [];
  for (const next of sorted) {
    const last = kept.at(-1);
    const touches = last && next.start === last.end && (next.start === next.end || last.start === last.end);
    if (!last || (next.start >= last.end && !touches)) kept.push(next);
    else {
      const { selection: older, index } = last.index < next.index ? last : next;
      const [start, end] = [last.start, Math.max(last.end, next.end)];
      const way = [last, next].find((each) => each.index === selections.length - 1)?.selection ?? older;
      const whole = way.anchor > way.head ? { anchor: end, head: start } : { anchor: start, head: end };
      kept[kept.length - 1] = {
        selection: last.start === next.start && last.end === next.end ? { ...older, ...whole } : whole,
        index,
        start,
        end,
      };
    }
  }
  return kept.sort((a, b) => a.index - b.index).map(({ selection }) => selection);
}

/** Where pairs are after some edits. One whose closing text an edit has changed is no pair any more. */
export function followPairs(pairs: readonly AutoClosed[], edits: readonly Replacement[]): AutoClosed[] {
  const growthUpTo = (position: number): number =>
    edits.reduce((growth, edit) => growth + (edit.end <= position ? growthOf(edit) : 0), 0);
  return pairs
    .filter(({ closer, end }) => !edits.some((edit) => edit.start < end && edit.end > closer))
    .map(({ start, closer, end }) => {
      const growth = growthUpTo(closer);
      return { start: start + growthUpTo(start), closer: closer + growth, end: end + growth };
    });
}

/** A pair is forgotten once it spans lines or no cursor is inside it. */
function openPairs(pairs: readonly AutoClosed[], text: Rope, selections: readonly Selection[]): AutoClosed[] {
  const regions = pairs.length > 0 ? selections.map(regionOf) : [];
  return pairs.filter(
    (pair) =>
      pair.end <= text.lineEndAt(pair.start) && regions.some(({ start, end }) => pair.start < start && end < pair.end),
  );
}

/** Runs a command, and gives the state that it leaves. */
export function stepOf(before: EditState, command: EditCommand): Step {
  const outcome = command(before);
  const { activity, box, top, joins = activity !== undefined && activity === before.activity } = outcome;
  const own = outcome.edits.filter(({ start, end, text }) => start < end || text !== '');
  const edited = withEdits(before.text, own);
  const cleaning = own.length > 0 ? cleanUp(before, own) : [];
  const edits = [...own, ...cleaning].sort((a, b) => a.start - b.start || a.end - b.end);
  const text = cleaning.length > 0 ? withEdits(before.text, edits) : edited;

  const cleaned = cleaning.map(({ start, end }) => {
    const growth = own.reduce((sum, edit) => sum + (edit.end <= start ? growthOf(edit) : 0), 0);
    return { start: start + growth, end: end + growth, text: '' };
  });
  const follow = (position: number): number =>
    cleaned.reduce((each, { start, end }) => each - Math.min(Math.max(position - start, 0), end - start), position);
  const selections = merged(
    outcome.selections
      .slice(0, before.options.multiCursorLimit)
      .map((selection) => ({ ...selection, anchor: follow(selection.anchor), head: follow(selection.head) })),
  );
  const pairs = followPairs([...followPairs(before.autoClosed ?? [], own), ...(outcome.autoClosed ?? [])], cleaned);
  const remembers = outcome.indentsAutomatically && before.options.trimAutoWhitespace;
  const autoIndented =
    own.length === 0 ? before.autoIndented : remembers ? indentedLines(before.text, edited, own) : [];
  const after = {
    ...before,
    text,
    selections,
    activity,
    box,
    autoIndented,
    autoClosed: openPairs(pairs, text, selections),
  };
  return { edits, activity, joins, top, before, after };
}

/** One command that does what several do, one after another. */
export const sequence =
  (commands: readonly EditCommand[]): EditCommand =>
  (state) => {
    if (commands.length === 1) return commands[0](state);
    const steps: Step[] = [];
    for (const command of commands) steps.push(stepOf(steps.at(-1)?.after ?? state, command));
    const { selections, activity, autoClosed } = steps.at(-1)?.after ?? state;
    const edits = steps.reduce<Replacement[]>((all, step) => composed(all, step.edits, state.text.length), []);
    return { edits, selections, activity, autoClosed, joins: steps.at(0)?.joins };
  };
