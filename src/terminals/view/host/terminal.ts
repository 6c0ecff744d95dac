import { type Edit, mapPosition } from '../../../engine/buffer/edit';
import type { Line, PlacedLine } from '../../../engine/layout/elements';
import type { Matrix, Terminal, Viewport } from '../../../engine/redisplay/terminal';
import type { Window } from '../../../engine/redisplay/window';
import { cellMetrics, type Geometry } from '../../../engine/rows/geometry';
import type { Span } from '../../../engine/values/properties';
import { fingerprintOf } from '../editing/replay';
import type { MatrixMessage, PageSetup, PageSize, ScrollReport } from '../protocol';
import type { Channel } from './channel';
import type { EditLog } from './edit-log';
import { type Heading, Ranges, runAround } from './ranges';

/** What a matrix shows besides the buffer's lines. */
export interface Trimmings extends Pick<
  MatrixMessage,
  'marks' | 'isSearchFailing' | 'echoArea' | 'takesTyping' | 'boundKeys'
> {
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

/** A move to where the page may have no lines. Matrices hold a screenful on both sides until it says where it came to rest. */
interface Jump {
  position: number;
  readonly isTop: boolean;
  /** The serial number of the first matrix that showed the jump. */
  serial?: number;
}

/** Sends a window's matrices to the page, and keeps track of where the page has scrolled to. */
export class ViewTerminal implements Terminal {
  readonly kind = 'view';
  /** The text on the screen, as the page last reported it. */
  shown: Span;

  private jump: Jump | undefined;
  /** Which way the page has scrolled, if it has since the last edit. */
  private heading: Heading | undefined;
  private sentVersion: number | undefined;
  private isSetupStale = true;
  private revealsPoint = false;

  constructor(
    private readonly view: ViewParts,
    private size: PageSize,
    top: number,
  ) {
    this.shown = { start: top, end: top };
    this.jump = { position: top, isTop: true };
  }

  viewport(): Viewport {
    return this.jump ? this.ranges.around(this.jump.position) : this.ranges.from(this.shown.start, this.heading);
  }

  geometry(): Geometry {
    const { width, height, scrollBarWidth, columnWidth, lineHeight } = this.size;
    return {
      graphic: true,
      width,
      height,
      scrollBarWidth,
      metrics: cellMetrics(columnWidth, lineHeight, this.view.fontSize),
    };
  }

  moveCursor(position: number): void {
    this.view.moveCursor(position);
  }

  update(matrix: Matrix): void {
    this.isSetupStale ||= matrix.path === 'all';
    if (!this.view.isHeld) this.view.channel.post(this.messageFor(matrix));
  }

  followEdit(edit: Edit): void {
    const follow = (position: number): number => mapPosition(position, edit, false);
    this.shown = { start: follow(this.shown.start), end: follow(this.shown.end) };
    if (this.jump) this.jump.position = follow(this.jump.position);
    this.heading = undefined;
  }

  scrolled({ serial, version, top, bottom, size }: ScrollReport): void {
    const { log, window } = this.view;
    if (serial >= (this.jump?.serial ?? Infinity)) this.jump = undefined;
    const start = log.follow(top, version);
    if (start !== this.shown.start) this.heading = start > this.shown.start ? 'down' : 'up';
    this.shown = { start, end: log.follow(bottom, version) };
    this.size = size;
    window.viewportChanged();
  }

  scrollTo(position: number): void {
    this.jump = { position, isTop: true };
    this.view.window.viewportChanged();
  }

  /** @param withSurroundings Sends the rows around point even if it is on the screen. */
  revealPoint(withSurroundings = false): void {
    const { window } = this.view;
    if (withSurroundings || this.jump || !this.ranges.reaches(this.shown.start, window.point))
      this.jump = { position: window.point, isTop: false };
    this.revealsPoint = true;
    window.viewportChanged();
  }

  private get ranges(): Ranges {
    return new Ranges(this.view.window, this.size);
  }

  private messageFor(matrix: Matrix): MatrixMessage {
    const { view, jump } = this;
    const { channel } = view;
    const { packer } = channel;
    const { buffer } = view.window;
    const placed = runAround(matrix.lines, jump?.position ?? this.shown.start);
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
      headerLine: headerLine && packer.idOf(headerLine),
      modeLine: modeLine && packer.idOf(modeLine),
      selection: matrix.selections[0],
      otherSelections: matrix.selections.slice(1),
      ...trimmings,
      scrollTo: jump?.isTop && jump.serial === undefined ? jump.position : undefined,
      revealsPoint: this.revealsPoint,
      asks: channel.takeQuestion(),
      awaitsReport: jump !== undefined && jump.serial === undefined,
    };
    if (jump) jump.serial ??= message.serial;
    this.sentVersion = buffer.version;
    this.isSetupStale = this.revealsPoint = false;
    return message;
  }
}
