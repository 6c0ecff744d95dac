import assert from 'node:assert/strict';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { eventually, until, wb } from '../../harness';
import { documentAt, nextSave, openView, shownView } from './view';

const TIDY = {
  'files.autoSave': 'afterDelay',
  'files.autoSaveDelay': 20,
  'files.trimTrailingWhitespace': true,
  'files.insertFinalNewline': true,
  'files.trimFinalNewlines': true,
};

const isSavedAs = (file, text) =>
  eventually(async () =>
    assert.deepEqual([readFileSync(file, 'utf8'), await documentAt(file)], [text, { text, isDirty: false }]),
  );

const pressAndSave = (view, key) => nextSave(view.file, () => view.press(key));

describe('Emacs View: saving', () => {
  it('keeps blanks, new lines and the cursor through automatic saves, and leaves the file clean', async () => {
    await wb.settings(TIDY);
    const view = await openView('a.txt', 'far  \n  ');
    await view.press('Control+End');
    await wb.keyboard.type('mo');
    await isSavedAs(view.file, 'far\n  mo\n');
    await wb.keyboard.type('on');
    await isSavedAs(view.file, 'far\n  moon\n');
    await pressAndSave(view, 'Space');
    await isSavedAs(view.file, 'far\n  moon\n');
    await view.press('x');
    await isSavedAs(view.file, 'far\n  moon x\n');
    await pressAndSave(view, 'Enter');
    await isSavedAs(view.file, 'far\n  moon x\n');
    await view.press('y', 'Control+End');
    await isSavedAs(view.file, 'far\n  moon x\n  y\n');
    await pressAndSave(view, 'Enter');
    await isSavedAs(view.file, 'far\n  moon x\n  y\n');
    await view.shows(['far', '  moon x', '  y', '', '']);

    // These keys come in the middle of saves.
    const words = 'a b  c d e f g h i j k l m n o p';
    const text = `far\n  moon x\n  y\n\n${words}`;
    await wb.keyboard.type(words, { delay: 25 });
    await isSavedAs(view.file, `${text}\n`);
    await pressAndSave(view, 'Space');
    await view.press('Control+z', '!');
    await isSavedAs(view.file, `${text}!\n`);
    await pressAndSave(view, 'Space');
    await wb.command('emacsDisplay.toggleView');
    await eventually(async () => assert.equal(await wb.text(), `${text}! \n`));
  });

  it('keeps the blank at the cursor from another extension that tidies the whole file on save', async () => {
    await wb.settings({ 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 20 });
    const view = await openView('a.txt', '\nfar  ');
    await wb.host(({ vscode, subscriptions }) => {
      const tidy = ({ document, waitUntil }) => {
        const all = new vscode.Range(0, 0, document.lineCount, 0);
        waitUntil(Promise.resolve([vscode.TextEdit.replace(all, document.getText().replace(/ +$/gm, ''))]));
      };
      subscriptions.push(vscode.workspace.onWillSaveTextDocument(tidy));
    });
    await wb.keyboard.type('let');
    await eventually(() => assert.match(readFileSync(view.file, 'utf8'), /^let\n/));
    await pressAndSave(view, 'Space');
    await isSavedAs(view.file, 'let\nfar');
    await wb.keyboard.type('x');
    await isSavedAs(view.file, 'let x\nfar');
  });

  it('puts back at once what a save has overwritten with an older text', async () => {
    await wb.settings({ 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 20 });
    const view = await openView('a.txt', '\nfar');
    // An extension has read the text before the last two keys, and its edit arrives after them.
    await wb.host(({ vscode, subscriptions }) => {
      const listener = vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (!document.getText().includes('x')) return;
        listener.dispose();
        const edit = new vscode.WorkspaceEdit();
        edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), 'let\nfar!');
        vscode.workspace.applyEdit(edit);
      });
      subscriptions.push(listener);
    });
    await wb.keyboard.type('let x');
    await isSavedAs(view.file, 'let x\nfar!');
  });

  it('takes keys while a slow formatter holds up a save', async () => {
    await wb.settings({ 'editor.formatOnSave': true });
    await wb.host(({ vscode, state, subscriptions }) => {
      const provideDocumentFormattingEdits = () =>
        new Promise((finish) => (state.slow = { dispose: () => finish([]) }));
      subscriptions.push(
        vscode.languages.registerDocumentFormattingEditProvider('plaintext', { provideDocumentFormattingEdits }),
      );
    });
    const view = await openView('a.txt', '');
    await view.press('a', 'Control+s');
    await until(() => wb.host(({ state }) => 'slow' in state));
    await wb.keyboard.type('bc');
    await view.holds('abc');
  });

  it('keeps its place when the file changes on disk, in its line breaks too, and when it is reverted', async () => {
    const view = await openView('a.txt', 'one\ntwo\nthree\n');
    await view.click('hree');
    await view.says(/L3 C1/);
    writeFileSync(view.file, 'zero\none\ntwo\nthree\nfour\n');
    await wb.command('workbench.action.files.revert');
    await view.says(/L4 C1/);
    writeFileSync(view.file, 'zero\r\none\r\ntwo\r\nthree\r\nfour\r\n');
    await wb.command('workbench.action.files.revert');
    await view.press('!');
    await view.holds('zero\r\none\r\ntwo\r\nt!hree\r\nfour\r\n');
    await wb.command('workbench.action.files.revert');
    await view.says(/- a\.txt.*L4 C1/);
  });

  it('indents with tabs in a file that has them', async () => {
    const view = await openView('a.txt', 'a\n\tb\n\t\tc\n');
    await view.press('Tab');
    await view.holds('\ta\n\tb\n\t\tc\n');
  });
});

describe('Emacs View: read-only files', () => {
  const inSession = (action) => wb.command(`workbench.action.files.${action}InSession`);
  const isRefused = async (view, cause, document) => {
    await view.press('x');
    await view.settled();
    const notifications = await wb.showNotifications();
    await notifications.locator('.notification-list-item-message', { hasText: cause }).first().waitFor();
    await view.losesKeys();
    await view.says(/% a\.txt/);
    await eventually(async () => assert.deepEqual(await documentAt(view.file), document));
    await wb.command('notifications.clearAll');
    await view.takesKeys();
  };

  it('follows the settings, the permissions and the commands', async () => {
    await wb.settings({ 'files.readonlyInclude': { 'test-*/*.txt': true } });
    const view = await openView('a.txt', '.');
    await isRefused(view, /a\.txt is read-only, because files\.readonlyInclude covers it/, {
      text: '.',
      isDirty: false,
    });
    await inSession('setActiveEditorWriteable');
    await view.press('a');
    await view.says(/\* a\.txt/);
    await inSession('toggleActiveEditorReadonly');
    await isRefused(view, /set read-only in this session/, { text: 'a.', isDirty: true });
    await inSession('resetActiveEditorReadonly');
    await wb.settings({ 'files.readonlyExclude': { '**/a.txt': true } });
    await view.press('b');
    await view.holds('ab.');
    chmodSync(view.file, 0o444);
    await wb.settings({ 'files.readonlyInclude': {}, 'files.readonlyFromPermissions': true });
    await view.says(/% a\.txt/);
    await isRefused(view, /its permissions forbid writing/, { text: 'ab.', isDirty: true });
  });

  it('finds out that a file was set read-only before any view was open', async () => {
    const file = await wb.open('a.txt', '.');
    await inSession('setActiveEditorReadonly');
    await wb.command('emacsDisplay.toggleView');
    const view = await shownView(file);
    await view.takesKeys();
    await isRefused(view, /set read-only in this session/, { text: '.', isDirty: false });
    await view.shows(['.']);
  });
});
