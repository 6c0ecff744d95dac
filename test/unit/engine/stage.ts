import { createHeadlessDisplay } from '../../../src/api/headless';
import { contextOf } from '../../../src/api/context';

/** A clock that moves only when told to. `tick` is how long each reading of it takes. */
export class TestClock {
  time = 0;
  tick = 0;
  deferred = [];
  timers = new Set();

  now() {
    return (this.time += this.tick);
  }

  defer(callback) {
    this.deferred.push(callback);
  }

  after(_milliseconds, callback) {
    const timer = { callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** Runs what was deferred before now. */
  turn() {
    for (const callback of this.deferred.splice(0)) callback();
  }

  /** Runs the timers that were set before now. */
  ring() {
    for (const timer of [...this.timers]) if (this.timers.delete(timer)) timer.callback();
  }

  /** Runs everything, idle slices too, until nothing waits. */
  settle() {
    for (let rounds = 0; this.deferred.length + this.timers.size > 0; rounds++) {
      if (rounds > 100_000) throw new Error('Redisplay never settles');
      this.turn();
      this.ring();
    }
  }
}

/** A headless display with one client, and one buffer in a text window. */
export function stage(text = '', options = {}) {
  const clock = new TestClock();
  const display = createHeadlessDisplay({ clock, appearance: options.appearance });
  const problems = [];
  display.onProblem((problem) => problems.push(problem));
  const client = display.createClient('test');
  const buffer = client.createBuffer(text);
  const window = buffer.openTextWindow({ width: 40, height: 10, ...options });
  const context = contextOf(buffer);
  return {
    clock,
    display,
    problems,
    client,
    buffer,
    window,
    engine: { buffer: context.buffer, display: context.client.services.display },
  };
}

/** A terminal that keeps the matrices that it is given. */
export function recordingTerminal(viewport) {
  const terminal = {
    kind: 'view',
    matrices: [],
    resets: 0,
    viewport: () => viewport,
    geometry: () => {
      throw new Error('not measured');
    },
    update: (matrix) => terminal.matrices.push(matrix),
    moveCursor() {},
    reset: () => terminal.resets++,
  };
  return terminal;
}
