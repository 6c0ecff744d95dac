import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { eventually } from '../../workbench/harness/polling';
import { grammarFile } from '../engine/syntax/grammars';
import { show } from './support';

describe('prettify-symbols', () => {
  it('replaces whole symbols in code only, until point reaches one', async () => {
    const text = '\nf = lambda x: my_lambda >= "a <= b" # lambda\nx <<= 1';
    const { lines, window, at } = await show(text, { 'prettify-symbols': true }, { languageId: 'python' });
    await eventually(() => assert.deepEqual(lines(), ['', 'f = λ x: my_lambda ≥ "a <= b" # lambda', 'x <<= 1']));
    window.gotoChar(at('mbda x'));
    assert.equal(lines()[1], 'f = lambda x: my_lambda ≥ "a <= b" # lambda');
  });

  it('takes hundreds of symbols', async () => {
    const symbols = Object.fromEntries(Array.from({ length: 600 }, (_, index) => [`sign${index}`, `<${index}>`]));
    const { lines } = await show('\na = sign5 + sign599 + sign600 * plain words'.repeat(80), {
      'prettify-symbols': { symbols },
    });
    await eventually(() => assert.equal(lines()[1], 'a = <5> + <599> + sign600 * plain words'));
  });

  it('hides a symbol that shows as nothing', async () => {
    const { lines } = await show('\nself.size', { 'prettify-symbols': { symbols: { 'self.': '' } } });
    await eventually(() => assert.deepEqual(lines(), ['', 'size']));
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

describe('prettify-symbols, by real grammars', () => {
  const GRAMMAR_OF = { javascriptreact: 'jsx' };
  const grammar = (language: string) => {
    const content = JSON.parse(
      readFileSync(require.resolve(`tm-grammars/grammars/${GRAMMAR_OF[language] ?? language}.json`), 'utf8'),
    );
    return grammarFile(content.scopeName, content, { language });
  };

  // Each text has something to prettify, which shows that the grammar has been read.
  const cases = [
    [
      'latex',
      '$\\alpha2 \\to x$\n\\\\to \\\\\\to \\verb|\\alpha| % \\beta',
      '$α2 → x$\n\\\\to \\\\→ \\verb|\\alpha| % \\beta',
    ],
    ['latex', '\\pi\n\\begin{verbatim}\n\\alpha\n\\end{verbatim}', 'π\n\\begin{verbatim}\n\\alpha\n\\end{verbatim}'],
    ['rust', 'fn f() -> bool { a >= b }\nlet v: Vec<u8>= w;', 'fn f() → bool { a ≥ b }\nlet v: Vec<u8>= w;'],
    ['c', 'int x = p->next >= 1 && y;\nx = i-->0;', 'int x = p→next ≥ 1 ∧ y;\nx = i-->0;'],
    ['clojure', '(fn [a] (<= my-fn fn? a))', '(λ [a] (≤ my-fn fn? a))'],
    ['haskell', "f :: a -> b\nx = a <=> b .-> forall'", "f ∷ a → b\nx = a <=> b .-> forall'"],
    ['javascriptreact', 'x = <p>a => b {c >= d}</p>;', 'x = <p>a => b {c ≥ d}</p>;'],
  ];
  for (const [languageId, text, expected] of cases) {
    it(`${languageId}: ${JSON.stringify(text)}`, async () => {
      const grammars = [languageId, ...(languageId === 'latex' ? ['tex'] : [])].map(grammar);
      const { lines } = await show(`\n${text}`, { 'prettify-symbols': true }, { languageId, grammars });
      await eventually(() => assert.equal(lines().slice(1).join('\n'), expected));
    });
  }
});
