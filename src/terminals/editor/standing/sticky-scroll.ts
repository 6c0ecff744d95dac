import * as vscode from 'vscode';
import type { Buffer } from '../../../engine/buffer/buffer';
import { roundTrip } from '../waiting';
import { enclosingLines } from './enclosing';

/**
 * Sticky scroll keeps a line as it first drew it, whatever decorations come later. It does draw its lines anew when the
 * style of the line numbers changes, so this changes that style and puts it back, in one tick.
 */
export class StickyScroll {
  private isRedrawing = false;
  private isDue = false;

  constructor(
    private readonly editor: vscode.TextEditor,
    private readonly buffer: Buffer,
  ) {}

  /** Redraws if any of these offsets is in a line that may be stuck while `top` is at the top of the screen. */
  redrawAt(offsets: readonly number[], top: number): void {
    if (top === 0) return;
    const lines = enclosingLines(this.buffer.text, top, this.buffer.identity.languageId);
    this.isDue ||= lines.some(({ start, end }) => offsets.some((offset) => start <= offset && offset <= end));
    if (!this.isRedrawing) void this.redraw();
  }

  private async redraw(): Promise<void> {
    const { editor } = this;
    const { On, Interval } = vscode.TextEditorLineNumbersStyle;
    this.isRedrawing = true;
    while (this.isDue && vscode.window.visibleTextEditors.includes(editor)) {
      this.isDue = false;
      const { lineNumbers } = editor.options;
      editor.options = { lineNumbers: lineNumbers === Interval ? On : Interval };
      editor.options = { lineNumbers };
      // VS Code reports both changes back. Until it has, the options could be read with the wrong style in them.
      await roundTrip();
    }
    this.isRedrawing = false;
  }
}
