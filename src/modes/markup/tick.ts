// Ticking a task is the one thing for which a mode changes a file, so it goes through VS Code and not the display's API.

import * as vscode from 'vscode';
import type { Buffer } from '../../api/types';
import { ReadOnly } from '../../host/documents/read-only';

/** Ticks or clears the box that starts at a position, as one step of undo. Resolves to whether the file allowed it. */
export async function tick(buffer: Buffer, start: number, mark: string): Promise<boolean> {
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === buffer.uri);
  const state = /^\[([ xX-])\]$/.exec(buffer.getText(start, start + 3))?.[1];
  if (!document || state === undefined || ReadOnly.reasonFor(document) !== undefined) return false;
  const range = new vscode.Range(document.positionAt(start + 1), document.positionAt(start + 2));
  const text = /x/i.test(state) ? ' ' : mark;

  // An editor knows whether its file is read-only, which `applyEdit` does not ask.
  const editor = vscode.window.visibleTextEditors.find((each) => each.document === document);
  if (editor) return editor.edit((builder) => builder.replace(range, text));
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, range, text);
  return vscode.workspace.applyEdit(edit);
}
