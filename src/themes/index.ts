import * as vscode from 'vscode';
import { messageOf } from '../engine/owner';
import type { Runtime } from '../runtime';

type Command = (runtime: Runtime, argument?: unknown) => Promise<void>;

/** Registers commands whose code is loaded when they are first run, and whose errors are shown to the user. */
export function registerLazyCommands(runtime: Runtime, commands: Readonly<Record<string, () => Promise<Command>>>): vscode.Disposable {
  return vscode.Disposable.from(...Object.entries(commands).map(([name, load]) =>
    vscode.commands.registerCommand(`emacsDisplay.${name}`, async (argument?: unknown) => {
      try {
        await (await load())(runtime, argument);
      } catch (error) {
        runtime.display.report({ message: messageOf(error) });
      }
    })));
}

export function activateThemes(runtime: Runtime): vscode.Disposable {
  return registerLazyCommands(runtime, {
    importTheme: async () => (await import('./import-command')).importTheme,
    removeImportedFaces: async () => (await import('./import-command')).removeImportedFaces,
    applyFaceColors: async () => (await import('./color-commands')).applyFaceColors,
    restoreColors: async () => (await import('./color-commands')).restoreColors,
  });
}
