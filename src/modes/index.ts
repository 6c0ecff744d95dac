// Connects the built-in modes to VS Code: its settings, commands and storage.

import * as vscode from 'vscode';
import type { Buffer, Window } from '../api/types';
import { commandWindow } from '../host/command-window';
import type { Runtime } from '../host/runtime';
import { workspaceSettings } from '../host/settings/workspace';
import { MODE_NAMES, MODES, type ModeName, toggleCommandOf } from './catalog';
import type { HiLockContext } from './hi-lock/commands';
import { type Highlight, HighlightStore } from './hi-lock/patterns';
import { type Choice, ModeManager } from './manager';
import type { OutlineCommand } from './outline';
import { ModeSettings } from './settings';

type Command = (window: Window, ...args: unknown[]) => Promise<void>;

const keyOf = (buffer: Buffer): string => buffer.uri ?? `untitled:${buffer.name}`;

class Modes {
  readonly manager: ModeManager;
  readonly store: HighlightStore;
  private readonly settings: ModeSettings;

  constructor(runtime: Runtime) {
    const { api, context, display } = runtime;
    const reported = new Set<string>();
    const settings = workspaceSettings(runtime);
    this.settings = new ModeSettings(settings);
    this.store = new HighlightStore(context.globalState, () => this.manager.refresh());
    this.manager = new ModeManager(api, {
      choiceOf: (name, buffer) => this.choiceOf(name, buffer),
      report(name, cause) {
        // A mode starts anew in each buffer, and would say the same in each.
        const message = `${MODES[name].title} mode: ${cause}`;
        if (!reported.has(message)) display.report({ message });
        reported.add(message);
      },
    });
    this.settings.onDidChange(() => {
      reported.clear();
      this.manager.refresh();
    });
    settings.onDidChange('variables', () => this.manager.refreshVariables());
    this.manager.client.observeBuffers((buffer) => ({ dispose: () => this.store.close(keyOf(buffer)) }));
  }

  /** With `true` or `false` for an argument, it sets the mode instead. */
  toggle(name: ModeName): Command {
    return async ({ buffer }, wanted) => {
      const isOn = typeof wanted === 'boolean' ? wanted : !this.manager.isOn(name, buffer);
      await this.manager.turn(name, buffer, isOn);
      this.manager.client.message(`${MODES[name].title} mode is ${isOn ? 'on' : 'off'} in this file`);
    };
  }

  hiLock(
    change: (
      commands: typeof import('./hi-lock/commands'),
      context: HiLockContext,
      args: unknown[],
    ) => Promise<Highlight[] | undefined>,
  ): Command {
    return async (window, ...args) => {
      const { buffer } = window;
      const { options } = this.settings.choiceOf('hi-lock', buffer);
      const context = { client: this.manager.client, window, options, highlights: this.store.get(keyOf(buffer)) };
      const highlights = await change(await import('./hi-lock/commands'), context, args);
      if (!highlights) return;
      this.store.set(keyOf(buffer), highlights);
      if (highlights.length > 0) await this.manager.turn('hi-lock', buffer, true);
    };
  }

  outline(command: OutlineCommand): Command {
    return async (window) => {
      const buffer = await this.manager.turn('outline', window.buffer, true);
      if (buffer) (await import('./outline')).runOutlineCommand(command, buffer, window.point);
    };
  }

  private choiceOf<Name extends ModeName>(name: Name, buffer: Buffer): Choice<Name> {
    if (name !== 'hi-lock') return this.settings.choiceOf(name, buffer);
    const highlights = this.store.get(keyOf(buffer));
    const { isOn, options } = this.settings.choiceOf(name, buffer, highlights.length > 0);
    return { isOn, options: { ...options, highlights } };
  }
}

function commandsOf(modes: Modes): Record<string, Command> {
  const highlight = (kind: Highlight['kind']): Command =>
    modes.hiLock(({ addHighlight }, context, args) => addHighlight(context, kind, args));
  return {
    ...Object.fromEntries(MODE_NAMES.map((name) => [toggleCommandOf(name), modes.toggle(name)])),
    'emacsDisplay.highlightRegexp': highlight('regexp'),
    'emacsDisplay.highlightPhrase': highlight('phrase'),
    'emacsDisplay.highlightSymbolAtPoint': highlight('symbol'),
    'emacsDisplay.highlightLinesMatchingRegexp': highlight('lines'),
    'emacsDisplay.unhighlightRegexp': modes.hiLock(({ removeHighlight }, context, args) =>
      removeHighlight(context, args),
    ),
    'emacsDisplay.outlineCycle': modes.outline('cycle'),
    'emacsDisplay.outlineCycleBuffer': modes.outline('cycleBuffer'),
    'emacsDisplay.outlineShowAll': modes.outline('showAll'),
  };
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
        await command(window, ...args.flat());
      } catch (error) {
        manager.client.message((error as Error).message);
      }
    });
  return vscode.Disposable.from(
    manager,
    ...Object.entries(commandsOf(modes)).map(register),
    vscode.workspace.onDidRenameFiles(({ files }) =>
      files.forEach(({ oldUri, newUri }) => store.move(oldUri.toString(), newUri.toString())),
    ),
    vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => store.move(uri.toString()))),
  );
}
