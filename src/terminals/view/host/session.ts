import * as vscode from 'vscode';
import type { Edit } from '../../../engine/buffer/edit';
import type { Rope } from '../../../engine/buffer/rope';
import { bindingsAtPoint } from '../../../engine/buttons/keymaps';
import type { Display } from '../../../engine/display';
import { type Disposable, DisposableSet } from '../../../engine/events';
import type { PlacedLine } from '../../../engine/layout/elements';
import type { Click, Matrix } from '../../../engine/redisplay/terminal';
import type { Window } from '../../../engine/redisplay/window';
import { RUN_KEY } from '../../../host/buttons/names';
import type { Runtime } from '../../../host/runtime';
import { cursorAt } from '../editing/state';
import { followLineEndings } from '../editing/foreign-edits';
import type { Keymap } from '../keys/keymap';
import type { Command, FontSettings, PageSetup, PageMessage, Place, Press, Ready, ScrollReport } from '../protocol';
import { allElements } from '../wire';
import type { Channel } from './channel';
import type { CommandQueue, Task } from './command-queue';
import { Dispatcher } from './dispatcher';
import { EchoArea } from './echo-area';
import { EditLog } from './edit-log';
import { Editing, Interrupted } from './editing';
import { featuresOf } from './features';
import { Follower } from './follower';
import { fontOf, setupOf, viewDefaults } from './editor-settings';
import { keymapOf } from './keymaps';
import { languageOf } from './languages';
import { StatusLine } from './mode-line';
import type { Panel } from './panel';
import { type Trimmings, ViewTerminal, type ViewParts } from './terminal';
import { XwidgetLink } from './xwidget-link';

/** A guess at a column's width as a part of the font's size, until the page has measured it. */
const COLUMN_SHARE = 0.6;

type Deferred = Extract<Command, { kind: 'deferred' }>;

export interface SessionNeeds {
  readonly document: vscode.TextDocument;
  readonly panel: Panel;
  readonly channel: Channel;
  readonly queue: CommandQueue;
}

/** One buffer on one page of Emacs View. It ends when its window closes. */
export class Session implements ViewParts {
  readonly window: Window;
  readonly channel: Channel;
  readonly log: EditLog;
  readonly editing: Editing;
  private readonly display: Display;
  private readonly document: vscode.TextDocument;
  private readonly panel: Panel;
  private readonly queue: CommandQueue;
  private readonly terminal: ViewTerminal;
  private readonly follower: Follower;
  private readonly echoArea: EchoArea;
  readonly dispatcher: Dispatcher;
  private readonly xwidgets: XwidgetLink;
  private readonly statusLines: Readonly<Record<'header' | 'mode', StatusLine>>;
  private readonly subscriptions = new DisposableSet();
  private font: FontSettings;
  keymap: Keymap;
  /** The buffer's text before its next edit. */
  private text: Rope;
  private defaults: Disposable | undefined;
  /** The presses whose click may yet come, which can be several while the queue is busy. */
  private readonly presses = new Map<number, Click>();

  constructor(
    runtime: Runtime,
    { document, panel, channel, queue }: SessionNeeds,
    private readonly page: Ready & { readonly place: Place },
  ) {
    const { display } = runtime;
    [this.display, this.document, this.panel, this.channel, this.queue] = [display, document, panel, channel, queue];
    const buffer = runtime.documents.bufferOf(document);
    const { width, height, place } = page;
    this.font = fontOf(document, display, page.platform === 'mac');
    this.log = new EditLog(buffer);
    this.text = buffer.text;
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
    this.editing = new Editing(document, this.window, panel, {
      owner: display.createOwner('Emacs View'),
      language: languageOf(runtime.context, document.languageId, display.syntax.of(buffer)),
    });
    this.echoArea = new EchoArea(this.window, vscode.env.clipboard);
    const { window, editing, echoArea } = this;
    const features = featuresOf({
      ...{ runtime, document, panel, window, editing, echoArea },
      run: (command) => this.run(command),
      enqueue: (work) => this.enqueue(work),
      revealPoint: () => this.terminal.revealPoint(),
      isWaiting: (name) => queue.holds(name),
      post: (message) => channel.post(message),
    });
    this.dispatcher = new Dispatcher(features, editing, this.log);
    this.keymap = this.readKeymap();
    this.statusLines = { header: new StatusLine(this.window), mode: new StatusLine(this.window) };
    this.xwidgets = new XwidgetLink(display, (message) => channel.post(message));
    this.follower = new Follower(document, panel, {
      select: (selection) => {
        this.editing.select([selection]);
        this.terminal.revealPoint();
      },
      scrollTo: (position) => this.terminal.scrollTo(position),
    });
    this.editing.select([place.selection]);
    this.subscribe();
    this.followFocus();
  }

  get fontSize(): number {
    return this.font.size;
  }

  get place(): Place {
    return { top: this.terminal.shown.start, selection: this.window.selections[0] };
  }

  get takesTyping(): boolean {
    return this.dispatcher.takesTyping;
  }

  /** Whether the page should go on showing what it has, because the text is in the middle of a change. */
  get isHeld(): boolean {
    return !this.channel.isAsking && this.channel.isHeld;
  }

  receive(message: Exclude<PageMessage, { kind: 'ready' | 'command' | 'answer' | 'measured' }>): void {
    if (!this.window.isLive) return;
    switch (message.kind) {
      case 'scrolled':
        this.scrolled(message);
        break;
      case 'scrollToFraction':
        this.scrollToFraction(message.fraction);
        break;
      case 'press':
        this.presses.set(message.id, this.clickOf(message));
        break;
      case 'scriptResult':
        this.xwidgets.settle(message);
        break;
    }
    for (const feature of this.dispatcher.features) feature.receive?.(message);
  }

  moveCursor(position: number): void {
    this.editing.select([cursorAt(position)]);
    this.terminal.revealPoint();
    this.follower.leadSelection(this.window.selections[0]);
  }

  setup(matrix: Matrix): PageSetup {
    return {
      ...setupOf(matrix, this.document, this.display, this.window.variables),
      font: this.font,
      keymap: this.keymap,
      foreignCommands: Object.values(this.keymap.bindings).flatMap((binding) =>
        binding && !this.dispatcher.has(binding.name) ? binding.name : [],
      ),
      isReadOnly: this.editing.readOnly.reason !== undefined,
    };
  }

  trimmings(matrix: Matrix, lines: readonly PlacedLine[]): Trimmings {
    const { document, dispatcher, statusLines } = this;
    const status = {
      shown: this.terminal.shown,
      path: document.fileName,
      languageId: document.languageId,
      isModified: document.isDirty,
      isReadOnly: this.editing.readOnly.reason !== undefined,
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
      marks: dispatcher.marks(matrix, lines),
      findBar: dispatcher.features.map(({ findBar }) => findBar).find(Boolean),
      echoArea: this.echoArea.content,
      takesTyping: dispatcher.takesTyping,
      boundKeys: [...bindingsAtPoint(this.window).keys()],
    };
  }

  async run(command: Command): Promise<void> {
    const { window, editing } = this;
    if (!window.isLive) throw new Interrupted();
    editing.settle();
    if (command.kind === 'deferred') await this.runDeferred(command);
    else if (command.kind === 'click') this.click(command.press);
    else if (command.kind !== 'key') await this.dispatcher.run(command);
    else if (!this.takesTyping && bindingsAtPoint(window).has(command.key))
      await vscode.commands.executeCommand(RUN_KEY, command.key);
    else if (command.usual) await this.run(command.usual);
  }

  /** Sends the matrix now, since the next command would hold it back again. */
  showResult(task: Task): void {
    const { window } = this;
    if (!window.isLive) return;
    const { selections } = window;
    const { start, end } = this.terminal.shown;
    // With several cursors, the view stays where it is for as long as it shows one of them.
    const showsOne = selections.length > 1 && selections.some(({ head }) => head >= start && head <= end);
    if (task.kind !== 'chore' && this.dispatcher.reveals(task) && !showsOne) this.terminal.revealPoint(task);
    this.redisplayNow();
    this.follower.leadSelection(window.selections[0]);
  }

  followDocument(event: vscode.TextDocumentChangeEvent): void {
    if (!this.window.isLive) return;
    if (this.editing.follow(event)) this.terminal.revealPoint();
    // The mode line tells whether the document is saved.
    this.window.viewportChanged();
  }

  private redisplayNow(): void {
    this.window.viewportChanged();
    this.display.scheduler.redisplay(false);
  }

  private async runDeferred({ id, answer }: Deferred): Promise<void> {
    if (answer) return this.run(answer);
    const asking = this.channel.ask(id);
    this.redisplayNow();
    const reply = await asking;
    if (!reply) throw new Interrupted();
    if (reply.command) await this.run(reply.command);
  }

  private followEdit(edit: Edit): void {
    const [before, top] = [this.text, this.terminal.shown.start];
    this.text = this.window.buffer.text;
    this.log.add(edit);
    this.terminal.followEdit(edit);
    const follow = followLineEndings(edit, before, this.text);
    if (follow) this.terminal.scrollTo(follow(top));
  }

  private subscribe(): void {
    const { window, document } = this;
    const subscriptions = [
      this.follower,
      this.xwidgets,
      this.dispatcher,
      window.buffer.onEdit((edit) => this.followEdit(edit)),
      this.editing.readOnly.onDidChange(() => window.damageAll()),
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
    if (this.panel.active) void this.editing.readOnly.lookAtFile();
    if (this.panel.active) display.selectedWindow = window;
    else if (display.selectedWindow === window) display.selectedWindow = undefined;
    window.viewportChanged();
  }

  private followSettings(): void {
    const { variables } = this.window;
    this.font = fontOf(this.document, this.display, this.page.platform === 'mac');
    this.keymap = this.readKeymap();
    this.editing.followSettings();
    this.defaults?.dispose();
    this.defaults = variables.amend(viewDefaults(this.document, variables));
  }

  private readKeymap(): Keymap {
    return keymapOf({
      document: this.document,
      platform: this.page.platform,
      isOwnCommand: (name) => this.dispatcher.has(name),
      report: (message) => this.display.report({ message }),
    });
  }

  private enqueue(work: () => void | Promise<void>): void {
    this.queue.push({ kind: 'chore', run: async () => (this.window.isLive ? work() : undefined) });
  }

  /** The scroll bar waits for earlier keys, since each of them ends by scrolling back to point. */
  private scrollToFraction(fraction: number): void {
    const scroll = (): void => this.terminal.scrollTo(Math.round(fraction * this.window.buffer.length));
    if (this.queue.isRunning) this.enqueue(scroll);
    else scroll();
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
