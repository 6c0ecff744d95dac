import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { parse } from 'jsonc-parser';
import { root } from '../../../scripts/paths';
import { scratchFolder } from '../../../scripts/processes';
import { looks } from '../terminals/editor/support';
import { eventually } from '../harness';
import { openView } from '../terminals/view/view';

const read = (name) => readFileSync(path.join(root, 'media/tour', name), 'utf8');

export function buildExample() {
  const source = path.join(root, 'examples/timestamps');
  const folder = scratchFolder(path.join(os.tmpdir(), 'example-'));
  cpSync(path.join(source, 'package.json'), path.join(folder, 'package.json'));
  buildSync({ entryPoints: [path.join(source, 'src/*.ts')], outdir: path.join(folder, 'dist'), format: 'cjs' });
  return folder;
}

/** The tests of a workbench that has the example extensions. */
export function testExamples(wb) {
  before(() => wb.host(({ vscode }) => vscode.extensions.getExtension('example.timestamps').activate()));

  it('show times as dates in either theme, open the one at the cursor, and follow typing', async () => {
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

  const shows = (selector, pattern) =>
    eventually(async () => assert.match((await wb.page.locator(selector).allInnerTexts()).join('\n'), pattern));
  const rows = (pattern) => eventually(async () => assert.match((await wb.lines()).join('\n'), pattern));

  it('have a button for each kind of message', async () => {
    await wb.settings(parse(read('.vscode/settings.json')));
    await eventually(() => wb.command('showcase.messages'));
    const push = (label) => wb.editor().push(label);
    await push('Say something');
    await shows('.part.statusbar', /The beans are up/);
    await push('Sow a row');
    await rows(/list drawn:\n- A row of beans/);
    await push('Report progress');
    await shows('.part.statusbar', /Watering\.\.\.done/);
    await push('Give a warning');
    await shows('.notifications-toasts', /Frost is due/);
    await push('Show a momentary string');
    await rows(/^Until you move\. Click/);
    await push('Show a tooltip');
    await shows('.monaco-hover:visible', /Sow\sin\sMay/);
    await wb.screenshot('showcase');
  });

  it('show an xwidget in the diary', async () => {
    await wb.settings(parse(read('.vscode/settings.json')));
    const view = await openView('diary.txt', read('diary.txt'), wb);
    const page = view.frame.locator('.xwidget').contentFrame();
    await page.locator('input').fill('70');
    assert.equal(await page.locator('output').textContent(), '70');
    await wb.screenshot('showcase-xwidget');
  });
}
