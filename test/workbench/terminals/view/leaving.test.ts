import assert from 'node:assert/strict';
import { eventually, until, wb } from '../../harness';
import { blockHost, documentAt, numbered, openView, shownView } from './view';

const isUnsavedAs = (file, text) =>
  eventually(async () => assert.deepEqual(await documentAt(file), { text, isDirty: true }));

const tab = (name) => wb.page.locator(`.tab[data-resource-name="${name}"]`);

const untitledText = () =>
  wb.host(({ vscode }) => vscode.workspace.textDocuments.find(({ isUntitled }) => isUntitled)?.getText());

describe('Emacs View: leaving it with keys on their way', () => {
  it('finishes them when the tab closes, and gives back those whose place it cannot tell', async () => {
    const view = await openView('a.txt', 'one\ntwo');
    await view.run(({ buffer }) => buffer.makeOverlay(5, 6, { invisible: true }));
    await view.shows(['one', 'to']);
    const release = await blockHost();
    await view.press('a', 'b', 'Backspace', 'c', 'Enter', 'd', 'ArrowDown', 'x', 'y');
    await view.shows(['acone', 'to']);
    await view.frame.getByText('Waiting for the extension host').waitFor();
    await tab('a.txt').click({ button: 'middle' });
    await tab('a.txt').waitFor({ state: 'detached' });
    await release();
    await isUnsavedAs(view.file, 'ac\ndone\ntwo');
    await tab('a.txt').waitFor();
    assert.equal(await until(untitledText), 'xy');
    assert.match((await wb.notifications()).join('\n'), /Your last keys did not reach a\.txt/);
  });

  it('finishes them behind another tab, and undoes nothing there', async () => {
    const other = await wb.open('b.txt', '');
    await wb.keyboard.type('mine');
    const view = await openView('a.txt', '1\n2');
    const release = await blockHost();
    await wb.keyboard.type('one two');
    await view.press('Control+z', '!', 'ArrowDown', '?');
    await tab('b.txt').click();
    await wb.editor().shows(['mine']);
    await release();
    await isUnsavedAs(view.file, 'one!1\n2?');
    await isUnsavedAs(other, 'mine');
  });

  it('keeps them, and its place, through a rename and a split', async () => {
    const view = await openView('a.txt', numbered(200));
    await view.press('Control+End');
    await view.says(/L200 /);
    const renamed = view.file.replace('a.txt', 'b.txt');
    await wb.host(
      ({ vscode, subscriptions }, [from, to]) => {
        const rename = new vscode.WorkspaceEdit();
        rename.renameFile(vscode.Uri.file(from), vscode.Uri.file(to));
        const listener = vscode.workspace.onDidChangeTextDocument(() => {
          listener.dispose();
          vscode.workspace.applyEdit(rename);
        });
        subscriptions.push(listener);
      },
      [view.file, renamed],
    );
    const release = await blockHost();
    await wb.keyboard.type(' and so on');
    await release();
    await isUnsavedAs(renamed, `${numbered(200)} and so on`);
    await eventually(async () => assert.match(await (await shownView(renamed)).modeLine(), /b\.txt.*L200 C18/));
    await wb.command('workbench.action.splitEditorRight');
    const split = await shownView(renamed, wb, 1);
    await split.says(/L200 C18/);
    await split.takesKeys();
    await split.press('!');
    await isUnsavedAs(renamed, `${numbered(200)} and so on!`);
  });
});

describe('Emacs View: swapping with the text editor', () => {
  const editorsPlace = () =>
    wb.host(({ vscode }) => {
      const { selection, visibleRanges } = vscode.window.activeTextEditor ?? {};
      return [
        visibleRanges?.[0].start.line,
        selection?.anchor.line,
        selection?.active.line,
        selection?.active.character,
      ];
    });
  const tabCount = () => wb.host(({ vscode }) => vscode.window.tabGroups.activeTabGroup.tabs.length);

  it('takes the selection, the scroll position and unsaved text along, either way', async () => {
    await wb.settings({ 'editor.stickyScroll.enabled': true });
    const file = await wb.open('a.txt', numbered(300));
    await wb.command('editorScroll', { to: 'down', by: 'line', value: 100 });
    await wb.editor().click('line 110');
    await wb.keyboard.press('End');
    await wb.keyboard.type('!');
    await wb.page.locator('.editor-actions [aria-label^="Toggle Emacs View"]').click();
    let view = await shownView(file);
    await view.says(/\* a\.txt.*L110 C9/);
    assert.equal((await view.lines())[0], 'line 101');
    await view.takesKeys();
    await view.press('?', 'Shift+ArrowDown', 'Control+k', 'g');
    await eventually(async () => assert.deepEqual(await editorsPlace(), [100, 109, 110, 8]));
    await isUnsavedAs(file, numbered(300).replace('line 110', 'line 110!?'));
    assert.equal(await tabCount(), 1);

    await wb.command('reopenActiveEditorWith', 'emacsDisplay.view');
    view = await shownView(file);
    await view.says(/L111 C8/);
    await view.click('line 120');
    await view.says(/L120 C0/);
    await wb.command('workbench.action.reopenTextEditor');
    await eventually(async () => assert.deepEqual(await editorsPlace(), [100, 119, 119, 0]));
  });

  it('takes keys again after a popup has had them', async () => {
    const view = await openView('a.txt', '');
    const popups = ['workbench.action.quickOpen', 'notifications.showList', 'workbench.action.gotoLine'];
    for (const [index, popup] of popups.entries()) {
      await wb.command(popup);
      await view.losesKeys();
      await wb.keyboard.press('Escape');
      await view.takesKeys();
      await wb.keyboard.type(String(index));
    }
    await view.holds('012');
  });
});
