import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { entityOf } from '../../../../src/modes/prose/org/entities';
import { show } from '../support';
import { applyEdits, assertAsIfOpened, editsOf, RUNS } from './edits';
import { askEmacs, askModes, entitiesOfEmacs, FACES, hasEmacs, offsetsIn } from './emacs';

const MODES = { markup: true, outline: true };
const SAMPLE = readFileSync(path.join(__dirname, 'fixtures/allotment.org'), 'utf8');
const RECORD = path.join(__dirname, 'fixtures/allotment.json');

const inline = fc.constantFrom(
  ...['word', 'é', '\u200b', ' ', ' ', ' ', ' ', '.', '-', '(', ')', '"', '*', '/', '_', '=', '~', '+'],
  ...['*a*', '/b c/', '_d_', '+e+', '=f=', '~g~', '*h /i/ j*', '[[k]]', '[[https://example.com/_l_][m *n* o]]'],
);
const words = fc.array(inline, { minLength: 1, maxLength: 7 }).map((pieces) => pieces.join(''));
const prefix = fc.constantFrom('', '', '', '* ', '** TODO ', '- ', '  1. ', '- [ ] ', '| ', ': ', '# ', '#+title: ');
const special = fc.constantFrom(
  '',
  '',
  '#+begin_src',
  '#+end_src',
  '#+begin_quote',
  '#+end_quote',
  ':A:',
  ':END:',
  '|---+---|',
);
/** Emacs pairs a mark in a keyword or comment with one in the next line, against Org's syntax, so a blank line follows. */
const prose = fc.tuple(prefix, words).map(([start, rest]) => start + rest + (/^[#:]/.test(start) ? '\n' : ''));
const line = fc.oneof({ arbitrary: prose, weight: 3 }, special);
const documents = fc.array(line, { maxLength: 10, size: 'max' }).map((lines) => `${lines.join('\n')}\n`);

async function ourAnswer(text: string) {
  const { buffer, manager } = await show(text, MODES, { name: 'a.org' });
  return askModes(buffer).finally(() => manager.dispose());
}

/** The characters of some stretches, with a dot for each of the others. */
function only(text: string, stretches): string {
  const offsets = offsetsIn(text, stretches);
  return text.replace(/\S/g, (char, at) => (offsets.has(at) ? char : '·'));
}

describe('Org, judged by Emacs', () => {
  it('hides the characters that Emacs was recorded to hide, and gives the same faces', async () => {
    if (process.env['RECORD_ORG']) writeFileSync(RECORD, `${JSON.stringify(askEmacs([SAMPLE])[0])}\n`);
    const [ours, theirs] = [await ourAnswer(SAMPLE), JSON.parse(readFileSync(RECORD, 'utf8'))];
    for (const name of ['invisible', ...FACES]) {
      assert.notEqual(theirs[name].length, 0, `the sample has no ${name}`);
      assert.equal(`${name}\n${only(SAMPLE, ours[name])}`, `${name}\n${only(SAMPLE, theirs[name])}`);
    }
  });

  it('draws after random edits as if just opened', async () => {
    const modes = { ...MODES, markup: { indent: true } };
    const piece = fc.oneof(inline, line, fc.constantFrom('\n', '\n#+TODO: word | é\n'));
    await fc.assert(
      fc.asyncProperty(documents, editsOf(piece), async (text, edits) => {
        const { buffer, manager } = await show(text, modes, { name: 'a.org' });
        await applyEdits(buffer, edits);
        await assertAsIfOpened(buffer, modes);
        manager.dispose();
      }),
      RUNS,
    );
  });

  if (!hasEmacs()) {
    it('is not compared on generated text, because Emacs 30 is not installed');
    return;
  }

  it('hides no character of generated text that Emacs shows', async () => {
    const texts = fc.sample(documents, RUNS);
    const wrong = [];
    for (const [index, { invisible }] of askEmacs(texts).entries()) {
      const text = texts[index];
      const theirs = offsetsIn(text, invisible);
      const lost = [...offsetsIn(text, (await ourAnswer(text))['invisible'])].filter((at) => !theirs.has(at));
      if (lost.length > 0) wrong.push(text.replace(/[^]/g, (char, at) => (lost.includes(at) ? `‸${char}` : char)));
    }
    assert.deepEqual(wrong, []);
  });

  it('shows for an entity the character that Emacs does', () => {
    const known = [...new Map(entitiesOfEmacs().toReversed())].filter(([name]) => entityOf(name) !== undefined);
    assert.ok(known.length > 250);
    assert.deepEqual(
      known.map(([name]) => [name, entityOf(name)]),
      known,
    );
  });
});
