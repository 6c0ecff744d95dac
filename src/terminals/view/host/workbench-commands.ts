// The commands that need the workbench: its clipboard, its undo stack or its files.

import * as vscode from 'vscode';
import type { EditCommandName } from '../editing/commands';
import { regionOf } from '../editing/state';
import { insert } from '../editing/typing';
import type { CommandName } from '../protocol';
import type { Editing } from './editing';
import { waitAtMost } from './workbench';

/**
 * How long the next key waits for a save, in milliseconds. A formatter can take seconds, and keys that waited for it
 * would not be in the document meanwhile.
 */
const SAVE_PATIENCE = 200;

async function copy({ state: { text, selections } }: Editing): Promise<void> {
  const { start, end } = regionOf(selections[0]);
  if (start < end) await vscode.env.clipboard.writeText(text.slice(start, end));
}

export const WORKBENCH_COMMANDS: Record<Exclude<CommandName, EditCommandName>, (editing: Editing) => Promise<void>> = {
  copy,
  cut: (editing) => copy(editing).then(() => editing.run(insert(''))),
  paste: async (editing) => editing.run(insert(await vscode.env.clipboard.readText())),
  undo: (editing) => editing.travel('undo'),
  redo: (editing) => editing.travel('redo'),
  save: ({ document }) => waitAtMost(SAVE_PATIENCE, vscode.workspace.save(document.uri)),
};
