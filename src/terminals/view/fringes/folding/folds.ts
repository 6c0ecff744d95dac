// A closed fold is an overlay from the end of its first line to the end of its last, which shows as an ellipsis. It
// follows edits by itself, so it outlasts the moments in which a provider cannot make sense of the text.

import type { LineInfo, ModificationHook, Overlay } from '../../../../api/types';
import type { Selection } from '../../../../engine/redisplay/terminal';
import { cursorAt } from '../../editing/state';
import type { Feature } from '../../host/feature';
import { type LanguageNeeds, nameOfCommand } from '../../language/needs';
import type { Command } from '../../protocol';
import type { Gutter } from '../gutter';
import type { FoldRange } from './ranges';

/** A fold must win over whatever else replaces the line break at its start. */
const PRIORITY = 1000;

/** The commands, of either keymap, that go forward by a character or a word. */
const STEPS_FORWARD = /^cursor\w*Right$|^(?:forward|right)-/;

/** The closed folds of a view. No cursor stays inside one, and no edit at a cursor changes text that one hides. */
export class Folds implements Feature {
  private readonly closed = new Set<Overlay>();
  /** The buffer's version after the last command. */
  private version: number;

  constructor(
    private readonly needs: LanguageNeeds,
    private readonly gutter: Gutter,
  ) {
    this.version = needs.window.buffer.version;
    needs.handle.onDidChangeSelections(() => {
      for (const { anchor, head } of needs.window.selections) for (const end of [anchor, head]) this.openAround(end);
    });
  }

  get ranges(): FoldRange[] {
    const { text } = this.needs.window.buffer;
    return [...this.closed].flatMap(({ start, end = 0 }) =>
      start === undefined ? [] : { start: text.lineNumberAt(start), end: text.lineNumberAt(end), isClosed: true },
    );
  }

  /** The fold that hangs from a line. */
  on({ start, end }: LineInfo): Overlay | undefined {
    return this.at(end).find((fold) => (fold.start ?? -1) >= start);
  }

  /** Closes and opens ranges. A cursor that this hides goes to the end of the line that stays. */
  apply(ranges: readonly FoldRange[]): void {
    const { handle, window, editing } = this.needs;
    for (const { start, end, isClosed } of ranges) {
      const fold = this.on(handle.buffer.line(start));
      if (fold && !isClosed) this.open(fold);
      else if (!fold && isClosed) this.close(handle.buffer.line(start).end, handle.buffer.line(end).end);
    }
    const shown = (position: number): number =>
      Math.min(position, ...this.at(position - 1).map(({ start = 0 }) => start));
    if (window.selections.some(({ anchor, head }) => shown(anchor) < anchor || shown(head) < head))
      editing.select([cursorAt(shown(window.point))]);
  }

  /** Opens all that hides a position. */
  openAround(position: number): void {
    for (const fold of this.at(position)) if (fold.start !== position) this.open(fold);
  }

  /** The place after an ellipsis is the end of a hidden line. A move goes on from there, and an edit opens the fold. */
  followCommand(command: Command): void {
    const { window, editing } = this.needs;
    const { text, version } = window.buffer;
    if (version !== this.version) for (const { head } of window.selections) this.at(head - 1).forEach(this.open);
    this.version = version;
    const rested = (selection: Selection): Selection => {
      const { anchor, head } = selection;
      const starts = anchor === head ? this.at(head - 1).map(({ start = 0 }) => start) : [];
      if (starts.length === 0) return selection;
      const goesOn = STEPS_FORWARD.test(nameOfCommand(command) ?? '') && head < text.length;
      return { ...selection, ...cursorAt(goesOn ? text.nextLineStart(head) : Math.min(...starts)) };
    };
    const selections = window.selections.map(rested);
    if (selections.some((each, index) => each !== window.selections[index])) editing.select(selections);
  }

  /** The folds that hide the character at a position. */
  private at(position: number): Overlay[] {
    if (this.closed.size === 0 || position < 0) return [];
    return this.needs.handle.buffer.overlaysAt(position).filter((overlay) => this.closed.has(overlay));
  }

  private close(start: number, end: number): void {
    const { handle: window } = this.needs;
    const ellipsis = { text: ' … ', face: 'fold-ellipsis', helpEcho: 'Unfold', category: 'button' };
    const fold: Overlay = window.buffer.makeOverlay(
      start,
      end,
      {
        display: { ...ellipsis, followLink: 'always', action: () => this.open(fold) },
        modificationHooks: [this.openIfAtCursor],
        insertBehindHooks: [this.openIfAtCursor],
        insertInFrontHooks: [this.openIfParted],
        evaporate: true,
        priority: PRIORITY,
        window,
      },
      { frontAdvance: true },
    );
    this.closed.add(fold);
    this.gutter.flush({ start, end: start });
  }

  private readonly open = (fold: Overlay): void => {
    const { start = 0 } = fold;
    fold.delete();
    this.closed.delete(fold);
    this.gutter.flush({ start, end: start });
  };

  /** An edit from elsewhere, such as a formatter's, leaves a fold closed. */
  private readonly openIfAtCursor: ModificationHook = (fold, { after }) => {
    const { selections, buffer } = this.needs.window;
    const { start = 0, end = 0 } = fold;
    const reach = { start: buffer.text.lineStartAt(start), end: buffer.text.nextLineStart(end) };
    if (!after && selections.some(({ head }) => reach.start <= head && head <= reach.end)) this.open(fold);
  };

  /** A line break before a fold parts it from its first line. */
  private readonly openIfParted: ModificationHook = (fold, { after, start, newEnd }) => {
    if (after && this.needs.window.buffer.text.lineEndAt(start) < newEnd) this.open(fold);
  };
}
