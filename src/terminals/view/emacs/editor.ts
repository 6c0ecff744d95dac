import type { Edit } from '../../../engine/buffer/edit';
import type { EditCommand, EditState } from '../editing/state';
import { type Argument, Draft, type EmacsCommand, followEdit, type Marks, Signal, type Trace } from './draft';
import type { EmacsNeeds } from './needs';

const NO_MARKS: Marks = { positions: [] };

/** Carries out commands in the document, or at the prompt while there is one, and keeps the marks of each. */
export class Editor {
  marks = NO_MARKS;
  /** What the command before the current one has left, and what the current one leaves. */
  last: Trace = {};
  trace: Trace = {};
  /** What `C-x f` has put in the place of the mode's fill column. */
  fillColumn: number | undefined;
  private atPrompt = NO_MARKS;
  /** The draft whose edits are on their way to the document. */
  private flying: Draft | undefined;

  constructor(private readonly needs: EmacsNeeds) {}

  /** The document as it is now, for looking at. */
  get draft(): Draft {
    return this.draftOf(this.needs.editing.state, this.marks);
  }

  startCommand(): void {
    [this.last, this.trace] = [this.trace, {}];
    if (!this.needs.echoArea.takesTyping) this.atPrompt = NO_MARKS;
  }

  deactivateMark(): void {
    this.marks = { positions: this.marks.positions };
  }

  /** Rejects with the command's `Signal`, once what it had done until then has taken effect. */
  async run(command: EmacsCommand, argument?: Argument): Promise<void> {
    const { editing, echoArea, shared } = this.needs;
    const isAtPrompt = echoArea.takesTyping;
    let result: { draft: Draft; signal?: Signal } | undefined;
    const edit: EditCommand = (state) => {
      const draft = this.draftOf(state, isAtPrompt ? this.atPrompt : this.marks, argument);
      result = { draft };
      try {
        command(draft, argument?.value ?? 1);
      } catch (error) {
        if (!(error instanceof Signal)) throw error;
        result.signal = error;
      }
      if (!isAtPrompt) this.flying = draft;
      return draft.outcome;
    };
    if (isAtPrompt) echoArea.edit(edit);
    else {
      // The marks count in the buffer's text, which must first get back what a save has trimmed.
      await editing.putBack();
      await editing.run(edit).finally(() => (this.flying = undefined));
    }
    if (!result) return;

    const { draft, signal } = result;
    const edits = !draft.text.equals(draft.state.text);
    if (isAtPrompt) this.atPrompt = draft.marks;
    else if (!edits) this.marks = draft.marks;
    this.trace = draft.trace;
    shared.killRing.update(draft.kills);
    if (draft.message !== undefined) echoArea.message(draft.message);
    if (signal) throw signal;
    if (edits && !isAtPrompt && editing.readOnly.reason) throw new Signal('Buffer is read-only');
  }

  /** A command's marks hold from the moment that the buffer has its text, so they follow whatever comes next. */
  followEdit(edit: Edit): void {
    const { flying } = this;
    const hasLanded = flying?.text.equals(this.needs.buffer.text);
    this.marks = flying && hasLanded ? flying.marks : followEdit(this.marks, edit);
  }

  private draftOf(state: EditState, marks: Marks, argument?: Argument): Draft {
    const { needs, last, fillColumn } = this;
    const mode = { ...needs.mode(), ...(fillColumn !== undefined && { fillColumn }) };
    return new Draft(state, { mode, kills: needs.shared.killRing.kills, marks, last, argument });
  }
}
