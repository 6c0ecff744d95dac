import type { Command, PageMessage } from '../protocol';

/** A command of the mouse. Where that points can be worked out only once all commands before it have taken effect. */
export type Deferred = () => Command | undefined;

/** Sends each of the user's commands at once, and knows which have not taken effect yet. */
export class Outbox {
  /** The commands that have been sent, but are not in the last matrix. */
  readonly pending: Command[] = [];
  private readonly deferred = new Map<number, Deferred>();
  private acknowledged = 0;

  constructor(private readonly post: (message: PageMessage) => void) {}

  /** Whether a command of one of these names has yet to take effect. */
  holds(...names: string[]): boolean {
    return this.pending.some((command) => command.kind === 'named' && names.includes(command.name));
  }

  add(command: Command): void {
    this.pending.push(command);
    this.post({ kind: 'command', command });
  }

  /** A step that is already last in line and unanswered is not added again, so that the moves of a drag do not pile up. */
  defer(step: Deferred): void {
    const { pending } = this;
    const last = pending.at(-1);
    if (last?.kind === 'deferred' && !last.answer && this.deferred.get(last.id) === step) return;
    const id = this.acknowledged + pending.length;
    const answer = pending.length === 0 ? step() : undefined;
    this.deferred.set(id, step);
    this.add({ kind: 'deferred', id, answer });
  }

  /** @param count How many commands have taken effect in all. */
  acknowledge(count: number): void {
    for (const done of this.pending.splice(0, count - this.acknowledged))
      if (done.kind === 'deferred') this.deferred.delete(done.id);
    this.acknowledged = count;
  }

  /** Works out the deferred command that the host has reached. */
  answer(id: number): void {
    const { pending } = this;
    const command = this.deferred.get(id)?.();
    if (pending[0]?.kind === 'deferred') pending[0] = { ...pending[0], answer: command };
    this.post({ kind: 'answer', id, command });
  }
}
