import * as vscode from 'vscode';
import { conform } from '../../api/validation/conform';
import { iconPreference, iconSpec } from '../../api/validation/icons';
import type { Disposable } from '../../engine/events';
import type { Runtime } from '../runtime';
import { workspaceSettings } from '../settings/workspace';

/** How often a quiet session looks for images to evict, in milliseconds. */
const SWEEP_INTERVAL = 60_000;

function followIconSettings(runtime: Runtime): Disposable {
  const client = runtime.api.createClient('Icon settings');
  const settings = workspaceSettings(runtime);
  const icons = settings.named('icons', (value) => conform(iconSpec, value));
  const preference = settings.single('iconPreference', (value) => conform(iconPreference, value));

  let preferred: Disposable | undefined;
  const prefer = (): void => {
    const [old, types] = [preferred, preference.get()];
    preferred = types && client.setIconPreference(types);
    old?.dispose();
  };
  prefer();
  return vscode.Disposable.from(
    icons.follow(undefined, (spec, { name }) => client.setIconSpec(name, spec)),
    preference.onDidChange(prefer),
    client,
  );
}

/** Keeps the image cache and the icons in step with the workspace and the user's settings. */
export function activateImages(runtime: Runtime): void {
  const { context } = runtime;
  const { images } = runtime.display;
  const sweeps = setInterval(() => images.sweep(), SWEEP_INTERVAL);
  const flush = (): void => images.flush();
  context.subscriptions.push(
    { dispose: () => clearInterval(sweeps) },
    vscode.workspace.onDidGrantWorkspaceTrust(flush),
    vscode.workspace.onDidChangeWorkspaceFolders(flush),
    vscode.commands.registerCommand('emacsDisplay.clearImageCache', flush),
    followIconSettings(runtime),
  );
}
