import type { Buffer } from '../buffer/buffer';
import { type Disposable, Emitter, type Event } from '../events';
import type { Owner, Problem } from '../owner';
import type { Clock } from '../redisplay/terminal';
import { EchoArea } from './echo-area';
import { Log, type LogHost } from './log';
import { Warnings } from './warnings';

export interface DisplayBufferOptions {
  /** Leaves the focus where it is. */
  readonly preserveFocus?: boolean;
}

export interface MessageOptions {
  /** How long the message stays, in milliseconds; 0 keeps it until the next. Defaults to the user's setting. */
  readonly timeout?: number;
  /** False keeps it out of the *Messages* log. */
  readonly log?: boolean;
  /** False keeps it out of the echo area, as `inhibit-message` does. */
  readonly echo?: boolean;
}

interface Host extends LogHost {
  readonly clock: Clock;
  readonly onProblem: Event<Problem>;
}

/** All that the display tells the user outside the text of files. Whoever hosts it listens, and shows it. */
export class Messages implements Disposable {
  readonly echoArea: EchoArea;
  readonly log: Log;
  readonly warnings: Warnings;
  /** Gives a buffer a window. A host that has windows to give sets this. */
  displayBuffer: (buffer: Buffer, options?: DisplayBufferOptions) => Promise<void> = () => Promise.resolve();

  private readonly rang = new Emitter();
  readonly onDidRing = this.rang.event;

  constructor(host: Host) {
    this.echoArea = new EchoArea(host.clock);
    this.log = new Log('*Messages*', host, true);
    this.warnings = new Warnings(host);
    host.onProblem((problem) => this.warnings.report(problem));
  }

  message(owner: Owner, text: string, { timeout, log = true, echo = true }: MessageOptions = {}): void {
    if (log && text !== '') this.log.add(text);
    if (echo) this.echoArea.show(owner, text, timeout);
  }

  ding(): void {
    this.rang.fire();
  }

  dispose(): void {
    this.echoArea.clear();
  }
}
