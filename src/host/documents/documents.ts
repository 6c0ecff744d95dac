import * as vscode from 'vscode';
import type { DocumentLike, EditorLike } from '../../api/types';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Display } from '../../engine/display';
import type { Matrix } from '../../engine/redisplay/terminal';
import type { Window } from '../../engine/redisplay/window';
import { FoldOffers } from '../../terminals/editor/folding/offers';
import { Mirror } from './mirror';
import { EditorTerminal, type Shared } from '../../terminals/editor/terminal';
import { TypePool } from '../../terminals/editor/type-pool';

/** A buffer that a document follows, and not the other way round. */
export interface Loan {
  readonly buffer: Buffer;
  /** Whether the document has yet to get the latest text. */
  isBehind(document: vscode.TextDocument): boolean;
}

/** Gives each document a buffer, from when it first shows or is asked for, and each visible text editor a window. */
export class Documents implements vscode.Disposable {
  private readonly mirrors = new Map<DocumentLike, Mirror>();
  private readonly terminals = new Map<EditorLike, EditorTerminal>();
  /** By URI. */
  private readonly loans = new Map<string, Loan>();
  /** The URIs of the files whose display is turned off. */
  private readonly turnedOff = new Set<string>();
  private readonly shared: Shared;
  private subscription: vscode.Disposable | undefined;

  /** @param storage Where folds are remembered from one session to the next. */
  constructor(
    private readonly display: Display,
    storage: vscode.Memento,
  ) {
    const isOff = ({ uri }: vscode.TextDocument): boolean => this.turnedOff.has(uri.toString());
    const isBehind = (document: vscode.TextDocument): boolean => this.loanOf(document)?.isBehind(document) ?? false;
    this.shared = {
      display,
      pool: new TypePool(),
      offers: new FoldOffers(storage),
      owner: display.createOwner('Editor'),
      isOff,
      isBehind,
    };
  }

  get counters(): Readonly<TypePool['counters']> {
    return this.shared.pool.counters;
  }

  /** Starts following VS Code. */
  start(): void {
    const { window, workspace } = vscode;
    const terminalOf = (event: { readonly textEditor: vscode.TextEditor }): EditorTerminal | undefined =>
      this.terminals.get(event.textEditor);
    const reconfigure = (): void => this.terminals.forEach((terminal) => terminal.reconfigure());
    this.subscription = vscode.Disposable.from(
      workspace.onDidChangeTextDocument((event) => this.followChange(event)),
      // A change of language closes the document and opens it again, with no word on its editors.
      workspace.onDidCloseTextDocument((document) => this.mirrors.get(document)?.buffer.kill()),
      workspace.onDidOpenTextDocument(() => this.followEditors()),
      workspace.onDidChangeConfiguration(
        (event) => ['editor', 'debug'].some((section) => event.affectsConfiguration(section)) && reconfigure(),
      ),
      vscode.extensions.onDidChange(reconfigure),
      window.onDidChangeVisibleTextEditors(() => this.followEditors()),
      window.onDidChangeActiveTextEditor(() => this.followEditors()),
      window.onDidChangeTextEditorViewColumn((event) => terminalOf(event)?.reconfigure()),
      window.onDidChangeTextEditorVisibleRanges((event) => terminalOf(event)?.followScroll()),
      window.onDidChangeTextEditorSelection((event) => terminalOf(event)?.followCursors(event.kind)),
      window.onDidChangeTextEditorOptions((event) => terminalOf(event)?.followOptions()),
    );
    this.followEditors();
  }

  bufferOf(source: DocumentLike): Buffer {
    const mirror = this.mirrors.get(source);
    if (mirror) {
      mirror.catchUp();
      return mirror.buffer;
    }
    const uri = (source as Partial<DocumentLike> | undefined)?.uri?.toString();
    if (uri === undefined) throw new TypeError('Expected a text document');
    const loan = this.loans.get(uri);
    if (loan) return loan.buffer;
    const document = vscode.workspace.textDocuments.find((each) => each === source || each.uri.toString() === uri);
    if (!document) throw new Error(`${uri} is not an open document`);
    return this.mirrors.get(document)?.buffer ?? this.createBuffer(document);
  }

  /** Has the document at `uri` show a buffer that exists already. The lender keeps its text in step. */
  lend(uri: vscode.Uri, loan: Loan): void {
    const key = uri.toString();
    this.loans.set(key, loan);
    loan.buffer.onDidKill(() => this.loans.get(key) === loan && this.loans.delete(key));
  }

  /** Undefined for a buffer that no open document shows. */
  documentOf(buffer: Buffer): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.find(
      (document) => (this.mirrors.get(document) ?? this.loanOf(document))?.buffer === buffer,
    );
  }

  /** Undefined for an editor that is not visible. */
  windowOf(editor: EditorLike): Window | undefined {
    if (!this.terminals.has(editor)) this.followEditors();
    return this.terminals.get(editor)?.window;
  }

  /** Undefined for a window of another terminal. */
  editorOf({ terminal }: Window): vscode.TextEditor | undefined {
    return terminal instanceof EditorTerminal ? terminal.editor : undefined;
  }

  /** What an editor's window last drew: the lines on the screen and near it. */
  matrixOf({ terminal }: Window): Matrix | undefined {
    return terminal instanceof EditorTerminal ? terminal.matrix : undefined;
  }

  terminalsOf(document: vscode.TextDocument): EditorTerminal[] {
    return [...this.terminals.values()].filter(({ editor }) => editor.document === document);
  }

  /** Turns all drawing in a document's editors off or on, and says whether it is now on. */
  toggle(document: vscode.TextDocument): boolean {
    const uri = document.uri.toString();
    const wasOff = this.turnedOff.delete(uri);
    if (!wasOff) this.turnedOff.add(uri);
    for (const terminal of this.terminalsOf(document)) terminal.window.damageAll();
    return wasOff;
  }

  dispose(): void {
    this.subscription?.dispose();
    for (const { buffer } of [...this.mirrors.values()]) buffer.kill();
    this.shared.pool.dispose();
  }

  private loanOf({ uri }: vscode.TextDocument): Loan | undefined {
    return this.loans.get(uri.toString());
  }

  private createBuffer(document: vscode.TextDocument): Buffer {
    const { uri, languageId } = document;
    const identity = { name: uri.path.slice(uri.path.lastIndexOf('/') + 1), uri: uri.toString(), languageId };
    return this.display.createBuffer(document.getText(), identity, (buffer) => {
      this.mirrors.set(document, new Mirror(document, buffer));
      buffer.onDidKill(() => this.mirrors.delete(document));
    });
  }

  private followChange(event: vscode.TextDocumentChangeEvent): void {
    if (event.contentChanges.length === 0) return;
    for (const terminal of this.terminalsOf(event.document)) {
      if (this.loanOf(event.document)) terminal.startAfresh();
      else terminal.followChanges(event.contentChanges);
    }
    this.mirrors.get(event.document)?.follow(event);
  }

  private followEditors(): void {
    const { display, terminals } = this;
    const { visibleTextEditors, activeTextEditor } = vscode.window;
    for (const terminal of [...terminals.values()])
      if (!visibleTextEditors.includes(terminal.editor)) terminal.window.close();
    for (const editor of visibleTextEditors) if (!editor.document.isClosed) this.openWindow(editor);
    const active = activeTextEditor && terminals.get(activeTextEditor)?.window;
    if (active || display.selectedWindow?.terminal.kind === 'editor') display.selectedWindow = active;
    if (activeTextEditor) terminals.get(activeTextEditor)?.folder.request();
  }

  private openWindow(editor: vscode.TextEditor): void {
    // A client that hears of the new buffer may ask for the editor's window, which opens it.
    const buffer = this.bufferOf(editor.document);
    if (this.terminals.has(editor)) return;
    const terminal = new EditorTerminal(editor, this.shared);
    this.display.openWindow(buffer, terminal, (window) => {
      terminal.attach(window);
      this.terminals.set(editor, terminal);
      window.onDidClose(() => this.terminals.delete(editor));
    });
  }
}
