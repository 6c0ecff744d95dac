import type { Owner } from '../owner';
import type { Clock } from '../redisplay/terminal';
import type { HeldMessage } from './echo-area';
import type { Messages } from './messages';

export interface ProgressOptions {
  /** Defaults to 0. */
  readonly min?: number;
  readonly max?: number;
  /** Defaults to `min`. */
  readonly current?: number;
  /** The least step that shows, in percent. Defaults to 1. */
  readonly minChange?: number;
  /** The least time between two updates that show, in milliseconds. Defaults to 200. */
  readonly minTime?: number;
}

const DEFAULT_MIN_TIME = 200;
const SPINNER = ['\\', '|', '/', '-'];

const withDots = (message: string): string => (/[\p{L}\p{N}]$/u.test(message) ? `${message}...` : message);

export class ProgressReporter {
  private readonly held: HeldMessage;
  private message: string;
  private suffix = '';
  private value: number;
  private shown = { time: 0, percentage: 0 };
  private turns = 0;
  private isOver = false;

  constructor(
    private readonly display: { readonly clock: Clock; readonly messages: Messages },
    private readonly owner: Owner,
    message: string,
    private readonly options: ProgressOptions,
  ) {
    this.message = withDots(message);
    this.value = options.current ?? options.min ?? 0;
    this.held = display.messages.echoArea.hold(owner);
    display.messages.message(owner, this.message, { echo: false });
    this.show();
  }

  update(value = this.value, suffix = this.suffix): void {
    const { max, minChange = 1, minTime = DEFAULT_MIN_TIME } = this.options;
    this.value = value;
    this.suffix = suffix;
    // The change is checked before the time, because reading the clock costs more.
    if (max !== undefined && Math.abs(this.percentage - this.shown.percentage) < minChange) return;
    if (this.display.clock.now() - this.shown.time >= minTime) this.show();
  }

  forceUpdate(value = this.value, { message = this.message, suffix = this.suffix } = {}): void {
    this.value = value;
    this.message = withDots(message);
    this.suffix = suffix;
    this.show();
  }

  done(): void {
    if (!this.isOver) this.display.messages.message(this.owner, `${this.message}done`);
    this.dispose();
  }

  dispose(): void {
    this.isOver = true;
    this.held.dispose();
  }

  private get percentage(): number {
    const { min = 0, max = min } = this.options;
    return max > min ? Math.max(0, Math.min(100, Math.floor((100 * (this.value - min)) / (max - min)))) : 0;
  }

  private show(): void {
    const { percentage, message, suffix } = this;
    this.shown = { time: this.display.clock.now(), percentage };
    const measure = percentage > 0 ? `${percentage}%` : '';
    const state = this.options.max === undefined ? ` ${SPINNER[this.turns++ % SPINNER.length]}` : measure;
    this.held.show(suffix === '' ? message + state : `${message}${state} ${suffix}`);
  }
}
