import { parse } from 'jsonc-parser';
import * as vscode from 'vscode';

export const FACES_SETTING = 'emacsDisplay.faces';

/** How long to wait for VS Code to read the saved file, in milliseconds. */
const RELOAD_TIMEOUT = 3000;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The members of a setting whose value is an object, or undefined if it has no such value. */
export function membersOf(text: string, setting: string): Map<string, unknown> | undefined {
  const settings: unknown = parse(text);
  return isRecord(settings) && isRecord(settings[setting]) ? new Map(Object.entries(settings[setting])) : undefined;
}

function textTabs(uri?: vscode.Uri): vscode.Tab[] {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter(({ input }) => input instanceof vscode.TabInputText && (!uri || input.uri.toString() === uri.toString()));
}

function configurationChange(): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      listener.dispose();
      clearTimeout(timer);
      resolve();
    };
    const [listener, timer] = [vscode.workspace.onDidChangeConfiguration(finish), setTimeout(finish, RELOAD_TIMEOUT)];
  });
}

async function replaceText(document: vscode.TextDocument, text: string): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error('settings.json could not be changed');
  const reloaded = configurationChange();
  if (!(await document.save())) throw new Error('settings.json could not be saved');
  await reloaded;
}

/**
 * Rewrites the user's settings.json. Only VS Code knows where that is, given profiles and remote windows, and it tells
 * by opening it. So the file shows for a moment.
 */
export async function editUserSettings<Result extends { readonly text: string }>(change: (text: string) => Result): Promise<Result> {
  const open = new Set(textTabs().map(({ input }) => (input as vscode.TabInputText).uri.toString()));
  await vscode.commands.executeCommand('workbench.action.openSettingsJson');
  const document = vscode.window.activeTextEditor?.document;
  if (!document?.uri.path.endsWith('/settings.json')) throw new Error('settings.json could not be opened');
  if (document.isDirty) throw new Error('settings.json has unsaved changes. Save them and try again');

  const result = change(document.getText());
  if (result.text !== document.getText()) await replaceText(document, result.text);
  if (!open.has(document.uri.toString())) await vscode.window.tabGroups.close(textTabs(document.uri));
  return result;
}
