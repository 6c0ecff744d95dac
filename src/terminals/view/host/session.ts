import * as vscode from 'vscode';
import { isReadOnly } from '../../../host/buttons/clicks';
import { RUN_KEY } from '../../../host/buttons/names';
import { bindingsAtPoint } from '../../../engine/buttons/keymaps';
import type { Display } from '../../../engine/display';
import { type Disposable, DisposableSet } from '../../../engine/events';
import type { PlacedLine } from '../../../engine/layout/elements';
import type { Click, Matrix } from '../../../engine/redisplay/terminal';
import type { Window } from '../../../engine/redisplay/window';
import type { Runtime } from '../../../host/runtime';
import type { Command, FontSettings, PageSetup, PageMessage, Place, Press, Ready, ScrollReport } from '../protocol';
import { allElements } from '../wire';
import type { Channel } from './channel';
import type { Task } from './command-queue';
import { Cursor } from './cursor';
import { EditLog } from './edit-log';
import { Editing } from './editing';
import { Follower } from './follower';
import { ParenBlink, searchMarks } from './highlights';
import { fontOf, setupOf, viewDefaults } from './editor-settings';
import { StatusLine } from './mode-line';
import { Search } from './search';
import { type Trimmings, ViewTerminal, type ViewParts } from './terminal';
import { XwidgetLink } from './xwidget-link';

/** A guess at a column's width as a part of the font's size, until the page has measured it. */
const COLUMN_SHARE = 0.6;

/** The commands after which the view stays where it is, even if point is off the screen. */
const STAY: ReadonlySet<string> = new Set<Command['kind']>([
  'selectAll',
  'deselect',
  'copy',
  'save',
  'click',
  'endSearch',
]);

/** One buffer on one page of Emacs View. It ends when its window closes. */
export class Session implements ViewParts {
  readonly window: Window;
  readonly channel: Channel;
  readonly log: EditLog;
  private readonly display: Display;
  private readonly document: vscode.TextDocument;
  private readonly panel: vscode.WebviewPanel;
  private readonly terminal: ViewTerminal;
  private readonly cursor: Cursor;
  private readonly editing: Editing;
  private readonly follower: Follower;
  private readonly blink: ParenBlink;
  private readonly xwidgets: XwidgetLink;
  private readonly statusLines: Readonly<Record<'header' | 'mode', StatusLine>>;
  private readonly subscriptions = new DisposableSet();
  private font: FontSettings;
  private defaults: Disposable | undefined;
  private search: Search | undefined;
  /** The presses whose click may yet come, which can be several while the queue is busy. */
  private readonly presses = new Map<number, Click>();

  constructor(
    runtime: Runtime,
    { document, panel, channel }: { document: vscode.TextDocument; panel: vscode.WebviewPanel; channel: Channel },
    private readonly page: Ready & { readonly place: Place },
  ) {
    const { display } = runtime;
    [this.display, this.document, this.panel, this.channel] = [display, document, panel, channel];
    const buffer = runtime.documents.bufferOf(document);
    const { width, height, place } = page;
    this.font = fontOf(document, display, page.isMac);
    this.log = new EditLog(buffer);
    const size = {
      width,
      height,
      scrollBarWidth: 0,
      columnWidth: this.font.size * COLUMN_SHARE,
      lineHeight: this.font.lineHeight,
    };
    this.terminal = new ViewTerminal(this, size, Math.min(place.top, buffer.length));
    this.window = display.openWindow(buffer, this.terminal, (window) => {
      this.defaults = window.variables.amend(viewDefaults(document, window.variables));
    });
    this.cursor = new Cursor(this.window);
    this.editing = new Editing(document, this.window, this.cursor, panel);
    this.blink = new ParenBlink(this.window, display.clock);
    this.statusLines = { header: new StatusLine(this.window), mode: new StatusLine(this.window) };
    this.xwidgets = new XwidgetLink(display, (message) => channel.post(message));
    this.follower = new Follower(document, panel, {
      select: (selection) => {
        this.cursor.select(selection);
        this.terminal.revealPoint();
      },
      scrollTo: (position) => this.terminal.scrollTo(position),
    });
    this.cursor.select(place.selection);
    this.subscribe();
    this.followFocus();
  }

  get fontSize(): number {
    return this.font.size;
  }

  get place(): Place {
    return { top: this.terminal.shown.start, selection: this.window.selections[0] };
  }

  /** Whether an undo or redo has stopped inside a group. */
  get isMidUndo(): boolean {
    return this.editing.isMidGroup;
  }

  receive(message: Exclude<PageMessage, { kind: 'ready' | 'command' }>): void {
    if (!this.window.isLive) return;
    switch (message.kind) {
      case 'scrolled':
        this.scrolled(message);
        break;
      case 'scrollToFraction':
        this.terminal.scrollTo(Math.round(message.fraction * this.window.buffer.length));
        break;
      case 'press':
        this.presses.set(message.id, this.clickOf(message));
        break;
      case 'scriptResult':
        this.xwidgets.settle(message);
        break;
    }
  }

  moveCursor(position: number): void {
    this.cursor.moveTo(position);
    this.terminal.revealPoint();
    this.follower.leadSelection(this.window.selections[0]);
  }

  setup(matrix: Matrix): PageSetup {
    return {
      ...setupOf(matrix, this.document, this.display),
      font: this.font,
      isReadOnly: isReadOnly(this.window.buffer),
    };
  }

  trimmings(matrix: Matrix, lines: readonly PlacedLine[]): Trimmings {
    const { document, search, statusLines } = this;
    const status = {
      shown: this.terminal.shown,
      path: document.fileName,
      languageId: document.languageId,
      isModified: document.isDirty,
      isReadOnly: isReadOnly(this.window.buffer),
      hasCrlf: document.eol === vscode.EndOfLine.CRLF,
    };
    this.xwidgets.show(lines);
    return {
      headerLine: statusLines.header.lineFor(matrix.variables.headerLineFormat, 'header-line', status),
      modeLine: statusLines.mode.lineFor(
        matrix.variables.modeLineFormat,
        this.panel.active ? 'mode-line' : 'mode-line-inactive',
        status,
      ),
      marks: search ? searchMarks(search, matrix, lines) : this.blink.marks(matrix),
      isSearchFailing: search?.isFailing ?? false,
      boundKeys: [...bindingsAtPoint(this.window).keys()],
    };
  }

  async run(command: Task): Promise<void> {
    const { window, cursor, editing } = this;
    if (!window.isLive) return;
    this.blink.stop();
    switch (command.kind) {
      case 'insert':
        await editing.insert(command.text, command.isTyped ? 'typing' : undefined);
        if (command.isTyped) this.blink.start();
        break;
      case 'delete':
        await editing.delete(command.unit, command.direction === 'forward');
        break;
      case 'newline':
      case 'indent':
      case 'outdent':
      case 'copy':
        await editing[command.kind]();
        break;
      case 'cut':
        await editing.copy().then(() => editing.insert(''));
        break;
      case 'paste':
        await editing.insert(await vscode.env.clipboard.readText());
        break;
      case 'undo':
      case 'redo':
        await editing.travel(command.kind);
        break;
      case 'finishUndo':
        await editing.travel();
        break;
      case 'save':
        await vscode.workspace.save(this.document.uri);
        break;

      case 'move':
        cursor.move(command.unit, command.direction, command.extend);
        break;
      case 'select': {
        const position = this.log.follow(command.position, command.version);
        if (command.unit) cursor.selectUnits(position, command.unit, command.extend);
        else cursor.moveTo(position, command.extend);
        break;
      }
      case 'selectAll':
        cursor.select({ anchor: 0, head: window.buffer.length });
        break;
      case 'deselect':
        cursor.moveTo(window.point);
        break;
      case 'search':
        (this.search ??= new Search(window)).find(command.query, command.direction);
        break;
      case 'endSearch':
        this.search = undefined;
        break;
      case 'key':
        if (bindingsAtPoint(window).has(command.key)) await vscode.commands.executeCommand(RUN_KEY, command.key);
        else if (command.usual) await this.run(command.usual);
        break;
      case 'click':
        this.click(command.press);
        break;
      case 'revealPoint':
        break;
    }
  }

  /** Sends the matrix now, since the next command would hold it back again. */
  showResult({ kind }: Task): void {
    const { window } = this;
    if (!window.isLive) return;
    if (!STAY.has(kind)) this.terminal.revealPoint(kind === 'revealPoint');
    window.viewportChanged();
    this.display.scheduler.redisplay(false);
    this.follower.leadSelection(window.selections[0]);
  }

  followDocument(event: vscode.TextDocumentChangeEvent): void {
    if (!this.window.isLive) return;
    if (event.contentChanges.length > 0) this.blink.stop();
    if (this.editing.follow(event)) this.terminal.revealPoint();
    // The mode line tells whether the document is saved.
    this.window.viewportChanged();
  }

  private subscribe(): void {
    const { window, document } = this;
    const subscriptions = [
      this.follower,
      this.xwidgets,
      { dispose: () => this.blink.stop() },
      window.buffer.onEdit((edit) => {
        this.log.add(edit);
        this.terminal.followEdit(edit);
      }),
      this.panel.onDidChangeViewState(() => this.followFocus()),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration('editor', document) || event.affectsConfiguration('emacsDisplay.view', document))
          this.followSettings();
      }),
    ];
    for (const subscription of subscriptions) this.subscriptions.add(subscription);
    window.onDidClose(() => this.subscriptions.dispose());
  }

  private followFocus(): void {
    const { display, window } = this;
    if (this.panel.active) display.selectedWindow = window;
    else if (display.selectedWindow === window) display.selectedWindow = undefined;
    window.viewportChanged();
  }

  private followSettings(): void {
    const { variables } = this.window;
    this.font = fontOf(this.document, this.display, this.page.isMac);
    this.defaults?.dispose();
    this.defaults = variables.amend(viewDefaults(this.document, variables));
  }

  private scrolled(report: ScrollReport): void {
    const { start } = this.terminal.shown;
    this.terminal.scrolled(report);
    if (report.isByUser && this.terminal.shown.start !== start) this.follower.leadScroll(this.terminal.shown.start);
  }

  private click(press: number): void {
    const click = this.presses.get(press);
    for (const id of this.presses.keys()) if (id <= press) this.presses.delete(id);
    if (click) this.window.clicks.fire(click);
  }

  private clickOf({ kind, id, version, position, element, ...click }: Press): Click {
    const line = element && this.channel.packer.lineWithId(element[0]);
    return { ...click, position: this.log.follow(position, version), element: line && allElements(line)[element[1]] };
  }
}
