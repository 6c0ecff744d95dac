import assert from 'node:assert/strict';
import { windowOf } from '../../../../src/api/context';
import { findMarks, mayHaveMarks } from '../../../../src/terminals/editor/ruler/marks';
import { stage } from '../../host/settings/stage';

function search(rules, text) {
  const { buffer, window } = stage({ 'emacsDisplay.rules': rules }).open(text);
  const called = new Set();
  const steps = findMarks(windowOf(window), ({ name }, call) => (called.add(name), call()));
  let step = steps.next();
  while (!step.done) step = steps.next();
  const marks = Object.fromEntries([...step.value].map(([key, { lines }]) => [key, lines]));
  return { marks, called: [...called], buffer, window };
}

describe("the overview ruler's marks", () => {
  it('come from the whole file, and only the rules that mark it are run', () => {
    const { marks, called } = search(
      {
        error: { pattern: 'ERR', overviewRuler: 'red' },
        block: { pattern: '<[^]*?>', face: { background: 'blue' }, overviewRuler: { lane: 'full' } },
        other: { pattern: 'text', face: 'bold' },
      },
      `ERR ERR\n${'some plain text\n'.repeat(1000)}<\n\n>\nERR`,
    );
    assert.deepEqual(marks, {
      'center #ff0000': [
        [0, 0],
        [1004, 1004],
      ],
      'full #0000ff': [[1001, 1003]],
    });
    assert.deepEqual(called, ['error', 'block']);
  });

  it('are joined where the ruler could not show the gap, and end at the limit', () => {
    const { marks } = search({ every: { pattern: 'x', overviewRuler: 'red' } }, 'x\n'.repeat(100_000));
    const [[first, last], ...others] = marks['center #ff0000'];
    assert.deepEqual([first, others], [0, []]);
    assert.ok(last >= 50_000 && last < 55_000, `${last}`);
  });

  it("leave out another window's overlay, and are not looked for where there are none", () => {
    const { buffer, window } = search({ plain: { pattern: 'a', face: 'bold' } }, 'a');
    assert.equal(mayHaveMarks(windowOf(window)), false);
    const other = buffer.openTextWindow();
    buffer.makeOverlay(0, 1, { overviewRuler: true, window: other });
    const count = (each) => {
      const steps = findMarks(windowOf(each), (_, call) => call());
      steps.next();
      return steps.next().value.size;
    };
    assert.deepEqual([mayHaveMarks(windowOf(other)), count(other), count(window)], [true, 1, 0]);
  });
});
