// What happens to keys that were on their way when a view closed or reloaded, or that VS Code refused.

import * as vscode from 'vscode';
import { refine } from '../../../host/documents/text-diff';
import { withoutLinks } from '../../../host/messages/plain-text';
import { replay, typedText } from '../editing/replay';
import { type EditState, SHOWN_AS_WRITTEN } from '../editing/state';
import type { Command } from '../protocol';
import type { Settled } from './editing';
import { applyEdits, nameOf } from './workbench';

/** The untitled document that holds the text given back so far, once all that is on its way there has arrived. */
let givenBack: Promise<vscode.TextDocument | undefined> = Promise.resolve(undefined);

async function append(document: vscode.TextDocument | undefined, content: string): Promise<vscode.TextDocument> {
  if (document && !document.isClosed) {
    const edit = new vscode.WorkspaceEdit();
    edit.insert(document.uri, new vscode.Position(document.lineCount, 0), `\n${content}`);
    if (await vscode.workspace.applyEdit(edit)) return document;
  }
  const opened = await vscode.workspace.openTextDocument({ content });
  await vscode.window.showTextDocument(opened, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  return opened;
}

/** Shows the text of commands that cannot reach their file in an untitled one, which VS Code keeps until it is closed. */
export function giveBack(uri: vscode.Uri, commands: readonly Command[], cause: string): void {
  const text = typedText(commands);
  if (text === '') return;
  givenBack = givenBack.then((document) => append(document, text)).catch(() => undefined);
  void vscode.window.showWarningMessage(
    withoutLinks(`Your last keys did not reach ${nameOf(uri)}, because ${cause}. Their text is in an untitled file.`),
  );
}

/**
 * Finishes a closed view's commands, if its file still has the text that they were meant for. VS Code brings a file
 * that is unsaved back in a tab.
 * @returns The state that the commands leave.
 */
export async function finish(
  uri: vscode.Uri,
  commands: readonly Command[],
  settled: Settled,
  knowsRows: boolean,
): Promise<EditState> {
  const { state: start, text: rope, version } = settled;
  const { state, saves, rest } = replay({ ...start, shown: SHOWN_AS_WRITTEN }, commands, version, knowsRows);
  if (state.text !== rope || saves) {
    const text = rope.slice();
    const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
    const isApplied =
      document?.getText() === text && (await applyEdits(uri, rope, refine(text, state.text.slice(), 0)));
    if (!isApplied) {
      giveBack(uri, commands, 'the file had changed by the time its view closed');
      return start;
    }
    if (saves) await document.save();
  }
  giveBack(uri, rest, 'its view closed before it could tell where they belong');
  return state;
}
