import type { Command } from '../protocol';

/** Work of the host's own that must take its turn among the page's commands. */
export interface Chore {
  readonly kind: 'chore';
  run(): Promise<void>;
}

export type Task = Command | Chore;

interface Job {
  readonly task: Task;
  /** How many of the page's commands the task stands for. */
  readonly count: number;
}

const isCommand = (task: Task): task is Command => task.kind !== 'chore';

/** Only the letters of a word become one edit, since any other key may start an undo step or close a pair. */
function merged({ task, count }: Job, next: Task): Job | undefined {
  if (task.kind !== 'insert' || next.kind !== 'insert' || !task.isTyped || !next.isTyped) return undefined;
  const text = task.text + next.text;
  return /^[\p{L}\p{N}]+$/u.test(text) ? { count: count + 1, task: { ...task, text } } : undefined;
}

/** Runs tasks one at a time, in order. Keys that pile up behind a slow edit become one edit, so the queue catches up. */
export class CommandQueue {
  private readonly waiting: Job[] = [];
  private draining: Promise<void> | undefined;
  private isStopped = false;

  /** @param run Must not reject. It resolves to false for a task that was interrupted, which keeps its turn. */
  constructor(private readonly run: (task: Task, count: number) => Promise<boolean>) {}

  get isRunning(): boolean {
    return this.draining !== undefined;
  }

  /** Whether a command of this name waits for its turn. */
  holds(name: string): boolean {
    return this.waiting.some(({ task }) => task.kind === 'named' && task.name === name);
  }

  /** @param count How many of the page's commands the task stands for. */
  push(task: Task, count = Number(isCommand(task))): void {
    const last = this.waiting.at(-1);
    const both = last && merged(last, task);
    if (both) this.waiting[this.waiting.length - 1] = both;
    else this.waiting.push({ task, count });
    if (!this.isStopped) this.draining ??= this.drain();
  }

  /** Resolves when nothing is left to run. */
  async drained(): Promise<void> {
    await this.draining;
  }

  /** Lets the running task end, and gives the commands that have not been carried out. */
  async stop(): Promise<Command[]> {
    this.isStopped = true;
    await this.draining;
    return this.waiting.map(({ task }) => task).filter(isCommand);
  }

  private async drain(): Promise<void> {
    for (let job; !this.isStopped && (job = this.waiting.shift());)
      if (!(await this.run(job.task, job.count))) this.waiting.unshift(job);
    this.draining = undefined;
  }
}
