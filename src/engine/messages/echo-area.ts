import { type Disposable, Emitter } from '../events';
import type { Owner } from '../owner';
import type { Clock } from '../redisplay/terminal';

export const DEFAULT_MESSAGE_TIMEOUT = 5000;
/** About the most that a status bar has room for. */
export const MAX_ECHO_LENGTH = 120;

interface Echo {
  readonly owner: Owner;
  text: string;
}

/** A message that stays for as long as some work lasts. */
export interface HeldMessage extends Disposable {
  /** Shows the text, over whatever has come since. */
  show(text: string): void;
}

/**
 * The one line that shows the latest message. A plain message replaces the last and passes with time. A held message covers what was there,
 * and uncovers it when it ends, in whatever order the work behind them ends.
 */
export class EchoArea {
  /** How long a plain message stays, in milliseconds. 0 keeps it until the next. */
  timeout = DEFAULT_MESSAGE_TIMEOUT;
  private readonly changed = new Emitter<string | undefined>();
  readonly onDidChange = this.changed.event;
  /** The last message in this list is the one that shows. */
  private readonly stack = new Set<Echo>();
  private plain: { readonly echo: Echo; readonly cancel?: () => void } | undefined;
  private shown: string | undefined;

  constructor(private readonly clock: Clock) {}

  get current(): string | undefined {
    return this.shown;
  }

  /** Empty text only takes the last plain message away. */
  show(owner: Owner, text: string, timeout = this.timeout): void {
    this.dropPlain();
    if (text !== '') {
      const echo = { owner, text };
      this.stack.add(echo);
      this.plain = { echo, cancel: timeout > 0 ? this.clock.after(timeout, () => this.clear()) : undefined };
    }
    this.publish();
  }

  /** Shows nothing until the result is given text. */
  hold(owner: Owner): HeldMessage {
    const echo = { owner, text: '' };
    let isOver = false;
    const show = (text: string): void => {
      if (isOver) return;
      echo.text = text;
      this.stack.delete(echo);
      if (text !== '') this.stack.add(echo);
      this.publish();
    };
    return {
      show,
      dispose() {
        show('');
        isOver = true;
      },
    };
  }

  /** Takes the plain message away; with an owner, only if it is theirs. */
  clear(owner?: Owner): void {
    if (owner && this.plain?.echo.owner !== owner) return;
    this.dropPlain();
    this.publish();
  }

  private dropPlain(): void {
    if (!this.plain) return;
    this.plain.cancel?.();
    this.stack.delete(this.plain.echo);
    this.plain = undefined;
  }

  private publish(): void {
    const text = [...this.stack].at(-1)?.text;
    if (text === this.shown) return;
    this.shown = text;
    this.changed.fire(text);
  }
}
