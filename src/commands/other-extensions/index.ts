import type { Disposable } from 'vscode';
import type { Runtime } from '../../host/runtime';
import { registerLazyCommands } from '../lazy-commands';

export function activateOtherExtensions(runtime: Runtime): Disposable {
  return registerLazyCommands(runtime, {
    importExtensionSettings: async () => (await import('./command')).importExtensionSettings,
  });
}
