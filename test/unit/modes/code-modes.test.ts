import assert from 'node:assert/strict';
import { issueUrlOf } from '../../../src/modes/bug-reference/forge';
import { eventually } from '../../workbench/harness/polling';
import { show } from './support';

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
});

describe('glyphless', () => {
  it('names invisible characters, but not those that shape an emoji or are allowed', async () => {
    const { lines } = await show('a\u200bb\u2066c\n👩\u200d💻\nd\u2060e', { glyphless: { allow: ['\u2060'] } });
    assert.deepEqual(lines(), ['a[ZWSP]b[LRI]c', '👩\u200d💻', 'd\u2060e']);
  });
});

describe('hl-todo', () => {
  it('finds keywords in the comments of code', async () => {
    const { faced } = await show(
      'TODO("TODO") // FIXME: TODOS, TODO.md, TODO.\n',
      { 'hl-todo': true },
      { languageId: 'javascript' },
    );
    await eventually(() => assert.deepEqual([faced('hl-todo-fixme'), faced('hl-todo')], [['FIXME'], ['TODO']]));
  });

  it('finds them anywhere in prose, and takes keywords of your own', async () => {
    const { faced } = await show('TODO NOTE WIP?', { 'hl-todo': { keywords: { NOTE: false, 'WIP?': 'hi-pink' } } });
    assert.deepEqual([faced('hl-todo'), faced('hl-todo-note'), faced('hi-pink')], [['TODO'], [], ['WIP?']]);
  });
});

describe('prettify-symbols', () => {
  it('replaces whole symbols in code only, until point reaches one', async () => {
    const text = '\nf = lambda x: my_lambda >= "a <= b" # lambda\nx <<= 1';
    const { lines, window, at } = await show(text, { 'prettify-symbols': true }, { languageId: 'python' });
    await eventually(() => assert.deepEqual(lines(), ['', 'f = λ x: my_lambda ≥ "a <= b" # lambda', 'x <<= 1']));
    window.gotoChar(at('mbda x'));
    assert.equal(lines()[1], 'f = lambda x: my_lambda ≥ "a <= b" # lambda');
  });

  it('takes symbols of your own', async () => {
    const options = { symbols: { '===': false, 'Math.PI': 'π' } };
    const { lines } = await show(
      '\na === Math.PI && b !== c',
      { 'prettify-symbols': options },
      { languageId: 'javascript' },
    );
    await eventually(() => assert.deepEqual(lines(), ['', 'a === π ∧ b ≢ c']));
  });
});

describe('bug-reference', () => {
  for (const [remote, expected] of [
    ['git@example.com:team/app.git', 'https://example.com/team/app'],
    ['ssh://git@example.com:2222/group/sub/app', 'https://example.com/group/sub/app'],
    ['https://name:secret@example.com:8443/team/app.js.git/', 'https://example.com:8443/team/app.js'],
    ['../another/folder', undefined],
  ]) {
    it(`finds the issues of ${remote}`, () => {
      const config = `[core]\n\tbare = false\n[remote "mirror"]\n\turl = git@example.org:x/y\n[remote "origin"]\r\n\turl = ${remote}\r\n`;
      assert.equal(issueUrlOf(config), expected && `${expected}/issues/$1`);
    });
  }
});
