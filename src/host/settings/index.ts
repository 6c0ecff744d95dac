import * as vscode from 'vscode';
import type { Buffer } from '../../api/types';
import { DisposableSet } from '../../engine/events';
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
  // Rules and their matcher load in a turn of their own, once there is a file to draw or a change to check.
  const waiting = new DisposableSet();
  let isLive = true;
  const loadRules = (): void => {
    waiting.dispose();
    display.clock.defer(() => {
      void import('../../modes/rules/user-rules').then(
        ({ followRules }) => isLive && followRules(rulesClient, { settings, names: following.names, pathOf }),
      );
    });
  };
  waiting.add(display.onDidCreateBuffer(loadRules));
  waiting.add(settings.onDidChange('rules', loadRules));
  if (display.buffers.size > 0) loadRules();
  return vscode.Disposable.from({ dispose: () => (isLive = false) }, waiting, following, rulesClient, settingsClient);
}
