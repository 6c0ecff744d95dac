import assert from 'node:assert/strict';
import { eventually } from '../../workbench/harness/polling';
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
