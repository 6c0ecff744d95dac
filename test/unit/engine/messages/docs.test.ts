import assert from 'node:assert/strict';
import { codeBlocks } from '../../../doc-examples';
import { stage } from './support';

describe('docs/messages.md', () => {
  for (const { heading, code } of codeBlocks('docs/messages.md')) {
    it(`gives what the last comment says under "${heading}"`, async () => {
      const body = code.replace(/^(.*); \/\/ (.*)$/m, 'return [$1, $2];');
      const [actual, expected] = await new Function('client', `return (async () => { ${body} })();`)(stage().client);
      assert.deepEqual(actual, expected);
    });
  }
});
