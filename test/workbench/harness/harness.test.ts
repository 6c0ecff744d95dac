// Every other workbench test trusts these readings, so they are checked against VS Code's own API.
import assert from 'node:assert/strict';
import { eventually, until, wb } from '.';

const tabSize = (languageId?) =>
  wb.host(
    ({ vscode }, languageId) => vscode.workspace.getConfiguration('editor', { languageId }).get('tabSize'),
    languageId,
  );

function decorate(start, end, style) {
  return wb.host(
    ({ vscode, subscriptions }, { start, end, style }) => {
      const type = vscode.window.createTextEditorDecorationType(style);
      subscriptions.push(type);
      vscode.window.activeTextEditor.setDecorations(type, [new vscode.Range(0, start, 0, end)]);
    },
    { start, end, style },
  );
}

describe('the harness', () => {
  it('runs functions in the host, with state, and reports their errors', async () => {
    await wb.host(({ state }, n) => {
      const double = (x) => x * 2;
      state.n = double(n);
    }, 21);
    assert.equal(await wb.host(({ state }) => state.n), 42);
    await assert.rejects(wb.command('no.such.command'), /not found/);
  });

  it('reads hidden and attached text, styles and pixels', async () => {
    await wb.open('a.txt', 'a lambda b\nsecond');
    await decorate(2, 8, { textDecoration: 'none;font-size:0', before: { contentText: 'λ "\\', color: '#00ff00' } });
    await decorate(9, 10, { color: '#ff0000', backgroundColor: '#0000ff', fontWeight: 'bold' });
    await wb.editor().shows(['a λ "\\ b', 'second']);

    const lambda = await wb.editor().find('λ');
    assert.deepEqual([lambda.attached, lambda.foreground, lambda.background], [true, '#00ff00', '#1f1f1f']);
    await eventually(async () => {
      const b = await wb.editor().find('b');
      assert.deepEqual([b.foreground, b.background, b.style.fontWeight], ['#ff0000', '#0000ff', '700']);
      assert.equal(Math.round(lambda.box.width / b.box.width), 4);
      assert.equal((await wb.pixels(b.box)).palette()[0], '#0000ff');
    });
    await assert.rejects(wb.editor().find('lambda'), /not on the screen/);
  });

  it('types and clicks, and tells split editors apart', async () => {
    await wb.open('a.txt', 'one two');
    await wb.command('workbench.action.newGroupRight');
    await wb.open('b.txt', new TextEncoder().encode('other'));
    await wb.editor({ group: 0 }).click('tw');
    await wb.keyboard.type('X');
    await wb.editor({ group: 0 }).shows(['one tXwo']);
    const editors = await wb.editors();
    assert.deepEqual(await Promise.all(editors.map((editor) => editor.lines())), [['one tXwo'], ['other']]);
  });

  it('reads rows in screen order after scrolling', async () => {
    await wb.open('a.txt', Array.from({ length: 200 }, (_, i) => i).join('\n'));
    await wb.command('editorScroll', { to: 'down', by: 'line', value: 10 });
    await until(async () => (await wb.lines())[0] === '10');
    await wb.command('editorScroll', { to: 'up', by: 'line', value: 3 });
    await eventually(async () => assert.deepEqual((await wb.lines()).slice(0, 5), ['7', '8', '9', '10', '11']));
  });

  it('sets settings, themes and notifications, and a reset undoes them', async () => {
    await wb.open('a.txt', 'text');
    await wb.keyboard.type('unsaved ');
    await wb.settings({ 'editor.tabSize': 3, '[python]': { 'editor.tabSize': 5 } });
    assert.deepEqual([await tabSize('c'), await tabSize('python')], [3, 5]);
    await wb.settings({ 'editor.tabSize': 7 }, 'workspace');
    assert.equal(await tabSize('c'), 7);
    for (const [theme, kind] of [
      ['highContrast', 3],
      ['highContrastLight', 4],
      ['light', 1],
    ]) {
      await wb.theme(theme);
      assert.equal(await wb.host(({ vscode }) => vscode.window.activeColorTheme.kind), kind);
    }
    const messages = ['one', 'two', 'three', 'four', 'five'];
    await wb.host(
      ({ vscode }, messages) => messages.forEach((text) => vscode.window.showWarningMessage(text)),
      messages,
    );
    assert.deepEqual(await wb.notifications(), messages);
    await wb.keyboard.type('again ');
    await wb.editor().shows(['unsaved again text']);
    await wb.screenshot('harness-light');

    await wb.reset();
    assert.deepEqual([await tabSize('python'), await wb.notifications(), await wb.editors()], [4, [], []]);
    await wb.open('a.txt', 'fresh');
    assert.equal((await wb.editor().find('fresh')).background, '#1f1f1f');
  });

  it('finds the visible webview', async () => {
    for (const text of ['first', 'second']) {
      await wb.host(({ vscode }, text) => {
        const panel = vscode.window.createWebviewPanel('test', text, vscode.ViewColumn.Active, {
          retainContextWhenHidden: true,
        });
        panel.webview.html = `<p>${text}</p>`;
      }, text);
      await eventually(async () => assert.equal(await (await wb.webview()).textContent('p'), text));
    }
  });
});
