import * as vscode from 'vscode';
import type { Runtime } from '../../runtime';
import type { PageMessage, Place } from '../protocol';
import { Session } from './session';

const START: Place = { top: 0, selection: { anchor: 0, head: 0 } };

/** Holds no text of the user's. Only our own script and style sheet run, and nothing loads from the network. */
function pageOf(webview: vscode.Webview, dist: vscode.Uri): string {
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

/** Shows a document in a panel until that closes. Each load of the page gets a session of its own. */
export function showView(runtime: Runtime, document: vscode.TextDocument, panel: vscode.WebviewPanel, place = START): void {
  const { webview } = panel;
  const dist = vscode.Uri.joinPath(runtime.context.extensionUri, 'dist');
  let session: Session | undefined;

  const subscriptions = vscode.Disposable.from(
    webview.onDidReceiveMessage((message: PageMessage) => {
      if (message.kind !== 'ready') session?.receive(message);
      else {
        session?.dispose();
        session = new Session(runtime, document, panel, { ...message, place: message.place ?? place });
      }
    }),
    // A change of language closes the document and opens it again, which may give it a new buffer.
    vscode.workspace.onDidOpenTextDocument((opened) => {
      if (opened === document) webview.html = pageOf(webview, dist);
    }),
  );
  panel.onDidDispose(() => {
    subscriptions.dispose();
    session?.dispose();
  });
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
  webview.html = pageOf(webview, dist);
}
