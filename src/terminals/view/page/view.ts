import type { Line, PlacedLine } from '../../../engine/layout/elements';
import { Emitter } from '../../../engine/events';
import { heightOf } from '../../../engine/rows/row';
import type { Span } from '../../../engine/values/properties';
import type { Command, MatrixMessage, PageSetup, PageMessage, PageSize } from '../protocol';
import { LineUnpacker } from '../wire';
import { type Content, echo, movesCursor } from './echo';
import { Fonts } from './fonts';
import { Layout } from './layout';
import { type Deferred, Outbox } from './outbox';
import { Palette } from './palette';
import { SCROLL_BAR_WIDTH } from './scroll-bar';
import { Scroller } from './scroller';
import { Sheet, type SheetRow } from './sheet';

/** All that is to be drawn. */
export interface Screen {
  readonly matrix: MatrixMessage;
  readonly content: Content;
  readonly sheet: Sheet;
  readonly rows: readonly SheetRow[];
  /** The text of those rows, in the matrix's offsets. */
  readonly shown: Span;
  readonly size: PageSize;
  readonly headerLine: Line | undefined;
  readonly modeLine: Line | undefined;
  readonly setup: PageSetup;
  readonly fonts: Fonts;
  readonly palette: Palette;
}

interface Received extends Pick<Screen, 'matrix' | 'setup' | 'headerLine' | 'modeLine'> {
  readonly lines: readonly PlacedLine[];
}

/** The state of the page: the host's last matrix, the commands since, and the scroll position. It draws nothing. */
export class View {
  /** Undefined until the first matrix. It stays as it was while the lines for a new one are on their way. */
  screen: Screen | undefined;
  readonly unpacker = new LineUnpacker();
  readonly outbox: Outbox;
  private readonly changed = new Emitter<{ readonly screen: Screen; readonly isByUser: boolean }>();
  readonly onDidChange = this.changed.event;

  private received: Received | undefined;
  private fonts: Fonts | undefined;
  private palette: Palette | undefined;
  private layout: Layout | undefined;
  private scroller: Scroller | undefined;
  private composition = '';
  /** Columns scrolled, beyond the `hscroll` variable's. */
  private hscroll = 0;

  /** @param room The size that the window may take. */
  constructor(
    readonly post: (message: PageMessage) => void,
    private readonly room: () => { width: number; height: number },
  ) {
    this.outbox = new Outbox(post);
  }

  /** The screen, unless it is older than the last matrix. */
  get currentScreen(): Screen | undefined {
    return this.screen?.matrix === this.received?.matrix ? this.screen : undefined;
  }

  receive(matrix: MatrixMessage): void {
    const { unpacker, received: last } = this;
    const setup = matrix.setup ?? last?.setup;
    if (!setup) return;
    if (matrix.setup) {
      const fontOf = ({ font, defaultFace }: PageSetup): string => JSON.stringify([font, defaultFace]);
      if (last && fontOf(last.setup) !== fontOf(setup)) this.fonts = undefined;
      this.palette = this.layout = undefined;
    }
    unpacker.unpack(matrix.packed);
    let end = matrix.start;
    const lines = matrix.lines
      .map((id) => unpacker.lineWithId(id))
      .map((line) => ({ line, start: (end += line.length) - line.length }));
    const [headerLine, modeLine] = [matrix.headerLine, matrix.modeLine].map((id) =>
      id === undefined ? undefined : unpacker.lineWithId(id),
    );
    this.received = { matrix, setup, lines, headerLine, modeLine };
    for (const edit of matrix.edits) this.scroller?.followEdit(edit);
    this.outbox.acknowledge(matrix.acknowledged, matrix.version);
    const isByUser = (matrix.revealsPoint && document.hasFocus()) || this.scroller?.isUnderway === true;
    this.update(isByUser, { top: matrix.scrollTo, revealsPoint: matrix.revealsPoint });
    if (matrix.asks === undefined) return;
    this.outbox.answer(matrix.asks);
    this.showPending(this.outbox.pending[0]);
  }

  /** @param isFromPoint Whether a deferred step starts from the cursor, and not from the mouse. */
  run(step: Command | Deferred, isFromPoint = true): void {
    if (typeof step === 'function') this.outbox.defer(step, isFromPoint);
    else this.outbox.add(step);
    this.showPending(this.outbox.pending.at(-1));
  }

  compose(text: string): void {
    this.composition = text;
    this.update(true, { revealsPoint: true });
  }

  scrollBy(pixels: number): void {
    this.scroller?.scrollBy(pixels);
    this.update(true);
  }

  scrollColumnsBy(columns: number): void {
    if (
      !this.screen?.sheet.layout.truncates ||
      (columns > 0 && !this.screen.rows.some(({ row }) => row.isTruncatedAtEnd))
    )
      return;
    this.setHscroll(this.hscroll + columns);
    this.update(true);
  }

  resized(): void {
    this.update(false);
  }

  /** Call it when the theme, the zoom or the fonts at hand have changed. */
  restyle(): void {
    this.fonts = this.palette = this.layout = undefined;
    this.update(false);
  }

  /** Shows at once what it can of a command that has just been sent. */
  private showPending(command: Command | undefined): void {
    this.update(true, { revealsPoint: command !== undefined && movesCursor(command) });
  }

  private update(
    isByUser: boolean,
    { top, revealsPoint = false }: { top?: number; revealsPoint?: boolean } = {},
  ): void {
    if (!this.received) return;
    const { lines, ...received } = this.received;
    const { matrix, setup } = received;
    const fonts = (this.fonts ??= new Fonts(setup.font, setup.defaultFace));
    const palette = (this.palette ??= new Palette(setup));
    const sent = { lines, selection: matrix.selection, bufferLength: matrix.bufferLength };
    const echoes = !setup.isReadOnly && !matrix.takesTyping;
    const content = echoes ? echo(sent, matrix.version, this.outbox.pending, this.composition) : sent;

    const sheetOf = (): Sheet => new Sheet(content.lines, matrix.startsMidLine, this.layoutFor(received, fonts));
    if (revealsPoint) this.revealColumn(sheetOf(), content.selection.head);
    const sheet = sheetOf();
    const { width, height, scrollBarWidth = 0 } = sheet.layout.geometry;
    const scroller = (this.scroller ??= new Scroller(sheet, lines, height));
    scroller.show(sheet, lines, height);
    const topRow = top === undefined ? undefined : sheet.rowAt(top);
    // Rows of a string before the line's text belong to the top too.
    if (topRow) scroller.put(topRow, top === topRow.lineStart ? topRow.y : 0);
    const pointRow = revealsPoint ? sheet.rowAt(content.selection.head) : undefined;
    if (pointRow) scroller.reveal(pointRow);

    const rows = scroller.rows();
    if (!rows?.length) return;
    const [first, last] = [rows[0], rows[rows.length - 1]];
    const growth = last.line.length - lines[last.index].line.length;
    const shown = {
      start: lines[first.index].start + first.row.start,
      end: lines[last.index].start + last.row.end - growth,
    };
    const size = { width, height, scrollBarWidth, columnWidth: fonts.columnWidth, lineHeight: fonts.lineHeight };
    this.screen = { ...received, content, sheet, rows, shown, size, fonts, palette };
    this.changed.fire({ screen: this.screen, isByUser });
  }

  /** The same layout, with the rows that it has made, for as long as it fits. */
  private layoutFor({ setup: { variables }, headerLine, modeLine }: Omit<Received, 'lines'>, metrics: Fonts): Layout {
    const room = this.room();
    const scrollBarWidth = variables.verticalScrollBar ? SCROLL_BAR_WIDTH : 0;
    const width = room.width - scrollBarWidth;
    if (!variables.truncateLines && variables.hscroll === 0) this.hscroll = 0;
    const make = (height: number): Layout =>
      new Layout(
        { graphic: true, width, height, scrollBarWidth, metrics },
        { ...variables, hscroll: variables.hscroll + Math.round(this.hscroll) },
      );

    const layout = this.layout?.geometry.width === width ? this.layout : make(room.height);
    const height = Math.max(
      1,
      [headerLine, modeLine].reduce((rest, line) => rest - (line ? heightOf(layout.statusRow(line)) : 0), room.height),
    );
    return (this.layout = layout.geometry.height === height ? layout : make(height));
  }

  /** As in Emacs, a cursor that leaves a truncated line at either side comes back in the middle. */
  private revealColumn(sheet: Sheet, point: number): void {
    const { layout } = sheet;
    const placed = layout.truncates ? sheet.rowAt(point) : undefined;
    if (!placed || placed.row.isContinued || placed.row.isContinuation) return;
    const least = layout.variables.hscroll - Math.round(this.hscroll);
    const column = layout.columnOf(placed.line, point - placed.lineStart) - least;
    const columns = layout.typesetter.areas.text.width / layout.geometry.metrics.columnWidth - 1;
    if (column < this.hscroll || column > this.hscroll + columns)
      this.setHscroll(column <= columns ? 0 : column - columns / 2);
  }

  private setHscroll(columns: number): void {
    const hscroll = Math.max(0, columns);
    if (Math.round(hscroll) !== Math.round(this.hscroll)) this.layout = undefined;
    this.hscroll = hscroll;
  }
}
