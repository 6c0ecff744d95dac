import type { EmacsDisplay } from 'emacs-display';
import * as vscode from 'vscode';
import { showTimestamps } from './timestamps';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const extension = vscode.extensions.getExtension<EmacsDisplay>('emacs-display.emacs-display');
  if (!extension) throw new Error('Timestamps needs Emacs Display.');
  const client = (await extension.activate()).createClient('Timestamps');
  context.subscriptions.push(client);
  showTimestamps(client);
}
