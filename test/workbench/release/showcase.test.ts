import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { root, showcase } from '../../../scripts/paths';
import { eventually, startWorkbench } from '../harness';
import { openView } from '../terminals/view/view';

const read = (name) => readFileSync(path.join(root, 'media/tour', name), 'utf8');

describe("the tour's showcase", () => {
  let workbench;
  before(async function () {
    this.timeout(0);
    workbench = await startWorkbench({ extensions: [showcase], settings: parse(read('.vscode/settings.json')) });
  });
  after(() => workbench?.stop());

  const shows = (selector, pattern) =>
    eventually(async () => assert.match((await workbench.page.locator(selector).allInnerTexts()).join('\n'), pattern));
  const rows = (pattern) => eventually(async () => assert.match((await workbench.lines()).join('\n'), pattern));

  it('has a button for each kind of message', async () => {
    await eventually(() => workbench.command('showcase.messages'));
    const click = (label) => workbench.editor().click(label);
    await click('Say something');
    await shows('.part.statusbar', /The beans are up/);
    await click('Sow a row');
    await rows(/list drawn:\n- A row of beans/);
    await click('Report progress');
    await shows('.part.statusbar', /Watering\.\.\.done/);
    await click('Give a warning');
    await shows('.notifications-toasts', /Frost is due/);
    await click('Show a momentary string');
    await rows(/^Until you move\. Click/);
    await click('Show a tooltip');
    await shows('.monaco-hover:visible', /Sow\sin\sMay/);
    await workbench.screenshot('showcase');
  });

  it('shows an xwidget in the diary', async () => {
    await workbench.reset();
    const view = await openView('diary.txt', read('diary.txt'), workbench);
    const page = view.frame.locator('.xwidget').contentFrame();
    await page.locator('input').fill('70');
    assert.equal(await page.locator('output').textContent(), '70');
    await workbench.screenshot('showcase-xwidget');
  });
});
