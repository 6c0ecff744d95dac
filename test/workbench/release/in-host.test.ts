import assert from 'node:assert/strict';
import { bundleSuite } from '../../in-host/bundle';
import { wb } from '../harness';

describe('the in-host suite', () => {
  it('passes in code-server', async () => {
    const passed = await wb.host(({ require }, suite) => require(suite).run(), await bundleSuite());
    for (const title of passed) console.log(`      ✔ ${title}`);
    assert.ok(passed.length > 0);
  });
});
