import type * as vscode from 'vscode';
import type { Runtime } from '../runtime';
import { notifier } from './notifications';

/** Shows the display's messages on VS Code's own surfaces. */
export function activateMessages({ display }: Runtime): vscode.Disposable {
  return display.messages.warnings.onDidDisplay(notifier(display.clock));
}
