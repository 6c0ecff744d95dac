import assert from 'node:assert/strict';
import { countReads, show } from './support';

describe('whitespace', () => {
  it('marks tabs and the spaces at boundaries, and colours likely mistakes', async () => {
    const { lines, faced } = await show('  a b  c \r\n \td\u00a0e\r\n', { whitespace: true });
    assert.deepEqual(lines(), ['··a b··c·', '·→      d\u00a0e']);
    assert.deepEqual(
      ['trailing', 'space-before-tab', 'hspace'].map((name) => faced(`whitespace-${name}`)),
      [[' '], [' '], ['\u00a0']],
    );
  });

  it('takes other styles, and counts columns through tabs and wide characters', async () => {
    const { lines, faced } = await show('a b\n\t東京x\n', {
      whitespace: { style: ['spaces', 'newlines', 'longLines'], lineColumn: 10 },
    });
    assert.deepEqual(lines(), ['a·b¬', '        東京x¬']);
    assert.deepEqual(faced('whitespace-line'), ['京x']);
  });

  it('marks blanks that are typed at the end of a line only once the cursor leaves', async () => {
    const { buffer, window, faced } = await show('one\ntwo', { whitespace: true });
    window.gotoChar(3);
    for (const char of ' more ') {
      buffer.insert(window.point, char);
      assert.deepEqual(faced('whitespace-trailing'), []);
    }
    window.forwardChar();
    assert.deepEqual(faced('whitespace-trailing'), [' ']);
    window.backwardChar();
    assert.deepEqual(faced('whitespace-trailing'), []);
  });

  it('marks the blanks after the cursor, and goes by the cursor of every window', async () => {
    const { buffer, window, faced } = await show('one \t \ntwo', { whitespace: true });
    window.gotoChar(4);
    assert.deepEqual(faced('whitespace-trailing'), ['\t ']);
    const other = buffer.openTextWindow();
    other.gotoChar(6);
    assert.deepEqual(faced('whitespace-trailing'), []);
    other.dispose();
    assert.deepEqual(faced('whitespace-trailing'), ['\t ']);
  });

  it('paints no line again for a cursor that moves between words', async () => {
    const { window, lines, own } = await show('one two \nthree \n', { whitespace: true });
    lines();
    const [overlay] = own['whitespace'].overlaysIn(7, 8);
    const reads = countReads(own['whitespace']);
    window.gotoChar(4);
    lines();
    assert.equal(overlay.start, 7);
    assert.ok(reads.characters < 8, `read ${reads.characters}`);
  });
});
