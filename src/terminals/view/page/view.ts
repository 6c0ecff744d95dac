import { mapPosition } from '../../../engine/buffer/edit';
import { Emitter } from '../../../engine/events';
import type { Line, PlacedLine } from '../../../engine/layout/elements';
import { hscrollToShow, hscrollWithin } from '../../../engine/motion/hscroll';
import { scrollToShow } from '../../../engine/motion/scrolling';
import type { ScrollPosition } from '../../../engine/redisplay/terminal';
import type { Geometry } from '../../../engine/rows/geometry';
import { lineNumberColumns } from '../../../engine/rows/line-numbers';
import { heightOf } from '../../../engine/rows/row';
import { Sheet, type SheetRow, type Top } from '../../../engine/rows/sheet';
import type { Span } from '../../../engine/values/properties';
import type { Variables } from '../../../engine/values/variables';
import {
  type Command,
  geometryOf,
  type MatrixMessage,
  type PageSetup,
  type PageMessage,
  type PageSize,
} from '../protocol';
import { LineUnpacker } from '../wire';
import { snap } from './dom';
import { type Content, echo } from './echo';
import { Fonts } from './fonts';
import { Layout } from './layout';
import { type Deferred, Outbox } from './outbox';
import { Palette } from './palette';
import { SCROLL_BAR_WIDTH } from './scroll-bar';
import { Scroller } from './scroller';
import { SentLines } from './sent-lines';

/** All that is to be drawn. */
export interface Screen {
  readonly matrix: MatrixMessage;
  readonly content: Content;
  readonly sheet: Sheet;
  readonly layout: Layout;
  readonly rows: readonly SheetRow[];
  /** The text on the screen and the scroll position, in the matrix's offsets and without what is only echoed. */
  readonly shown: Span;
  readonly position: ScrollPosition;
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
  /** Whether a popup is open that may take the moves by rows. */
  hasPopup = false;
  readonly unpacker = new LineUnpacker();
  readonly outbox: Outbox;
  private readonly changed = new Emitter<{ readonly screen: Screen; readonly isByUser: boolean }>();
  readonly onDidChange = this.changed.event;

  private received: Received | undefined;
  private fonts: Fonts | undefined;
  private palette: Palette | undefined;
  private layout: Layout | undefined;
  private readonly scroller = new Scroller();
  /** The scroll that a loss of room last caused. Any later one makes it void. */
  private squeezed: { readonly from: Top; readonly to: Top } | undefined;
  private composition = '';
  /** The columns scrolled sideways. The wheel moves it by fractions. */
  private hscroll = 0;
  /** Where the echo has scrolled to. The scroller follows only when the host does, so that no command scrolls twice. */
  private echoedTop: Top | undefined;
  /** Whether the wheel has turned since the last command, and so decides what is on the screen. */
  private isWheeling = false;

  /** @param room The size that the window may take. */
  constructor(
    readonly post: (message: PageMessage) => void,
    private readonly room: () => { width: number; height: number },
  ) {
    this.outbox = new Outbox(post);
  }

  receive(matrix: MatrixMessage): void {
    const { unpacker, received: last } = this;
    const setup = matrix.setup ?? last?.setup;
    if (!setup) return;
    if (matrix.setup) {
      const fontOf = ({ font, defaultFace }: PageSetup): string => JSON.stringify([font, defaultFace]);
      if (last && fontOf(last.setup) !== fontOf(setup)) this.fonts = undefined;
      if (last?.setup.variables.hscroll !== setup.variables.hscroll) this.hscroll = 0;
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
    const { scroller } = this;
    for (const edit of matrix.edits) scroller.shiftTo(mapPosition(scroller.top.start, edit, false));
    if (matrix.scrollTo) {
      scroller.jumpTo(matrix.scrollTo);
      this.hscroll = matrix.scrollTo.hscroll;
    }
    this.outbox.acknowledge(matrix.acknowledged);
    if (matrix.revealsPoint) this.reveal(this.received, matrix.revealsPoint);
    this.update((matrix.revealsPoint !== undefined && document.hasFocus()) || scroller.isUnderway);
    if (matrix.asks === undefined) return;
    this.outbox.answer(matrix.asks);
    this.showPending();
  }

  run(step: Command | Deferred): void {
    if (typeof step === 'function') this.outbox.defer(step);
    else this.outbox.add(step);
    this.showPending();
  }

  compose(text: string): void {
    this.composition = text;
    this.showPending();
  }

  scrollBy(pixels: number): void {
    if (this.echoedTop) this.scroller.jumpTo(this.echoedTop);
    this.isWheeling = true;
    this.scroller.scrollBy(pixels);
    this.update(true);
  }

  scrollColumnsBy(columns: number): void {
    if (!this.screen?.sheet.truncates || (columns > 0 && !this.screen.rows.some(({ row }) => row.isTruncatedAtEnd)))
      return;
    this.hscroll += columns;
    this.isWheeling = true;
    this.update(true);
  }

  /**
   * As in Emacs, a window that shrinks scrolls to keep its cursor on the screen. It scrolls back when it grows again,
   * since VS Code also shrinks a page for a moment as it hides it.
   */
  resized(): void {
    const { scroller, squeezed, received } = this;
    if (!received) return;
    const holdsCursor = (sheet: Sheet, rows: readonly SheetRow[], point: number): boolean => {
      const placed = sheet.cursorAt(point)?.placed;
      return rows.some(({ row }) => row === placed?.row);
    };
    const { screen } = this;
    const wasShown = screen && holdsCursor(screen.sheet, screen.rows, screen.content.selection.head);
    if (squeezed?.to === scroller.top) scroller.jumpTo(squeezed.from);
    const [sheet, from] = [this.sheetOf(received), scroller.top];
    if (wasShown && !holdsCursor(sheet, sheet.screen(from), received.matrix.selection.head)) {
      this.reveal(received, {});
      this.squeezed = { from, to: scroller.top };
    }
    this.update(false);
  }

  /** Call it when the theme, the zoom or the fonts at hand have changed. */
  restyle(): void {
    this.fonts = this.palette = this.layout = undefined;
    this.update(false);
  }

  /** Shows at once what it can of a command that has just been sent. */
  private showPending(): void {
    this.isWheeling = false;
    this.update(true);
  }

  /** Scrolls to the host's point. */
  private reveal(received: Received, overrides: Partial<Variables>): void {
    const [sheet, point] = [this.sheetOf(received), received.matrix.selection.head];
    this.scroller.jumpTo(scrollToShow(sheet, this.scroller.top, point, overrides));
    this.hscroll = hscrollToShow(sheet, point, overrides);
  }

  private update(isByUser: boolean): void {
    const { received, scroller } = this;
    if (!received) return;
    const { lines, ...rest } = received;
    const { matrix, setup } = received;
    const fonts = this.fontsFor(setup);
    const palette = (this.palette ??= new Palette(setup));
    for (const { line } of lines) fonts.survey(line);
    scroller.advance(this.sheetOf(received));

    const sent = { lines, selection: matrix.selection, bufferLength: matrix.bufferLength, top: scroller.top };
    const content: Content =
      matrix.takesTyping || matrix.otherSelections.length > 0
        ? sent
        : echo(sent, this.outbox.pending, {
            version: matrix.version,
            composition: this.composition,
            isReadOnly: setup.isReadOnly,
            hasPopup: this.hasPopup,
            sheetOf: (echoed) => this.sheetOf(received, echoed),
          });
    if (content.reveals && !this.isWheeling)
      this.hscroll = hscrollToShow(this.sheetOf(received, content.lines), content.selection.head, content.reveals);
    const top = this.isWheeling ? scroller.top : content.top;
    this.echoedTop = top === scroller.top ? undefined : top;

    const sheet = this.sheetOf(received, content.lines);
    const rows = sheet.screen({ ...top, vscroll: snap(top.vscroll) });
    const settled = content === sent ? rows : this.sheetOf(received).screen(scroller.top);
    const news = fonts.takeNews();
    if (news) this.post(news);
    if (rows.length === 0 || settled.length === 0) return;

    const [first, last] = [settled[0], settled[settled.length - 1]];
    const shown = { start: first.lineStart + first.row.start, end: last.lineStart + last.row.end };
    const position = { ...scroller.top, hscroll: sheet.variables.hscroll };
    const { width, height, scrollBarWidth = 0 } = sheet.typesetter.geometry;
    const size = { width, height, scrollBarWidth, columnWidth: fonts.columnWidth, lineHeight: fonts.lineHeight };
    const layout = this.layoutFor(received);
    this.screen = { ...rest, content, sheet, layout, rows, shown, position, size, fonts, palette };
    this.changed.fire({ screen: this.screen, isByUser });
  }

  private fontsFor({ font, defaultFace }: PageSetup): Fonts {
    return (this.fonts ??= new Fonts(font, defaultFace));
  }

  private sheetOf(received: Received, lines = received.lines): Sheet<SentLines> {
    return new Sheet(new SentLines(lines, received.matrix), this.layoutFor(received).rows);
  }

  /** The same layout, with the rows that it has made, for as long as it fits. */
  private layoutFor({ matrix, setup, lines, headerLine, modeLine }: Received): Layout {
    const room = this.room();
    const fonts = this.fontsFor(setup);
    const scrollBarWidth = setup.variables.verticalScrollBar ? SCROLL_BAR_WIDTH : 0;
    const width = Math.max(1, room.width - scrollBarWidth - setup.variables.rightDividerWidth);
    const geometryFor = (height: number): Geometry => geometryOf({ width, height, scrollBarWidth }, fonts);
    const hscroll = Math.round((this.hscroll = hscrollWithin(setup.variables, this.hscroll)));

    const layout = this.layout ?? new Layout(geometryFor(room.height), setup.variables, 0);
    const bars = [headerLine, modeLine].reduce((sum, line) => sum + (line ? heightOf(layout.statusRow(line)) : 0), 0);
    const geometry = geometryFor(Math.max(1, room.height - bars - setup.variables.bottomDividerWidth));
    const start = new SentLines(lines, matrix).lineNumberAt(this.scroller.top.start);
    const numberColumns = lineNumberColumns(setup.variables, geometry, { ...matrix.lineNumbers, start });
    const { typesetter: old } = layout;
    const fits =
      old.geometry.width === width &&
      old.geometry.height === geometry.height &&
      old.variables.hscroll === hscroll &&
      old.numberColumns === numberColumns;
    return (this.layout = fits ? layout : new Layout(geometry, { ...setup.variables, hscroll }, numberColumns));
  }
}
