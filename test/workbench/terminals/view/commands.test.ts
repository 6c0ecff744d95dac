import assert from 'node:assert/strict';
import { eventually, until, wb } from '../../harness';
import { blockHost, openView } from './view';

const carets = (view, count) =>
  eventually(async () => assert.equal(await view.frame.locator('.caret:not([hidden])').count(), count));

const backgroundOf = async (view, text) => (await view.find(text)).style['background-color'];

describe('Emacs View: commands', () => {
  it('finds with a count and marks, replaces by a pattern, and goes to a line', async () => {
    const view = await openView('a.txt', 'one Cat\ntwo cats\nthree cat');
    const says = (text) => view.frame.locator('.find-status', { hasText: text }).waitFor();
    await view.press('Control+End', 'Control+f');
    await says('? of 3');
    assert.equal(await view.frame.getByPlaceholder('Find').inputValue(), 'cat');
    await view.press('Enter');
    await says('1 of 3');
    await eventually(async () => {
      const colors = [
        await backgroundOf(view, 'Cat'),
        await backgroundOf(view, 'cat'),
        await backgroundOf(view, 'two'),
      ];
      assert.equal(new Set(colors).size, 3);
    });
    await wb.screenshot('view-find');
    await view.press('Alt+w');
    await says('1 of 2');
    await view.frame.getByTitle('Match Case').click();
    await says('? of 1');

    await view.press('Alt+c', 'Alt+w', 'Alt+r', 'Control+a');
    await wb.keyboard.type('(c)(a');
    await says('Unterminated group');
    await wb.keyboard.type(')');
    await view.press('Control+h');
    await wb.keyboard.type('$2$1');
    await view.press('Control+Alt+Enter', 'Escape', 'Control+g');
    await wb.keyboard.type('2:4');
    await view.frame.locator('.echo-area', { hasText: 'Go to line: 2:4' }).waitFor();
    await view.press('Enter', '!');
    await view.shows(['one aCt', 'two! acts', 'three act']);
    await view.press('Control+z', 'Control+z');
    await view.holds('one Cat\ntwo cats\nthree cat');
  });

  it('makes cursors and column selections with the mouse, and has a context menu', async () => {
    const view = await openView('a.txt', 'abcdef\nghijkl\nmnopqr');
    await view.click('bcdef');
    await wb.keyboard.down('Alt');
    await view.click('opqr');
    await wb.keyboard.up('Alt');
    await carets(view, 2);
    await view.press('-');
    await view.shows(['a-bcdef', 'ghijkl', 'mn-opqr']);

    await view.click('cdef');
    for (const key of ['Shift', 'Alt']) await wb.keyboard.down(key);
    await view.click('qr');
    for (const key of ['Shift', 'Alt']) await wb.keyboard.up(key);
    await carets(view, 3);
    await eventually(async () => assert.notEqual(await backgroundOf(view, 'jk'), await backgroundOf(view, 'ghi')));

    await view.click('k', { button: 'right' });
    const cut = wb.page.getByRole('menuitem', { name: 'Cut' });
    await cut.waitFor();
    await wb.screenshot('view-menu');
    // The menu ignores the mouse for a moment after it opens, but not the keys.
    await cut.hover();
    await view.press('Enter');
    await view.shows(['a-bef', 'ghil', 'mn-qr']);
    assert.equal(await wb.host(({ vscode }) => vscode.env.clipboard.readText()), 'cd\njk\nop');
  });

  it('counts no bracket that the grammar calls unbalanced', async () => {
    await wb.settings({ 'editor.autoClosingBrackets': 'languageDefined' });
    const view = await openView('a.md', '\n\n1) item');
    await wb.keyboard.type('(');
    await view.holds('()\n\n1) item');
  });

  it('follows the keys of the settings, types no key of a chord, and lists what is bound', async () => {
    await wb.host(({ vscode, state, subscriptions }) => {
      state.notes = [];
      subscriptions.push(vscode.commands.registerCommand('test.note', (note) => state.notes.push(note)));
    });
    await wb.settings({
      'emacsDisplay.view.keys': {
        'ctrl+b j': 'editor.action.joinLines',
        'ctrl+b n': { command: 'test.note', args: 'noted' },
        'ctrl+b p': 'workbench.action.showCommands',
        'ctrl+d': null,
        f6: 'no.such.command',
      },
    });
    const view = await openView('a.txt', 'a\nb');
    await view.press('Control+b');
    await view.frame.locator('.echo-area', { hasText: 'ctrl+b-' }).waitFor();
    await view.press('j', 'Control+b', 'q');
    await view.frame.locator('.echo-area', { hasText: 'ctrl+b q is undefined' }).waitFor();
    await view.press('Control+d', 'Control+b', 'n', '1', 'Control+k', 'Control+c', '2');
    await view.holds('a12 b');
    assert.deepEqual(await wb.host(({ state }) => state.notes), ['noted']);

    // A key that is meant for the palette stays out of the file, however late the palette opens.
    const release = await blockHost();
    await view.press('Control+b', 'p', 'x').finally(release);
    await wb.page.locator('.quick-input-widget').waitFor();
    await view.settled();
    await view.press('Escape');
    assert.equal(await view.text(), 'a12 b');

    await wb.command('emacsDisplay.listViewKeys');
    assert.match(await until(() => wb.text()), /ctrl\+b j +editor\.action\.joinLines/);
    assert.match((await wb.notifications()).join(), /"no\.such\.command", on f6, is a command of neither/);
  });
});
