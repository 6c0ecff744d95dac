import assert from 'node:assert/strict';
import { once } from 'node:events';
import { rmSync, truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { SAMPLES, solidPng } from '../../../unit/engine/images/samples';
import { eventually, wb } from '../../harness';
import { BLUE, GREEN, openImages, RED, shows, solid, widths } from './support';

describe('image files', () => {
  it('follows a file as it is created, changed and deleted', async () => {
    const hollow = solid('.', '14×14');
    await openImages([{ file: 'live.png', foreground: 'red' }]);
    await shows([hollow]);
    const file = wb.write('live.png', solidPng('#00ff00'));
    await shows([solid(GREEN)]);
    wb.write('live.png', solidPng('#0000ff', 10));
    await shows([solid(BLUE, '10×10')]);
    rmSync(file);
    await shows([hollow]);
  });

  it("looks in the document's folder and then the workspace, and lets go when the document closes", async () => {
    const cacheSize = () => wb.host(({ state }) => state.client.imageCacheSize());
    await wb.command('emacsDisplay.clearImageCache');
    wb.write('both.png', solidPng('#ff0000'));
    wb.write('/both.png', solidPng('#00ff00'));
    wb.write('/art/a b#ü.png', solidPng('#0000ff'));
    await openImages([
      { file: 'both.png' },
      { file: '/both.png' },
      { file: 'art/a b#ü.png' },
      { file: '..\\both.png' },
    ]);
    await shows([RED, GREEN, BLUE, GREEN].map((color) => solid(color)));
    assert.ok((await cacheSize()) > 0);
    await wb.command('workbench.action.closeAllEditors');
    await eventually(async () => assert.equal(await cacheSize(), 0));
  });

  it('names why a file is not read, and fetches nothing', async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(SAMPLES.png, () => requests++)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    try {
      const huge = wb.write('huge.png', SAMPLES.png);
      truncateSync(huge, 20 * 2 ** 20);
      assert.deepEqual(
        await widths(wb, [
          'nowhere.png',
          path.dirname(huge),
          huge,
          `http://127.0.0.1:${(server.address() as AddressInfo).port}/a.png`,
        ]),
        [
          'there is no such file',
          'it is not a file',
          'it has 20.0 MiB, and the limit is 16 MiB',
          'nothing is fetched from the network',
        ],
      );
      assert.equal(requests, 0);
    } finally {
      server.close();
    }
  });
});
