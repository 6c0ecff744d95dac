import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'jsonc-parser';
import { root } from '../../../scripts/paths';
import { looks } from '../terminals/editor/support';
import { eventually, wb } from '../harness';
import { openView } from '../terminals/view/view';
import { follow, hasGutterIcons, rowsMatch } from './support';

const read = (name: string) => readFileSync(path.join(root, 'media/tour', name), 'utf8');
const open = (name: string) => wb.open(name, read(name));
const shows = (pattern: RegExp) => eventually(rowsMatch(pattern));

describe('the tour', () => {
  it('draws each of its files, and reports no problem', async () => {
    await wb.settings(parse(read('.vscode/settings.json')), 'workspace');
    for (const name of ['garden.svg', 'harvest.csv', 'diary.txt']) wb.write(name, read(name));

    await open('README.markdown');
    await shows(/▼ ## Look around[^]*• The settings hold/);
    await follow('diary.txt', rowsMatch(/^Plain text/));
    await shows(/code is ••••\. Last night it was 3°C\. \(…\)/);
    await looks('ripe', { foreground: '#ff6347', fontWeight: '700' });
    await hasGutterIcons(2);
    await follow('[Show blanks]', async () =>
      assert.match(await wb.page.locator('.part.statusbar').textContent(), /Whitespace mode is on/),
    );
    await follow('harvest.csv', rowsMatch(/^crop/));
    await looks('crop', { fontWeight: '700' });

    await open('watering.py');
    await shows(/λ bed: bed\.moisture ≤ limit[^]*ZWSP/);
    await open('garden.org');
    await shows(/▼ \* Spring[^]*in the harvest table\./);

    const view = await openView('README.markdown', read('README.markdown'));
    await eventually(async () => assert.ok((await view.find('The far field')).row.height >= 120));
    await wb.screenshot('tour');
    assert.deepEqual(await wb.notifications(), []);
  });
});

describe('the walkthrough', () => {
  it('shows each step, and its buttons name commands that exist', async () => {
    const [walkthrough] = await wb.host(
      ({ vscode }) =>
        vscode.extensions.getExtension('emacs-display.emacs-display').packageJSON.contributes.walkthroughs,
    );
    const commands = await wb.host(({ vscode }) => vscode.commands.getCommands());
    const named = [...JSON.stringify(walkthrough).matchAll(/command:([\w.]+)/gi)].map(([, id]) => id);
    assert.deepEqual(
      named.filter((id) => !commands.includes(id)),
      [],
    );

    await wb.command('workbench.action.openWalkthrough', `emacs-display.emacs-display#${walkthrough.id}`);
    for (const [index, heading] of ['What you bring', 'Faces', 'Rules', 'Modes', 'Emacs View'].entries()) {
      await wb.page.locator('.getting-started-step .step-title', { hasText: walkthrough.steps[index].title }).click();
      await eventually(async () =>
        assert.equal(await (await wb.webview()).locator('h1').textContent({ timeout: 1000 }), heading),
      );
    }
  });
});
