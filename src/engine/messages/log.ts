import type { Buffer } from '../buffer/buffer';
import type { Owner } from '../owner';
import type { Clock } from '../redisplay/terminal';

/** Longer text is cut, so that a bound on entries is a bound on memory. */
const MAX_ENTRY_LENGTH = 10_000;
export const DEFAULT_LOG_MAX = 1000;

/** What a log needs of the display. */
export interface LogNeeds {
  readonly clock: Clock;
  createOwner(name: string): Owner;
  createBuffer(text: string, identity: { readonly name: string }, prepare?: (buffer: Buffer) => void): Buffer;
}

/** A face for the first `length` characters of an entry. */
export interface Label {
  readonly length: number;
  readonly face: string;
}

interface Entry {
  readonly text: string;
  readonly count: number;
  readonly label?: Label;
}

/** The text, or its start and an ellipsis. It never cuts a character in two. */
export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export const withCount = (text: string, count: number): string => (count > 1 ? `${text} [${count} times]` : text);
const lineOf = ({ text, count }: Entry): string => `${withCount(text, count)}\n`;

/** Whether `later` is the next word on the same task, as "Loading...done" is after "Loading...". */
function continues(earlier: string, later: string): boolean {
  const dots = earlier.indexOf('...');
  return dots >= 0 && later.startsWith(earlier.slice(0, dots + '...'.length)) && !earlier.startsWith(later);
}

/** The latest entries, with repeats merged. It has a buffer only once someone asks for it. */
export class Log {
  private readonly entries: Entry[] = [];
  private shown: { readonly buffer: Buffer; readonly owner: Owner } | undefined;
  private limit = DEFAULT_LOG_MAX;
  private isEditing = false;

  /** @param mergesProgress Whether an entry replaces one that it continues. */
  constructor(
    private readonly name: string,
    private readonly display: LogNeeds,
    private readonly mergesProgress = false,
  ) {}

  get buffer(): Buffer {
    if (this.shown?.buffer.isLive) return this.shown.buffer;
    return this.display.createBuffer('', { name: this.name }, (buffer) => {
      this.shown = { buffer, owner: this.display.createOwner(this.name) };
      for (const entry of this.entries) this.write(entry, 0);
    });
  }

  setLimit(entries: number): void {
    this.limit = entries;
    this.trim();
  }

  add(whole: string, label?: Label): void {
    if (this.limit === 0) return;
    // A client that watches the log's buffer may log during our own edit of it, so that entry has to wait.
    if (this.isEditing) {
      this.display.clock.defer(() => this.add(whole, label));
      return;
    }
    const text = shorten(whole, MAX_ENTRY_LENGTH);
    const last = this.entries.at(-1);
    const isRepeat = last?.text === text;
    const replaces = last && (isRepeat || (this.mergesProgress && continues(last.text, text)));
    const entry = { text, label, count: isRepeat ? last.count + 1 : 1 };
    if (replaces) this.entries.pop();
    this.entries.push(entry);
    this.write(entry, replaces ? lineOf(last).length : 0);
    this.trim();
  }

  /** Puts an entry in place of the last `replaced` characters of the buffer. */
  private write(entry: Entry, replaced: number): void {
    if (!this.shown?.buffer.isLive) return;
    const { buffer, owner } = this.shown;
    const start = buffer.length - replaced;
    this.edit(start, buffer.length, lineOf(entry));
    if (entry.label)
      buffer.textProperties.put({ start, end: start + Math.min(entry.label.length, entry.text.length) }, owner, {
        face: entry.label.face,
      });
  }

  private trim(): void {
    const dropped = this.entries.splice(0, Math.max(0, this.entries.length - this.limit));
    if (this.shown?.buffer.isLive) this.edit(0, dropped.map(lineOf).join('').length, '');
  }

  private edit(start: number, end: number, text: string): void {
    this.isEditing = true;
    try {
      this.shown?.buffer.replace(start, end, text);
    } finally {
      this.isEditing = false;
    }
  }
}
