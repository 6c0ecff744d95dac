import * as vscode from 'vscode';
import type { Buffer } from '../../api/types';
import { DisposableSet } from '../../engine/events';
import type { Runtime } from '../../host/runtime';
import type { NameChecker } from '../../host/settings/names';
import { workspaceSettings } from '../../host/settings/workspace';

function pathOf({ uri, name }: Buffer): string {
  return uri === undefined ? name : vscode.workspace.asRelativePath(vscode.Uri.parse(uri), false).replaceAll('\\', '/');
}

/** Draws the rules in the user's settings. */
export function activateRules(runtime: Runtime, names: NameChecker): vscode.Disposable {
  const { api, display } = runtime;
  const settings = workspaceSettings(runtime);
  const report = (message: string): void => display.report({ message });
  const client = api.createClient('rules');
  // The code that reads rules loads once there is a file to draw or a change to check.
  const waiting = new DisposableSet();
  let isLive = true;
  const loadRules = (): void => {
    waiting.dispose();
    void import('./user-rules').then(({ followRules }) => {
      if (!isLive) return;
      followRules(client, { settings, names, pathOf, report });
      // The first screen gives way to nothing, since other extensions would take the thread to start between its slices.
      display.scheduler.redisplay(true);
    });
  };
  waiting.add(display.onDidCreateBuffer(loadRules));
  waiting.add(settings.onDidChange('rules', loadRules));
  if (display.buffers.size > 0) loadRules();
  return vscode.Disposable.from({ dispose: () => (isLive = false) }, waiting, client);
}
