// The few things that the view asks of VS Code's documents.

import * as vscode from 'vscode';
import type { Replacement } from '../../../engine/buffer/buffer';
import type { Rope } from '../../../engine/buffer/rope';
import { positionOf } from '../../../host/documents/positions';

/**
 * Makes edits whose offsets count in `text`, which must be the document's. VS Code refuses them if the document has
 * changed since.
 */
export function applyEdits(uri: vscode.Uri, text: Rope, edits: readonly Replacement[]): Thenable<boolean> {
  const edit = new vscode.WorkspaceEdit();
  for (const { start, end, text: added } of edits)
    edit.replace(uri, new vscode.Range(positionOf(text, start), positionOf(text, end)), added);
  return vscode.workspace.applyEdit(edit);
}

/** Resolves once the extension host has heard of all that the workbench had done by now. */
export async function catchUpWithWorkbench(): Promise<void> {
  await vscode.commands.executeCommand('noop');
}

/** Waits for some work, but no longer than that many milliseconds. The work goes on regardless. */
export async function waitAtMost(milliseconds: number, work: Thenable<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise((resolve) => (timer = setTimeout(resolve, milliseconds)));
  await Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** Waits for an event that passes a test, but no longer than that many milliseconds. */
export async function waitFor<T>(event: vscode.Event<T>, test: (value: T) => unknown, limit: number): Promise<void> {
  let listener: vscode.Disposable | undefined;
  await waitAtMost(limit, new Promise<void>((resolve) => (listener = event((value) => test(value) && resolve()))));
  listener?.dispose();
}

/** Where a file is after these renames, which may be of folders above it. It is undefined if they leave it alone. */
export function renamed(uri: vscode.Uri, { files }: Pick<vscode.FileRenameEvent, 'files'>): vscode.Uri | undefined {
  const rename = files.find(({ oldUri }) => `${uri.toString()}/`.startsWith(`${oldUri.toString()}/`));
  return rename?.newUri.with({ path: rename.newUri.path + uri.path.slice(rename.oldUri.path.length) });
}

export const nameOf = ({ path }: vscode.Uri): string => path.slice(path.lastIndexOf('/') + 1);
