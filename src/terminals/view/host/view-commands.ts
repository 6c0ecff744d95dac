// The commands with which VS Code's menus, palette and keybindings reach the view in front.

import * as vscode from 'vscode';
import { dim, heading, table } from '../../../host/messages/report';
import { showReport } from '../../../host/messages/show-report';
import type { Runtime } from '../../../host/runtime';
import { inEmacsNotation, type Keymap } from '../keys/keymap';
import { LIST_KEYS, MENU, RUN_COMMAND } from '../menu';
import type { Connection } from './connection';

/** The keys of each command, written as that keymap's users write them. */
function keysByCommand({ style, bindings }: Keymap): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  for (const [chord, binding] of Object.entries(bindings)) {
    const written = style === 'emacs' ? inEmacsNotation(chord) : chord;
    if (binding) keys.set(binding.name, [...(keys.get(binding.name) ?? []), written]);
  }
  return keys;
}

function listKeys(runtime: Runtime, { keymap, commandNames }: Connection): Promise<void> {
  const keys = keysByCommand(keymap);
  const bound = [...keys].map(([name, chords]) => [
    chords.join(', '),
    name,
    commandNames.includes(name) ? '' : dim('VS Code'),
  ]);
  return showReport(runtime, 'Keys', [
    heading(
      `The keys of Emacs View, from the ${keymap.style === 'emacs' ? 'Emacs' : 'VS Code'} keymap and your settings`,
    ),
    table(bound),
    '\n',
    heading('Commands with no key'),
    table(commandNames.filter((name) => !keys.has(name)).map((name) => [name])),
  ]);
}

async function pickAndRun(connection: Connection, name: unknown): Promise<void> {
  const keys = keysByCommand(connection.keymap);
  const items = connection.commandNames.map((label) => ({ label, description: keys.get(label)?.join(', ') }));
  const picked =
    typeof name === 'string'
      ? name
      : (await vscode.window.showQuickPick(items, { placeHolder: 'A command of Emacs View' }))?.label;
  if (picked !== undefined) await connection.runNamed(picked);
}

export function registerViewCommands(runtime: Runtime, inFront: () => Connection | undefined): vscode.Disposable {
  const register = (id: string, run: (connection: Connection, argument: unknown) => Promise<void>): vscode.Disposable =>
    vscode.commands.registerCommand(id, async (argument: unknown) => {
      const connection = inFront();
      if (connection) await run(connection, argument);
      else void vscode.window.showInformationMessage('This command needs an Emacs View in front.');
    });
  return vscode.Disposable.from(
    register(LIST_KEYS, (connection) => listKeys(runtime, connection)),
    register(RUN_COMMAND, pickAndRun),
    ...MENU.map(({ command, name }) => register(command, (connection) => connection.runNamed(name))),
  );
}
