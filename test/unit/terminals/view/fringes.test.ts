import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createHeadlessDisplay } from '../../../../src/api/headless';
import { Rope } from '../../../../src/engine/buffer/rope';
import { LineMap } from '../../../../src/modes/line-map';
import { hunksOf, kindOf, linesOf, reversal } from '../../../../src/terminals/view/fringes/changes/hunks';
import { FOLD_COMMANDS } from '../../../../src/terminals/view/fringes/folding/ranges';
import { propertyRuns } from '../../../seeded';

const reverted = (text, hunk, lineEnding) => {
  const { start, end, text: old } = reversal(hunk, text, lineEnding);
  return text.replace(start, end, old);
};

describe('the hunks of a changed text', () => {
  const lines = fc.array(fc.constantFrom('', 'a', 'b', '}', ' a', '😀'), { minLength: 1, maxLength: 9 });

  it('each bring back their own old lines and no others, and together the old text', () =>
    fc.assert(
      fc.asyncProperty(lines, lines, fc.constantFrom('\n', '\r\n'), async (old, now, lineEnding) => {
        const text = Rope.of(now.join(lineEnding));
        const hunks = await hunksOf(old, linesOf(text.slice()));
        for (const hunk of hunks) {
          const expected = now.toSpliced(hunk.start, hunk.end - hunk.start, ...hunk.old);
          assert.equal(reverted(text, hunk, lineEnding).slice(), expected.join(lineEnding));
        }
        const all = hunks.reduceRight((rope, hunk) => reverted(rope, hunk, lineEnding), text);
        assert.equal(all.slice(), old.join(lineEnding));
      }),
      propertyRuns(1, 500),
    ));

  it('tell added, changed and deleted lines apart, and can overlook blanks', async () => {
    const kinds = async (old, now, ignoresBlanks?) =>
      (await hunksOf([...old], [...now], ignoresBlanks)).map((hunk) => `${kindOf(hunk)} ${hunk.start}-${hunk.end}`);
    assert.deepEqual(await kinds('abcdefg', 'bXdYZeg'), [
      'deletedAbove 0-0',
      'modified 1-2',
      'added 3-5',
      'deleted 6-6',
    ]);
    assert.deepEqual(await kinds(['a', 'b'], ['  a', 'c'], true), ['modified 1-2']);
  });

  it('stay apart where there are thousands', async () => {
    const old = Array.from({ length: 3000 }, (_, index) => [`same ${index}`, `old ${index}`]).flat();
    const now = old.flatMap((line) => (line.startsWith('old') ? ['one', 'two'] : line));
    const hunkAt = (_, index) => ({ start: 3 * index + 1, end: 3 * index + 3, old: [`old ${index}`] });
    assert.deepEqual(await hunksOf(old, now), Array.from({ length: 3000 }, hunkAt));
  });
});

describe('a map of lines', () => {
  it('keeps values with their lines through edits, and repaints only those that then differ', () => {
    const buffer = createHeadlessDisplay().createClient('test').createBuffer('a\nb\nc\nd\n');
    const [map, flushed] = [new LineMap(buffer), [] as string[]];
    const painting = { flush: ({ start, end }) => flushed.push(buffer.getText(start, end)) };
    const values = () => Array.from({ length: buffer.lineCount }, (_, line) => map.get(line) ?? '-').join('');
    map.set(new Map([...'ABCD'].entries()), painting);
    buffer.insert(2, 'x\ny\n');
    assert.equal(values(), 'A--BCD-');
    buffer.delete(8, 10);
    buffer.insert(1, '\n');
    assert.equal(values(), 'A---BD-');

    flushed.length = 0;
    map.set(new Map().set(0, 'A').set(2, 'X').set(5, 'D'), painting);
    assert.deepEqual([values(), flushed.sort()], ['A-X--D-', ['b', 'x']]);
  });
});

describe('the fold commands', () => {
  const RANGES = [
    { start: 0, end: 1, kind: 'comment' },
    { start: 2, end: 9 },
    { start: 3, end: 5 },
    { start: 6, end: 8 },
    { start: 7, end: 8, kind: 'region' },
  ];
  const run = (name, line, closed: number[] = []) =>
    FOLD_COMMANDS[`editor.${name}`](
      RANGES.map((range) => ({ ...range, isClosed: closed.includes(range.start) })) as never,
      [line],
    )
      .map(({ start, isClosed }) => `${isClosed ? '+' : '-'}${start}`)
      .join(' ');

  it('choose ranges by the cursor, by depth and by kind', () => {
    assert.equal(run('fold', 4), '+3');
    assert.equal(run('fold', 3, [3]), '+2');
    assert.equal(run('fold', 10), '');
    assert.equal(run('toggleFold', 3, [3]), '-3');
    assert.equal(run('foldRecursively', 6), '+6 +7');
    assert.equal(run('toggleFoldRecursively', 6, [6]), '-6 -7');
    assert.equal(run('foldLevel2', 4), '+6');
    assert.equal(run('foldAllExcept', 6), '+0 +3');
    assert.equal(run('foldAllBlockComments', 6), '+0');
    assert.equal(run('unfoldAllMarkerRegions', 0, [7]), '-7');
  });
});
