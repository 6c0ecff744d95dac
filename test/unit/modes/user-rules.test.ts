import assert from 'node:assert/strict';
import { eventually } from '../../workbench/harness/polling';
import { testGrammars } from '../engine/syntax/grammars';
import { stage } from '../host/settings/stage';

const RULES = 'emacsDisplay.rules';
const shown = (rule, text, options) =>
  stage({ [RULES]: { rule } })
    .open(`${text}\n`, options)
    .lines()
    .join('\n');

describe('emacsDisplay.rules', () => {
  it('expands references in every string', () => {
    const rule = { pattern: '(a)(?<n>b)(c)?', display: '[$0|$&|$1|$<n>|$3|$10|$$1]' };
    assert.equal(shown(rule, 'ab'), '[ab|ab|a|b||a0|$1]');
    assert.equal(
      shown({ pattern: '(a)(?<n>b)', groups: { n: { 'after-string': [{ text: '$1$2' }, '!'] } } }, 'ab'),
      'abab!',
    );
  });

  it('does not expand what a capture holds', () =>
    assert.equal(shown({ pattern: '<(.*)>', display: '$1' }, '<$0 $$>'), '$0 $$'));

  it('takes a colour from the text, and skips what is none', () => {
    const { open, told } = stage({ [RULES]: { swatch: { pattern: '\\w+', face: { background: '$0' } } } });
    const { style } = open('red nope');
    assert.deepEqual(
      [style('red').background, style('nope').background, told()],
      ['#ff0000', 'theme:editor.background', []],
    );
  });

  it('encodes captures for where they land in a button', () => {
    const action = (button, text) =>
      stage({ [RULES]: { rule: { pattern: '<([^:]*)(?::(.*))?>', button } } })
        .open(text)
        .overlays()[0]
        .get('action');
    const url = (template, capture = 'a b/@c?d&e#f') => action({ url: template }, `<${capture}>`).url;
    assert.equal(url('https://x.org/$1?q=$1'), 'https://x.org/a%20b/@c%3Fd%26e%23f?q=a%20b%2F%40c%3Fd%26e%23f');
    assert.equal(url('https://$1.x.org/', 'y.com/'), 'https://y.com%2F.x.org/');
    assert.deepEqual(
      [url('$1', 'x.org/?a=b'), url('https://$1', 'x.org/?a=b'), url('mailto:$1', 'a@x.org?cc=b')],
      ['x.org/?a=b', 'https://x.org/?a=b', 'mailto:a@x.org%3Fcc%3Db'],
    );
    assert.equal(url('https://x.org/$1', '\ud83d'), 'https://x.org/%EF%BF%BD');
    const file = { file: 'docs/$1', line: '$2' };
    assert.deepEqual(
      [action(file, '<a b.md:12>'), action(file, '<a.md>')],
      [{ file: 'docs/a b.md', line: 12 }, { file: 'docs/a.md' }],
    );
    assert.deepEqual(action({ command: 'go', args: [{ to: '$1' }, 2] }, '<"a", b>'), {
      command: 'go',
      args: [{ to: '"a", b' }, 2],
    });
  });

  it('makes buttons and keymaps of groups, and leaves none when their text goes', () => {
    const rule = {
      pattern: '(a)(b)',
      button: { file: '$0' },
      groups: { 1: { keymap: { Tab: { url: 'https://x.org/$2' } } } },
    };
    const { buffer, overlays } = stage({ [RULES]: { rule } }).open('x ab');
    assert.deepEqual(
      overlays()
        .map((overlay) => overlay.get('keymap')?.tab)
        .filter(Boolean),
      [{ url: 'https://x.org/b' }],
    );
    assert.equal(buffer.buttonAt(3).label, 'ab');
    buffer.delete(2, 4);
    assert.deepEqual(overlays(), []);
  });

  it('gives groups the priority of their rule', () => {
    const { open } = stage({
      [RULES]: {
        a: { pattern: '(hit)', priority: 2, groups: { 1: { face: { foreground: 'red' } } } },
        b: { pattern: 'i', priority: 1, face: { foreground: 'blue' } },
      },
    });
    assert.equal(open('hit').style('hit').foreground, '#ff0000');
  });

  it('narrows by language and by file', () => {
    const applies = (narrowing, options) =>
      shown({ pattern: 'a', flags: 'i', display: 'b', ...narrowing }, 'A', options) === 'b';
    assert.deepEqual(
      ['c', 'go'].map((languageId) => applies({ languages: ['c'] }, { languageId })),
      [true, false],
    );
    const names = ['a.ts', 'src/.x/a.ts', 'src/a.test.ts', 'lib/src/a.ts', 'a.js'];
    const matching = (files) => names.filter((name) => applies({ files }, { name }));
    assert.deepEqual(matching('*.{js,jsx}'), ['a.js']);
    assert.deepEqual(matching(['src/**/*.ts', '!*.test.ts']), ['src/.x/a.ts']);
    assert.deepEqual(matching(['!*.ts']), ['a.js']);
  });

  it('stops a glob that runs away', () => {
    const { open, told } = stage({ [RULES]: { slow: { pattern: 'a', files: `${'*a'.repeat(20)}b` } } });
    open('a', { name: 'a'.repeat(60) });
    assert.match(told().join(), /^emacsDisplay\.rules\.slow\.files: The pattern takes too long/);
  });

  it('narrows by scope, and follows an edit that changes it', async () => {
    const { open } = stage(
      { [RULES]: { rule: { pattern: 'hit', scope: 'comment', display: 'HIT' } } },
      { grammars: testGrammars() },
    );
    const { lines, buffer } = open('hit "hit" // hit\nhit\n', { languageId: 'javascript' });
    await eventually(() => assert.deepEqual(lines(), ['hit "hit" // HIT', 'hit']));
    buffer.insert(0, '/*');
    await eventually(() => assert.deepEqual(lines(), ['/*HIT "HIT" // HIT', 'HIT']));
  });

  it('says once for each language that a scope cannot be judged there', () => {
    const rule = { pattern: 'hit', scope: 'comment', display: 'HIT' };
    const { open, told } = stage({ [RULES]: { first: rule, second: rule } }, { grammars: testGrammars() });
    for (const languageId of ['javascript', 'plaintext', 'zig', 'zig']) open('hit\n', { languageId });
    assert.equal(told().length, 1);
    assert.match(
      told()[0],
      /^emacsDisplay\.rules\.first\.scope: Cannot be judged in zig, so all its text counts as code/,
    );
  });

  it('looks inside a match that starts out of scope', async () => {
    const { open } = stage(
      { [RULES]: { rule: { pattern: 'hit.*', scope: 'comment', display: 'HIT' } } },
      { grammars: testGrammars() },
    );
    const { lines } = open('"hit" // hit it\n', { languageId: 'javascript' });
    await eventually(() => assert.deepEqual(lines(), ['"hit" // HIT']));
  });

  it('lets a language amend a rule or turn it off', () => {
    const { open } = stage({
      [RULES]: { rule: { pattern: 'a', display: '1' } },
      '[c]': { [RULES]: { rule: { display: '2' } } },
      '[go]': { [RULES]: { rule: false } },
    });
    assert.deepEqual(
      ['python', 'c', 'go'].map((languageId) => open('a\n', { languageId }).lines()[0]),
      ['1', '2', 'a'],
    );
  });

  it('redraws only the rule that changed', () => {
    const { open, set } = stage({ [RULES]: { a: { pattern: 'a', display: '1' }, b: { pattern: 'b', display: '2' } } });
    const { overlays, lines } = open('a b\n');
    const [kept] = overlays();
    set({ [RULES]: { first: { pattern: 'z' }, a: { pattern: 'a', display: '1' }, b: { pattern: 'b', display: '3' } } });
    assert.deepEqual([lines(), overlays()[0] === kept], [['1 3'], true]);
    set({ [RULES]: {} });
    assert.deepEqual(overlays(), []);
  });

  for (const [bad, cause] of [
    [{ pattern: '(' }, '.pattern: Invalid regular expression: Unterminated group.'],
    [{ face: 'bold' }, ': "pattern" is missing.'],
    [{ patern: 'a' }, ': Unknown key "patern". Did you mean "pattern"?'],
    [{ pattern: 'k', face: 'nosuch' }, ': There is no face named "nosuch".'],
    [{ pattern: 'k', face: 'red' }, ': There is no face named "red". For the colour, write {"foreground": "red"}.'],
    [
      { pattern: 'k', face: { background: '#12' } },
      '.face.background: "#12" is not a colour. Use a CSS colour such as "#rrggbb" or "rgb(0 0 0 / 50%)", an X11 name, or "theme:" and the id of a VS Code colour.',
    ],
    [{ pattern: 'k', reveal: 'pont' }, '.reveal: "pont" is not allowed here. Did you mean "point"?'],
    [{ pattern: 'k', priority: '5' }, '.priority: Expected a number or a list, not "5".'],
    [{ pattern: '(?<name>k)', groups: { nmae: {} } }, '.groups: The pattern has no group "nmae". Did you mean "name"?'],
    [
      { pattern: 'k', afterString: { text: '$2' } },
      '.afterString.text: The pattern has no group "2". Write $$ for a dollar sign.',
    ],
    [
      { pattern: '(k)', groups: { 1: { invisble: true } } },
      '.groups.1: Unknown key "invisble". Did you mean "invisible"?',
    ],
    [
      { pattern: '^(\\w+ ?)+;' },
      ': Stopped in a.txt. The pattern takes too long. Look for repetitions that can match the same text, as in (a+)+ or .*.*',
    ],
    [{ pattern: 'k', button: { ulr: 'x' } }, '.button: Unknown key "ulr". Did you mean "url"?'],
    [
      { pattern: 'k', button: { command: 'a.$0' } },
      '.button.command: A capture can be an argument, but not the command.',
    ],
    [true, ': Expected an object, not true.'],
  ]) {
    it(`says only emacsDisplay.rules.bad${cause}`, () => {
      const { open, set, told } = stage({ [RULES]: { bad, good: { pattern: 'good', display: 'fine' } } });
      const text = `good\n${'k'.repeat(45)}\n`;
      assert.equal(open(text).lines()[0], 'fine');
      set({ [RULES]: { other: { pattern: 'z' } } }, 'workspace');
      open(text, { name: 'b.txt' }).lines();
      assert.deepEqual(told(), [`emacsDisplay.rules.bad${cause}`]);
    });
  }

  it('names a bad scope', () =>
    assert.match(
      stage({ [RULES]: { bad: { pattern: 'a', scope: '(comment' } } })
        .told()
        .join(),
      /^emacsDisplay\.rules\.bad\.scope: ./,
    ));
});
