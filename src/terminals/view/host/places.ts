// Carries the selection and the scroll position between a text editor and a view.

import * as vscode from 'vscode';
import type { Place } from '../protocol';
import { catchUpWithWorkbench, waitFor } from './workbench';

/** How long a text editor may take to appear in a tab that has opened for it, in milliseconds. */
const EDITOR_PATIENCE = 10_000;
/** How long an editor may take to say that it has scrolled. It says nothing if it was in place already. */
const SCROLL_PATIENCE = 1000;

export function placeOf({ document, selection, visibleRanges }: vscode.TextEditor): Place {
  return {
    top: document.offsetAt(visibleRanges.at(0)?.start ?? selection.active),
    selection: { anchor: document.offsetAt(selection.anchor), head: document.offsetAt(selection.active) },
  };
}

/** The text editor of the file that has come to the front of an editor group, if one has. */
export async function editorInFront(
  uri: vscode.Uri,
  column: vscode.ViewColumn | undefined,
): Promise<vscode.TextEditor | undefined> {
  const isOurs = (other: vscode.Uri): boolean => other.toString() === uri.toString();
  const find = (): vscode.TextEditor | undefined =>
    vscode.window.visibleTextEditors.find(({ document, viewColumn }) => viewColumn === column && isOurs(document.uri));
  await catchUpWithWorkbench();
  const input = vscode.window.tabGroups.all.find(({ viewColumn }) => viewColumn === column)?.activeTab?.input;
  if (find() || !(input instanceof vscode.TabInputText && isOurs(input.uri))) return find();
  await waitFor(vscode.window.onDidChangeVisibleTextEditors, find, EDITOR_PATIENCE);
  return find();
}

export async function putInPlace(editor: vscode.TextEditor, { top, selection }: Place): Promise<void> {
  const { document } = editor;
  const position = document.positionAt(top);
  editor.selection = new vscode.Selection(document.positionAt(selection.anchor), document.positionAt(selection.head));
  const linesTooHigh = (): number => position.line - (editor.visibleRanges.at(0)?.start.line ?? position.line);
  await catchUpWithWorkbench();
  if (linesTooHigh() === 0) return;
  editor.revealRange(new vscode.Range(position, position), vscode.TextEditorRevealType.AtTop);
  await waitFor(
    vscode.window.onDidChangeTextEditorVisibleRanges,
    (event) => event.textEditor === editor,
    SCROLL_PATIENCE,
  );
  // Revealing leaves room above for sticky scroll and the cursor's surrounding lines, which scrolling takes away.
  if (linesTooHigh() > 0 && editor === vscode.window.activeTextEditor)
    await vscode.commands.executeCommand('editorScroll', { to: 'down', by: 'line', value: linesTooHigh() });
}
