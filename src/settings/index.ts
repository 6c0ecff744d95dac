import * as vscode from 'vscode';
import type { Buffer } from '../api/types';
import { followRules } from '../modes/rules/user-rules';
import type { Runtime } from '../runtime';
import { followDisplaySettings } from './display-settings';
import { workspaceSettings } from './workspace';

function pathOf({ uri, name }: Buffer): string {
  return uri === undefined ? name : vscode.workspace.asRelativePath(vscode.Uri.parse(uri), false).replaceAll('\\', '/');
}

/** Draws the faces, variables, fringe bitmaps and rules in the user's settings. */
export function activateSettings(runtime: Runtime): vscode.Disposable {
  const { api, display } = runtime;
  const settings = workspaceSettings(runtime);
  const [settingsClient, rulesClient] = [api.createClient('settings'), api.createClient('rules')];
  const following = followDisplaySettings(settingsClient, {
    settings,
    clock: display.clock,
    definitionOf: (name) => display.faces.definitionOf(name),
  });
  followRules(rulesClient, { settings, names: following.names, pathOf });
  return vscode.Disposable.from(following, rulesClient, settingsClient);
}
