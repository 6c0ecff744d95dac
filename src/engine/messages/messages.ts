import type { Buffer } from '../buffer/buffer';
import { type Disposable, DisposableSet, Emitter, type Event } from '../events';
import type { Owner, Problem } from '../owner';
import type { Clock } from '../redisplay/terminal';
import { EchoArea } from './echo-area';
import { Log, type LogNeeds } from './log';
import { Warnings } from './warnings';

const TOOLTIP_TIMEOUT = 10_000;

export interface DisplayBufferOptions {
  /** Leaves the focus where it is. */
  readonly preserveFocus?: boolean;
  /** Puts the cursor at the end of the text. In a buffer with no file, it then follows what is added there. */
  readonly atEnd?: boolean;
}

export interface MessageOptions {
  /** How long the message stays, in milliseconds; 0 keeps it until the next. Defaults to the user's setting. */
  readonly timeout?: number;
  /** False keeps it out of the *Messages* log. */
  readonly log?: boolean;
  /** False keeps it out of the echo area, as `inhibit-message` does. */
  readonly echo?: boolean;
}

/** What only a workbench can do. Without one, boxes and tooltips go to the echo area, as on a text terminal. */
export interface Surfaces {
  displayBuffer(buffer: Buffer, options?: DisplayBufferOptions): Promise<void>;
  showBox(text: string): void;
  /** Returns undefined if the workbench has no place for a tooltip now. */
  showTooltip(text: string): Disposable | undefined;
  ding(): void;
  /** Whether something is on show that the user may dismiss. */
  setDismissible(isDismissible: boolean): void;
}

interface MessagesNeeds extends LogNeeds {
  readonly onProblem: Event<Problem>;
}

/** All that the display tells the user outside the text of files. */
export class Messages implements Disposable {
  readonly echoArea: EchoArea;
  readonly log: Log;
  readonly warnings: Warnings;
  surfaces: Surfaces | undefined;

  private readonly clock: Clock;
  private readonly dismissed = new Emitter();
  private tooltip: { readonly owner: Owner; readonly parts: Disposable } | undefined;

  constructor(display: MessagesNeeds) {
    this.clock = display.clock;
    this.echoArea = new EchoArea(display.clock);
    this.log = new Log('*Messages*', display, true);
    this.warnings = new Warnings(display);
    display.onProblem((problem) => this.warnings.report(problem));
  }

  message(owner: Owner, text: string, { timeout, log = true, echo = true }: MessageOptions = {}): void {
    if (log && text !== '') this.log.add(text);
    if (echo) this.echoArea.show(owner, text, timeout);
  }

  messageBox(owner: Owner, text: string): void {
    this.message(owner, text, { echo: !this.surfaces });
    if (text !== '') this.surfaces?.showBox(text);
  }

  /** Logs and shows a message, at once or after a delay, until the result is disposed. */
  holdMessage(owner: Owner, text: string, delay?: number): Disposable {
    const held = this.echoArea.hold(owner);
    const show = (): void => {
      this.message(owner, text, { echo: false });
      held.show(text);
    };
    if (delay === undefined) {
      show();
      return held;
    }
    const cancel = this.clock.after(delay, show);
    return {
      dispose() {
        cancel();
        held.dispose();
      },
    };
  }

  /** A timeout of 0 keeps it until it is hidden. */
  showTooltip(owner: Owner, text: string, timeout = TOOLTIP_TIMEOUT): Disposable {
    this.hideTooltip();
    const parts = new DisposableSet();
    const dispose = (): void => {
      if (this.tooltip?.parts === parts) this.hideTooltip();
    };
    this.tooltip = { owner, parts };
    if (timeout > 0) parts.add({ dispose: this.clock.after(timeout, dispose) });
    const shown = this.surfaces?.showTooltip(text);
    const held = this.echoArea.hold(owner);
    parts.add(shown ?? held);
    if (!shown) held.show(text);
    return { dispose };
  }

  /** With an owner, hides it only if it is theirs. Says whether it hid one. */
  hideTooltip(owner?: Owner): boolean {
    const { tooltip } = this;
    if (!tooltip || (owner && tooltip.owner !== owner)) return false;
    this.tooltip = undefined;
    tooltip.parts.dispose();
    return true;
  }

  /** Calls back when the user dismisses momentary displays, as with Escape. */
  onDismiss(listener: () => void): Disposable {
    const listening = this.dismissed.event(listener);
    const announce = (): void => this.surfaces?.setDismissible(this.dismissed.size > 0);
    announce();
    return {
      dispose() {
        listening.dispose();
        announce();
      },
    };
  }

  dismiss(): void {
    this.dismissed.fire();
  }

  /** Takes away the plain message and the tooltip; with an owner, only theirs. */
  clear(owner?: Owner): void {
    this.hideTooltip(owner);
    this.echoArea.clear(owner);
  }

  dispose(): void {
    this.clear();
  }
}
