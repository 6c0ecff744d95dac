// VS Code's undo knows only text, and merges keystrokes as it sees fit. To bring text properties back, we keep our
// own log of edits, find the point in it that an undo returned to, and play the log backwards from there.

import type { Owner } from '../owner';
import type { Edit } from './edit';
import type { Rope } from './rope';
import type { Stretch } from './text-properties';

/** How many edits back a deletion's properties are remembered. */
const HISTORY_LENGTH = 2000;

interface Step {
  readonly before: Rope;
  readonly edit: Edit;
  readonly deleted: readonly Stretch[];
}

/** Where the stretches lie once `edit` is taken back. Its new text is gone from them. */
function revert(stretches: readonly Stretch[], { start, oldEnd, newEnd }: Edit): Stretch[] {
  const delta = oldEnd - newEnd;
  return stretches
    .flatMap((stretch) => [
      { ...stretch, end: Math.min(stretch.end, start) },
      { ...stretch, start: Math.max(stretch.start, newEnd) + delta, end: stretch.end + delta },
    ])
    .filter((stretch) => stretch.start < stretch.end);
}

export class PropertyHistory {
  private steps: Step[] = [];

  get isEmpty(): boolean {
    return this.steps.length === 0;
  }

  record(before: Rope, edit: Edit, deleted: readonly Stretch[]): void {
    if (this.steps.push({ before, edit, deleted }) > HISTORY_LENGTH) this.steps.shift();
  }

  /** The properties that the text had before, now that the last `count` edits have brought back an earlier `text`. */
  restore(text: Rope, count: number): Stretch[] {
    // How much of the text's start and end none of the edits since has touched, and need not be compared.
    let [head, tail] = [Infinity, Infinity];
    for (let index = this.steps.length - 1; index >= 0; index--) {
      const { before, edit } = this.steps[index];
      head = Math.min(head, edit.start);
      tail = Math.min(tail, before.length - edit.oldEnd);
      if (index >= this.steps.length - count || before.length !== text.length) continue;
      if (before.slice(head, text.length - tail) !== text.slice(head, text.length - tail)) continue;
      return this.steps
        .slice(index)
        .reduceRight<Stretch[]>((found, step) => [...revert(found, step.edit), ...step.deleted], []);
    }
    return [];
  }

  forget(owner: Owner): void {
    const strip = (stretch: Stretch): Stretch => ({
      ...stretch,
      cells: new Map([...stretch.cells].filter(([, cell]) => cell.owner !== owner)),
    });
    this.steps = this.steps.map((step) => ({ ...step, deleted: step.deleted.map(strip) }));
  }

  clear(): void {
    this.steps = [];
  }
}
