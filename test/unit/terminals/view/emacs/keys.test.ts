import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Rope } from '../../../../../src/engine/buffer/rope';
import { plainState } from '../../../../../src/terminals/view/editing/plain';
import { cursorAt, withEdits } from '../../../../../src/terminals/view/editing/state';
import { Draft } from '../../../../../src/terminals/view/emacs/draft';
import { EMACS_KEYS } from '../../../../../src/terminals/view/keys/emacs-keys';
import { normalized } from '../../../../../src/terminals/view/keys/keymap';
import { seedCount, seeded } from '../../../../seeded';
import { hasEmacs } from '../../../modes/prose/emacs';
import { askEmacs, ourAnswer, RECORDED, scripts } from './judge';
import { Typist } from './typist';

/** In these texts `▮` is point. */
const typistIn = (source: string, setup = {}) =>
  new Typist({ text: source.replace('▮', ''), point: source.indexOf('▮'), ...setup });

const shown = ({ text, selections: [{ head }] }) => text.replace(head, head, '▮').slice();
const after = async (source: string, keys: string, setup = {}) => shown(await typistIn(source, setup).press(keys));

function echoed({ echoArea: { content } }: Typist): string {
  return `${content?.prompt ?? ''}${content?.text ?? ''}`;
}

describe("Emacs's keys", () => {
  async function compare(asked, answers) {
    for (const [index, script] of asked.entries()) {
      assert.deepEqual(await ourAnswer(script), answers[index], JSON.stringify(script));
      assert.deepEqual(await ourAnswer(script, true), answers[index], `With CRLF: ${JSON.stringify(script)}`);
    }
  }

  it('leave the text, point and mark that Emacs is recorded to leave, also with CRLF', async () => {
    const answers = readFileSync(RECORDED, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    await compare(scripts(answers.length), answers);
  });

  it('leave those that the installed Emacs leaves', async function () {
    if (!hasEmacs()) this.skip();
    const asked = scripts(seedCount(100), 401);
    await compare(asked, askEmacs(asked));
  });

  it('are each well spelled and bound once', () => {
    for (const platform of ['linux', 'mac'] as const) {
      const keys = Object.values(EMACS_KEYS).flatMap((row) => row[platform] ?? row['key'] ?? row);
      const spelled = keys.map((key) => normalized(key, platform));
      assert.deepEqual(
        keys.filter((_, index) => !spelled[index] || spelled.indexOf(spelled[index]) !== index),
        [],
      );
    }
  });

  it('gather any steps of a command into edits of the old text, in order and apart', () => {
    for (let seed = 1; seed <= seedCount(300); seed++) {
      const below = seeded(seed);
      const state = plainState(Rope.of('0123456789abcdefghij'), [cursorAt(0)]);
      const draft = new Draft(state, { marks: { positions: [] } });
      for (let left = 6; left > 0; left--) {
        const start = below(draft.text.length + 1);
        draft.replace(start, Math.min(draft.text.length, start + below(4)), 'XYZ'.slice(below(4)));
      }
      const { edits } = draft.outcome;
      assert.equal(withEdits(state.text, edits).slice(), draft.text.slice());
      assert.ok(edits.every((edit, index) => index === 0 || edits[index - 1].end < edit.start));
    }
  });

  it('kill once, and keep the mark, when a command has to run again', async () => {
    const typist = await typistIn('▮one two three').press('M-d C-f');
    typist.interfere = () => {
      typist.interfere = () => false;
      typist.replace(0, 0, '>>');
      return true;
    };
    assert.equal(shown(await typist.press('M-d C-e C-y M-y C-x C-x')), '>>  three▮one');
  });

  it("keep the mark ring, a search and a replacement in step with others' edits", async () => {
    const typist = await typistIn('a ▮cat, a cat').press('C-SPC C-SPC C-e C-SPC C-SPC C-r cat');
    typist.replace(0, 0, 'See ');
    assert.equal(shown(await typist.press('C-g')), 'See a cat, a cat▮');
    assert.equal(shown(await typist.press('C-u C-SPC C-u C-SPC')), 'See a ▮cat, a cat');
    await typist.press('M-% cat RET dog RET');
    typist.replace(7, 8, 'o');
    assert.equal(shown(await typist.press('y y')), 'See a cot, a dog▮');
    assert.equal(echoed(typist), 'Replaced 1 occurrence');
  });

  it('copy what is killed in a read-only file, and end a replacement there', async () => {
    const typist = await typistIn('▮one one', { readOnly: 'it is locked' }).press('M-d M-% one RET two RET y');
    assert.deepEqual(
      [typist.clipboard.text, echoed(typist), typist.loop.takesTyping],
      ['one', 'Buffer is read-only', false],
    );
  });

  it('yank from the ring when the clipboard cannot be read', async () => {
    const typist = typistIn('▮one');
    typist.clipboard.readText = typist.clipboard.writeText = () => Promise.reject(new Error('Denied'));
    assert.equal(shown(await typist.press('M-d C-y C-y')), 'oneone▮');
  });

  it('edit an answer at a prompt, with its history, and leave the text alone', async () => {
    const typist = await typistIn('▮x y').press('M-d M-% one SPC two M-b M-t C-a C-y M-2 - C-e DEL');
    assert.equal(echoed(typist), 'Query replace: x--two on');
    await typist.press('RET RET M-% M-p');
    assert.equal(echoed(typist), 'Query replace (default x--two on → ): x--two on');
    assert.equal(shown(await typist.press('C-g')), '▮ y');
  });

  it('go back in a replacement, and start one from a search', async () => {
    assert.equal(await after('▮a a a', 'M-% a RET b RET n ^ , y n y'), 'b a b▮');
    assert.equal(await after('a ▮a a', 'C-s a M-% b RET !'), 'a b b▮');
  });

  it('switch case and regexps in a search, and bring up earlier ones', async () => {
    assert.equal(await after('▮A a', 'C-s a M-c RET'), 'A a▮');
    assert.equal(await after('▮ab a.', 'C-s a. M-r RET'), 'ab▮ a.');
    assert.equal(await after('▮a b a b', 'C-s a RET C-s b RET C-s M-p M-p RET'), 'a b a▮ b');
  });

  it('search across the parts that a long text is read in', async () => {
    for (const length of [32_766, 32_768, 32_769, 100_000]) {
      const gap = '.'.repeat(length);
      assert.equal((await after(`▮${gap}needle${gap}`, 'C-s needle RET')).indexOf('▮'), length + 6);
      assert.equal((await after(`${gap}needle${gap}▮`, 'C-r needle RET')).indexOf('▮'), length);
    }
    assert.equal(await after(`▮${'ab'.repeat(40_000)}`, 'M-% bab RET c RET !'), `${'ac'.repeat(20_000)}▮`);
  });

  it('say what is wrong, and go on working', async () => {
    const text = `▮${'a'.repeat(60)}`;
    for (const [keys, message] of [
      ['C-M-% \\( RET x RET', /\\\(/],
      ['C-M-% a RET \\q RET y', /Invalid use of/],
      ['C-M-% \\(a*\\)*\\(a*\\)*\\1\\2[^a] RET x RET', /takes too long/],
      ['C-u 9999999', /at most/],
      ['M-g g x RET', /Please enter a number/],
      ['C-w', /The mark is not set/],
      ['M-;', /No comment syntax/],
      ['C-x e', /No kbd macro/],
    ] as const) {
      const typist = await typistIn(text).press(keys);
      assert.match(echoed(typist), message, keys);
      assert.equal(shown(await typist.press('C-a z')), `z${text}`, keys);
    }
  });

  it('run a macro until it fails or changes nothing', async () => {
    assert.equal(await after('▮a\nb\nc', 'C-x ( C-e ; C-f C-x ) M-0 C-x e'), 'a;\nb;\nc;▮');
    assert.equal(await after('▮a b', 'C-x ( M-f C-x ) M-0 C-x e'), 'a b▮');
  });

  it('keep what came before an error in the definition of a macro', async () => {
    assert.equal(await after('▮', 'C-x ( a C-f b C-x e'), 'aba▮');
  });

  it('kill and yank the region of Rectangle Mark mode as a rectangle', async () => {
    assert.equal(await after('▮abc\ndef', 'C-x SPC C-n C-f C-w M-< C-e C-y'), 'bca\nefd▮');
  });

  it('type over what the mouse has selected, and close no pair', async () => {
    const typist = typistIn('▮one two', { languageId: 'javascript' });
    await typist.run({ kind: 'select', position: 3, extend: true });
    assert.equal(shown(await typist.press('{')), '{▮ two');
    assert.equal(await after('▮', 'f() SPC { RET x RET }', { languageId: 'javascript' }), 'f() {\n    x\n}▮');
  });

  it('fill comments and the items of Markdown, and nothing around them', async () => {
    const fill = async (source, languageId) => after(source, 'M-q', { languageId, fillColumn: 16 });
    assert.equal(
      await fill('a;\n  // ▮one two three\n  // four\n  //\nb;', 'javascript'),
      'a;\n  // ▮one two\n  // three four\n  //\nb;',
    );
    assert.equal(
      await fill('/**\n * ▮one two three four\n * @param x\n */', 'javascript'),
      '/**\n * ▮one two three\n * four\n * @param x\n */',
    );
    assert.equal(await fill('▮one(two, three, four, five);', 'javascript'), '▮one(two, three, four, five);');
    assert.equal(await fill('# T\n- ▮one two three four\n- b', 'markdown'), '# T\n- ▮one two three\n  four\n- b');
    assert.equal(
      await fill('▮one two three 14 - five.\nSix\n| a |', 'markdown'),
      '▮one two three\n14 - five. Six\n| a |',
    );
    assert.equal(await fill('▮one(two, three, four);', 'markdown'), '▮one(two, three, four);');
    assert.equal(await fill('> ▮one two three four', 'markdown'), '> ▮one two three\n> four');
    assert.equal(await fill('▮日本語の文章は空白な\nしで続く。', 'plaintext'), '▮日本語の文章は空\n白なしで続く。');
  });

  it('comment each line where the language has only block comments', async () => {
    const typist = await typistIn('▮  a\n  b', { languageId: 'css' }).press('C-x h M-;');
    assert.equal(shown(typist), '▮  /* a */\n  /* b */');
    assert.equal(shown(await typist.press('C-x h M-;')), '▮  a\n  b');
  });
});
