import type * as vscode from 'vscode';
import type { HostMessage } from '../protocol';
import { LinePacker } from '../wire';

/** What the host and one load of the page have said to each other so far. */
export class Channel {
  readonly packer = new LinePacker();
  /** Of the last matrix. */
  serial = 0;
  /** How many of the page's commands are done. */
  acknowledged = 0;
  /** Keeps matrices back while a command runs. The page would otherwise echo text that a matrix already has. */
  isHeld = false;

  constructor(private readonly webview: vscode.Webview) {}

  post(message: HostMessage): void {
    void this.webview.postMessage(message);
  }
}
