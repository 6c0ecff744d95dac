import * as vscode from 'vscode';
import { remember } from '../../engine/remember';
import type { Runtime } from '../runtime';
import { type Configuration, type Resource, SECTION, Settings } from './settings';

function sectionFor({ uri, languageId }: Resource): vscode.WorkspaceConfiguration {
  const resource = uri === undefined ? undefined : vscode.Uri.parse(uri);
  return vscode.workspace.getConfiguration(
    SECTION,
    languageId === undefined ? (resource ?? null) : { uri: resource, languageId },
  );
}

/** The languages that have a value for any of our settings. VS Code is slow to tell, so it is asked once for all. */
let languages: readonly string[] | undefined;

/** Copies a value out of VS Code's proxy, which is slow to read, and gives no JSON for a member with a dot in its name. */
const plain = (value: unknown): unknown => (typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value);

const configuration: Configuration = {
  read: (key, resource) => plain(sectionFor(resource).get(key)),
  languagesOf: () => (languages ??= vscode.workspace.getConfiguration().inspect(SECTION)?.languageIds ?? []),
  onDidChange: (listener) =>
    vscode.workspace.onDidChangeConfiguration((event) =>
      listener((key) => event.affectsConfiguration(`${SECTION}.${key}`)),
    ),
};

const shared = new WeakMap<vscode.ExtensionContext, Settings>();

/** The settings of this window. All parts of the extension get the same object. */
export function workspaceSettings({ context, display }: Runtime): Settings {
  return remember(shared, context, () => {
    const settings = new Settings(configuration, (message) => display.report({ message }));
    // This listener comes before those of the settings, which ask for the languages again.
    context.subscriptions.push(
      vscode.workspace.onDidChangeConfiguration(() => (languages = undefined)),
      settings,
    );
    return settings;
  });
}
