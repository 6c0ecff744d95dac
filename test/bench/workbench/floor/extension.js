// Makes one call for the edited line after an edit, and one for the screen at the start and after a scroll.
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
  const decorateScreen = (editor) => editor.visibleRanges.length > 0 && decorate(editor, editor.visibleRanges[0]);
  vscode.window.visibleTextEditors.forEach(decorateScreen);
  vscode.window.onDidChangeVisibleTextEditors((editors) => editors.forEach(decorateScreen));
  vscode.workspace.onDidChangeTextDocument(({ document, contentChanges: [change] }) => {
    const editor = vscode.window.activeTextEditor;
    if (change && editor?.document === document) decorate(editor, change.range);
  });
  vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => decorateScreen(textEditor));
};
