// Emacs's commands are easiest to say as steps: move, insert, move again. A draft is a copy of the state on which a
// command takes them. It gathers them into one outcome, so the command as a whole still changes nothing.

import type { Replacement } from '../../../engine/buffer/buffer';
import { type Edit, mapPosition } from '../../../engine/buffer/edit';
import type { Rope } from '../../../engine/buffer/rope';
import type { Top } from '../../../engine/rows/sheet';
import type { Span } from '../../../engine/values/properties';
import { type Activity, type EditState, growthOf, type Outcome, regionOf } from '../editing/state';
import type { Kills } from './kill-ring';

/** Emacs's `mark-ring-max`. */
const MARK_RING_MAX = 16;
/** Emacs's `amalgamating-undo-limit`. */
const AMALGAMATING_LIMIT = 20;

/** A command cannot go on. What it has done so far stays, and the message shows in the echo area. */
export class Signal extends Error {}

/** A prefix argument. It is `universal` if it was made of `C-u` alone, and `minus` if of a sign alone. */
export interface Argument {
  readonly kind: 'universal' | 'minus' | 'number';
  readonly value: number;
}

/** How a region is active. A `shifted` or `selected` one ends with the next plain motion, and typing replaces the latter. */
export type Activation = 'marked' | 'shifted' | 'selected' | 'rectangle';

export interface Marks {
  /** The mark, and then the mark ring. */
  readonly positions: readonly number[];
  readonly activation?: Activation;
}

/** What a command leaves for the very next one, which in Emacs would look at `last-command`. */
export interface Trace {
  /** Commands that carry on from each other have the same kind, such as `kill`. */
  readonly kind?: string;
  /** The column that a run of vertical moves aims for, or how many commands a run has had. */
  readonly value?: number;
}

/** What Emacs's major mode would decide. */
export interface Mode {
  readonly languageId: string;
  readonly isProse: boolean;
  readonly fillColumn: number;
}

export interface Context {
  readonly mode: Mode;
  readonly marks: Marks;
  readonly kills: Kills;
  readonly last: Trace;
  readonly argument?: Argument;
}

/** @param count The prefix argument as a number, which is 1 if there is none. */
export type EmacsCommand = (draft: Draft, count: number) => void;

export const followEdit = (marks: Marks, edit: Edit, advances = false): Marks => ({
  ...marks,
  positions: marks.positions.map((position) => mapPosition(position, edit, advances)),
});

export class Draft {
  text: Rope;
  point: number;
  marks: Marks;
  kills: Kills;
  readonly mode: Mode;
  readonly last: Trace;
  readonly argument: Argument | undefined;
  trace: Trace = {};
  message: string | undefined;
  top: Top | undefined;
  private run: Pick<Outcome, 'activity' | 'joins'> = {};
  /** The edits so far, as an outcome has them, and how much longer they have made the text. */
  private readonly edits: Replacement[] = [];
  private growth = 0;

  constructor(
    readonly state: EditState,
    { mode, marks, kills, last, argument }: Context,
  ) {
    const [{ anchor, head }] = state.selections;
    [this.text, this.point, this.marks] = [state.text, head, marks];
    [this.mode, this.kills, this.last, this.argument] = [mode, kills, last, argument];
    // The mouse and other keymaps know only the selection, so that has the last word on the region.
    if (anchor !== head) this.setMark(anchor, marks.activation ?? 'selected');
    else if (this.mark !== head && marks.activation !== 'rectangle') this.activate(undefined);
  }

  get mark(): number | undefined {
    return this.marks.positions.at(0);
  }

  get isActive(): boolean {
    return this.marks.activation !== undefined;
  }

  /** The text between point and the mark, whether or not that is active. */
  get region(): Span {
    if (this.mark === undefined) throw new Signal('The mark is not set now, so there is no region');
    return regionOf({ anchor: this.mark, head: this.point });
  }

  get outcome(): Outcome {
    const { edits, run, top, point, mark = point } = this;
    const selects = this.isActive && this.marks.activation !== 'rectangle';
    return { ...run, edits, top, selections: [{ anchor: selects ? mark : point, head: point }] };
  }

  activate(activation: Activation | undefined): void {
    this.marks = { ...this.marks, activation };
  }

  /** Moves the mark without saving it in the ring. */
  setMark(position: number, activation = this.marks.activation): void {
    this.marks = { positions: [position, ...this.marks.positions.slice(1)], activation };
  }

  pushMark(position = this.point, activation = this.marks.activation): void {
    this.marks = { positions: [position, ...this.marks.positions.slice(0, MARK_RING_MAX)], activation };
  }

  /** Lets a command be undone together with those of its kind just before it. */
  amalgamate(activity: Activity, keys = 1): void {
    const before = this.last.kind === activity ? (this.last.value ?? 0) : 0;
    const joins = before > 0 && before <= AMALGAMATING_LIMIT;
    this.run = { activity, joins };
    this.trace = { kind: activity, value: keys + (joins ? before : 0) };
  }

  /** The text of a span, with each line break as a newline. */
  read(start: number, end: number): string {
    return this.text.slice(start, end).replaceAll('\r\n', '\n');
  }

  /** Inserts at point, which goes after the text. A mark that is there stays before it. */
  insert(text: string): void {
    this.point = this.replace(this.point, this.point, text);
  }

  /** Deletes between two positions, which may come in either order. */
  delete(from: number, to: number): void {
    this.replace(Math.min(from, to), Math.max(from, to), '');
  }

  /**
   * Gives the end of the new text, in which newlines have become the document's line breaks.
   * @param pushesMarks Whether a mark at a pure insertion goes after it.
   */
  replace(start: number, end: number, added: string, pushesMarks = false): number {
    const text = added.replace(/\r?\n/g, this.state.options.lineEnding);
    if (start === end && text === '') return end;
    const edit = { start, oldEnd: end, newEnd: start + text.length };
    this.text = this.text.replace(start, end, text);
    this.point = mapPosition(this.point, edit, false);
    this.marks = followEdit({ positions: this.marks.positions }, edit, pushesMarks);
    this.gather(edit);
    return edit.newEnd;
  }

  /** Joins an edit with the earlier ones that it touches. Going through the text in order costs the least. */
  private gather({ start, oldEnd, newEnd }: Edit): void {
    const { edits } = this;
    // `shift` is the growth of all edits before `index`.
    let [index, shift] = [edits.length, this.growth];
    while (index > 0 && edits[index - 1].start + shift - growthOf(edits[index - 1]) > oldEnd)
      shift -= growthOf(edits[--index]);
    const after = index;
    const end = Math.max(oldEnd - shift, index > 0 ? edits[index - 1].end : 0);
    const endNow = end + shift + newEnd - oldEnd;
    while (index > 0 && edits[index - 1].end + shift >= start) shift -= growthOf(edits[--index]);
    const from = Math.min(start - shift, index < after ? edits[index].start : Infinity);
    edits.splice(index, after - index, { start: from, end, text: this.text.slice(from + shift, endNow) });
    this.growth += newEnd - oldEnd;
  }
}
