import * as vscode from 'vscode';
import type * as api from '../../../api/types';
import { positionOf } from '../../../host/documents/positions';
import type { FeatureNeeds } from '../host/feature';
import type { Command } from '../protocol';

export interface LanguageNeeds extends FeatureNeeds {
  /** The client owns what the language features draw in this view. */
  readonly client: api.Client;
  /** The view's window, as that client sees it. */
  readonly handle: api.Window;
}

export const nameOfCommand = (command: Command): string | undefined =>
  command.kind === 'named' ? command.name : undefined;

export const typedBy = (command: Command): string | undefined =>
  command.kind === 'insert' && command.isTyped ? command.text : undefined;

/** One of the `editor.` settings, for the document's language. */
export function setting<Value>({ document }: LanguageNeeds, name: string, usual: Value): Value {
  return vscode.workspace.getConfiguration('editor', document).get(name, usual);
}

export const positionIn = ({ window }: LanguageNeeds, offset = window.point): vscode.Position =>
  positionOf(window.buffer.text, offset);

/** Asks the providers of the document through one of VS Code's `vscode.execute...` commands. */
export function provide<Answer>(
  { document }: LanguageNeeds,
  command: string,
  ...args: unknown[]
): Thenable<Answer | undefined> {
  return vscode.commands.executeCommand<Answer | undefined>(`vscode.${command}`, document.uri, ...args);
}

/** What the grammar takes the character before point for, in the words of `editor.quickSuggestions`. */
export function contextAtPoint({ handle: { buffer, point } }: LanguageNeeds): 'comments' | 'strings' | 'other' {
  if (point === 0) return 'other';
  if (buffer.matchesScope(point - 1, 'comment')) return 'comments';
  return buffer.matchesScope(point - 1, 'string') ? 'strings' : 'other';
}

/** Runs a provider's command in the current turn. The view has its own for those that would need a text editor. */
export function runCommand(needs: LanguageNeeds, { command, arguments: args }: vscode.Command): Promise<void> {
  return needs.run({ kind: 'named', name: command, args });
}
