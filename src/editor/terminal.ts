import * as vscode from 'vscode';
import type { Buffer } from '../engine/buffer/buffer';
import type { Display } from '../engine/display';
import type { Owner } from '../engine/owner';
import type { Frame, Terminal, Viewport } from '../engine/redisplay/terminal';
import type { Window } from '../engine/redisplay/window';
import { cellMetrics, type Geometry } from '../engine/rows/geometry';
import { Typesetter } from '../engine/rows/typesetter';
import { Decorator } from './decorations';
import { Looks } from './looks';
import { Painter } from './painter';
import { offsetOf, positionOf } from './positions';
import { comparesText, type EditorSettings, editorSettings } from './settings';
import type { TypePool } from './type-pool';
import { EditorViewport } from './viewport';

/** What the terminals of all editors share. */
export interface Shared {
  readonly display: Display;
  readonly pool: TypePool;
  /** Sets the variables that follow the editor. */
  readonly owner: Owner;
  isOff(document: vscode.TextDocument): boolean;
}

/** Draws a window in one of VS Code's text editors. */
export class EditorTerminal implements Terminal {
  readonly kind = 'editor';
  /** Set by `open`, before anyone hears of the window. */
  window!: Window;
  /** The last that was drawn. */
  frame: Frame | undefined;
  settings: EditorSettings;
  private conceals: boolean;
  private painter: Painter | undefined;
  private readonly decorator: Decorator;
  private readonly view: EditorViewport;

  constructor(
    readonly editor: vscode.TextEditor,
    private readonly shared: Shared,
  ) {
    this.settings = editorSettings(editor.document);
    this.conceals = !comparesText(editor);
    this.decorator = new Decorator(editor, shared.pool);
    this.view = new EditorViewport(editor);
  }

  open(buffer: Buffer): void {
    this.shared.display.openWindow(buffer, this, (window) => {
      this.window = window;
      this.followOptions();
      this.followSelections();
      const edits = buffer.onEdit((edit) => this.view.followEdit(edit));
      window.onDidClose(() => {
        edits.dispose();
        this.decorator.dispose();
      });
    });
  }

  viewport(): Viewport {
    return this.shared.isOff(this.editor.document) ? { visible: [] } : this.view.get(this.window.context, this.settings.reach);
  }

  geometry(): Geometry {
    const { columns, columnWidth, rowHeight, fontSize } = this.settings;
    const { leftMarginWidth, rightMarginWidth, leftFringeWidth, rightFringeWidth } = this.window.variables.values;
    const rows = this.editor.visibleRanges.reduce((sum, { start, end }) => sum + end.line - start.line + 1, 0);
    return {
      graphic: true,
      width: (leftMarginWidth + columns + rightMarginWidth) * columnWidth + leftFringeWidth + rightFringeWidth,
      height: Math.max(rows, 1) * rowHeight,
      metrics: cellMetrics(columnWidth, rowHeight, fontSize),
    };
  }

  update(frame: Frame): void {
    this.frame = frame;
    if (frame.path === 'point') return;
    if (frame.path === 'all' || !this.painter) {
      const looks = new Looks(frame, this.shared.display.bitmaps, this.settings.rowHeight);
      this.painter = new Painter({ looks, typesetter: new Typesetter(this.geometry(), frame.variables), conceals: this.conceals });
    }
    const { text } = this.window.buffer;
    this.decorator.show(this.painter.paint(frame, text, this.view.screen(text)).decorations);
  }

  moveCursor(offset: number): void {
    const position = positionOf(this.window.buffer.text, offset);
    this.editor.selection = new vscode.Selection(position, position);
    this.editor.revealRange(this.editor.selection);
    this.followSelections();
  }

  reset(): void {
    this.decorator.doubt();
  }

  followChanges(changes: readonly vscode.TextDocumentContentChangeEvent[]): void {
    this.decorator.follow(changes);
    this.window.viewportChanged();
  }

  followSelections(): void {
    const { text } = this.window.buffer;
    this.window.select(this.editor.selections.map(({ anchor, active }) => ({ anchor: offsetOf(text, anchor), head: offsetOf(text, active) })));
  }

  /** Emacs View and text windows on the buffer take the same tab width. */
  followOptions(): void {
    const { tabSize } = this.editor.options;
    const { variables } = this.window.buffer;
    if (typeof tabSize === 'number' && tabSize !== variables.values.tabWidth) variables.set(this.shared.owner, { tabWidth: tabSize });
  }

  /** For when the settings, or the editor's place in the workbench, may have changed. */
  reconfigure(): void {
    const [settings, conceals] = [editorSettings(this.editor.document), !comparesText(this.editor)];
    if (conceals === this.conceals && JSON.stringify(settings) === JSON.stringify(this.settings)) return;
    this.settings = settings;
    this.conceals = conceals;
    this.window.damageAll();
  }
}
