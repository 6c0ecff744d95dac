import type { Disposable } from 'vscode';
import type { Runtime } from '../../host/runtime';
import { registerLazyCommands } from '../lazy-commands';

export function activateThemes(runtime: Runtime): Disposable {
  return registerLazyCommands(runtime, {
    importTheme: async () => (await import('./import-command')).importTheme,
    importRunningFaces: async () => (await import('./import-command')).importRunningFaces,
    removeImportedFaces: async () => (await import('./import-command')).removeImportedFaces,
    applyFaceColors: async () => (await import('./color-commands')).applyFaceColors,
    restoreColors: async () => (await import('./color-commands')).restoreColors,
  });
}
