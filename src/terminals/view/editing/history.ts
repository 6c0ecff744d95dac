// VS Code makes an undo step of each edit that an extension applies, which here means each key. So we keep the versions
// that the text has had, find the one that an undo or redo arrives at, and go on until a group of steps is done.

import type { Rope } from '../../../engine/buffer/rope';
import type { Selection } from '../../../engine/redisplay/terminal';
import type { Step } from './step';

/** Steps that are older than this many are undone one at a time. */
const MAX_VERSIONS = 10_000;

export type Travel = 'undo' | 'redo';

interface Version {
  readonly text: Rope;
  /** The selections before and after the change that made this version. */
  readonly before: readonly Selection[];
  readonly after: readonly Selection[];
  /** Whether that change is undone together with the one before it. */
  joinsPrevious: boolean;
}

export class History {
  /** Which way to go on, while a group is partly undone or redone. */
  unfinished: Travel | undefined;
  private versions: Version[] = [];
  private current = -1;
  /** Whether the next change may join the last group. */
  private isOpen = false;

  constructor(text: Rope) {
    this.addForeign(text, [], []);
  }

  addOwn(step: Step): void {
    this.add({
      text: step.after.text,
      before: step.before.selections,
      after: step.after.selections,
      joinsPrevious: this.isOpen && step.joins,
    });
    this.isOpen = true;
  }

  /** Hears of a step that leaves the text as it was. One that has edits, as typing over a bracket does, can be undone. */
  pass(step: Step): void {
    if (step.edits.length > 0) this.addOwn(step);
    else if (!step.joins) this.closeGroup();
  }

  /** Undoes or redoes the next step if it left the text as it was, since VS Code knows nothing of such a step. */
  skip(travel: Travel): readonly Selection[] | undefined {
    const { versions, current } = this;
    const next = current + (travel === 'undo' ? -1 : 1);
    const isEmpty = next >= 0 && versions.at(next)?.text.equals(versions[current].text);
    return isEmpty ? this.arrive(travel, next) : undefined;
  }

  addForeign(text: Rope, before: readonly Selection[], after: readonly Selection[]): void {
    this.add({ text, before, after, joinsPrevious: false });
    this.isOpen = false;
  }

  /** Makes the changes since an earlier version had this text part of the group before them, and closes that. */
  joinSince(text: Rope): void {
    const since = this.versions.findLastIndex((version, index) => index < this.current && version.text.equals(text));
    for (const version of since < 0 ? [] : this.versions.slice(since + 1)) version.joinsPrevious = true;
    this.closeGroup();
  }

  closeGroup(): void {
    this.isOpen = false;
  }

  /** Follows an undo or redo that has left this text. Gives the selections to restore, if they are known. */
  follow(travel: Travel, text: Rope): readonly Selection[] | undefined {
    const { versions, current } = this;
    const found =
      travel === 'undo'
        ? versions.findLastIndex((version, index) => index < current && version.text.equals(text))
        : versions.findIndex((version, index) => index > current && version.text.equals(text));
    if (found >= 0) return this.arrive(travel, found);
    this.current = -1;
    this.addForeign(text, [], []);
    return undefined;
  }

  /** The text and selections that undoing or redoing one group would leave, if they are known. */
  destination(travel: Travel): { readonly text: Rope; readonly selections: readonly Selection[] } | undefined {
    const { versions } = this;
    const direction = travel === 'undo' ? -1 : 1;
    let index = this.current + direction;
    while (index > 0 && versions.at(index + 1)?.joinsPrevious) index += direction;
    if (index < 0 || index >= versions.length) return undefined;
    const { text, after } = versions[index];
    return { text, selections: travel === 'undo' ? versions[index + 1].before : after };
  }

  private arrive(travel: Travel, index: number): readonly Selection[] {
    const { versions } = this;
    [this.current, this.isOpen] = [index, false];
    this.unfinished = versions.at(index + 1)?.joinsPrevious ? travel : undefined;
    return travel === 'undo' ? versions[index + 1].before : versions[index].after;
  }

  private add(version: Version): void {
    this.versions.length = this.current + 1;
    if (this.versions.push(version) > MAX_VERSIONS) this.versions.shift();
    this.current = this.versions.length - 1;
    this.unfinished = undefined;
  }
}
