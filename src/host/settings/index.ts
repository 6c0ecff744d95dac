import type { Runtime } from '../runtime';
import { type DisplaySettings, followDisplaySettings } from './display-settings';
import { workspaceSettings } from './workspace';

/** Draws the faces, variables and fringe bitmaps in the user's settings. */
export function activateSettings(runtime: Runtime): DisplaySettings {
  const { api, display } = runtime;
  const client = api.createClient('settings');
  const following = followDisplaySettings(client, {
    settings: workspaceSettings(runtime),
    clock: display.clock,
    definitionOf: (name) => display.faces.definitionOf(name),
  });
  return {
    names: following.names,
    dispose() {
      following.dispose();
      client.dispose();
    },
  };
}
