import assert from 'node:assert/strict';
import { show } from './support';

describe('glyphless', () => {
  it('leaves the format controls that print', async () => {
    const { lines } = await show('a\u0600\u0890\u{110cd}', { glyphless: true });
    assert.doesNotMatch(lines()[0], /\\u/i);
  });

  it('names invisible characters, but not those that shape an emoji or are allowed', async () => {
    const { lines } = await show('a\u200bb\u2066c\n👩\u200d💻\nd\u2060e', { glyphless: { allow: ['\u2060'] } });
    assert.deepEqual(lines(), ['a[ZWSP]b[LRI]c', '👩\u200d💻', 'd\u2060e']);
  });
});
