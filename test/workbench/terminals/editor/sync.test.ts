import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { edit, looks, numbered, open, overlays, RED, rules, select, split } from './support';

const red = { face: { foreground: 'red' } };

function redText(editor = wb.editor()) {
  return editor.lines().then(async (lines) => {
    const rows = await Promise.all(lines.map((_, row) => editor.runs(row)));
    return rows
      .flat()
      .filter((run) => run.foreground === RED)
      .map((run) => run.text);
  });
}

async function showsRed(lines, expected) {
  await wb.editor().shows(lines);
  await eventually(async () => assert.deepEqual(await redText(), expected));
  assert.equal(await wb.host(({ state }) => state.buffer.getText()), await wb.text());
}

describe('documents and their editors', () => {
  it('Undo and format: an overlay stays on its text', async () => {
    await open('a\nb\nc');
    await overlays([4, 5, red]);
    await wb.keyboard.type('top\n');
    await showsRed(['top', 'a', 'b', 'c'], ['c']);
    while ((await wb.text()) !== 'a\nb\nc') await wb.command('undo');
    await showsRed(['a', 'b', 'c'], ['c']);
    await edit([0, 5, '  a\n  b\n  c']);
    await showsRed(['  a', '  b', '  c'], ['c']);
    await wb.command('workbench.action.files.revert');
    await showsRed(['a', 'b', 'c'], ['c']);
  });

  it('follows several cursors, and brings text properties back with an undo', async () => {
    await open('one x\ntwo y');
    await wb.host(({ state }, red) => state.buffer.addTextProperties(6, 9, red), red);
    await select([0, 0, 0, 3], [1, 0, 1, 3]);
    await wb.keyboard.press('Delete');
    await showsRed([' x', ' y'], []);
    await wb.command('undo');
    await showsRed(['one x', 'two y'], ['two']);
    await wb.command('redo');
    await showsRed([' x', ' y'], []);
  });

  it('CRLF: hidden text and overlays stay put when the line ending changes', async () => {
    await rules({ hide: { pattern: '<<', invisible: true } });
    await open('a\r\nb\r\n<<x>>');
    await overlays([8, 9, red]);
    await showsRed(['a', 'b', 'x>>'], ['x']);
    await wb.host(({ vscode }) =>
      vscode.window.activeTextEditor.edit((builder) => builder.setEndOfLine(vscode.EndOfLine.LF)),
    );
    assert.equal(await wb.text(), 'a\nb\n<<x>>');
    await showsRed(['a', 'b', 'x>>'], ['x']);
    await wb.command('undo');
    await showsRed(['a', 'b', 'x>>'], ['x']);
  });

  it('makes a buffer when a document is first asked for, and kills it on a change of language or on closing', async () => {
    await rules({ json: { pattern: 'one', languages: ['json'], ...red } });
    // VS Code can keep a document of an earlier test open, so this one has a name of its own.
    await open('one', 'closing.txt');
    const names = () => wb.host(({ state }) => state.client.bufferList().map(({ name }) => name));
    await wb.host(
      async ({ vscode, state }, file) => void (state.document = await vscode.workspace.openTextDocument(file)),
      wb.write('unseen.txt', 'two'),
    );
    assert.ok(!(await names()).includes('unseen.txt'));
    assert.equal(await wb.host(({ state }) => state.client.bufferOf(state.document).getText()), 'two');

    await wb.host(({ vscode }) =>
      vscode.languages.setTextDocumentLanguage(vscode.window.activeTextEditor.document, 'json').then(() => undefined),
    );
    await looks('one', { foreground: RED });
    assert.deepEqual(
      await wb.host(({ state }) => [state.buffer.isLive, state.client.selectedWindow().buffer.languageId]),
      [false, 'json'],
    );
    await wb.command('workbench.action.closeActiveEditor');
    await eventually(async () => assert.ok(!(await names()).includes('closing.txt')));
  });

  it('Split editors: both follow typing, and each reveals by its own cursors', async () => {
    await rules({ lambda: { pattern: 'lambda', display: 'λ' } });
    await open('a lambda b\n');
    await split();
    await select([1, 0]);
    await wb.keyboard.type('lambda');
    await wb.editor({ group: 0 }).shows(['a λ b', 'λ']);
    await wb.editor({ group: 1 }).shows(['a λ b', 'lambda']);
  });

  it('Diff editor: both sides stay readable, and a normal editor still hides', async () => {
    await rules({ id: { pattern: '(id)="(\\w+)"', groups: { 1: red, 2: { display: '…' } }, reveal: 'never' } });
    const files = [wb.write('a.txt', 'id="a"'), wb.write('b.txt', 'id="b"')];
    await wb.host(
      ({ vscode }, files) =>
        vscode.commands.executeCommand('vscode.diff', ...files.map((file) => vscode.Uri.file(file))),
      files,
    );
    for (const [side, line] of [
      ['original', 'id="a"'],
      ['modified', 'id="b"'],
    ]) {
      await looks('id', { foreground: RED }, { editor: wb.editor({ side }) });
      await wb.editor({ side }).shows([line]);
    }
    await open('id="c"', 'c.txt');
    await wb.editor().shows(['id="…"']);
  });

  it('Notebooks: every visible cell is drawn, after scrolling down and back', async () => {
    await rules({ hit: { pattern: 'hit', display: 'HIT', reveal: 'never' } });
    const cells = numbered(40, (index) => `a hit ${index}`)
      .split('\n')
      .map((source) => ({ cell_type: 'code', source, metadata: {}, outputs: [], execution_count: null }));
    const file = wb.write('a.ipynb', JSON.stringify({ cells, metadata: {}, nbformat: 4, nbformat_minor: 2 }));
    await wb.host(
      ({ vscode }, file) =>
        vscode.commands.executeCommand('vscode.openWith', vscode.Uri.file(file), 'jupyter-notebook'),
      file,
    );
    for (const cell of [0, 39, 0]) {
      await eventually(async () => {
        await wb.host(
          ({ vscode }, cell) =>
            vscode.window.activeNotebookEditor.revealRange(new vscode.NotebookRange(cell, cell + 1)),
          cell,
        );
        const lines = (await Promise.all((await wb.editors()).map((editor) => editor.lines()))).flat();
        assert.ok(
          lines.includes(`a HIT ${cell}`) && lines.length > 3 && lines.every((line) => !line.includes('hit')),
          lines.join(),
        );
      });
    }
  });
});
