import assert from 'node:assert/strict';
import { startWorkbench, wb } from '.';

describe('the harness', () => {
  it('starts a workbench without the extension, as the benchmarks need', async () => {
    const other = await startWorkbench({ emacsDisplay: false });
    const hasApi = ({ api }) => api !== undefined;
    assert.deepEqual([await other.host(hasApi), await wb.host(hasApi)], [false, true]);
    await other.stop();
  });
});
