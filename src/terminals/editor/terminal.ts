import * as vscode from 'vscode';
import type { Display } from '../../engine/display';
import type { PlacedLine } from '../../engine/layout/elements';
import { messageOf, type Owner } from '../../engine/owner';
import type { Matrix, ScrollPosition, Terminal, Viewport } from '../../engine/redisplay/terminal';
import type { Window } from '../../engine/redisplay/window';
import { cellMetrics, type Geometry } from '../../engine/rows/geometry';
import { Typesetter } from '../../engine/rows/typesetter';
import { Cursors } from './cursors';
import { Decorator } from './decorations';
import { linesHiddenBy } from './folding/fold';
import { Folder } from './folding/folder';
import type { FoldOffers } from './folding/offers';
import { searchFolds } from './folding/search';
import { Brushes } from './brushes';
import { Arranger, type Arrangement } from './arranger';
import { positionOf } from '../../host/documents/positions';
import { type Role, roleOf } from './role';
import { type EditorSettings, editorSettings } from './settings';
import { StandingRanges } from './standing/ranges';
import { StickyScroll } from './standing/sticky-scroll';
import { Survey } from './standing/survey';
import type { TypePool } from './type-pool';
import { EditorViewport } from './viewport';

const NOTHING_CONCEALED = { start: 0, end: Infinity, concealers: [] };

/** What the terminals of all editors share. */
export interface Shared {
  readonly display: Display;
  readonly pool: TypePool;
  readonly offers: FoldOffers;
  /** The owner of the variables that follow the editor's options. */
  readonly owner: Owner;
  isOff(document: vscode.TextDocument): boolean;
  /** Whether the document lacks the buffer's latest text, so that nothing drawn now would land in its place. */
  isBehind(document: vscode.TextDocument): boolean;
}

/** Draws a window in one of VS Code's text editors. */
export class EditorTerminal implements Terminal {
  readonly kind = 'editor';
  // `attach` sets these before anyone hears of the window.
  window!: Window;
  cursors!: Cursors;
  folder!: Folder;
  private survey!: Survey;
  private standing!: StandingRanges;
  /** The last matrix that was drawn. */
  matrix: Matrix | undefined;
  settings: EditorSettings;
  private role: Role;
  private arranger: Arranger | undefined;
  private arrangement: Arrangement = { decorations: new Map(), folds: [], covered: [], stretches: [] };
  private isShown = true;
  private readonly decorator: Decorator;
  private readonly view: EditorViewport;

  constructor(
    readonly editor: vscode.TextEditor,
    private readonly shared: Shared,
  ) {
    this.settings = editorSettings(editor.document);
    this.role = roleOf(editor);
    this.decorator = new Decorator(editor, shared.pool, 'screen');
    this.view = new EditorViewport(editor, shared.display.clock, () => {
      this.survey.followJump();
      this.window.viewportChanged();
    });
  }

  attach(window: Window): void {
    const { editor, shared } = this;
    this.window = window;
    this.cursors = new Cursors(editor, window, {
      clock: shared.display.clock,
      conceals: () => this.conceals,
      isPeek: () => this.role === 'peek',
      folds: () => this.arrangement.folds,
    });
    this.folder = new Folder(editor, shared.offers.of(editor.document, window.buffer, shared.owner), {
      clock: shared.display.clock,
      canFold: () => this.settings.folds && this.role === 'main',
      search: () =>
        this.arranger && this.isOn
          ? searchFolds(window, this.arranger, this.view.screen(window.buffer.text))
          : undefined,
      onUnfold: (fold) => this.cursors.openFold(fold),
      onError: (error) =>
        shared.display.report({ message: `Could not collapse hidden lines: ${messageOf(error)}`, quiet: true }),
    });
    this.startSurvey();
    this.followOptions();
    this.cursors.follow(undefined);
    const edits = window.buffer.onEdit((edit) => {
      this.view.followEdit(edit);
      this.cursors.followEdit(edit);
    });
    window.onDidClose(() => {
      for (const part of [edits, this.cursors, this.folder, this.survey, this.standing, this.decorator]) part.dispose();
    });
  }

  get isOn(): boolean {
    return !this.shared.isOff(this.editor.document);
  }

  /** Whether text far from the screen has yet to be searched for what it hides. */
  get isSurveying(): boolean {
    return this.survey.isAwake || this.view.isLanding;
  }

  viewport(): Viewport {
    return this.isOn ? this.view.get(this.window.context, this.settings) : { visible: [] };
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

  prepare(placed: PlacedLine): void {
    this.arranger?.drawingOf(placed, this.window.buffer.text);
  }

  update(matrix: Matrix): void {
    this.matrix = matrix;
    if (matrix.path !== 'point') this.arrange(matrix);
    if (this.shared.isBehind(this.editor.document)) return;
    // A matrix in which a cursor has just opened something is out of date already.
    if (this.cursors.openReached(matrix) || this.isShown) return;
    this.isShown = true;
    this.decorator.show(this.arrangement.decorations);
    this.survey.show(this.conceals ? this.arrangement.stretches : [NOTHING_CONCEALED]);
    this.folder.follow(this.arrangement.folds, this.isOn ? this.arrangement.covered : [{ first: 0, last: Infinity }]);
  }

  moveCursor(offset: number): void {
    const position = positionOf(this.window.buffer.text, offset);
    this.editor.selection = new vscode.Selection(position, position);
    this.editor.revealRange(this.editor.selection);
    this.cursors.follow(vscode.TextEditorSelectionChangeKind.Command);
  }

  setScrollPosition({ start }: ScrollPosition): void {
    const position = positionOf(this.window.buffer.text, start);
    this.editor.revealRange(new vscode.Range(position, position), vscode.TextEditorRevealType.AtTop);
  }

  reset(): void {
    for (const decorator of this.decorators) decorator.doubt();
  }

  followChanges(changes: readonly vscode.TextDocumentContentChangeEvent[]): void {
    for (const decorator of this.decorators) decorator.follow(changes);
    this.view.followChanges(changes);
    this.window.viewportChanged();
  }

  /** Draws everything anew, after the document's text has been replaced by the buffer's. */
  startAfresh(): void {
    this.reset();
    this.window.damageAll();
    this.cursors.follow(undefined);
  }

  followCursors(kind: vscode.TextEditorSelectionChangeKind | undefined): void {
    this.cursors.follow(kind);
    this.folder.followCursors();
  }

  followScroll(): void {
    this.window.viewportChanged();
    this.folder.followScroll();
  }

  /** Copies the editor's tab size to the buffer, so that Emacs View and text windows use it too. */
  followOptions(): void {
    const { tabSize } = this.editor.options;
    const { variables } = this.window.buffer;
    if (typeof tabSize === 'number' && tabSize !== variables.values.tabWidth)
      variables.set(this.shared.owner, { tabWidth: tabSize });
  }

  /** Redraws if the editor's settings have changed. */
  reconfigure(): void {
    const settings = editorSettings(this.editor.document);
    if (JSON.stringify(settings) === JSON.stringify(this.settings)) return;
    this.settings = settings;
    this.view.reconsider();
    this.redraw();
  }

  /** Redraws if the editor has turned out to be part of a comparison, or no longer is. */
  followRole(): void {
    const role = roleOf(this.editor);
    if (role === this.role) return;
    this.role = role;
    this.redraw();
  }

  private get conceals(): boolean {
    return this.role !== 'comparison' && this.isOn;
  }

  private get decorators(): Decorator[] {
    return [this.decorator, ...this.standing.decorators];
  }

  private redraw(): void {
    this.window.damageAll();
    this.folder.request();
  }

  private startSurvey(): void {
    const { editor, window, shared } = this;
    const { buffer } = window;
    const sticky = new StickyScroll(editor, buffer);
    const top = (): number => this.view.screen(buffer.text).start;
    this.standing = new StandingRanges(buffer, (number) => new Decorator(editor, shared.pool, `band ${number} `));
    this.survey = new Survey(window, this.standing, {
      display: shared.display,
      isReady: () =>
        this.conceals &&
        !this.view.isLanding &&
        this.arranger !== undefined &&
        this.isShown &&
        !shared.isBehind(editor.document),
      top,
      concealersOf: (placed) => this.arranger?.concealersOf(placed, buffer.text) ?? [],
      onSent: (starts) => this.settings.hasStickyScroll && sticky.redrawAt(starts, top()),
    });
  }

  private arrange(matrix: Matrix): void {
    if (matrix.path === 'all' || !this.arranger) {
      const brushes = new Brushes(matrix, this.shared.display.bitmaps, this.settings);
      this.arranger = new Arranger({
        brushes,
        typesetter: new Typesetter(this.geometry(), matrix.variables),
        conceals: this.role !== 'comparison',
      });
    }
    const { text } = this.window.buffer;
    const { folds } = this.arrangement;
    this.arrangement = this.arranger.arrange(matrix, text, this.view.screen(text));
    this.isShown = false;
    if (matrix.path === 'scroll' || linesHiddenBy(folds) === linesHiddenBy(this.arrangement.folds)) return;
    this.view.reconsider();
    this.shared.display.clock.defer(() => this.window.viewportChanged());
  }
}
