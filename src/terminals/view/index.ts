import * as vscode from 'vscode';
import type { Runtime } from '../../host/runtime';
import { type Place, VIEW_TYPE } from './protocol';

/** Newer versions of VS Code can swap the editor of a tab. Older ones open a second tab. */
const REOPEN_COMMAND = 'reopenActiveEditorWith';

function placeOf({ document, selection, visibleRanges }: vscode.TextEditor): Place {
  return {
    top: document.offsetAt(visibleRanges.at(0)?.start ?? selection.active),
    selection: { anchor: document.offsetAt(selection.anchor), head: document.offsetAt(selection.active) },
  };
}

function activeUri(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return input instanceof vscode.TabInputCustom ? input.uri : vscode.window.activeTextEditor?.document.uri;
}

async function isReopenable(uri: vscode.Uri): Promise<boolean> {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  return (
    input instanceof vscode.TabInputText &&
    input.uri.toString() === uri.toString() &&
    (await vscode.commands.getCommands()).includes(REOPEN_COMMAND)
  );
}

/** Registers Emacs View and its commands. The view itself loads when one first opens. */
export function activateView(runtime: Runtime): vscode.Disposable {
  /** Where the text editor stood from which a view is being opened. */
  const places = new WeakMap<vscode.TextDocument, Place>();

  const open = async (target: unknown, column: vscode.ViewColumn): Promise<void> => {
    const uri = target instanceof vscode.Uri ? target : activeUri();
    if (!uri) {
      void vscode.window.showInformationMessage('Open a text file first, to show it in Emacs View.');
      return;
    }
    const editor = vscode.window.activeTextEditor;
    if (editor?.document.uri.toString() === uri.toString()) places.set(editor.document, placeOf(editor));
    if (column === vscode.ViewColumn.Active && (await isReopenable(uri)))
      await vscode.commands.executeCommand(REOPEN_COMMAND, VIEW_TYPE);
    else await vscode.commands.executeCommand('vscode.openWith', uri, VIEW_TYPE, column);
  };

  const provider: vscode.CustomTextEditorProvider = {
    async resolveCustomTextEditor(document, panel, token) {
      const place = places.get(document);
      places.delete(document);
      const { showView } = await import('./host/panel');
      if (!token.isCancellationRequested) showView(runtime, document, panel, place);
    },
  };

  return vscode.Disposable.from(
    // A hidden page is kept, so that its tab comes back drawn and its xwidgets keep their state.
    vscode.window.registerCustomEditorProvider(VIEW_TYPE, provider, {
      supportsMultipleEditorsPerDocument: true,
      webviewOptions: { retainContextWhenHidden: true },
    }),
    vscode.commands.registerCommand('emacsDisplay.openView', (target: unknown) =>
      open(target, vscode.ViewColumn.Active),
    ),
    vscode.commands.registerCommand('emacsDisplay.openViewToSide', (target: unknown) =>
      open(target, vscode.ViewColumn.Beside),
    ),
  );
}
