import { type Edit, mapPosition } from '../../../engine/buffer/edit';
import type { Line, PlacedLine } from '../../../engine/layout/elements';
import { hscrollToShow } from '../../../engine/motion/hscroll';
import { MAX_CONSERVATIVE, scrollToShow } from '../../../engine/motion/scrolling';
import type { Matrix, ScrollPosition, Terminal, Viewport } from '../../../engine/redisplay/terminal';
import type { Window } from '../../../engine/redisplay/window';
import { sheetOf, typesetterOf } from '../../../engine/redisplay/window-sheet';
import { cellMetrics, type Geometry } from '../../../engine/rows/geometry';
import type { Span } from '../../../engine/values/properties';
import type { Variables } from '../../../engine/values/variables';
import { isEditCommand } from '../editing/commands';
import { fingerprintOf } from '../editing/replay';
import {
  BY_MOUSE,
  type Command,
  geometryOf,
  type MatrixMessage,
  type PageSetup,
  type PageSize,
  type ScrollReport,
} from '../protocol';
import type { Channel } from './channel';
import type { EditLog } from './edit-log';
import { type Heading, Ranges, runAround } from './ranges';

/** What a matrix shows besides the buffer's lines. */
export interface Trimmings extends Pick<MatrixMessage, 'marks' | 'findBar' | 'echoArea' | 'takesTyping' | 'boundKeys'> {
  readonly headerLine: Line | undefined;
  readonly modeLine: Line | undefined;
}

/** What a terminal needs of the view that it belongs to. */
export interface ViewParts {
  readonly window: Window;
  readonly channel: Channel;
  readonly log: EditLog;
  readonly fontSize: number;
  readonly isHeld: boolean;
  setup(matrix: Matrix): PageSetup;
  trimmings(matrix: Matrix, lines: readonly PlacedLine[]): Trimmings;
  moveCursor(position: number): void;
}

/** Something that the host tells the page once. */
interface Request {
  /** The serial number of the matrix that told it. */
  serial?: number;
}

/** A move to where the page may have no lines. Matrices hold a screenful on both sides until it says where it came to rest. */
interface Jump extends Request {
  position: number;
}

/** A request to show point. The page scrolls for it, and the host works out where to only if it is asked before then. */
interface Reveal extends Request {
  readonly point: number;
  readonly overrides: Partial<Variables>;
  result?: ScrollPosition;
}

const isUnsent = (request: Request | undefined): boolean => request !== undefined && request.serial === undefined;

/** Whether a report is of a matrix from before the page heard of a request. */
const precedes = ({ serial }: ScrollReport, request: Request | undefined): boolean =>
  request !== undefined && serial < (request.serial ?? Infinity);

/** Sends a window's matrices to the page, and keeps track of where the page has scrolled to. */
export class ViewTerminal implements Terminal {
  readonly kind = 'view';
  /** The text on the screen, as the page last reported it. */
  shown: Span;

  /** Where the page last reported to be, or where it has been told to scroll to since. */
  private position: ScrollPosition;
  /** The host's own last scroll, until the page has followed it. */
  private scroll: Request | undefined = {};
  private reveal: Reveal | undefined;
  private jump: Jump | undefined;
  /** Which way the page has scrolled, if it has since the last edit. */
  private heading: Heading | undefined;
  private sentVersion: number | undefined;
  private isSetupStale = true;

  constructor(
    private readonly view: ViewParts,
    private size: PageSize,
    top: number,
  ) {
    this.shown = { start: top, end: top };
    this.position = { start: top, vscroll: 0, hscroll: 0 };
    this.jump = { position: top };
  }

  /** Where the page is, once it has done all that it was told. */
  get scrollPosition(): ScrollPosition {
    const { position, reveal } = this;
    if (!reveal) return position;
    if (!reveal.result) {
      const { window } = this.view;
      const sheet = sheetOf(window, typesetterOf(window, position));
      const { point, overrides } = reveal;
      reveal.result = {
        ...scrollToShow(sheet, position, point, overrides),
        hscroll: hscrollToShow(sheet, point, overrides),
      };
    }
    return reveal.result;
  }

  setScrollPosition(position: ScrollPosition): void {
    this.position = position;
    this.scroll = {};
    this.reveal = undefined;
    this.jump = { position: position.start };
    this.view.window.viewportChanged();
  }

  viewport(): Viewport {
    return this.jump ? this.ranges.around(this.jump.position) : this.ranges.from(this.position.start, this.heading);
  }

  geometry(): Geometry {
    const { size, view } = this;
    return geometryOf(size, view.channel.fonts.metrics(cellMetrics(size.columnWidth, size.lineHeight, view.fontSize)));
  }

  moveCursor(position: number): void {
    this.view.moveCursor(position);
  }

  update(matrix: Matrix): void {
    this.isSetupStale ||= matrix.path === 'all';
    // The grammar's arrival brings another matrix, in which the text is hidden.
    if (this.view.window.buffer.fontification.isConcealingLate) return;
    if (!this.view.isHeld) this.view.channel.post(this.messageFor(matrix));
  }

  followEdit(edit: Edit): void {
    const follow = (position: number): number => mapPosition(position, edit, false);
    this.shown = { start: follow(this.shown.start), end: follow(this.shown.end) };
    this.position = { ...this.position, start: follow(this.position.start) };
    this.reveal &&= { ...this.reveal, point: follow(this.reveal.point), result: undefined };
    if (this.jump) this.jump.position = follow(this.jump.position);
    this.heading = undefined;
  }

  scrolled(report: ScrollReport): void {
    const { version, position, bottom, size } = report;
    const { log, window } = this.view;
    const start = log.follow(position.start, version);
    if (!precedes(report, this.jump)) this.jump = undefined;
    if (!precedes(report, this.reveal)) this.reveal = undefined;
    if (!precedes(report, this.scroll)) [this.position, this.scroll] = [{ ...position, start }, undefined];
    if (this.reveal) this.reveal.result = undefined;
    if (start !== this.shown.start) this.heading = start > this.shown.start ? 'down' : 'up';
    this.shown = { start, end: log.follow(bottom, version) };
    this.size = size;
    window.viewportChanged();
  }

  /** Puts the row of an offset at the top. */
  scrollTo(start: number): void {
    this.setScrollPosition({ ...this.position, start, vscroll: 0 });
  }

  /** @param cause The command that has moved point, if one has. */
  revealPoint(cause?: Command): void {
    const { window } = this.view;
    const { point } = window;
    if (this.jump || !this.ranges.reaches(this.position.start, point)) this.jump = { position: point };
    this.reveal = { point, overrides: this.overridesFor(cause) };
    window.viewportChanged();
  }

  /** As in the editor, typing and moving scroll as little as they can, and a far jump, such as a search's, is centred. */
  private overridesFor(cause: Command | undefined): Partial<Variables> {
    if (cause?.kind === 'select' || cause?.kind === 'deferred') return BY_MOUSE;
    const { variables } = this.view.window;
    const isStep =
      cause?.kind === 'named' ? isEditCommand(cause.name) : cause?.kind === 'insert' || cause?.kind === 'key';
    if (isStep || variables.isSet('scrollConservatively')) return {};
    const near = Math.min(Math.ceil(this.size.height / this.size.lineHeight / 2), MAX_CONSERVATIVE);
    return { scrollConservatively: Math.min(near, variables.values.scrollConservatively) };
  }

  private get ranges(): Ranges {
    return new Ranges(this.view.window, this.size);
  }

  private messageFor(matrix: Matrix): MatrixMessage {
    const { view, jump, scroll, reveal } = this;
    const { channel } = view;
    const { packer } = channel;
    const { buffer } = view.window;
    const placed = runAround(matrix.lines, jump?.position ?? this.position.start);
    const { start } = placed[0];
    const { headerLine, modeLine, ...trimmings } = view.trimmings(matrix, placed);
    const lines = placed.map(({ line }) => line);
    const message: MatrixMessage = {
      kind: 'matrix',
      serial: ++channel.serial,
      acknowledged: channel.acknowledged,
      version: buffer.version,
      edits: view.log.since(this.sentVersion ?? buffer.version),
      bufferLength: buffer.length,
      fingerprint: fingerprintOf(buffer.text, matrix.selections[0].head),
      setup: this.isSetupStale ? view.setup(matrix) : undefined,
      packed: packer.pack([...lines, headerLine, modeLine].filter((line) => line !== undefined)),
      lines: lines.map((line) => packer.idOf(line)),
      start,
      startsMidLine: start > 0 && buffer.text.charAt(start - 1) !== '\n',
      lineNumbers: { start: buffer.text.lineNumberAt(start), point: buffer.text.lineNumberAt(view.window.point) },
      headerLine: headerLine && packer.idOf(headerLine),
      modeLine: modeLine && packer.idOf(modeLine),
      selection: matrix.selections[0],
      otherSelections: matrix.selections.slice(1),
      ...trimmings,
      scrollTo: isUnsent(scroll) ? this.position : undefined,
      revealsPoint: isUnsent(reveal) ? reveal?.overrides : undefined,
      asks: channel.takeQuestion(),
      awaitsReport: isUnsent(jump),
    };
    for (const request of [jump, scroll, reveal]) if (request) request.serial ??= message.serial;
    this.sentVersion = buffer.version;
    this.isSetupStale = false;
    return message;
  }
}
