import assert from 'node:assert/strict';
import fc from 'fast-check';
import { refine } from '../../../../src/host/documents/text-diff';

const apply = (old, replacements) =>
  replacements.reduce((text, { start, end, text: part }) => text.slice(0, start) + part + text.slice(end), old);
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

describe('refining a replacement', () => {
  it('gives the same text, and never cuts a surrogate pair or a CRLF', () => {
    const text = fc
      .array(fc.constantFrom('a', 'bc', ' ', '\t', '\r\n', '😀', '😁', ';'), { maxLength: 40 })
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, text, (old, text) => {
        const replacements = refine(old, text, 0);
        assert.equal(apply(old, replacements), text);
        for (const { start, end } of replacements)
          assert.doesNotMatch(old.charAt(start) + old.charAt(end), /[\n\udc00-\udfff]/);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('finds the blanks that a formatter adds, however many lines it touches', () => {
    const replacements = refine(
      lines(5000, (index) => `x${index}`),
      lines(5000, (index) => `  x${index}`),
      10,
    );
    assert.equal(replacements.length, 5000);
    assert.ok(replacements.every(({ start, end, text }) => start === end && text === '  '));
    assert.equal(replacements.at(-1).start, 10);
  });

  it('keeps the words of a line that is broken in two', () => {
    const old = 'call(first,second);';
    const removed = refine(old, 'call(\n  first,\n  second\n);', 0).map(({ start, end }) => old.slice(start, end));
    assert.equal(removed.join(''), '');
  });

  it('falls back to one replacement for texts with nothing in common', () => {
    const [old, text] = [lines(3000, (index) => `a${index}`), lines(3001, (index) => `b${index}!`)];
    assert.deepEqual(refine(old, text, 0), [{ start: 0, end: old.length, text }]);
  });
});
