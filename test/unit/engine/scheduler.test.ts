import assert from 'node:assert/strict';
import { recordingTerminal, stage } from './stage';

const LINE = 'some words here\n';

/** A window on the first `visible` lines of a long buffer, drawn once. */
function watched({ lines = 1000, visible = 20, nearby } = {}) {
  const set = stage(LINE.repeat(lines));
  set.window.dispose();
  const viewport = { visible: [{ start: 0, end: visible * LINE.length - 1 }], nearby };
  const terminal = recordingTerminal(viewport);
  const window = set.engine.display.openWindow(set.engine.buffer, terminal);
  set.clock.turn();
  /** What a change makes redisplay do: each matrix's path, and the lines laid out. */
  const cost = (change) => {
    const before = set.client.redisplayStatistics().linesLaidOut;
    terminal.matrices.length = 0;
    change();
    set.clock.settle();
    return [terminal.matrices.map(({ path }) => path).join(), set.client.redisplayStatistics().linesLaidOut - before];
  };
  return { ...set, viewport, terminal, window, cost };
}

describe('the scheduler', () => {
  it('goes on with idle work that gave way to a window, if that closes before its cycle', () => {
    const { clock, engine, window } = watched();
    let runs = 0;
    engine.display.scheduler.whenIdle(() => ++runs < 1);
    window.damageAll();
    clock.ring();
    assert.equal(runs, 0);
    window.close();
    clock.settle();
    assert.equal(runs, 1);
  });

  it('takes the cheapest path that holds', () => {
    const { buffer, client, window, viewport, cost } = watched();
    assert.deepEqual(
      cost(() => {}),
      ['', 0],
    );
    assert.deepEqual(
      cost(() => buffer.makeOverlay(5000, 5005, { face: 'bold' })),
      ['', 0],
    );
    assert.deepEqual(
      cost(() => window.select([{ anchor: 20, head: 20 }])),
      ['point', 0],
    );
    assert.deepEqual(
      cost(() => {
        viewport.visible = [{ start: 3 * LINE.length, end: 23 * LINE.length - 1 }];
        window.viewportChanged();
      }),
      ['scroll', 3],
    );
    assert.deepEqual(
      cost(() => [5, 15].map((line) => buffer.makeOverlay(line * LINE.length, line * LINE.length + 4))),
      ['lines', 2],
    );
    assert.deepEqual(
      cost(() => client.defineFace('new', {})),
      ['all', 20],
    );
  });

  it('lays out only its own line for a keystroke, and keeps the others as they were', () => {
    const { buffer, terminal, cost } = watched();
    const before = terminal.matrices[0].lines;
    assert.deepEqual(
      cost(() => buffer.insert(LINE.length * 5, 'x')),
      ['lines', 1],
    );
    assert.deepEqual(
      terminal.matrices[0].lines.flatMap(({ line }, index) => (line === before[index].line ? [] : index)),
      [5],
    );
  });

  it('makes one cycle of 10,000 overlay changes in a tick', () => {
    const { buffer, cost } = watched();
    assert.deepEqual(
      cost(() => {
        for (let at = 0; at < 10_000; at++) buffer.makeOverlay(at, at + 1, { face: 'bold' });
      }),
      ['lines', 20],
    );
  });

  it('waits for nothing when idle', () => {
    const { clock } = watched({ nearby: [{ start: 0, end: 2000 }] });
    clock.settle();
    assert.deepEqual([clock.deferred.length, clock.timers.size], [0, 0]);
  });

  it('publishes nothing when input overtakes a cycle, and keeps the lines that it finished', () => {
    const { buffer, client, clock, terminal, cost } = watched();
    const [paths, laidOut] = cost(() => {
      client.forceWindowUpdate(buffer);
      clock.tick = 1;
      clock.turn();
      assert.deepEqual([terminal.matrices.length, client.redisplayStatistics().preempted], [0, 1]);
      buffer.replace(0, 4, 'typed');
    });
    assert.deepEqual([paths, laidOut], ['all', 21]);
    assert.equal(terminal.matrices[0].lines[0].line.elements[0].text, 'typed words here');
  });

  it('gets through a line whose layout alone takes longer than a slice', () => {
    const { buffer, clock, window } = stage('a\nb\nc');
    buffer.addFontificationFunction(({ start }) => void buffer.makeOverlay(start, start + 1, { afterString: '!' }));
    clock.settle();
    buffer.replace(2, 3, 'x');
    const slow = () => (clock.time += 10) > 0;
    buffer.makeOverlay(0, 2, { display: { string: 'A', when: slow } });
    clock.settle();
    assert.equal(window.lines()[0], 'Ax!');
  });

  it('finishes a forced redisplay, and redraws from nothing when asked', () => {
    const { client, clock, terminal } = watched();
    clock.tick = 1;
    client.redrawDisplay();
    assert.deepEqual([client.redisplay(), terminal.matrices.length], [false, 1]);
    assert.deepEqual([client.redisplay({ force: true }), terminal.matrices.length, terminal.resets], [true, 2, 1]);
  });

  it('prepares nearby lines after the visible ones, so that scrolling to them lays out nothing', () => {
    const { clock, terminal, viewport, window, cost } = watched({ nearby: [{ start: 0, end: 60 * LINE.length - 1 }] });
    clock.settle();
    assert.deepEqual(
      terminal.matrices.map(({ lines }) => lines.length),
      [20, 60],
    );
    viewport.visible = [{ start: 30 * LINE.length, end: 50 * LINE.length }];
    assert.deepEqual(
      cost(() => window.viewportChanged()),
      ['scroll', 0],
    );
  });

  it('goes on with other windows when a terminal throws', () => {
    const { client, clock, terminal, problems, engine } = watched();
    const second = recordingTerminal({ visible: [{ start: 0, end: 0 }] });
    engine.display.openWindow(engine.buffer, second);
    terminal.update = () => {
      throw new Error('no ink');
    };
    client.forceWindowUpdate();
    clock.settle();
    assert.deepEqual([second.matrices.length, problems], [1, [{ message: 'Could not draw *scratch*: no ink' }]]);
  });
});

describe('fontification', () => {
  const fontified = (set) => {
    const regions = [];
    const hold = set.buffer.addFontificationFunction(({ start, end }) => void regions.push([start, end]));
    return { regions, hold };
  };

  it('is asked for what shows, then for each edited or flushed line', () => {
    const set = watched({ lines: 100_000 });
    const { regions, hold } = fontified(set);
    set.clock.settle();
    assert.ok(regions.length === 1 && regions[0][1] < 2000, JSON.stringify(regions));
    set.cost(() => set.buffer.insert(20, 'x'));
    set.cost(() => hold.flush({ start: 3, end: 5 }));
    assert.deepEqual(regions.slice(1), [
      [16, 33],
      [0, 16],
    ]);
  });

  it('skips hidden text, and reaches the text after it before that shows', () => {
    const { buffer, window } = stage(LINE.repeat(100_000));
    buffer.makeOverlay(4, 99_999 * LINE.length + 4, { invisible: true });
    let covered = 0;
    buffer.addFontificationFunction(({ start, end }) => {
      covered += end - start;
      for (let at = start; at < end; at += LINE.length) buffer.makeOverlay(at + 5, at + 10, { display: 'W' });
    });
    assert.deepEqual(window.lines(), ['some W here', '']);
    assert.ok(covered < 5000, `${covered} characters were fontified`);
  });

  it('stops in a file whose every newline is hidden', () => {
    const { buffer, window } = stage(LINE.repeat(200_000), { height: 1 });
    let covered = 0;
    buffer.addFontificationFunction(({ start, end }) => {
      covered += end - start;
      for (let at = start + LINE.length; at <= end; at += LINE.length)
        buffer.makeOverlay(at - 1, at, { invisible: true });
    });
    assert.deepEqual(window.lines(), [`${LINE.trimEnd().repeat(3).slice(0, 39)}\\`]);
    assert.ok(covered < buffer.length / 10, `${covered} characters were fontified`);
  });

  it('is asked for one piece of a very long line', () => {
    const set = stage('a=1;'.repeat(500_000), { height: 2 });
    const { regions } = fontified(set);
    set.window.lines();
    assert.ok(regions.at(-1)[1] < 20_000, JSON.stringify(regions));
  });

  it('covers a whole buffer in idle slices', async () => {
    const set = watched({ lines: 20_000 });
    const { regions } = fontified(set);
    set.clock.tick = 0.5;
    const done = set.buffer.ensureFontified();
    set.clock.settle();
    await done;
    assert.equal(
      regions.reduce((sum, [start, end]) => sum + end - start, 0),
      set.buffer.length,
    );
    assert.ok(set.client.redisplayStatistics().idleSlices > regions.length / 8);
  });
});
