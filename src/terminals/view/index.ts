import * as vscode from 'vscode';
import type { Runtime } from '../../host/runtime';
import type { Views } from './host/views';
import { VIEW_TYPE } from './protocol';

/** Newer versions of VS Code can swap the editor of a tab for a view. Older ones open a second tab. */
const REOPEN_COMMAND = 'reopenActiveEditorWith';

const activeInput = (): unknown => vscode.window.tabGroups.activeTabGroup.activeTab?.input;

function activeUri(): vscode.Uri | undefined {
  const input = activeInput();
  return input instanceof vscode.TabInputCustom ? input.uri : vscode.window.activeTextEditor?.document.uri;
}

function isViewActive(): boolean {
  const input = activeInput();
  return input instanceof vscode.TabInputCustom && input.viewType === VIEW_TYPE;
}

async function isReopenable(uri: vscode.Uri): Promise<boolean> {
  const input = activeInput();
  return (
    input instanceof vscode.TabInputText &&
    input.uri.toString() === uri.toString() &&
    (await vscode.commands.getCommands()).includes(REOPEN_COMMAND)
  );
}

async function openView(target: unknown, column: vscode.ViewColumn): Promise<void> {
  const uri = target instanceof vscode.Uri ? target : activeUri();
  if (!uri) void vscode.window.showInformationMessage('Open a text file first, to show it in Emacs View.');
  else if (column === vscode.ViewColumn.Active && (await isReopenable(uri)))
    await vscode.commands.executeCommand(REOPEN_COMMAND, VIEW_TYPE);
  else await vscode.commands.executeCommand('vscode.openWith', uri, VIEW_TYPE, column);
}

/** Registers Emacs View and its commands. The view itself loads when one first opens. */
export function activateView(runtime: Runtime): vscode.Disposable {
  let views: Promise<Views> | undefined;
  /** The text editor that was active last, until a view opens. VS Code has left it by the time it asks for one. */
  let lastEditor = vscode.window.activeTextEditor;

  const provider: vscode.CustomTextEditorProvider = {
    async resolveCustomTextEditor(document, panel, token) {
      const editor = lastEditor?.document.uri.toString() === document.uri.toString() ? lastEditor : undefined;
      lastEditor = undefined;
      const loaded = await (views ??= import('./host/views').then(({ Views }) => new Views(runtime)));
      if (!token.isCancellationRequested) loaded.show(document, panel, editor);
    },
  };

  const toggle = async (): Promise<void> => {
    if (!isViewActive()) return openView(undefined, vscode.ViewColumn.Active);
    await (await views)?.drained();
    await vscode.commands.executeCommand('workbench.action.reopenTextEditor');
  };

  return vscode.Disposable.from(
    // A hidden page is kept, so that its tab comes back drawn and its xwidgets keep their state.
    vscode.window.registerCustomEditorProvider(VIEW_TYPE, provider, {
      supportsMultipleEditorsPerDocument: true,
      webviewOptions: { retainContextWhenHidden: true },
    }),
    vscode.window.onDidChangeActiveTextEditor((editor) => (lastEditor = editor ?? lastEditor)),
    vscode.commands.registerCommand('emacsDisplay.openView', (target) => openView(target, vscode.ViewColumn.Active)),
    vscode.commands.registerCommand('emacsDisplay.openViewToSide', (target) =>
      openView(target, vscode.ViewColumn.Beside),
    ),
    vscode.commands.registerCommand('emacsDisplay.toggleView', toggle),
    { dispose: () => void views?.then((loaded) => loaded.dispose()) },
  );
}
