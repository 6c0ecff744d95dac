import type { Command } from '../protocol';

/**
 * A command that depends on where rows are, such as "down a row". It is worked out once all before it have taken effect.
 * If it gives undefined, the rows around point are fetched and it has one last try.
 */
export type Deferred = (isLastTry: boolean) => Command | undefined;

/** Sends the user's commands in the order given, and knows which have not taken effect yet. */
export class Outbox {
  /** Sent, but not in the last matrix. */
  readonly pending: Command[] = [];
  private readonly waiting: (Command | Deferred)[] = [];
  /** Undefined until the first matrix. */
  private acknowledged: number | undefined;
  private isLastTry = false;

  constructor(private readonly post: (command: Command) => void) {}

  /** Whether a command of one of these kinds has yet to take effect. */
  holds(...kinds: Command['kind'][]): boolean {
    return [...this.pending, ...this.waiting].some((step) => typeof step !== 'function' && kinds.includes(step.kind));
  }

  /** Adding the step that is already last in line does nothing, so that the moves of a drag do not pile up. */
  add(step: Command | Deferred): void {
    if (typeof step !== 'function' || this.waiting.at(-1) !== step) this.waiting.push(step);
    this.flush();
  }

  /** @param count How many commands have taken effect in all. */
  acknowledge(count: number): void {
    this.pending.splice(0, count - (this.acknowledged ?? 0));
    this.acknowledged = count;
  }

  /** Sends all that need not wait. */
  flush(): void {
    while (this.waiting.length > 0) {
      const [step] = this.waiting;
      if (typeof step === 'function' && (this.pending.length > 0 || this.acknowledged === undefined)) return;
      const command = typeof step === 'function' ? step(this.isLastTry) : step;
      this.isLastTry = !command && !this.isLastTry;
      if (!this.isLastTry) this.waiting.shift();
      if (command || this.isLastTry) this.send(command ?? { kind: 'revealPoint' });
    }
  }

  private send(command: Command): void {
    this.pending.push(command);
    this.post(command);
  }
}
