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

const configuration: Configuration = {
  read: (key, resource) => sectionFor(resource).get(key),
  languagesOf: (key) => sectionFor({}).inspect(key)?.languageIds ?? [],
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
    context.subscriptions.push(settings);
    return settings;
  });
}
