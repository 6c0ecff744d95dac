import assert from 'node:assert/strict';
import { once } from 'node:events';
import { rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { SAMPLES, solidPng } from '../../../unit/engine/images/samples';
import { eventually, startWorkbench, wb } from '../../harness';
import { BLUE, GREEN, openImages, RED, shows, solid } from './support';

/** The width of each file's image, or why it has none. */
function widths(workbench, files) {
  return workbench.host(({ api, state }, files) => {
    state.client ??= api.createClient('test');
    return Promise.all(
      files.map((file) =>
        state.client.imageSize({ file }).then(
          ({ width }) => width,
          ({ message }) => message.split(': ').at(-1),
        ),
      ),
    );
  }, files);
}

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

  it('reads outside the workspace only if that is trusted', async () => {
    const ways = (workbench) => {
      const outside = `${workbench.workspace}-outside.png`;
      writeFileSync(outside, SAMPLES.png);
      symlinkSync(path.dirname(outside), path.join(workbench.workspace, 'link'));
      const name = path.basename(outside);
      const files = [
        workbench.write('inside.png', SAMPLES.png),
        outside,
        `../${name}`,
        `${pathToFileURL(workbench.workspace)}/%2e%2e/${name}`,
        `link/${name}`,
      ];
      return widths(workbench, files).finally(() =>
        [outside, path.join(workbench.workspace, 'link')].forEach((file) => rmSync(file)),
      );
    };
    assert.deepEqual(await ways(wb), [16, 16, 16, 16, 16]);

    const restricted = await startWorkbench({ workspaceTrust: true });
    const refusal = 'it lies outside this workspace, which is not trusted';
    assert.deepEqual(await ways(restricted), [
      16,
      refusal,
      refusal,
      refusal,
      'it lies behind a symbolic link, and this workspace is not trusted',
    ]);
    await restricted.stop();
  });
});
