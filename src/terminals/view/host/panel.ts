import * as vscode from 'vscode';
import type { Runtime } from '../../../host/runtime';
import type { PageMessage, Place } from '../protocol';
import { Page } from './connection';

const START: Place = { top: 0, selection: { anchor: 0, head: 0 } };

/** Holds no text of the user's. Only our own script and style sheet run, and nothing loads from the network. */
function htmlOf(webview: vscode.Webview, dist: vscode.Uri): string {
  const nonce = crypto.randomUUID();
  const address = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, file)).toString();
  return `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; img-src data:; base-uri 'none'; form-action 'none'">
<link rel="stylesheet" nonce="${nonce}" href="${address('view.css')}">
</head>
<body><script nonce="${nonce}" src="${address('view.js')}"></script></body>
</html>`;
}

/** Shows a document in a panel until that closes. */
export function showView(
  runtime: Runtime,
  document: vscode.TextDocument,
  panel: vscode.WebviewPanel,
  place = START,
): void {
  const { webview } = panel;
  const dist = vscode.Uri.joinPath(runtime.context.extensionUri, 'dist');
  let page: Page | undefined;

  const subscription = webview.onDidReceiveMessage((message: PageMessage) => {
    if (message.kind !== 'ready') page?.receive(message);
    else {
      page?.dispose();
      page = new Page(runtime, document, panel, { ...message, place: message.place ?? place });
    }
  });
  panel.onDidDispose(() => {
    subscription.dispose();
    page?.dispose();
  });
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
  webview.html = htmlOf(webview, dist);
}
