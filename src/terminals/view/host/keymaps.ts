// The keymap in force: one of the built-in ones, under what `emacsDisplay.view.keys` says.

import * as vscode from 'vscode';
import { builtInKeymap } from '../keys/built-in';
import { type Binding, type Bindings, type Keymap, normalized, overridden, type Platform } from '../keys/keymap';

type Report = (message: string) => void;

function bindingOf(value: unknown): Binding | null | undefined {
  if (value === null) return null;
  const { command, args } = (typeof value === 'string' ? { command: value } : Object(value)) as Record<string, unknown>;
  if (typeof command !== 'string' || command === '') return undefined;
  return args === undefined ? { name: command } : { name: command, args: [args] };
}

function userBindings(keys: unknown, platform: Platform, report: Report): Bindings {
  const bindings: Record<string, Binding | null> = {};
  for (const [key, value] of Object.entries(typeof keys === 'object' ? (keys ?? {}) : {})) {
    const [chord, binding] = [normalized(key, platform), bindingOf(value)];
    if (chord === undefined) report(`"${key}" is no key. Write keys as in keybindings.json, such as "ctrl+x ctrl+s".`);
    else if (binding === undefined)
      report(`"${key}" needs the name of a command, or null to leave the key to VS Code.`);
    else bindings[chord] = binding;
  }
  return bindings;
}

/** Whether VS Code has a command. An extension registers those that it declares only once it has started. */
async function isCommandOfVscode(name: string): Promise<boolean> {
  const declares = ({ packageJSON }: vscode.Extension<unknown>): boolean => {
    const { contributes } = packageJSON as { contributes?: { commands?: { command?: string }[] } };
    return [contributes?.commands ?? []].flat().some(({ command }) => command === name);
  };
  return vscode.extensions.all.some(declares) || (await vscode.commands.getCommands()).includes(name);
}

export interface KeymapNeeds {
  readonly document: vscode.TextDocument;
  readonly platform: Platform;
  readonly isOwnCommand: (name: string) => boolean;
  readonly report: Report;
}

export const hasEmacsKeys = (document: vscode.TextDocument): boolean =>
  vscode.workspace.getConfiguration('emacsDisplay.view', document).get('keymap') === 'emacs';

export function keymapOf({ document, platform, isOwnCommand, report }: KeymapNeeds): Keymap {
  const settings = vscode.workspace.getConfiguration('emacsDisplay.view', document);
  const { style, bindings } = builtInKeymap(settings.get('keymap'), platform);
  const reportKey: Report = (message) => report(`emacsDisplay.view.keys: ${message}`);
  const own = userBindings(settings.get('keys'), platform, reportKey);
  for (const [chord, binding] of Object.entries(own)) {
    if (!binding || isOwnCommand(binding.name)) continue;
    void isCommandOfVscode(binding.name).then(
      (isKnown) =>
        isKnown || reportKey(`"${binding.name}", on ${chord}, is a command of neither Emacs View nor VS Code.`),
    );
  }
  return { style, bindings: overridden(bindings, own) };
}
