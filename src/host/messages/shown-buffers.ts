import * as vscode from 'vscode';
import type { Loan } from '../documents/documents';
import type { Buffer } from '../../engine/buffer/buffer';
import type { DisplayBufferOptions } from '../../engine/messages/messages';
import type { Clock } from '../../engine/redisplay/terminal';
import { remember } from '../../engine/remember';
import type { Runtime } from '../runtime';
import { closeTabs, columnFor, SCHEME } from './tabs';

/** VS Code takes a document's whole text at each change, so changes go at most this often, in milliseconds. */
const SEND_INTERVAL = 30;
/** The characters that VS Code would drop, or take for a line break where the buffer has none. */
const UNSAFE = /[\r\u2028\u2029]|^\ufeff/g;

const withLineFeeds = (text: string): string => text.replaceAll('\r\n', '\n');
const endOf = (document: vscode.TextDocument): vscode.Position => document.lineAt(document.lineCount - 1).range.end;

/** A buffer as a read-only document, with the same lines and columns. */
class BufferDocument implements Loan {
  readonly uri: vscode.Uri;
  /** Where the document ended before its last change, if cursors there are to follow its end. */
  tail: vscode.Position | undefined;
  private compared = { versions: '', differs: false };
  private isSending = false;

  constructor(
    readonly buffer: Buffer,
    private readonly clock: Clock,
    private readonly send: (uri: vscode.Uri) => void,
  ) {
    // Buffers may share a name, and a slash in one would be taken for a folder.
    this.uri = vscode.Uri.from({
      scheme: SCHEME,
      path: buffer.identity.name.replace(/[/\\]/g, '\u2215'),
      query: Math.random().toString().slice(2),
    });
    buffer.onDidChangeText(() => this.sendSoon());
  }

  get text(): string {
    return withLineFeeds(this.buffer.text.slice()).replace(UNSAFE, '\ufffd');
  }

  isBehind(document: vscode.TextDocument): boolean {
    const versions = `${this.buffer.version} ${document.version}`;
    if (versions !== this.compared.versions)
      this.compared = { versions, differs: withLineFeeds(document.getText()) !== this.text };
    return this.compared.differs;
  }

  /** Sends the text again to a document that has just opened, which counts its versions anew and may have missed a change. */
  restart(): void {
    this.compared = { versions: '', differs: false };
    this.sendSoon();
  }

  followTail(document: vscode.TextDocument): void {
    const { tail } = this;
    if (!tail) return;
    const end = (this.tail = endOf(document));
    for (const editor of vscode.window.visibleTextEditors) {
      if (editor.document !== document || !editor.selection.start.isEqual(tail)) continue;
      editor.selection = new vscode.Selection(end, end);
      editor.revealRange(editor.selection);
    }
  }

  private sendSoon(): void {
    if (this.isSending) return;
    this.isSending = true;
    this.clock.after(SEND_INTERVAL, () => {
      this.isSending = false;
      if (this.buffer.isLive) this.send(this.uri);
    });
  }
}

/** Shows buffers in editors. One that has no file gets a read-only document, whose tabs close when it is killed. */
export class ShownBuffers implements vscode.Disposable {
  private readonly shown = new Map<Buffer, BufferDocument>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly subscription: vscode.Disposable;
  private opening: Promise<unknown> = Promise.resolve();

  constructor(private readonly runtime: Runtime) {
    const at = (uri: vscode.Uri): BufferDocument | undefined =>
      uri.scheme === SCHEME ? [...this.shown.values()].find((each) => each.uri.query === uri.query) : undefined;
    this.subscription = vscode.Disposable.from(
      this.changed,
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
        onDidChange: this.changed.event,
        provideTextDocumentContent: (uri) => at(uri)?.text ?? '',
      }),
      vscode.workspace.onDidOpenTextDocument(({ uri }) => at(uri)?.restart()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => at(document.uri)?.followTail(document)),
    );
  }

  /** Opens buffers one at a time, since each would otherwise open an editor group of its own. */
  show(buffer: Buffer, options?: DisplayBufferOptions): Promise<void> {
    const shown = this.opening.then(() => this.open(buffer, options));
    this.opening = shown.catch(() => undefined);
    return shown;
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async open(
    buffer: Buffer,
    { preserveFocus = false, atEnd = false }: DisplayBufferOptions = {},
  ): Promise<void> {
    if (!buffer.isLive) return;
    const lent = buffer.identity.uri === undefined ? remember(this.shown, buffer, () => this.lend(buffer)) : undefined;
    const uri = lent?.uri ?? vscode.Uri.parse(buffer.identity.uri ?? '');
    const document = await vscode.workspace.openTextDocument(uri);
    if (!buffer.isLive) return;
    const end = atEnd ? endOf(document) : undefined;
    if (lent) lent.tail = end;
    const selection = end && new vscode.Range(end, end);
    await vscode.window.showTextDocument(document, {
      preserveFocus,
      selection,
      preview: false,
      viewColumn: columnFor(uri),
    });
    if (lent && !buffer.isLive) closeTabs(uri);
  }

  private lend(buffer: Buffer): BufferDocument {
    const { display, documents } = this.runtime;
    const document = new BufferDocument(buffer, display.clock, (uri) => this.changed.fire(uri));
    documents.lend(document.uri, document);
    buffer.onDidKill(() => {
      this.shown.delete(buffer);
      closeTabs(document.uri);
    });
    return document;
  }
}
