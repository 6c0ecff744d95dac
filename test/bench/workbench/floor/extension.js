// Makes one call for the edited line after an edit, and one for the screen after a scroll.
const vscode = require('vscode');

exports.activate = () => {
  const type = vscode.window.createTextEditorDecorationType({ color: '#ff00ff' });
  const decorate = (editor, { start, end }) => {
    const ranges = [];
    for (let line = start.line; line <= end.line; line++) {
      for (const { index, 0: word } of editor.document.lineAt(line).text.matchAll(/\bMARK\b/g))
        ranges.push(new vscode.Range(line, index, line, index + word.length));
    }
    editor.setDecorations(type, ranges);
  };
  vscode.workspace.onDidChangeTextDocument(({ document, contentChanges: [change] }) => {
    const editor = vscode.window.activeTextEditor;
    if (change && editor?.document === document) decorate(editor, change.range);
  });
  vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor, visibleRanges: [range] }) => {
    if (range) decorate(textEditor, range);
  });
};
