// Decides when windows are brought up to date. A change only records damage and asks for a cycle. A cycle builds the
// matrix of each damaged window, and then publishes them all in one tick.
//
// Invariant: a terminal is only ever given a matrix whose visible lines are all laid out. A cycle that runs out of time
// publishes nothing and lets input in. The lines that it finished stay in the windows' caches, so the next cycle redoes
// only what that input damaged.
//
// Cost: a cycle lays out only the visible lines that are missing from a cache, and holds the thread for one slice at a
// time. Lines near the screen and background tasks take idle slices of the same length.

import type { Meter } from '../buffer/fontification';
import { Emitter } from '../events';
import type { PlacedLine } from '../layout/elements';
import { messageOf, type Problem } from '../owner';
import { LineWalker } from './line-walker';
import { Statistics } from './statistics';
import type { Clock, Matrix, LineRange, RedisplayPath } from './terminal';
import type { Damage, Window } from './window';

/** How long redisplay holds the thread, in milliseconds, apart from finishing the line or client call it is in. */
const SLICE = 4;
/** The pause before an idle slice, in milliseconds. It lets the matrix just published reach the screen first. */
const IDLE_DELAY = 2;
/** Fontification can damage lines that a walk has passed. One that keeps doing so gets its matrix after this many walks. */
const MAX_WALKS = 8;

/** Does one small step of background work, and says whether more is left. */
export type IdleTask = (meter: Meter) => boolean;

const UNDAMAGED: Damage = { all: false, lines: false, scroll: false, point: false };

function choosePath({ damage }: Window): RedisplayPath {
  if (damage.all) return 'all';
  if (damage.lines) return 'lines';
  if (damage.scroll) return 'scroll';
  return damage.point ? 'point' : 'nothing';
}

function linesIn(walker: LineWalker, ranges: readonly LineRange[]): PlacedLine[] {
  return ranges.flatMap((range) => [...walker.linesIn(range)]);
}

function prepare({ terminal }: Window, walker: LineWalker): true {
  for (const range of terminal.viewport().nearby ?? []) {
    for (const placed of walker.linesIn(range)) terminal.prepare?.(placed);
  }
  return true;
}

function holdsAll(lines: readonly PlacedLine[], wanted: readonly PlacedLine[]): boolean {
  const held = new Set(lines);
  return wanted.every((placed) => held.has(placed));
}

interface Draft {
  readonly window: Window;
  readonly matrix: Matrix;
  readonly linesLaidOut: number;
  readonly milliseconds: number;
  readonly generation: number;
}

export class Scheduler {
  readonly statistics = new Statistics();
  /** Each window, with the lines of its last matrix. */
  private readonly shown = new Map<Window, readonly PlacedLine[]>();
  /** The windows whose nearby lines are not all laid out. */
  private readonly unprepared = new Set<Window>();
  private readonly tasks = new Set<IdleTask>();
  private readonly published = new Emitter<{ readonly window: Window; readonly matrix: Matrix }>();
  readonly onDidPublish = this.published.event;
  private readonly starting = new Emitter();
  /** Fires as a cycle starts. Damage that a listener causes still joins that cycle. */
  readonly onWillRedisplay = this.starting.event;
  private isRequested = false;
  private isRunning = false;
  private cancelIdle: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly report: (problem: Problem) => void,
  ) {}

  get windows(): Window[] {
    return [...this.shown.keys()];
  }

  add(window: Window): void {
    this.shown.set(window, []);
    window.onDidClose(() => {
      this.shown.delete(window);
      this.unprepared.delete(window);
    });
    this.request();
  }

  readonly request = (): void => {
    if (this.isRequested || this.isRunning) return;
    this.isRequested = true;
    this.clock.defer(() => {
      this.isRequested = false;
      this.redisplay(false);
    });
  };

  whenIdle(task: IdleTask): void {
    this.tasks.add(task);
    this.requestIdle();
  }

  /** Runs a cycle now, and says whether it published. Unless forced, it gives way to input when its time is up. */
  redisplay(force: boolean): boolean {
    if (this.isRunning) return false;
    if (!this.isDamaged()) {
      // Idle work may have given way to this cycle, for a window that has closed since.
      this.requestIdle();
      return true;
    }
    return this.slice(force ? Infinity : SLICE, (hasTime) => {
      this.starting.fire();
      const drafts: Draft[] = [];
      for (const window of this.windows.filter((each) => choosePath(each) !== 'nothing')) {
        const draft = this.guard(window, () => this.draft(window, hasTime));
        if (draft) drafts.push(draft);
        else if (choosePath(window) !== 'nothing') {
          this.statistics.preempted++;
          return false;
        }
      }
      for (const draft of drafts) this.guard(draft.window, () => this.publish(draft));
      this.statistics.cycles++;
      return true;
    });
  }

  /** A walker for measuring and motion, which cannot wait. */
  walker(window: Window): LineWalker {
    return new LineWalker(window, () => true, this.meter);
  }

  dispose(): void {
    this.cancelIdle?.();
    this.tasks.clear();
  }

  private draft(window: Window, hasTime: () => boolean): Draft | undefined {
    const began = this.clock.now();
    const walker = new LineWalker(window, hasTime, this.meter);
    // Reading the context opens and closes text around the cursors, which can turn a move of point into changed lines.
    const { variables, faces } = window.context;
    const path = choosePath(window);
    const lines = path === 'point' ? this.shown.get(window) : this.gather(window, walker);
    this.statistics.linesLaidOut += walker.laidOut;
    if (!lines) return undefined;
    const matrix: Matrix = {
      path,
      lines,
      selections: window.selections,
      variables,
      defaultFace: faces.defaultFace,
      face: (value) => faces.merge(faces.base, value),
    };
    return {
      window,
      matrix,
      linesLaidOut: walker.laidOut,
      milliseconds: this.clock.now() - began,
      generation: window.generation,
    };
  }

  /** The visible lines, and those nearby that cost nothing. Undefined if time ran out. */
  private gather(window: Window, walker: LineWalker): readonly PlacedLine[] | undefined {
    const { visible, edges = [], nearby = [] } = window.terminal.viewport();
    let lines: PlacedLine[] = [];
    for (let walks = 0, generation = -1; walks < MAX_WALKS && generation !== window.generation; walks++) {
      generation = window.generation;
      lines = linesIn(walker, [...visible, ...edges]);
      if (walker.isOutOfTime) return undefined;
    }
    const probe = new LineWalker(window, () => false, this.meter);
    linesIn(probe, nearby);
    if (probe.isOutOfTime) this.unprepared.add(window);
    // Another matrix follows once the nearby lines are ready. Until then the last one is kept, if it covers the screen.
    const last = this.shown.get(window) ?? [];
    if (probe.isOutOfTime && choosePath(window) === 'scroll' && holdsAll(last, lines)) return last;

    const wanted = new Set([...lines, ...nearby.flatMap((range) => window.lines.within(range))]);
    window.lines.keep((placed) => wanted.has(placed));
    return [...wanted].sort((a, b) => a.start - b.start);
  }

  private publish({ window, matrix, linesLaidOut, milliseconds, generation }: Draft): void {
    if (!window.isLive) return;
    const began = this.clock.now();
    // Fontifying for a later window of the cycle may have damaged this one again.
    Object.assign(window.damage, UNDAMAGED, { lines: window.generation !== generation });
    this.shown.set(window, matrix.lines);
    window.terminal.update(matrix);
    this.published.fire({ window, matrix });
    this.statistics.addUpdate({
      bufferName: window.buffer.identity.name,
      path: matrix.path,
      linesLaidOut,
      milliseconds: milliseconds + this.clock.now() - began,
    });
  }

  /** A window that fails waits for its next damage, rather than failing in every cycle and holding up the others. */
  private guard<T>(window: Window, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      Object.assign(window.damage, UNDAMAGED);
      this.report({ message: `Could not draw ${window.buffer.identity.name}: ${messageOf(error)}` });
      return undefined;
    }
  }

  private requestIdle(): void {
    if (this.cancelIdle || this.unprepared.size + this.tasks.size === 0) return;
    this.cancelIdle = this.clock.after(IDLE_DELAY, () => {
      this.cancelIdle = undefined;
      if (this.isDamaged()) this.request();
      else this.slice(SLICE, (hasTime) => this.idle(hasTime));
    });
  }

  private idle(hasTime: () => boolean): void {
    this.statistics.idleSlices++;
    for (const window of this.unprepared) {
      const walker = new LineWalker(window, hasTime, this.meter);
      const isSound = this.guard(window, () => prepare(window, walker));
      this.statistics.linesLaidOut += walker.laidOut;
      if (walker.isOutOfTime) return;
      this.unprepared.delete(window);
      if (isSound) window.viewportChanged();
    }
    for (const task of [...this.tasks]) {
      if (!hasTime()) return;
      // A task that has more to do goes to the back, so that a long one does not keep the others waiting.
      this.tasks.delete(task);
      let hasMore;
      do hasMore = task(this.meter);
      while (hasMore && hasTime());
      if (hasMore) this.tasks.add(task);
    }
  }

  /** Runs work that asks `hasTime` before each step. The first step always has time, so that every slice gets somewhere. */
  private slice<T>(milliseconds: number, work: (hasTime: () => boolean) => T): T {
    const began = this.clock.now();
    let steps = 0;
    this.isRunning = true;
    try {
      return work(() => steps++ === 0 || this.clock.now() - began < milliseconds);
    } finally {
      this.isRunning = false;
      this.statistics.longestStretch = Math.max(this.statistics.longestStretch, this.clock.now() - began);
      if (this.isDamaged()) this.request();
      else this.requestIdle();
    }
  }

  private isDamaged(): boolean {
    return this.windows.some((window) => choosePath(window) !== 'nothing');
  }

  private readonly meter: Meter = ({ owner, name }, call) => {
    const began = this.clock.now();
    call();
    this.statistics.addCost(owner.name, name, this.clock.now() - began);
  };
}
