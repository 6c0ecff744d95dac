import * as vscode from 'vscode';
import type { Window } from '../engine/redisplay/window';
import type { Runtime } from './runtime';

/** The window that a command acts on. Without one, the user is told why. */
export function commandWindow({ display }: Pick<Runtime, 'display'>): Window | undefined {
  if (display.selectedWindow) return display.selectedWindow;
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  const isWithheld = tab?.input instanceof vscode.TabInputText;
  void vscode.window.showWarningMessage(
    isWithheld
      ? 'Emacs Display cannot work on this file. VS Code gives extensions no file that is binary or larger than 50 MB.'
      : 'This command needs a text editor or an Emacs View.',
  );
  return undefined;
}
