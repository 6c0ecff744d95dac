import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import { root } from '../../../scripts/paths';
import { scratchFolder } from '../../../scripts/processes';
import { looks } from '../terminals/editor/support';
import { startWorkbench } from '../harness';

async function buildExample() {
  const source = path.join(root, 'examples/timestamps');
  const folder = scratchFolder(path.join(os.tmpdir(), 'example-'));
  cpSync(path.join(source, 'package.json'), path.join(folder, 'package.json'));
  await build({ entryPoints: [path.join(source, 'src/*.ts')], outdir: path.join(folder, 'dist'), format: 'cjs' });
  return folder;
}

describe('the example extension', () => {
  let wb;

  before(async function () {
    this.timeout(0);
    wb = await startWorkbench({ extensions: [await buildExample()] });
    await wb.host(({ vscode }) => vscode.extensions.getExtension('example.timestamps').activate());
  });
  after(() => wb?.stop());

  it('shows times as dates in either theme, opens the one at the cursor, and follows typing', async () => {
    await wb.open('events.txt', 'born 1700000000\nid 17000000001');
    const editor = wb.editor();
    await editor.shows(['born 2023-11-14T22:13:20Z', 'id 17000000001']);
    await looks('2023-11-14', { foreground: '#40e0d0' }, { editor });
    await wb.theme('light');
    await looks('2023-11-14', { foreground: '#008080' }, { editor });
    await wb.screenshot('example-timestamps');

    await wb.keyboard.press('End');
    await editor.shows(['born 1700000000', 'id 17000000001']);
    await wb.command('cursorBottom');
    await wb.keyboard.press('Backspace');
    await wb.keyboard.type(' ok');
    await editor.shows(['born 2023-11-14T22:13:20Z', 'id 2023-11-14T22:13:20Z ok']);
    assert.equal(await wb.text(), 'born 1700000000\nid 1700000000 ok');
    assert.deepEqual(await wb.notifications(), []);
  });
});
