import type { Command } from '../protocol';
import { startsGroup } from './undo-groups';

/** A command of the page's, or the rest of an undo that began elsewhere. */
export type Task = Command | { readonly kind: 'finishUndo' };

interface Job {
  /** How many of the page's commands it stands for. */
  readonly count: number;
  readonly command: Task;
}

function merged({ command, count }: Job, next: Task): Job | undefined {
  if (command.kind !== 'insert' || next.kind !== 'insert' || !command.isTyped || !next.isTyped) return undefined;
  return startsGroup(command.text, next.text)
    ? undefined
    : { count: count + 1, command: { ...command, text: command.text + next.text } };
}

/** Runs commands one at a time, in order. Keys that pile up behind a slow edit become one edit, so the queue catches up. */
export class CommandQueue {
  private readonly waiting: Job[] = [];
  private running = false;

  /** @param run Must not reject. */
  constructor(private readonly run: (command: Task, count: number) => Promise<void>) {}

  get isRunning(): boolean {
    return this.running;
  }

  push(command: Task): void {
    const last = this.waiting.at(-1);
    const both = last && merged(last, command);
    if (both) this.waiting[this.waiting.length - 1] = both;
    else this.waiting.push({ command, count: command.kind === 'finishUndo' ? 0 : 1 });
    if (!this.running) void this.drain();
  }

  private async drain(): Promise<void> {
    this.running = true;
    for (let job = this.waiting.shift(); job; job = this.waiting.shift()) await this.run(job.command, job.count);
    this.running = false;
  }
}
