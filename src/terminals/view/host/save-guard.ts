// VS Code spares a text editor's cursors when it saves automatically, but does not know a view's. So what such a save
// takes at a cursor is held here and goes on showing. The next key puts it back, and until then the file stays saved.

import * as vscode from 'vscode';
import { windowOfHandle } from '../../../engine/buffer/char-properties';
import type { Edit } from '../../../engine/buffer/edit';
import { Overlay } from '../../../engine/buffer/overlays';
import type { Rope } from '../../../engine/buffer/rope';
import type { Owner } from '../../../engine/owner';
import type { Window } from '../../../engine/redisplay/window';
import type { EditState } from '../editing/state';
import { addTrimmed, NOTHING_TRIMMED, type Trimmed } from '../editing/trimmed';
import { catchUpWithWorkbench } from './workbench';

/** For how many milliseconds, and for how many characters, typing may be missing from what a save has computed. */
const RECENT_TIME = 1000;
const RECENT_LENGTH = 100;

interface SaveGuardNeeds {
  readonly owner: Owner;
  /** Whether the view's cursors are the ones to spare. */
  readonly isWatched: () => boolean;
}

export class SaveGuard implements vscode.Disposable {
  /** What is missing at each cursor, and the text as it was before that went. */
  missing: { readonly text: Rope; readonly trimmed: readonly Trimmed[] } | undefined;
  private overlays: Overlay[] = [];
  private isSaveExplicit = false;
  private wasSaved = false;
  private recent = { text: '', time: 0 };
  private readonly subscription: vscode.Disposable;

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly window: Window,
    private readonly needs: SaveGuardNeeds,
  ) {
    windowOfHandle.set(this, window);
    this.subscription = vscode.Disposable.from(
      vscode.workspace.onWillSaveTextDocument((event) => {
        if (event.document !== document) return;
        // A save that the person has asked for trims at the cursors in the editor too.
        this.isSaveExplicit = event.reason !== vscode.TextDocumentSaveReason.AfterDelay;
        if (this.isSaveExplicit) this.forget();
      }),
      vscode.workspace.onDidSaveTextDocument((saved) => {
        if (saved === document) [this.wasSaved, this.isSaveExplicit] = [true, false];
      }),
    );
  }

  /** Whether more than blanks are missing. The next save would keep such text, so it need not wait for a key. */
  get missesText(): boolean {
    return this.missing?.trimmed.some(({ before }) => before.trim() !== '') ?? false;
  }

  noteTyped(text: string): void {
    this.recent = { text: (this.justTyped + text).slice(-RECENT_LENGTH), time: Date.now() };
  }

  /** Hears of an edit that is neither the view's nor an undo. */
  follow(edit: Edit, { text, selections }: Pick<EditState, 'text' | 'selections'>): void {
    const earlier = selections.map((_, index) => this.missing?.trimmed.at(index) ?? NOTHING_TRIMMED);
    const trimmed = selections.map((selection, index) =>
      addTrimmed(earlier[index], edit, { text, selection, justTyped: this.justTyped }),
    );
    if (trimmed.every((each, index) => each === earlier[index]) || !this.mayBeAutomaticSave) return;
    this.wasSaved = false;
    this.missing = { text: this.missing?.text ?? text, trimmed };
  }

  /** Call it after each change of the document, or of whether that is saved. */
  update(): void {
    const { missing } = this;
    this.show(missing?.trimmed ?? []);
    // A document that becomes clean without a save has been reverted, and keeps the text that it got.
    if (missing && !this.document.isDirty && !this.wasSaved)
      void catchUpWithWorkbench().then(() => this.missing === missing && !this.wasSaved && this.forget());
  }

  forget(): void {
    this.missing = undefined;
    this.show([]);
  }

  dispose(): void {
    this.forget();
    this.subscription.dispose();
  }

  private get justTyped(): string {
    return Date.now() - this.recent.time < RECENT_TIME ? this.recent.text : '';
  }

  private get mayBeAutomaticSave(): boolean {
    const autoSave = vscode.workspace.getConfiguration('files', this.document).get('autoSave');
    return autoSave === 'afterDelay' && !this.isSaveExplicit && this.needs.isWatched();
  }

  private show(trimmed: readonly Trimmed[]): void {
    const { buffer, selections } = this.window;
    for (const overlay of this.overlays) buffer.overlays.delete(overlay);
    this.overlays = trimmed.slice(0, selections.length).map(({ before }, index) => {
      const overlay = new Overlay(this.needs.owner, { beforeString: before.replaceAll('\r', ''), window: this });
      buffer.overlays.place(overlay, selections[index].head, selections[index].head);
      return overlay;
    });
  }
}
