import * as vscode from 'vscode';
import type { HostMessage } from '../protocol';
import { hasEmacsKeys } from './keymaps';

/** Holds no text of the user's. Only our own script and style sheet run, and nothing loads from the network. */
function htmlOf(webview: vscode.Webview, dist: vscode.Uri, hasEmacsKeys: boolean): string {
  const nonce = crypto.randomUUID();
  const address = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, file)).toString();
  return `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; img-src data:; base-uri 'none'; form-action 'none'">
<link rel="stylesheet" nonce="${nonce}" href="${address('view.css')}">
</head>
<body data-keymap="${hasEmacsKeys ? 'emacs' : 'vscode'}"><script nonce="${nonce}" src="${address('view.js')}"></script></body>
</html>`;
}

/** The tab that a view's page is in. Unlike VS Code's own object, it still answers once the tab has closed. */
export class Panel {
  isClosed = false;
  /** The editor group that the tab is in, or was in last. */
  column: vscode.ViewColumn | undefined;
  readonly onDidChangeViewState: vscode.Event<unknown>;

  constructor(private readonly panel: vscode.WebviewPanel) {
    this.onDidChangeViewState = panel.onDidChangeViewState;
    this.column = panel.viewColumn;
    panel.onDidChangeViewState(() => (this.column = panel.viewColumn ?? this.column));
    panel.onDidDispose(() => (this.isClosed = true));
  }

  get active(): boolean {
    return !this.isClosed && this.panel.active;
  }

  get visible(): boolean {
    return !this.isClosed && this.panel.visible;
  }

  load(extensionUri: vscode.Uri, document: vscode.TextDocument): void {
    const { webview } = this.panel;
    const dist = vscode.Uri.joinPath(extensionUri, 'dist');
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
    webview.html = htmlOf(webview, dist, hasEmacsKeys(document));
  }

  post(message: HostMessage): void {
    if (!this.isClosed) void this.panel.webview.postMessage(message);
  }
}
