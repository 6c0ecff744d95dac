import * as vscode from 'vscode';
import { Emitter } from '../engine/events';
import { remember } from '../engine/remember';
import type { Runtime } from '../runtime';
import { type Configuration, type Scope, SECTION, Settings } from './settings';

const MAX_BURST = 10;
const BURST_MILLISECONDS = 500;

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

async function warn(message: string): Promise<void> {
  // A notification would turn `[label](command:…)` in a quoted value into a link.
  const choice = await vscode.window.showWarningMessage(message.replaceAll('](', ']\u200b('), 'Open Settings');
  if (choice) await vscode.commands.executeCommand('workbench.action.openSettings', /^\w+\.\w+/.exec(message)?.[0] ?? SECTION);
}

/** A pasted theme can have hundreds of bad entries. Those beyond the first few of a burst go to the log alone. */
function reporter(display: Runtime['display']): (message: string) => void {
  let count = 0;
  return (message) => {
    if (count++ === 0) display.clock.after(BURST_MILLISECONDS, () => (count = 0));
    display.report({ message, quiet: true });
    if (count <= MAX_BURST) void warn(message);
    else if (count === MAX_BURST + 1) void warn(`More than ${MAX_BURST} entries in the settings are bad. The log of warnings names each.`);
  };
}

const shared = new WeakMap<vscode.ExtensionContext, Settings>();

/** The settings of this window. All parts of the extension get the same object. */
export function workspaceSettings({ context, display }: Runtime): Settings {
  return remember(shared, context, () => {
    const settings = new Settings(workspaceConfiguration(context.subscriptions), reporter(display));
    context.subscriptions.push(settings);
    return settings;
  });
}
