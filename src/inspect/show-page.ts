import * as vscode from 'vscode';
import type { Client, DisplayString } from '../api/types';
import { plainTextOf, segmentsOf } from '../engine/layout/strings';
import type { Runtime } from '../runtime';

const SCHEME = 'emacs-display-page';

const pages = new Map<string, { readonly text: string; readonly client: Client }>();
let changes: vscode.EventEmitter<vscode.Uri> | undefined;

/** Shows text with faces and buttons beside the editor, in place of the last page with that title. */
export async function showPage({ api, context }: Runtime, title: string, content: DisplayString, { preserveFocus = false } = {}): Promise<void> {
  if (!changes) {
    changes = new vscode.EventEmitter();
    context.subscriptions.push(vscode.workspace.registerTextDocumentContentProvider(SCHEME, { onDidChange: changes.event, provideTextDocumentContent: ({ path }) => pages.get(path)?.text }));
  }
  const [text, client, uri] = [plainTextOf(content), api.createClient(title), vscode.Uri.from({ scheme: SCHEME, path: title })];
  pages.get(title)?.client.dispose();
  pages.set(title, { text, client });
  changes.fire(uri);
  const document = await vscode.workspace.openTextDocument(uri);
  const shown = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  await vscode.window.showTextDocument(document, { preserveFocus, preview: false, viewColumn: shown?.viewColumn ?? vscode.ViewColumn.Beside });

  const buffer = client.bufferOf(document);
  const propertize = (): void => {
    if (buffer.getText() !== text) return;
    let position = 0;
    for (const { text: part, ...properties } of segmentsOf(content)) buffer.setTextProperties(position, (position += part.length), properties);
  };
  propertize();
  buffer.onDidChangeText(propertize);
  for (const window of buffer.windows) window.onDidClick((click) => (click.getProperty('action') as (() => void) | undefined)?.());
}
