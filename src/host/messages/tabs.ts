import * as vscode from 'vscode';

/** The scheme of the read-only documents that show buffers with no file. */
export const SCHEME = 'emacs-display';

/** The tabs of a document, or else those of all buffers with no file. */
function tabsOf(uri?: vscode.Uri): vscode.Tab[] {
  const isWanted = (shown: vscode.Uri): boolean =>
    uri ? shown.toString() === uri.toString() : shown.scheme === SCHEME;
  const hasUri = (input: unknown): input is { uri: vscode.Uri } =>
    input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  return vscode.window.tabGroups.all
    .flatMap((group) => group.tabs)
    .filter(({ input }) => hasUri(input) && isWanted(input.uri));
}

/** The column to show a document in: where it is already, or where other buffers with no file are, or else a free one. */
export function columnFor(uri: vscode.Uri): vscode.ViewColumn {
  const home = tabsOf(uri).at(0) ?? tabsOf().find((tab) => tab.isActive);
  if (home) return home.group.viewColumn;
  return vscode.window.tabGroups.activeTabGroup.tabs.length === 0 ? vscode.ViewColumn.Active : vscode.ViewColumn.Beside;
}

export function closeTabs(uri?: vscode.Uri): void {
  const tabs = tabsOf(uri);
  // Closing fails only for a tab that the user has closed meanwhile.
  if (tabs.length > 0) vscode.window.tabGroups.close(tabs, true).then(undefined, () => undefined);
}
