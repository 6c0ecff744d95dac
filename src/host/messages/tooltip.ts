import * as vscode from 'vscode';
import { shorten } from '../../engine/messages/log';

const MAX_LENGTH = 10_000;

/** Shows text in the hover at the cursor. It gives undefined if no text editor is active. */
export function showTooltip(text: string): vscode.Disposable | undefined {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return undefined;
  const { document } = editor;
  const { active } = editor.selection;
  // A code block is the only Markdown in which a bare URL does not become a link.
  const contents = new vscode.MarkdownString().appendCodeblock(
    shorten(text, MAX_LENGTH).replaceAll('```', '`\u200b`\u200b`'),
    'plaintext',
  );
  const provider = vscode.languages.registerHoverProvider(
    { scheme: document.uri.scheme },
    {
      provideHover: (asked, position) =>
        asked === document && position.isEqual(active)
          ? new vscode.Hover(contents, new vscode.Range(active, active))
          : undefined,
    },
  );
  // Older versions of VS Code have no command that hides the hover. There it stays until the next key.
  const run = (command: string, argument?: object): void =>
    void vscode.commands.executeCommand(command, argument).then(undefined, () => undefined);
  run('editor.action.showHover', { focus: 'noAutoFocus' });
  return new vscode.Disposable(() => {
    provider.dispose();
    if (vscode.window.activeTextEditor === editor && editor.selection.active.isEqual(active))
      run('editor.action.hideHover');
  });
}
