import type { RedisplayPath } from './terminal';

const RECENT_UPDATES = 200;

/** What one cycle did for one window. */
export interface WindowUpdate {
  readonly bufferName: string;
  readonly path: RedisplayPath;
  readonly linesLaidOut: number;
  readonly milliseconds: number;
}

/** The time spent in one client's fontification function. */
export interface FontificationCost {
  readonly clientName: string;
  readonly name: string;
  readonly calls: number;
  readonly milliseconds: number;
}

export interface RedisplayStatistics {
  /** The cycles that published their matrices. */
  readonly cycles: number;
  /** The cycles that stopped for input, and published nothing. */
  readonly preempted: number;
  readonly idleSlices: number;
  readonly linesLaidOut: number;
  /** The longest time that redisplay has run without yielding, in milliseconds. */
  readonly longestStretch: number;
  /** The latest updates, oldest first. */
  readonly recent: readonly WindowUpdate[];
  /** The costliest function comes first. */
  readonly costs: readonly FontificationCost[];
}

export class Statistics {
  cycles = 0;
  preempted = 0;
  idleSlices = 0;
  linesLaidOut = 0;
  longestStretch = 0;
  private readonly recent: WindowUpdate[] = [];
  private readonly costs = new Map<string, FontificationCost>();

  addUpdate(update: WindowUpdate): void {
    if (this.recent.push(update) > RECENT_UPDATES) this.recent.shift();
  }

  addCost(clientName: string, name: string, milliseconds: number): void {
    const key = `${clientName}\n${name}`;
    const old = this.costs.get(key);
    this.costs.set(key, {
      clientName,
      name,
      calls: (old?.calls ?? 0) + 1,
      milliseconds: (old?.milliseconds ?? 0) + milliseconds,
    });
  }

  snapshot(): RedisplayStatistics {
    const { cycles, preempted, idleSlices, linesLaidOut, longestStretch } = this;
    const costs = [...this.costs.values()].sort((a, b) => b.milliseconds - a.milliseconds);
    return { cycles, preempted, idleSlices, linesLaidOut, longestStretch, recent: [...this.recent], costs };
  }
}
