// What the scenes cannot ask Emacs: rows of differing height, strings of many rows, long lines and bad arguments.

import assert from 'node:assert/strict';
import { stage } from './stage';

const numbered = (count) => Array.from({ length: count }, (_, index) => `line ${index}`).join('\n');
const tall = (px) => ({ display: { space: { height: { px } } } });

describe('motion by rows', () => {
  it('passes a string of several rows both ways, and keeps its column', () => {
    const { buffer, window } = stage('first\nsecond\nthird');
    buffer.makeOverlay(6, 7, { beforeString: 'a\nb\nc\n' });
    window.gotoChar(16);
    const move = (count) => (window.nextLine(count), window.point);
    assert.deepEqual([-1, -1, 1].map(move), [9, 3, 6]);
  });

  it('counts the column from the right in a right-to-left paragraph', () => {
    const { window } = stage('אבגדה\nאב גדה וזח');
    window.gotoChar(2);
    window.nextLine();
    assert.equal(window.point, 8);
  });

  it('reaches text that truncation has cut off', () => {
    const { window } = stage(`${'a'.repeat(100)}\n${'b'.repeat(100)}`);
    window.setVariables({ truncateLines: true });
    window.gotoChar(70);
    window.nextLine();
    assert.deepEqual([window.point, window.cursorPlace()], [171, undefined]);
    window.scrollToPoint();
    assert.deepEqual([window.hscroll, window.cursorPlace().x], [50, 20]);
  });

  it('says when it meets the edge of the buffer', () => {
    const { window } = stage('one\ntwo');
    assert.deepEqual([window.previousLine(), window.nextLine(), window.nextLine()], [false, true, false]);
    assert.deepEqual([window.point, window.scrollDown(), window.scrollUp(1)], [7, false, true]);
  });

  it('lays out only the lines near the screen, however far point jumps', () => {
    const { buffer, window } = stage(numbered(100_000));
    let covered = 0;
    buffer.addFontificationFunction(({ start, end }) => void (covered += end - start));
    window.setVariables({ scrollConservatively: 101, displayLineNumbers: 'visual' });
    window.gotoChar(buffer.length);
    window.scrollToPoint();
    assert.equal(window.lines().at(-1), ' 100000 line 99999');
    assert.ok(covered < 5000, `${covered} characters were fontified`);
  });

  it('refuses a count that is no integer', () => {
    const { window } = stage('one');
    for (const name of ['nextLine', 'previousLine', 'scrollUp', 'scrollDown', 'recenter'])
      assert.throws(() => window[name](1.5), /A number of rows must be an integer, not 1.5/);
  });
});

describe('scrolling', () => {
  it('shows the whole of a tall row', () => {
    const { buffer, window } = stage(numbered(30), { graphic: true });
    const start = buffer.getText().indexOf('line 9');
    buffer.makeOverlay(start, start + 1, tall(90));
    window.setVariables({ scrollConservatively: 101 });
    window.gotoChar(start);
    window.scrollToPoint();
    assert.deepEqual(window.cursorPlace(), { x: 8, y: 100, width: 10, height: 90, row: 5 });
  });

  it('pages past no row unseen, among rows of any height and strings taller than the window', () => {
    const { buffer, window } = stage(numbered(40), { graphic: true });
    for (const [line, properties] of [
      [5, tall(130)],
      [6, tall(500)],
      [20, { beforeString: numbered(25).replaceAll('line', 'note') + '\n' }],
    ]) {
      const start = buffer.getText().indexOf(`line ${line}`) + 4;
      buffer.makeOverlay(start, start + 1, properties);
    }
    for (const page of [() => window.scrollUp(), () => window.scrollDown()]) {
      const seen = new Set(window.lines());
      for (let pages = 0; page(); pages++) {
        assert.ok(pages < 20, 'Paging never ends');
        for (const row of window.lines()) seen.add(row);
      }
      assert.equal(seen.size, 40 + 25);
    }
  });

  it('settles at once, and shows the cursor, under any variables', () => {
    for (const variables of [
      { scrollMargin: 99, maximumScrollMargin: 0.5 },
      { scrollMargin: 2, scrollStep: 50 },
      { scrollMargin: 2, scrollUpAggressively: 1, scrollDownAggressively: 1 },
      { truncateLines: true, hscrollMargin: 99, hscrollStep: 99 },
    ]) {
      for (const height of [1, 2, 9]) {
        const { buffer, window } = stage(`${'word '.repeat(9)}\n`.repeat(30), { width: 12, height });
        window.setVariables(variables);
        for (const position of [400, 445, 30, buffer.length, 700, 0]) {
          window.gotoChar(position);
          window.scrollToPoint();
          const { start } = window;
          const where = JSON.stringify({ variables, height, position });
          assert.ok(window.cursorPlace(), where);
          window.scrollToPoint();
          assert.equal(window.start, start, where);
        }
      }
    }
  });
});
