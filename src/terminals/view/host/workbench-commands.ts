// The commands that need the workbench: its clipboard, its undo stack or its files.

import * as vscode from 'vscode';
import { regionOf } from '../editing/state';
import { insert } from '../editing/typing';
import { COPY, CUT, PASTE, SAVE } from '../keys/names';
import type { Editing } from './editing';
import type { Feature, FeatureNeeds } from './feature';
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

export const workbenchCommands = ({ editing, document }: FeatureNeeds): Feature => ({
  stays: [COPY, SAVE],
  commands: {
    [COPY]: () => copy(editing),
    [CUT]: () => copy(editing).then(() => editing.run(insert(''))),
    [PASTE]: async () => editing.run(insert(await vscode.env.clipboard.readText())),
    undo: () => editing.travel('undo'),
    redo: () => editing.travel('redo'),
    [SAVE]: () => waitAtMost(SAVE_PATIENCE, vscode.workspace.save(document.uri)),
  },
});
