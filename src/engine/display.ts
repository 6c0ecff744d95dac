import { Buffer, type BufferIdentity } from './buffer/buffer';
import { Categories } from './buffer/categories';
import { VariableStore } from './buffer/variable-store';
import { BUTTON, BUTTON_DEFAULTS } from './buttons/buttons';
import { Emitter } from './events';
import { FaceRegistry } from './faces/registry';
import { FringeBitmaps } from './fringes/bitmaps';
import { IconRegistry } from './icons/registry';
import { ImageCache } from './images/cache';
import { type ImageFiles, NO_FILES } from './images/files';
import { Messages } from './messages/messages';
import { Owner, type Problem } from './owner';
import { Scheduler } from './redisplay/scheduler';
import type { Clock, Terminal } from './redisplay/terminal';
import { type WindowNeeds, Window } from './redisplay/window';
import { FontLock } from './syntax/font-lock';
import { Syntax } from './syntax/syntax';

/** The whole engine: the buffers, what they share, and the scheduler that keeps their windows up to date. */
export class Display {
  readonly faces = new FaceRegistry();
  readonly bitmaps = new FringeBitmaps();
  readonly categories = new Categories();
  /** The variables' default values, which every buffer inherits. */
  readonly variables = new VariableStore();
  readonly buffers = new Set<Buffer>();
  readonly scheduler: Scheduler;
  readonly images: ImageCache;
  readonly icons = new IconRegistry((image) => this.images.load(image));
  readonly syntax: Syntax;
  readonly fontLock: FontLock;
  readonly messages: Messages;

  private readonly bufferCreated = new Emitter<Buffer>();
  private readonly windowOpened = new Emitter<Window>();
  private readonly windowSelected = new Emitter();
  private readonly reported = new Emitter<Problem>();
  readonly onDidCreateBuffer = this.bufferCreated.event;
  readonly onDidOpenWindow = this.windowOpened.event;
  readonly onDidSelectWindow = this.windowSelected.event;
  readonly onProblem = this.reported.event;

  private selected: Window | undefined;
  private readonly unknownFaces = new Set<string>();
  private readonly windowNeeds: WindowNeeds;

  constructor(
    readonly clock: Clock,
    imageFiles: ImageFiles = NO_FILES,
  ) {
    this.scheduler = new Scheduler(clock, this.report);
    this.messages = new Messages(this);
    this.syntax = new Syntax(this);
    this.fontLock = new FontLock(this, this.createOwner('Font lock'));
    this.categories.define(BUTTON, BUTTON_DEFAULTS);
    const { faces, bitmaps, reportUnknownFace } = this;
    this.images = new ImageCache(imageFiles, {
      clock,
      faces,
      shownPictures: () => this.scheduler.windows.flatMap((window) => window.pictures),
    });
    this.windowNeeds = {
      faces,
      bitmaps,
      pictures: this.images,
      fontLockFor: this.fontLock.layerFor,
      reportUnknownFace,
      requestRedisplay: this.scheduler.request,
      walkerFor: (window) => this.scheduler.walker(window),
    };
    for (const shared of [faces, bitmaps, this.categories, this.variables]) {
      shared.onDidChange(() => {
        for (const window of this.scheduler.windows) window.damageAll();
      });
    }
  }

  /** The window that has the focus. Terminals keep it up to date. */
  get selectedWindow(): Window | undefined {
    return this.selected;
  }

  set selectedWindow(window: Window | undefined) {
    if (window === this.selected) return;
    this.selected = window;
    this.windowSelected.fire();
  }

  readonly report = (problem: Problem): void => this.reported.fire(problem);

  windowsOf(buffer: Buffer): Window[] {
    return this.scheduler.windows.filter((window) => window.buffer === buffer);
  }

  createOwner(name: string): Owner {
    return new Owner(name, this.report);
  }

  /** @param prepare Runs before any client hears of the buffer. */
  createBuffer(text: string, identity: BufferIdentity, prepare?: (buffer: Buffer) => void): Buffer {
    const buffer = new Buffer(text, identity, this.categories, this.variables);
    this.buffers.add(buffer);
    buffer.onDidKill(() => this.buffers.delete(buffer));
    buffer.onDidKill(() => this.images.release(identity));
    prepare?.(buffer);
    this.bufferCreated.fire(buffer);
    return buffer;
  }

  /** @param prepare Runs before any client hears of the window. */
  openWindow(buffer: Buffer, terminal: Terminal, prepare?: (window: Window) => void): Window {
    const window = new Window(buffer, terminal, this.windowNeeds);
    this.scheduler.add(window);
    window.onDidClose(() => {
      if (this.selectedWindow === window) this.selectedWindow = undefined;
    });
    prepare?.(window);
    this.windowOpened.fire(window);
    return window;
  }

  dispose(): void {
    for (const buffer of [...this.buffers]) buffer.kill();
    this.images.flush();
    this.messages.dispose();
    this.scheduler.dispose();
  }

  private readonly reportUnknownFace = (name: string): void => {
    if (this.unknownFaces.has(name)) return;
    this.unknownFaces.add(name);
    this.report({ message: `There is no face named "${name}"`, quiet: true });
  };
}
