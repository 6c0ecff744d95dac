import * as vscode from 'vscode';

/** What an editor is there for: a tab's own text, a peek at other text, or one side of a diff or a merge. */
export type Role = 'main' | 'peek' | 'comparison';

/** The URIs in a tab's input. The stable API has no types for the inputs of merge editors and of diffs of several files. */
function urisIn(input: unknown): vscode.Uri[] {
  if (input instanceof vscode.Uri) return [input];
  return typeof input === 'object' && input !== null ? Object.values(input).flatMap(urisIn) : [];
}

/** Whether a group's visible tab compares the document, or the notebook that it is a cell of, with another. */
function compares({ activeTab }: vscode.TabGroup, { uri }: vscode.TextDocument): boolean {
  const isCell = uri.scheme === 'vscode-notebook-cell';
  const uris = urisIn(activeTab?.input);
  return uris.length > 1 && uris.some((each) => each.path === uri.path && (isCell || each.scheme === uri.scheme));
}

/** Whether another version of the file shows with it, as when a change in the gutter is opened in place. */
function isBesideOtherVersion({ uri }: vscode.TextDocument): boolean {
  return vscode.window.visibleTextEditors.some(
    ({ viewColumn, document: { uri: other } }) =>
      viewColumn === undefined && other.path === uri.path && other.scheme !== uri.scheme,
  );
}

/** VS Code does not tell an editor's role. It gives a column only to a tab's own editor, such as the result of a merge. */
export function roleOf({ viewColumn, document }: vscode.TextEditor): Role {
  const { scheme } = document.uri;
  const groups = vscode.window.tabGroups.all.filter((group) => group.viewColumn === (viewColumn ?? group.viewColumn));
  if (groups.some((group) => compares(group, document))) return 'comparison';
  if (viewColumn !== undefined || scheme === 'output') return 'main';
  if (isBesideOtherVersion(document)) return 'comparison';
  return scheme === 'vscode-notebook-cell' ? 'main' : 'peek';
}
