import assert from 'node:assert/strict';
import { ResolvedLanguageConfiguration } from 'monaco-editor/editor/common/languages/languageConfigurationRegistry.js';
import { Rope } from '../../../../src/engine/buffer/rope';
import { copied, cut, paste, pasteIndented } from '../../../../src/terminals/view/editing/clipboard';
import { EDIT_COMMANDS } from '../../../../src/terminals/view/editing/commands';
import { configurationFrom } from '../../../../src/terminals/view/editing/configuration';
import { addNextOccurrence, selectOccurrences } from '../../../../src/terminals/view/editing/cursors';
import { USUAL_OPTIONS } from '../../../../src/terminals/view/editing/options';
import { pointAt } from '../../../../src/terminals/view/editing/pointing';
import { Query } from '../../../../src/terminals/view/editing/query';
import { replaceAll } from '../../../../src/terminals/view/editing/replace';
import { stepOf } from '../../../../src/terminals/view/editing/step';
import { type } from '../../../../src/terminals/view/editing/typing';
import { marked, stateOf } from './states';

const rules = new ResolvedLanguageConfiguration(
  'curly',
  configurationFrom({
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
    brackets: [['{', '}'], ['(', ')'], 'malformed'],
    autoClosingPairs: [
      ['{', '}'],
      ['(', ')'],
      { open: '"', close: '"', notIn: ['string'] },
      { open: '/**', close: ' */' },
    ],
    indentationRules: { increaseIndentPattern: '\\{$', decreaseIndentPattern: { pattern: '^\\s*\\}' } },
    onEnterRules: [{ beforeText: '(', action: { indent: 'none' } }],
  }),
);

/** A language with strings in double quotes. */
const language = {
  id: 'curly',
  rulesOf: () => rules,
  runsOf: (_, content) =>
    Array.from(content.matchAll(/"[^"]*"?|[^"]+|^$/g), ({ 0: run, index }) => ({
      end: index + run.length === content.length ? Infinity : index + run.length,
      kind: run.startsWith('"') ? 'string' : 'code',
      languageId: 'curly',
    })),
};

const LOOSE = { isRegex: false, matchesCase: false, isWholeWord: false };
const commandOf = (step) =>
  typeof step === 'function' ? step : (EDIT_COMMANDS[step] ?? EDIT_COMMANDS[`editor.action.${step}`] ?? type(step));
const after = (source, steps, options = {}) =>
  steps.reduce((state, step) => stepOf(state, commandOf(step)).after, stateOf(source, options, { language }));

describe('Emacs View: commands', () => {
  for (const [before, steps, expected, options] of [
    ['|', ['f(a', ')', ';'], 'f(a);|'],
    ['|', ['(', '"', 'deleteLeft', 'deleteLeft'], '|'],
    ['(|)', [')'], '()|)'],
    ['{ (} |)', ['('], '{ (} (|)'],
    ['|', ['/**'], '/**| */'],
    ['|', ['('], '(|', { autoClosingBrackets: 'never' }],
    ['«a| «b|', ['('], '(«a|) («b|)'],
    ['f |', ['{', 'newline', 'x'], 'f {\n    x|\n}'],
    ['f {\r\n    a|', ['newline', '}'], 'f {\r\n    a\r\n}|', { lineEnding: '\r\n' }],
    ['  a|', ['newline', 'newline', 'b'], '  a\n\n  b|'],
    ['      |a', ['deleteLeft'], '    |a'],
    ['    «a\n    b|\nc', ['commentLine'], '    // «a\n    // b|\nc'],
    ['// a|', ['commentLine'], 'a|'],
    ['«a| b', ['blockComment'], '/* «a| */ b'],
    ['a|\nf {\n}', ['moveLinesDownAction'], 'f {\n    a|\n}'],
    ['a|b|', ['copyLinesDownAction'], 'ab\na|b|'],
    ['a|\nb|c|', ['copyLinesDownAction'], 'a\na|\nbc\nbc\nb|c|'],
    ['ab|\nc\nd|', ['deleteLines'], 'c|'],
    ['a|  \n   b', ['joinLines'], 'a |b'],
    ['|(a ")" (b))', ['jumpToBracket'], '(a ")" (b)|)'],
    ['(a |b)', ['jumpToBracket'], '(a b|)'],
    ['abc|\na\nabcd', ['insertCursorBelow', 'insertCursorBelow', '!'], 'abc!|\na!|\nabc!|d'],
    ['abcd|\na\nabcd\nabcd', ['cursorDown', 'cursorLeftSelect', 'insertCursorBelow'], 'abcd\n|a«\n|abcd«\nabcd'],
    ['  a|', ['newline', 'copyLinesDownAction'], '  a\n|  \n'],
    ['a.b|', [addNextOccurrence(LOOSE)], 'a«.b|', { wordSeparators: 'a' }],
    ['a|b|', ['deleteLeft', 'x'], 'x|'],
    ['a|bc\n\ndef', ['cursorColumnSelectRight', 'cursorColumnSelectDown', 'cursorColumnSelectDown'], 'a«b|c\n\nd«e|f'],
    [
      'a|b ab abc Ab ab',
      [addNextOccurrence(LOOSE), addNextOccurrence(LOOSE), addNextOccurrence(LOOSE)],
      '«ab| «ab| abc Ab «ab|',
    ],
    ['«ab| abc Ab', [selectOccurrences(LOOSE), 'x'], 'x| x|c x|'],
    ['a| b', [pointAt(3, { extend: false, mode: 'add' }), '!'], 'a!| b!|'],
    ['a| b|', [pointAt(1, { extend: false, mode: 'add' })], 'a b|'],
    ['«ab| c', [pointAt(1, { extend: false, mode: 'menu' })], '«ab| c'],
    ['a|bcd\nx', [pointAt(6, { extend: true, mode: 'box', beyond: 2 })], 'a«bc|d\nx|'],
    ['a|\nb|', [paste({ text: '1\n2' })], 'a1|\nb2|'],
    [
      'f {\n|\n}',
      [pasteIndented({ text: 'g {\nx\n}' })],
      'f {\n    g {\n        x\n        }|\n}',
      { autoIndentOnPaste: true },
    ],
    ['| a', [pasteIndented({ text: 'f {\n', isWholeLine: true })], 'f {\n|    a', { autoIndentOnPaste: true }],
    ['abcdef|', [pasteIndented({ text: 'f {\n', isWholeLine: true })], 'f {\n    abcdef|', { autoIndentOnPaste: true }],
    ['|', [pasteIndented({ text: 'a\n  b' })], 'a\n  b|', { autoIndentOnPaste: true }],
  ]) {
    it(`takes ${JSON.stringify(before)} to ${JSON.stringify(expected)}`, () =>
      assert.equal(marked(after(before, steps, options)), expected));
  }

  it('cuts the line of a cursor, and pastes it above another', () => {
    const source = 'a|b\ncd';
    const line = copied(stateOf(source));
    assert.equal(marked(after(source, [cut, 'cursorRight', paste(line)])), 'ab\nc|d');
  });

  it('makes one edit of keys that have piled up', () => {
    const { edits } = stepOf(stateOf('<|>', {}, { language }), type('abc'));
    assert.deepEqual(edits, [{ start: 1, end: 1, text: 'abc' }]);
  });

  it('leaves the rules of the language out on a huge line', () => {
    const huge = 'x'.repeat(100_000);
    assert.equal(marked(after(`${huge}|`, ['{', 'newline'])), `${huge}{\n|`);
  });
});

describe('Emacs View: finding', () => {
  const query = (source, options) => new Query(source, { ...LOOSE, ...options }, USUAL_OPTIONS);
  const found = (text, ...args) =>
    query(...args)
      .all(Rope.of(text))
      .map(({ start, end }) => [start, end]);

  it('searches across the parts of a large text, both ways, and wraps', () => {
    const edge = (1 << 14) - 2;
    const text = Rope.of(`${'-'.repeat(edge)}A.b(${'-'.repeat(200_000)}a.b(`);
    const last = edge + 200_004;
    for (const each of [query('a.b('), query('a\\.b\\(', { isRegex: true })]) {
      const starts = [each.next(text, 0), each.next(text, edge + 1), each.next(text, last + 1)];
      const back = [each.previous(text, last + 3), each.previous(text, edge)];
      assert.deepEqual(
        [...starts, ...back].map(({ start }) => start),
        [edge, last, edge, edge, last],
      );
    }
  });

  it('goes by case, words and lines as the editor does', () => {
    assert.deepEqual(found('ab Ab abc', 'ab', { isWholeWord: true, matchesCase: true }), [[0, 2]]);
    assert.deepEqual(found('a \n b', '\\s+', { isRegex: true }), [
      [1, 2],
      [3, 4],
    ]);
    assert.deepEqual(found('a\r\nb', 'a\\nb', { isRegex: true }), [[0, 4]]);
    assert.deepEqual(found('a\nb', '^', { isRegex: true }), [
      [0, 0],
      [2, 2],
    ]);
  });

  it('replaces with groups, and refuses a pattern that is none or never ends', () => {
    const swap = { query: query('(a)(b)', { isRegex: true }), replacement: '$2\\n\\u$1', isRegex: true };
    assert.equal(marked(after('ab ab|', [replaceAll(swap)], { lineEnding: '\r\n' })), 'b\r\nA b\r\nA|');
    assert.throws(() => query('a)(b', { isRegex: true }), SyntaxError);
    assert.throws(() => found(`${'a'.repeat(50)}!`, '(a+)+$', { isRegex: true }), /takes too long/);
  });
});
