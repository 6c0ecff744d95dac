import * as vscode from 'vscode';
import type { EditorLike } from '../../api/types';
import type { Display } from '../../engine/display';
import type { Window } from '../../engine/redisplay/window';
import type { Documents } from '../../host/documents/documents';
import { FoldOffers } from './folding/offers';
import { EditorTerminal, type Shared } from './terminal';
import { TypePool } from './type-pool';

/** Gives each visible text editor a window, and passes VS Code's events on to that window's terminal. */
export class Editors implements vscode.Disposable {
  private readonly terminals = new Map<EditorLike, EditorTerminal>();
  /** The URIs of the files whose display is turned off. */
  private readonly turnedOff = new Set<string>();
  private readonly shared: Shared;
  private subscription: vscode.Disposable | undefined;

  /** @param storage Where folds are remembered from one session to the next. */
  constructor(
    private readonly display: Display,
    private readonly documents: Documents,
    storage: vscode.Memento,
  ) {
    this.shared = {
      display,
      pool: new TypePool(),
      offers: new FoldOffers(storage),
      owner: display.createOwner('Editor'),
      isOff: ({ uri }) => this.turnedOff.has(uri.toString()),
      isBehind: (document) => documents.loanOf(document)?.isBehind(document) ?? false,
    };
  }

  get counters(): TypePool['counters'] & { unfinishedSurveys: number } {
    const unfinishedSurveys = [...this.terminals.values()].filter(({ isSurveying }) => isSurveying).length;
    return { ...this.shared.pool.counters, unfinishedSurveys };
  }

  /** Opens the windows of the editors that are visible now, and follows VS Code from then on. */
  start(): void {
    const { window, workspace } = vscode;
    const terminalOf = (event: { readonly textEditor: vscode.TextEditor }): EditorTerminal | undefined =>
      this.terminals.get(event.textEditor);
    const reconfigure = (): void => this.terminals.forEach((terminal) => terminal.reconfigure());
    this.subscription = vscode.Disposable.from(
      this.documents.onWillFollowChange((event) => this.followChange(event)),
      // A change of language closes the document and opens it again, with no event for its editors.
      workspace.onDidOpenTextDocument(() => this.followEditors()),
      workspace.onDidChangeConfiguration(
        (event) => ['editor', 'debug'].some((section) => event.affectsConfiguration(section)) && reconfigure(),
      ),
      vscode.extensions.onDidChange(reconfigure),
      window.tabGroups.onDidChangeTabs(() => this.followRoles()),
      window.onDidChangeVisibleTextEditors(() => this.followEditors()),
      window.onDidChangeActiveTextEditor(() => this.followEditors()),
      window.onDidChangeTextEditorViewColumn((event) => terminalOf(event)?.followRole()),
      window.onDidChangeTextEditorVisibleRanges((event) => terminalOf(event)?.followScroll()),
      window.onDidChangeTextEditorSelection((event) => terminalOf(event)?.followCursors(event.kind)),
      window.onDidChangeTextEditorOptions((event) => terminalOf(event)?.followOptions()),
    );
    this.followEditors();
  }

  /** Returns undefined for an editor that is not visible. */
  windowOf(editor: EditorLike): Window | undefined {
    if (!this.terminals.has(editor)) this.followEditors();
    return this.terminals.get(editor)?.window;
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
    for (const { window } of [...this.terminals.values()]) window.close();
    this.shared.pool.dispose();
  }

  private followChange({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    for (const terminal of this.terminalsOf(document)) {
      if (this.documents.loanOf(document)) terminal.startAfresh();
      else terminal.followChanges(contentChanges);
    }
  }

  private followEditors(): void {
    const { display, terminals } = this;
    const { visibleTextEditors, activeTextEditor } = vscode.window;
    for (const terminal of [...terminals.values()])
      if (!visibleTextEditors.includes(terminal.editor)) terminal.window.close();
    for (const editor of visibleTextEditors) if (!editor.document.isClosed) this.openWindow(editor);
    this.followRoles();
    const active = activeTextEditor && terminals.get(activeTextEditor);
    if (active || display.selectedWindow?.terminal.kind === 'editor') display.selectedWindow = active?.window;
    active?.folder.request();
  }

  private followRoles(): void {
    for (const terminal of this.terminals.values()) terminal.followRole();
  }

  private openWindow(editor: vscode.TextEditor): void {
    // A client that hears of the new buffer may ask for the editor's window, and so open it first.
    const buffer = this.documents.bufferOf(editor.document);
    if (this.terminals.has(editor)) return;
    const terminal = new EditorTerminal(editor, this.shared);
    this.display.openWindow(buffer, terminal, (window) => {
      terminal.attach(window);
      this.terminals.set(editor, terminal);
      window.onDidClose(() => this.terminals.delete(editor));
    });
  }
}
