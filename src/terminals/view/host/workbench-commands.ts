// The commands that need the workbench: its undo stack or its files.

import * as vscode from 'vscode';
import { SAVE } from '../keys/names';
import type { Feature, FeatureNeeds } from './feature';
import { waitAtMost } from './workbench';

/**
 * How long the next key waits for a save, in milliseconds. A formatter can take seconds, and keys that waited for it
 * would not be in the document meanwhile.
 */
const SAVE_PATIENCE = 200;

export const workbenchCommands = ({ editing, document }: FeatureNeeds): Feature => ({
  stays: [SAVE],
  commands: {
    undo: () => editing.travel('undo'),
    redo: () => editing.travel('redo'),
    [SAVE]: () => waitAtMost(SAVE_PATIENCE, vscode.workspace.save(document.uri)),
  },
});
