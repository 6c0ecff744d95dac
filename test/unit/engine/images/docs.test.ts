import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createHeadlessDisplay } from '../../../../src/api/headless';

const page = readFileSync(path.join(__dirname, '../../../../docs/images.md'), 'utf8');
const scripts = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, script]) => script);

// The page's settings are tried in the workbench.
describe('docs/images.md', () => {
  it('has scripts that give what their last comment says', async () => {
    assert.equal(scripts.length, 2);
    for (const script of scripts) {
      const display = createHeadlessDisplay();
      const client = display.createClient('example');
      const body = script.replace(/^(.*); \/\/ (.*)$/m, 'return [$1, $2];');
      const [actual, expected] = await new Function('client', `return (async () => { ${body} })();`)(client);
      assert.deepEqual(actual, expected);
      display.dispose();
    }
  });
});
