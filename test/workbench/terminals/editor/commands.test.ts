import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { looks, open, overlays, RED, rules, select } from './support';

async function copied() {
  await wb.command('emacsDisplay.copyAsDisplayed');
  return wb.host(({ vscode }) => vscode.env.clipboard.readText());
}

describe("the editor's commands", () => {
  it('Set Selective Display asks for the columns, or takes them', async () => {
    await open('a\n  b\n    c\nd');
    const asking = wb.command('emacsDisplay.setSelectiveDisplay');
    const input = wb.page.locator('.quick-input-widget input:focus');
    await input.fill('many');
    await wb.page.getByText('Enter a whole number of columns').first().waitFor();
    await input.fill('4');
    await wb.page.locator('.quick-input-message', { hasText: 'Hide the lines' }).waitFor();
    await wb.keyboard.press('Enter');
    await asking;
    await wb.editor().shows(['a', '  b...', 'd']);
    await wb.command('emacsDisplay.setSelectiveDisplay', 0);
    await wb.editor().shows(['a', '  b', '    c', 'd']);
    await assert.rejects(wb.command('emacsDisplay.setSelectiveDisplay', -1), /whole number/);
  });

  it('Copy as Displayed copies the file or the selections, with no line wrapped and nothing revealed', async () => {
    await wb.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await rules({ lambda: { pattern: 'lambda', display: 'λ' } });
    const long = 'word '.repeat(1000).trim();
    await open(`lambda x{\n1\n}y\n${long}\nend`);
    await overlays([9, 12, { invisible: true }], [7, 8, { afterString: '!' }]);
    assert.equal(await copied(), `λ x!{}y\n${long}\nend`);
    await select([0, 0, 0, 8], [4, 1, 4, 3]);
    assert.equal(await copied(), 'λ x!\nnd');
  });

  it('Toggle Display takes everything off one file, and puts it back', async () => {
    await open('red\ngone\nend');
    await overlays([0, 3, { face: { foreground: 'red' }, afterString: '!' }], [4, 9, { invisible: true }]);
    await wb.editor().shows(['red!', 'end']);
    await wb.command('emacsDisplay.toggleDisplay');
    await wb.editor().shows(['red', 'gone', 'end']);
    await looks('red', { foreground: '#cccccc' });
    await wb.command('emacsDisplay.toggleDisplay');
    await wb.editor().shows(['red!', 'end']);
    await looks('red', { foreground: RED });
  });

  it('say why they cannot work on a file that is too large', async () => {
    await wb.settings({ 'workbench.editorLargeFileConfirmation': 100 });
    await wb.open('large.txt', `${'x'.repeat(1023)}\n`.repeat(51 * 1024));
    await wb.command('emacsDisplay.copyAsDisplayed');
    await eventually(async () =>
      assert.ok((await wb.notifications()).some((text) => text.includes('larger than 50 MB'))),
    );
  });
});
