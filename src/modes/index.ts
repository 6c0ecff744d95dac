// Connects the built-in modes to VS Code: its settings, commands and storage.

import * as vscode from 'vscode';
import type { Buffer, Window } from '../api/types';
import { commandWindow } from '../host/command-window';
import type { Runtime } from '../host/runtime';
import { workspaceSettings } from '../host/settings/workspace';
import { MODES } from './catalog';
import { type Choice, ModeManager } from './manager';
import { type CommandContext, type ModeDeclaration, toggleCommandOf } from './mode';
import { SavedStates } from './saved-states';
import { ModeSettings } from './settings';

type Command = (window: Window, args: readonly unknown[]) => Promise<void>;

const keyOf = (buffer: Buffer): string => buffer.uri ?? `untitled:${buffer.name}`;

class Modes {
  readonly manager: ModeManager;
  readonly store: SavedStates;
  private readonly settings: ModeSettings;

  constructor(runtime: Runtime) {
    const { api, context, display } = runtime;
    const reported = new Set<string>();
    this.settings = new ModeSettings(workspaceSettings(runtime));
    this.store = new SavedStates(MODES, context.globalState, () => this.manager.refresh());
    this.manager = new ModeManager(api, {
      choiceOf: (mode, buffer) => this.choiceOf(mode, buffer),
      report({ title }, cause) {
        // Each message shows once, because a mode starts anew in each buffer and would repeat it there.
        const message = `${title} mode: ${cause}`;
        if (!reported.has(message)) display.report({ message });
        reported.add(message);
      },
    });
    this.settings.onDidChange(() => {
      reported.clear();
      this.manager.refresh();
    });
    this.manager.client.observeBuffers((buffer) => ({ dispose: () => this.store.close(keyOf(buffer)) }));
  }

  /** A mode's commands, by id. */
  commandsOf(mode: ModeDeclaration): [string, Command][] {
    const own = (mode.commands ?? []).map((command): [string, Command] => [
      command.id,
      (window, args) => command.run(this.contextOf(mode, window), args),
    ]);
    return [[toggleCommandOf(mode), (window, [wanted]) => this.toggle(mode, window.buffer, wanted)], ...own];
  }

  /** @param wanted `true` or `false` sets the mode instead of toggling it. */
  private async toggle({ name, title }: ModeDeclaration, buffer: Buffer, wanted: unknown): Promise<void> {
    const isOn = typeof wanted === 'boolean' ? wanted : !this.manager.isOn(name, buffer);
    await this.manager.turn(name, buffer, isOn);
    this.manager.client.message(`${title} mode is ${isOn ? 'on' : 'off'} in this file`);
  }

  private contextOf(mode: ModeDeclaration, window: Window): CommandContext {
    const { buffer } = window;
    return {
      ...this.choiceOf(mode, buffer),
      client: this.manager.client,
      window,
      save: (state) => this.store.set(mode, keyOf(buffer), state),
      turnOn: () => this.manager.turn(mode.name, buffer, true),
    };
  }

  private choiceOf(mode: ModeDeclaration, buffer: Buffer): Choice {
    return this.settings.choiceOf(mode, buffer, this.store.get(mode, keyOf(buffer)));
  }
}

export function activateModes(runtime: Runtime): vscode.Disposable {
  const modes = new Modes(runtime);
  const { manager, store } = modes;
  const register = ([id, command]: [string, Command]): vscode.Disposable =>
    vscode.commands.registerCommand(id, async (...args: unknown[]) => {
      const window = commandWindow(runtime) && manager.client.selectedWindow();
      if (!window) return;
      try {
        // A key binding has one argument, which may be a list.
        await command(window, args.flat());
      } catch (error) {
        manager.client.message((error as Error).message);
      }
    });
  return vscode.Disposable.from(
    manager,
    ...MODES.flatMap((mode) => modes.commandsOf(mode)).map(register),
    vscode.workspace.onDidRenameFiles(({ files }) =>
      files.forEach(({ oldUri, newUri }) => store.move(oldUri.toString(), newUri.toString())),
    ),
    vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => store.move(uri.toString()))),
  );
}
