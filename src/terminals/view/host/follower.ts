import * as vscode from 'vscode';
import type { Selection } from '../../../engine/redisplay/terminal';
import type { Panel } from './panel';
import { catchUpWithWorkbench } from './workbench';

/** For this many milliseconds after an editor has taken our scroll, which it may animate, its scrolling is the echo of ours. */
const ECHO_TIME = 400;

export interface FollowedView {
  select(selection: Selection): void;
  scrollTo(position: number): void;
}

/** Keeps a view and the visible text editors of its document in step. Whichever the user moves leads. */
export class Follower implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable;
  /** Each editor's top line, which tells a scroll from a mere change of the visible text. */
  private readonly topLines = new WeakMap<vscode.TextEditor, number>();
  private ledAt = -Infinity;
  /** How many of our scrolls the editors have yet to take. */
  private leading = 0;

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly panel: Panel,
    private readonly view: FollowedView,
  ) {
    for (const editor of this.editors) this.topLines.set(editor, editor.visibleRanges.at(0)?.start.line ?? 0);
    this.subscriptions = vscode.Disposable.from(
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.followSelection(textEditor)),
      vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.followScroll(textEditor)),
    );
  }

  leadSelection({ anchor, head }: Selection): void {
    for (const editor of this.panel.active ? this.editors : [])
      editor.selection = new vscode.Selection(this.document.positionAt(anchor), this.document.positionAt(head));
  }

  leadScroll(top: number): void {
    const { editors } = this;
    if (editors.length === 0) return;
    const position = this.document.positionAt(top);
    for (const editor of editors)
      editor.revealRange(new vscode.Range(position, position), vscode.TextEditorRevealType.AtTop);
    // Revealing gives no answer, but the workbench answers a later command only after it.
    this.leading++;
    void catchUpWithWorkbench().then(() => {
      this.leading--;
      this.ledAt = Date.now();
    });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private get editors(): vscode.TextEditor[] {
    const editors = vscode.window.visibleTextEditors.filter((editor) => editor.document === this.document);
    const follows =
      editors.length > 0 &&
      this.panel.visible &&
      vscode.workspace.getConfiguration('emacsDisplay.view', this.document).get<boolean>('follow');
    return follows ? editors : [];
  }

  private followSelection(editor: vscode.TextEditor): void {
    if (this.panel.active || editor !== vscode.window.activeTextEditor || !this.editors.includes(editor)) return;
    this.ledAt = -Infinity;
    this.view.select({
      anchor: this.document.offsetAt(editor.selection.anchor),
      head: this.document.offsetAt(editor.selection.active),
    });
  }

  private followScroll(editor: vscode.TextEditor): void {
    const top = editor.visibleRanges.at(0)?.start;
    if (!top || !this.editors.includes(editor) || top.line === this.topLines.get(editor)) return;
    this.topLines.set(editor, top.line);
    if (this.leading === 0 && Date.now() - this.ledAt > ECHO_TIME) this.view.scrollTo(this.document.offsetAt(top));
  }
}
