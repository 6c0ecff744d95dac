import * as vscode from 'vscode';
import { Emitter } from '../engine/events';
import { remember } from '../engine/remember';
import type { Runtime } from '../runtime';
import { type Configuration, type Scope, SECTION, Settings } from './settings';

function sectionFor({ uri, languageId }: Scope): vscode.WorkspaceConfiguration {
  const resource = uri === undefined ? undefined : vscode.Uri.parse(uri);
  return vscode.workspace.getConfiguration(SECTION, languageId === undefined ? (resource ?? null) : { uri: resource, languageId });
}

function workspaceValues(section: vscode.WorkspaceConfiguration, key: string): unknown[] {
  const levels = section.inspect(key);
  return [levels?.workspaceValue, levels?.workspaceFolderValue, levels?.workspaceLanguageValue, levels?.workspaceFolderLanguageValue];
}

function workspaceConfiguration(subscriptions: vscode.Disposable[]): Configuration {
  const changed = new Emitter<(key: string) => boolean>();
  subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((event) => changed.fire((key) => event.affectsConfiguration(`${SECTION}.${key}`))),
    vscode.workspace.onDidGrantWorkspaceTrust(() => changed.fire(() => true)),
  );
  return {
    read(key, scope) {
      const section = sectionFor(scope);
      return { value: section.get(key), untrusted: vscode.workspace.isTrusted ? [] : workspaceValues(section, key) };
    },
    languagesOf: (key) => sectionFor({}).inspect(key)?.languageIds ?? [],
    onDidChange: changed.event,
  };
}

const shared = new WeakMap<vscode.ExtensionContext, Settings>();

/** The settings of this window. All parts of the extension get the same object. */
export function workspaceSettings({ context, display }: Runtime): Settings {
  return remember(shared, context, () => {
    const settings = new Settings(workspaceConfiguration(context.subscriptions), (message) => display.report({ message }));
    context.subscriptions.push(settings);
    return settings;
  });
}
