import assert from 'node:assert/strict';
import fc from 'fast-check';
import { createHeadlessDisplay } from '../../../src/api/headless';
import { REACH, RunawayError } from '../../../src/rules/machine';
import { compilePattern } from '../../../src/rules/pattern';
import { findMatches } from '../../../src/rules/search';
import { propertyRuns } from '../../seeded';

const client = createHeadlessDisplay().createClient('test');

/** The spans of the groups of each match that has any text. */
function found(source, text, flags = '') {
  const buffer = client.createBuffer(text);
  const { matches } = findMatches(buffer, compilePattern(source, flags), { start: 0, end: text.length });
  buffer.dispose();
  return matches
    .map((captures) => captures.map((each) => each && [each.start, each.end]))
    .filter(([[start, end]]) => start < end);
}

const native = (source, text, flags = '') =>
  [...text.matchAll(new RegExp(source, `${flags}dgm`))]
    .map(({ indices }) => [...indices])
    .filter(([[start, end]]) => start < end);

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'group' },
    {
      weight: 3,
      arbitrary: fc.constantFrom('a', 'b', 'A', ' ', '.', '\\w', '\\s', '[^a]', '[ab]', '\\n', '\\1', '\\2'),
    },
    fc.tuple(fc.constantFrom('(', '(', '(?:'), tie('pattern')).map(([open, body]) => `${open}${body})`),
  ),
  element: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 8,
      arbitrary: fc
        .tuple(
          tie('atom'),
          fc.constantFrom('', '', '', '*', '+', '?', '*?', '+?', '??', '{2}', '{0,2}', '{1,2}?', '{0}'),
        )
        .map((parts) => parts.join('')),
    },
    fc.constantFrom('^', '$', '\\b', '\\B'),
    fc.tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('pattern')).map(([open, body]) => `${open}${body})`),
  ),
  pattern: fc
    .array(
      fc.array(tie('element'), { maxLength: 3 }).map((elements) => elements.join('')),
      { minLength: 1, maxLength: 2 },
    )
    .map((each) => each.join('|')),
}));

describe('patterns', () => {
  it('match as the RegExp of the runtime does', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'a', 'b', 'A', ' ', '\n'), maxLength: 8, size: 'max' });
    fc.assert(
      fc.property(pattern, text, fc.constantFrom('', 'i', 's'), (source, each, flags) => {
        assert.deepEqual(found(source, each, flags), native(source, each, flags));
      }),
      propertyRuns(1, 1500),
    );
  });

  for (const [source, text, flags] of [
    ['(?<q>["\']).*?\\k<q>', `a "b'c" 'd'`],
    ['(\\w+) \\1', 'The the end', 'i'],
    ['\\p{Lu}\\p{Ll}+', 'ein Äpfel Ωμέγα', 'u'],
    ['[\\p{L}--[a-z]]+', 'abcÄÖd', 'v'],
    ['(?<=😀).+(.)x', 'a😀😁😂x', 'u'],
    ['a{,2}]|\\8|\\c', 'a{,2}] 8 \\c'],
  ]) {
    it(`match ${source} as it does`, () => {
      assert.notDeepEqual(native(source, text, flags), []);
      assert.deepEqual(found(source, text, flags), native(source, text, flags));
    });
  }

  it('turn Unicode on where they would be mistakes without it', () => {
    assert.deepEqual(found('\\p{Lu}', 'aÄ'), [[[1, 2]]]);
    assert.deepEqual(found('[😀]', '😁😀'), [[[2, 4]]]);
  });

  it('never take half a character', () => {
    assert.deepEqual(found('.', '😀e\u0301👩‍💻🇫🇷🇩🇪').flat(), [
      [0, 2],
      [2, 4],
      [4, 9],
      [9, 13],
      [13, 17],
    ]);
    assert.deepEqual(found('(e)', 'e\u0301 hit'), [
      [
        [0, 2],
        [0, 2],
      ],
    ]);
  });

  it('see CRLF as one newline', () => {
    assert.deepEqual(found('b.*$', 'a\r\nbc\r\nb').flat(), [
      [3, 5],
      [7, 8],
    ]);
    assert.deepEqual(found('a(\\n)b', 'x\r\na\r\nb'), [
      [
        [3, 7],
        [4, 6],
      ],
    ]);
    assert.deepEqual(found('[^x\\n]+', 'a\r\nb').flat(), [
      [0, 1],
      [3, 4],
    ]);
  });

  it('reach as far as the limit, and no further', () => {
    const block = (length) => `<${'x\n'.repeat(length).slice(0, length - 2)}>`;
    assert.deepEqual(found('<[^>]*>', block(REACH)), [[[0, REACH]]]);
    assert.deepEqual(found('<[^>]*>', block(REACH + 1)), []);
  });

  for (const [source, text] of [
    ['^(\\w+ ?)+;', 'k'.repeat(45)],
    ['(?=(a+)+b)', 'a'.repeat(45)],
    ['(?<=b(a|a)*)c', `${'a'.repeat(45)}c`],
    ['(a*)*\\1b', 'a'.repeat(45)],
    ['a.*a.*a.*b', 'a'.repeat(4000)],
    ['(?:(?:(?:){1000}){1000}){1000}', 'a'],
    [`${'(?:a|a)'.repeat(40)}b`, 'a'.repeat(45)],
  ]) {
    it(`stop ${source.slice(0, 40)} when it runs away`, () => assert.throws(() => found(source, text), RunawayError));
  }

  it('do not stop a leading repetition on a long line, though a RegExp would take quadratic time', () => {
    for (const source of ['.*foo', '(\\w+)\\(', '[^;]+?;']) assert.deepEqual(found(source, 'a'.repeat(REACH)), []);
  });

  it('name what is wrong with them', () => {
    assert.throws(() => compilePattern('('), /^SyntaxError: Invalid regular expression: Unterminated group\.$/);
    assert.throws(() => compilePattern('a', 'y'), /Unknown flag "y"/);
    assert.throws(() => compilePattern('a'.repeat(10_001)), /limit of 10000/);
    assert.throws(() => compilePattern(`${'('.repeat(200)}${')'.repeat(200)}`), /limit of 100/);
    assert.throws(() => compilePattern(`${'('.repeat(4900)}${')'.repeat(4900)}`), /nested/);
    assert.throws(
      () => compilePattern(Array.from({ length: 300 }, (_, index) => `[a${index}]`).join('')),
      /limit of 256/,
    );
    assert.throws(() => compilePattern('\\p{RGI_Emoji}', 'v'), /class of strings/);
  });
});
