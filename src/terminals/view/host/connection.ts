import * as vscode from 'vscode';
import { messageOf } from '../../../engine/owner';
import type { Runtime } from '../../../host/runtime';
import type { PageMessage, Place, Ready } from '../protocol';
import { Channel } from './channel';
import { CommandQueue, type Task } from './command-queue';
import { Session } from './session';

/**
 * The host's end of one load of the page. A change of language gives the document a new buffer, and so the page a new
 * session; the commands that are on their way go on in that.
 */
export class Page implements vscode.Disposable {
  private readonly channel: Channel;
  private readonly queue = new CommandQueue((task, count) => this.run(task, count));
  private readonly subscriptions: vscode.Disposable;
  private session: Session;

  constructor(
    private readonly runtime: Runtime,
    private readonly document: vscode.TextDocument,
    panel: vscode.WebviewPanel,
    ready: Ready & { readonly place: Place },
  ) {
    const channel = (this.channel = new Channel(panel.webview));
    const open = (place: Place): Session => new Session(runtime, { document, panel, channel }, { ...ready, place });
    this.session = open(ready.place);
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidOpenTextDocument((opened) => {
        if (opened === document && !this.session.window.isLive) this.session = open(this.session.place);
      }),
      vscode.workspace.onDidChangeTextDocument((event) => {
        if (event.document !== document) return;
        this.session.followDocument(event);
        // An undo from a menu, or from a key of the user's own, has not come through the queue.
        if (this.session.isMidUndo && !this.queue.isRunning) this.queue.push({ kind: 'finishUndo' });
      }),
    );
  }

  receive(message: Exclude<PageMessage, Ready>): void {
    if (message.kind === 'command') this.queue.push(message.command);
    else this.session.receive(message);
    // A command in the queue may speak of an earlier version.
    if (message.kind === 'scrolled' && !this.queue.isRunning) this.session.log.forgetBefore(message.version);
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.session.window.close();
  }

  private async run(task: Task, count: number): Promise<void> {
    const { channel } = this;
    // A save can take long, and the page goes on scrolling meanwhile.
    channel.isHeld = task.kind !== 'save';
    try {
      await this.session.run(task);
    } catch (error) {
      this.runtime.display.report({
        message: `Emacs View could not edit ${this.document.fileName}: ${messageOf(error)}`,
      });
    }
    channel.acknowledged += count;
    channel.isHeld = false;
    this.session.showResult(task);
  }
}
