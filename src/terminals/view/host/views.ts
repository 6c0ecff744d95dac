import * as vscode from 'vscode';
import { followTokenColors } from '../../../host/grammars/token-colors';
import type { Runtime } from '../../../host/runtime';
import type { PageMessage, Place } from '../protocol';
import { Connection } from './connection';
import { indentationIn } from './edit-options';
import { forgetLanguages } from './languages';
import { Panel } from './panel';
import { editorInFront, placeOf, putInPlace } from './places';
import { registerViewCommands } from './view-commands';
import { renamed } from './workbench';

const START: Place = { top: 0, selection: { anchor: 0, head: 0 } };

interface OpenView {
  readonly document: vscode.TextDocument;
  readonly panel: Panel;
  /** The place to start in, until the page has loaded. */
  readonly start: Place;
  connection?: Connection;
}

const placeIn = ({ connection, start }: OpenView): Place => connection?.place ?? start;

/** The open views. Each starts where the person last was in its file, and hands that place on when it is replaced. */
export class Views implements vscode.Disposable {
  private readonly open = new Set<OpenView>();
  /** The views that a rename will replace, by their file's new URI. */
  private readonly moving = new Map<string, OpenView>();
  /** The view in which the person last worked on each file, by URI, unless that was in a text editor. */
  private readonly leading = new Map<string, OpenView>();
  private readonly subscriptions = vscode.Disposable.from(
    vscode.extensions.onDidChange(forgetLanguages),
    vscode.workspace.onWillRenameFiles((event) => this.expectRename(event)),
    vscode.window.onDidChangeTextEditorSelection(
      ({ kind, textEditor }) => kind && this.leading.delete(textEditor.document.uri.toString()),
    ),
  );

  private readonly commands: vscode.Disposable;

  private readonly tokenColors: vscode.Disposable;

  constructor(private readonly runtime: Runtime) {
    this.tokenColors = followTokenColors(runtime);
    this.commands = registerViewCommands(runtime, () => [...this.open].find(({ panel }) => panel.active)?.connection);
  }

  /**
   * Shows a document in a panel until that closes.
   * @param editor The text editor that the person has just come from, if it is of this document.
   */
  show(document: vscode.TextDocument, webviewPanel: vscode.WebviewPanel, editor?: vscode.TextEditor): void {
    const panel = new Panel(webviewPanel);
    const view: OpenView = { document, panel, start: editor ? placeOf(editor) : this.inheritedPlace(document) };
    if (editor) indentationIn(document, editor);
    this.open.add(view);
    const lead = (): unknown => this.leading.set(document.uri.toString(), view);
    lead();
    const subscriptions = vscode.Disposable.from(
      webviewPanel.webview.onDidReceiveMessage((message: PageMessage) => this.receive(view, message)),
      panel.onDidChangeViewState(() => panel.active && lead()),
    );
    webviewPanel.onDidDispose(() => {
      subscriptions.dispose();
      void this.close(view);
    });
    panel.load(this.runtime.context.extensionUri, document);
  }

  /** Resolves once all the keys that have reached the host are in their documents. */
  async drained(): Promise<void> {
    for (const { connection } of this.open) await connection?.drained();
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.commands.dispose();
    this.tokenColors.dispose();
  }

  private expectRename(event: vscode.FileWillRenameEvent): void {
    this.moving.clear();
    for (const view of this.open) {
      const uri = renamed(view.document.uri, event);
      if (uri) this.moving.set(uri.toString(), view);
    }
  }

  private inheritedPlace(document: vscode.TextDocument): Place {
    const key = document.uri.toString();
    const view = this.moving.get(key) ?? this.leading.get(key);
    this.moving.delete(key);
    return view ? placeIn(view) : START;
  }

  private receive(view: OpenView, message: PageMessage): void {
    if (message.kind !== 'ready') view.connection?.receive(message);
    else {
      void view.connection?.close();
      const ready = { ...message, place: message.place ?? view.start };
      view.connection = new Connection(this.runtime, view.document, view.panel, ready);
    }
  }

  private async close(view: OpenView): Promise<void> {
    this.open.delete(view);
    const { connection, document, panel } = view;
    const [key, uri] = [document.uri.toString(), connection?.uri ?? document.uri];
    const successor = editorInFront(uri, panel.column);
    const [place, editor] = await Promise.all([connection?.close(successor), successor]);
    if (this.leading.get(key) !== view) return;
    this.leading.delete(key);
    if (editor) await putInPlace(editor, place ?? view.start);
    // VS Code gives a renamed file its default editor, which the person has not asked for.
    if (editor && editor === vscode.window.activeTextEditor && uri.toString() !== key)
      await vscode.commands.executeCommand('emacsDisplay.openView');
  }
}
