import * as vscode from 'vscode';
import { messageOf } from '../engine/owner';
import { withoutLinks } from '../host/messages/plain-text';
import type { Runtime } from '../host/runtime';

type Command = (runtime: Runtime, argument?: unknown) => Promise<void>;

export function showFailure(error: unknown): void {
  void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
}

/** Registers commands whose code is loaded when they are first run, and whose errors are shown to the user. */
export function registerLazyCommands(
  runtime: Runtime,
  commands: Readonly<Record<string, () => Promise<Command>>>,
): vscode.Disposable {
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([name, load]) =>
      vscode.commands.registerCommand(`emacsDisplay.${name}`, async (argument?: unknown) => {
        try {
          const command = await load();
          await command(runtime, argument);
        } catch (error) {
          showFailure(error);
        }
      }),
    ),
  );
}
