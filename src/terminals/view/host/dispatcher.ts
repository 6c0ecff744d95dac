import * as vscode from 'vscode';
import type { PlacedLine } from '../../../engine/layout/elements';
import { messageOf } from '../../../engine/owner';
import type { Matrix } from '../../../engine/redisplay/terminal';
import { withoutLinks } from '../../../host/messages/plain-text';
import { CURSOR_COMMANDS, EDIT_COMMANDS, isEditCommand } from '../editing/commands';
import { editCommandOf } from '../editing/replay';
import { CANCEL, PASTE } from '../keys/names';
import type { Command, Mark } from '../protocol';
import type { EditLog } from './edit-log';
import type { Editing } from './editing';
import type { Feature } from './feature';
import { waitAtMost } from './workbench';

/** How long the next key waits for a command of VS Code, in milliseconds. Some end only once a person has answered. */
const PATIENCE = 200;

/** The commands of no feature after which the view stays where it is. */
const STAY = [
  'editor.action.selectAll',
  CANCEL,
  'scrollLineUp',
  'scrollLineDown',
  'click',
  ...Object.keys(CURSOR_COMMANDS),
];

async function runInVscode(name: string, args: readonly unknown[]): Promise<void> {
  const running = Promise.resolve(vscode.commands.executeCommand(name, ...args)).catch(
    (error: unknown) => void vscode.window.showWarningMessage(withoutLinks(`${name} failed: ${messageOf(error)}`)),
  );
  await waitAtMost(PATIENCE, running);
}

/** The one table of a view's named commands. A name is a feature's, or an editing command's, or else VS Code's. */
export class Dispatcher implements vscode.Disposable {
  private readonly commands: ReadonlyMap<string, (...args: readonly unknown[]) => unknown>;
  private readonly staying: ReadonlySet<string>;

  constructor(
    readonly features: readonly Feature[],
    private readonly editing: Editing,
    private readonly log: EditLog,
  ) {
    this.commands = new Map(features.flatMap(({ commands = {} }) => Object.entries(commands)));
    this.staying = new Set([...STAY, ...features.flatMap(({ stays = [] }) => stays)]);
  }

  get takesTyping(): boolean {
    return this.features.some(({ takesTyping }) => takesTyping);
  }

  get names(): string[] {
    return [...new Set([...Object.keys(EDIT_COMMANDS), ...this.commands.keys()])].sort();
  }

  has(name: string): boolean {
    return this.commands.has(name) || isEditCommand(name);
  }

  /** Whether point must be on the screen after a command. */
  reveals(command: Command): boolean {
    return command.kind === 'named'
      ? this.has(command.name) && !this.staying.has(command.name)
      : !this.staying.has(command.kind);
  }

  async run(command: Command): Promise<void> {
    for (const feature of this.features) if (await feature.intercept?.(command)) return;
    await this.carryOut(command);
    for (const feature of this.features) feature.followCommand?.(command);
  }

  marks(matrix: Matrix, lines: readonly PlacedLine[]): Mark[] {
    return this.features.flatMap((feature) => feature.marks?.(matrix, lines) ?? []);
  }

  dispose(): void {
    for (const feature of this.features) feature.dispose?.();
  }

  private async carryOut(command: Command): Promise<void> {
    const { editing, log } = this;
    for (const feature of this.features) if (await feature.override?.(command)) return;
    const isPaste = command.kind === 'insert' && !command.isTyped;
    const { name = '', args = [] } = isPaste
      ? { name: PASTE, args: [command] }
      : command.kind === 'named'
        ? command
        : {};
    const own = this.commands.get(name);
    if (own) {
      await own(...args);
      return;
    }
    // An offset counts in the buffer's text, so that must be whole before the offset is brought up to date.
    if (command.kind === 'select') await editing.putBack();
    const edit = editCommandOf(command, (position, version) => log.follow(position, version));
    if (edit) await editing.run(edit);
    else if (command.kind === 'named') await runInVscode(name, args);
  }
}
