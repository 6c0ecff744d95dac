import * as vscode from 'vscode';
import { messageOf } from '../../../engine/owner';
import type { Runtime } from '../../../host/runtime';
import { resume } from '../editing/replay';
import type { Keymap } from '../keys/keymap';
import type { PageMessage, Place, Ready } from '../protocol';
import { Channel } from './channel';
import { CommandQueue, type Task } from './command-queue';
import { Interrupted } from './editing';
import type { Panel } from './panel';
import { finish, giveBack } from './rescue';
import { Session } from './session';
import { nameOf, renamed, waitAtMost } from './workbench';

/** How long a rename waits for the keys that are on their way, in milliseconds. */
const RENAME_PATIENCE = 2000;

/** The pages that this host has heard from. It has all their commands, whatever they saved as unfinished. */
const knownPages = new Set<string>();

/**
 * The host's end of one load of the page. A change of language gives the document a new buffer, and so the page a new
 * session; the commands that are on their way go on in that.
 */
export class Connection {
  private readonly channel: Channel;
  private readonly queue = new CommandQueue((task, count) => this.run(task, count));
  private readonly subscriptions: vscode.Disposable;
  private session: Session;
  /** Where the file is, which a rename changes before the view closes. */
  uri: vscode.Uri;
  /** Lets an interrupted command go on, once its closed buffer is followed by a new one or by the view's end. */
  private wake: (() => void) | undefined;

  constructor(
    private readonly runtime: Runtime,
    document: vscode.TextDocument,
    panel: Panel,
    ready: Ready & { readonly place: Place },
  ) {
    const channel = (this.channel = new Channel(panel));
    const { queue } = this;
    const open = (place: Place): Session =>
      new Session(runtime, { document, panel, channel, queue }, { ...ready, place });
    this.uri = document.uri;
    this.session = open(ready.place);
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.onDidOpenTextDocument((opened) => {
        if (opened !== document || this.session.window.isLive) return;
        this.session = open(this.session.place);
        this.wake?.();
      }),
      vscode.workspace.onDidChangeTextDocument((event) => {
        if (event.document !== document) return;
        this.session.followDocument(event);
        // An undo from a menu, or from a key of the user's own, has not come through the queue.
        if (this.session.editing.isMidGroup && !this.queue.isRunning)
          this.queue.push({ kind: 'chore', run: () => this.session.editing.travel() });
        if (this.session.editing.guard.missesText)
          this.queue.push({ kind: 'chore', run: () => this.session.editing.putBack() });
      }),
      vscode.workspace.onWillRenameFiles((event) => {
        const uri = renamed(document.uri, event);
        if (!uri) return;
        this.uri = uri;
        event.waitUntil(waitAtMost(RENAME_PATIENCE, this.drained()));
      }),
    );
    this.resume(ready);
  }

  get place(): Place {
    return this.session.place;
  }

  receive(message: Exclude<PageMessage, Ready>): void {
    if (message.kind === 'command') this.queue.push(message.command);
    else if (message.kind === 'answer') this.channel.answer(message);
    else if (message.kind === 'measured') this.channel.fonts.add(message);
    else this.session.receive(message);
    // A command in the queue may speak of an earlier version.
    if (message.kind === 'scrolled' && !this.queue.isRunning) this.session.log.forgetBefore(message.version);
  }

  get keymap(): Keymap {
    return this.session.keymap;
  }

  get commandNames(): string[] {
    return this.session.dispatcher.names;
  }

  /** Runs a command that has not come from the page, after those that have. */
  runNamed(name: string): Promise<void> {
    this.queue.push({ kind: 'named', name }, 0);
    return this.drained();
  }

  /** Resolves once the commands that have arrived have taken effect. */
  drained(): Promise<void> {
    return this.queue.drained();
  }

  /**
   * Finishes the commands that are left, and resolves to the place that they leave the view in.
   * @param successor Resolves to the editor that takes the view's place, if one does.
   */
  async close(successor?: Promise<unknown>): Promise<Place> {
    const { session } = this;
    if (!this.queue.isRunning && session.window.isLive) session.editing.settle();
    const stopping = this.queue.stop();
    this.channel.close();
    this.wake?.();
    const commands = await stopping;
    const { place, takesTyping } = session;
    // What was being typed at a prompt is not meant for the document.
    if (takesTyping) giveBack(this.uri, commands.splice(0), 'its view closed in the middle of a prompt');
    const knowsRows = commands.length > 0 && session.editing.cursor.showsAsWritten;
    this.subscriptions.dispose();
    session.window.close();
    const { readOnly, settled } = session.editing;
    // What a save has trimmed at the cursor is needed again only if the person goes on typing.
    if (readOnly.reason || (commands.length === 0 && !(await successor))) return place;
    const { selections } = await finish(this.uri, commands, settled, knowsRows);
    return { ...place, selection: selections[0] };
  }

  /** Takes up the commands that the page had sent to a host which ended before it had carried them out. */
  private resume({ pageId, unfinished }: Ready): void {
    knownPages.add(pageId);
    if (!unfinished || knownPages.has(unfinished.pageId)) return;
    knownPages.add(unfinished.pageId);
    const run = async (): Promise<void> => {
      const { editing } = this.session;
      const rest = resume(editing.state.text, unfinished);
      if (!rest) {
        giveBack(this.uri, unfinished.commands, 'the file had changed by the time the window reloaded');
        return;
      }
      const state = { ...editing.state, selections: [rest.selection] };
      const settled = { state, text: state.text };
      editing.select((await finish(this.uri, rest.commands, settled, editing.cursor.showsAsWritten)).selections);
    };
    this.queue.push({ kind: 'chore', run });
  }

  private async run(task: Task, count: number): Promise<boolean> {
    const { channel, session } = this;
    channel.isHeld = true;
    try {
      await (task.kind === 'chore' ? task.run() : session.run(task));
    } catch (error) {
      if (error instanceof Interrupted) {
        if (session === this.session && !channel.isClosed) await new Promise<void>((wake) => (this.wake = wake));
        return false;
      }
      this.runtime.display.report({ message: `Emacs View could not edit ${nameOf(this.uri)}: ${messageOf(error)}` });
      if (task.kind !== 'chore') giveBack(this.uri, [task], 'the edit failed');
    }
    channel.acknowledged += count;
    channel.isHeld = false;
    this.session.showResult(task);
    return true;
  }
}
