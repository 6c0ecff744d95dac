import { parse } from 'jsonc-parser';
import * as vscode from 'vscode';
import { isRecord } from '../../api/validation/conform';

export const FACES_SETTING = 'emacsDisplay.faces';

const SETTINGS_SCHEMES = ['vscode-userdata', 'file', 'vscode-local', 'vscode-remote'];
const USER_SETTINGS_PATH = /\/User\/(?:profiles\/[^/]+\/)?settings\.json$/;
const BYTE_ORDER_MARK = '\ufeff';

/** The members of a setting whose value is an object, or undefined if it has no such value. */
export function membersOf(text: string, setting: string): Map<string, unknown> | undefined {
  const settings: unknown = parse(text);
  return isRecord(settings) && isRecord(settings[setting]) ? new Map(Object.entries(settings[setting])) : undefined;
}

/**
 * Has VS Code remove a setting that nobody has. That changes nothing, but it opens settings.json, refuses if the file
 * has unsaved changes or an error, and reads the settings again.
 */
async function touchSettings(): Promise<void> {
  await vscode.workspace
    .getConfiguration()
    .update('emacsDisplay.noSuchSetting', undefined, vscode.ConfigurationTarget.Global);
}

/** Finds settings.json by seeing VS Code open it. No API says where it is, which depends on the profile and the window. */
async function findSettings(): Promise<vscode.Uri> {
  const isSettings = ({ uri }: vscode.TextDocument): boolean =>
    SETTINGS_SCHEMES.includes(uri.scheme) && USER_SETTINGS_PATH.test(uri.path);
  const alreadyOpen = vscode.workspace.textDocuments.filter(isSettings);
  const opened: vscode.TextDocument[] = [];
  const listener = vscode.workspace.onDidOpenTextDocument((document) => opened.push(document));
  await touchSettings().finally(() => void listener.dispose());
  const [found, ...others] = opened.some(isSettings) ? opened.filter(isSettings) : alreadyOpen;
  if (!found) throw new Error('Your settings.json was not found');
  if (others.some(({ uri }) => uri.path !== found.uri.path))
    throw new Error('Several files that look like your settings.json are open. Close them and try again');
  return found.uri;
}

/** Rewrites a settings file as text, so that its comments and its byte order mark stay. Says whether it has changed. */
async function rewrite(uri: vscode.Uri, change: (text: string) => string): Promise<boolean> {
  const content = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(
    await vscode.workspace.fs.readFile(uri),
  );
  const mark = content.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const changed = mark + change(content.slice(mark.length));
  if (changed !== content) await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(changed));
  return changed !== content;
}

/** Rewrites the text of the user's settings.json, and resolves once the new settings hold. */
export async function editUserSettings<Result extends { readonly text: string }>(
  change: (text: string) => Result,
): Promise<Result> {
  let result!: Result;
  if (await rewrite(await findSettings(), (text) => (result = change(text)).text)) await touchSettings();
  return result;
}

/** Rewrites the text of the workspace's settings, which must exist. `path` leads to the object that holds them. */
export async function editWorkspaceSettings(change: (text: string, path: string[]) => string): Promise<void> {
  const { workspaceFile, workspaceFolders = [], textDocuments } = vscode.workspace;
  const uri = workspaceFile ?? vscode.Uri.joinPath(workspaceFolders[0].uri, '.vscode', 'settings.json');
  if (uri.scheme === 'untitled') throw new Error('The workspace has not been saved. Save it and try again');
  if (textDocuments.some((document) => document.isDirty && document.uri.toString() === uri.toString()))
    throw new Error("The workspace's settings have unsaved changes. Save them and try again");
  await rewrite(uri, (text) => change(text, workspaceFile ? ['settings'] : []));
}
