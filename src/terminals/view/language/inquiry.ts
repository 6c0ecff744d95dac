import { messageOf } from '../../../engine/owner';
import { areSame } from '../editing/state';
import type { LanguageNeeds } from './needs';

export interface Query<Answer> {
  /** How long to wait before asking, in milliseconds. */
  readonly delay?: number;
  /** Whether the answer also depends on where the cursors are. */
  readonly isAboutPoint?: boolean;
  ask(): Thenable<Answer>;
  /** It has a turn among the keys, in which the text is the one that was asked about. */
  apply(answer: Answer): unknown;
  /** It is called in place of `apply` if the text has changed. */
  outdated?(): void;
  /** It is called in place of `apply` if the provider has failed. By default the echo area shows the cause. */
  failed?(cause: string): void;
}

/** For a query that nobody has asked for by a key, and whose failure is no news. */
export const SILENTLY = { failed: (): void => undefined };

/** Asks providers one thing at a time, without holding up a key. A new query takes the place of the last. */
export class Inquiry {
  private current: { readonly stopWaiting?: () => void } | undefined;

  constructor(private readonly needs: LanguageNeeds) {}

  get isOpen(): boolean {
    return this.current !== undefined;
  }

  start<Answer>(query: Query<Answer>): void {
    const { delay } = query;
    this.cancel();
    const ask = (): void => void this.ask(query);
    this.current = { stopWaiting: delay ? this.needs.runtime.display.clock.after(delay, ask) : undefined };
    if (!delay) ask();
  }

  cancel(): void {
    this.current?.stopWaiting?.();
    this.current = undefined;
  }

  private async ask<Answer>(query: Query<Answer>): Promise<void> {
    const { current, needs } = this;
    const { window, echoArea } = needs;
    if (!window.isLive) return;
    const [{ version }, { selections }] = [window.buffer, window];
    let finish: () => unknown;
    try {
      const answer = await query.ask();
      finish = () => query.apply(answer);
    } catch (error) {
      finish = () => (query.failed ? query.failed(messageOf(error)) : echoArea.message(messageOf(error)));
    }
    if (this.current !== current) return;
    needs.enqueue(async () => {
      if (this.current !== current) return;
      this.current = undefined;
      const holds =
        window.buffer.version === version && (!query.isAboutPoint || areSame(window.selections, selections));
      if (holds) await finish();
      else query.outdated?.();
    });
  }
}
