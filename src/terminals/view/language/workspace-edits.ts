import * as vscode from 'vscode';
import { waitAtMost } from '../host/workbench';
import type { LanguageNeeds } from './needs';

/** How long the next key waits for an edit of several files, in milliseconds. VS Code may ask the person about it. */
const PATIENCE = 2000;

/** Notes which documents change from now on, since a provider's edit of any of them would then be misplaced. */
export class ChangeWatch implements vscode.Disposable {
  private readonly changed = new Set<string>();
  private readonly subscription = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (contentChanges.length > 0) this.changed.add(document.uri.toString());
  });

  /** Call it just before asking a provider. */
  reset(): void {
    this.changed.clear();
  }

  outdates(edit: vscode.WorkspaceEdit | undefined): boolean {
    return edit?.entries().some(([uri]) => this.changed.has(uri.toString())) ?? false;
  }

  dispose(): void {
    this.subscription.dispose();
  }
}

/** Says so, if the document is read-only. */
export function refuses({ editing, echoArea }: LanguageNeeds): boolean {
  const { reason } = editing.readOnly;
  if (reason) echoArea.message(`This file is read-only, because ${reason}`);
  return reason !== undefined;
}

/**
 * Makes a provider's edit in the current turn, and says whether it is made. It goes to VS Code whole, so that all its
 * files change or none does, and one undo takes it back in all of them.
 */
export async function applyWorkspaceEdit(needs: LanguageNeeds, edit: vscode.WorkspaceEdit): Promise<boolean> {
  if (refuses(needs)) return false;
  let isMade = false;
  const finish = (isApplied: boolean): void => {
    isMade = isApplied;
    if (!isApplied) needs.echoArea.message('VS Code refused the change');
  };
  const applying = vscode.workspace.applyEdit(edit, { isRefactoring: true });
  await waitAtMost(
    PATIENCE,
    applying.then(finish, () => finish(false)),
  );
  return isMade;
}
