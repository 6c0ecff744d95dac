import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../workbench/harness/polling';

describe('the buffer of a document', () => {
  let client;

  beforeEach(async () => {
    client = (await vscode.extensions.getExtension('emacs-display.emacs-display').activate()).createClient('test');
  });

  afterEach(async () => {
    client.dispose();
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  });

  async function open(content) {
    const document = await vscode.workspace.openTextDocument({ content, language: 'plaintext' });
    const editor = await vscode.window.showTextDocument(document);
    return { document, editor, buffer: client.bufferOf(document) };
  }

  async function undo(document, expected) {
    await vscode.commands.executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), expected));
  }

  const at = (line, character) => new vscode.Position(line, character);
  const textOf = ({ buffer, start, end }) => buffer.getText(start, end);

  it('mirrors several edits at once, and a change of line ends', async () => {
    const { document, editor, buffer } = await open('one\ntwo 😀\nthree');
    await editor.edit((edit) => {
      edit.insert(at(0, 0), 'zero\n');
      edit.replace(new vscode.Range(1, 0, 1, 3), '2');
      edit.delete(new vscode.Range(2, 1, 2, 5));
    });
    assert.equal(buffer.getText(), 'zero\none\n2 😀\nt');

    await editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    assert.equal(buffer.getText(), 'zero\r\none\r\n2 😀\r\nt');
    assert.equal(buffer.line(3).start, document.offsetAt(at(3, 0)));
  });

  it('keeps an overlay on its text through an edit, undo, indentation and new line ends', async () => {
    const { document, editor, buffer } = await open('a\nb\nc');
    const overlay = buffer.makeOverlay(4, 5, { face: 'bold' }, { frontAdvance: true });
    await editor.edit((edit) => edit.insert(at(0, 0), 'top\n'));
    assert.deepEqual([overlay.start, textOf(overlay)], [8, 'c']);
    await undo(document, 'a\nb\nc');
    assert.deepEqual([overlay.start, textOf(overlay)], [4, 'c']);
    await editor.edit((edit) => [0, 1, 2].forEach((line) => edit.insert(at(line, 0), '  ')));
    assert.deepEqual([overlay.start, textOf(overlay)], [10, 'c']);
    await editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    assert.deepEqual([overlay.start, textOf(overlay)], [12, 'c']);
  });

  it('gets text properties back from undo, but not an overlay', async () => {
    const { document, editor, buffer } = await open('one two three');
    buffer.putTextProperty(4, 7, 'face', 'bold');
    const overlay = buffer.makeOverlay(4, 7, { evaporate: true });
    await editor.edit((edit) => edit.delete(new vscode.Range(0, 3, 0, 8)));
    assert.equal(buffer.textPropertyAny(0, buffer.length, 'face', 'bold'), undefined);

    await undo(document, 'one two three');
    assert.deepEqual(
      [3, 4, 6, 7].map((position) => buffer.getTextProperty(position, 'face')),
      [undefined, 'bold', 'bold', undefined],
    );
    assert.equal(overlay.buffer, undefined);
  });

  it('has a window whose point is the cursor', async () => {
    const { editor, buffer } = await open('one\ntwo');
    const window = client.windowOf(editor);
    assert.equal(window.buffer, buffer);
    editor.selection = new vscode.Selection(1, 1, 1, 1);
    await eventually(() => assert.equal(window.point, 5));
    window.gotoChar(2);
    await eventually(() => assert.ok(editor.selection.active.isEqual(at(0, 2))));
  });

  it('gives way to a new one when the language changes', async () => {
    const { document, buffer } = await open('text');
    const changed = await vscode.languages.setTextDocumentLanguage(document, 'markdown');
    assert.equal(buffer.isLive, false);
    assert.equal(client.bufferOf(changed).languageId, 'markdown');
  });
});
