import type { Element, Line } from '../../../engine/layout/elements';
import { heightOf } from '../../../engine/rows/row';
import { regionOf } from '../editing/state';
import { Backdrop, hlLineMarks } from './backdrop';
import { Caret } from './caret';
import { Dividers } from './dividers';
import { create, place } from './dom';
import { Fringe, fringeCells } from './fringes';
import { LineNumbers } from './line-numbers';
import { RowRenderer } from './row-renderer';
import { ScrollBar } from './scroll-bar';
import { Track } from './track';
import type { Screen } from './view';
import { XwidgetLayer } from './xwidgets';
import type { PageMessage } from '../protocol';

/** The header line or the mode line. */
class StatusBar {
  private readonly node: HTMLElement;
  private readonly rows: RowRenderer;

  constructor(name: string, parent: HTMLElement) {
    this.node = create('div', name, parent);
    this.rows = new RowRenderer(this.node);
  }

  paint(line: Line | undefined, { layout, fonts, palette }: Screen): void {
    const { node } = this;
    const row = line && layout.statusRow(line);
    node.hidden = !row;
    this.rows.paint(row ? [{ row, lineStart: 0, y: 0 }] : [], { fonts, palette, typesetter: layout.statusTypesetter });
    const face = line?.elements.at(-1)?.style.face;
    if (!row || !face) return;
    const height = heightOf(row);
    node.removeAttribute('style');
    place(node, { height });
    palette.paint(node, face, { ...row, baseline: row.ascent, height, opensBox: true, closesBox: true });
  }
}

/** Brings the DOM up to date with a screen, all in one go. */
export class Renderer {
  /** The margins, the fringes and the text between them. */
  readonly pane: HTMLElement;
  readonly caret: Caret;
  readonly xwidgets: XwidgetLayer;
  /** The elements that show their mouse face. */
  hovered: ReadonlySet<Element> = new Set();

  /** The primary cursor, and then the others that are on the screen. */
  private readonly carets: Caret[];
  private readonly body: HTMLElement;
  private readonly header: StatusBar;
  private readonly modeLine: StatusBar;
  private readonly rows: RowRenderer;
  private readonly track: Track;
  private readonly backdrop: Backdrop;
  private readonly numbers: LineNumbers;
  private readonly fringes: readonly Fringe[];
  private readonly scrollBar: ScrollBar;
  private readonly dividers: Dividers;

  constructor(root: HTMLElement, post: (message: PageMessage) => void) {
    this.header = new StatusBar('header-line', root);
    this.body = create('div', 'body', root);
    this.modeLine = new StatusBar('mode-line', root);
    this.dividers = new Dividers(root);
    this.pane = create('div', 'pane', this.body);
    this.backdrop = new Backdrop(this.pane);
    this.numbers = new LineNumbers(this.pane);
    const rows = create('div', 'rows', this.pane);
    // A screen reader reads the text area that takes the keys.
    rows.ariaHidden = 'true';
    this.rows = new RowRenderer(rows);
    this.track = new Track([rows, this.numbers.node]);
    this.fringes = [new Fringe('left', this.pane), new Fringe('right', this.pane)];
    this.xwidgets = new XwidgetLayer(this.pane, post);
    this.caret = new Caret(this.pane);
    this.carets = [this.caret];
    this.scrollBar = new ScrollBar(this.body, (fraction) => post({ kind: 'scrollToFraction', fraction }));
  }

  paint(screen: Screen, hasFocus: boolean): void {
    const { matrix, content, sheet, rows, size, setup, fonts, palette } = screen;
    const { typesetter } = sheet;
    const tools = { fonts, palette, typesetter };
    const side = setup.variables.verticalScrollBar;
    palette.classes.adopt();
    document.body.style.backgroundColor = palette.ink.background;
    this.dividers.paint(screen);
    place(this.body, { height: size.height });
    place(this.pane, { x: side === 'left' ? size.scrollBarWidth : 0, width: size.width });
    this.header.paint(screen.headerLine, screen);
    this.modeLine.paint(screen.modeLine, screen);
    this.backdrop.paint(screen);
    const tracked = this.track.follow(rows);
    this.numbers.paint(screen, tracked);

    const { head } = content.selection;
    const { start, end } = screen.shown;
    const others = matrix.otherSelections.filter((each) => regionOf(each).end >= start && regionOf(each).start <= end);
    const regions = [content.selection, ...others]
      .filter((each) => each.anchor !== each.head)
      .map((each) => ({ ...regionOf(each), face: setup.faces.region }));
    this.rows.paint(tracked, tools, [...hlLineMarks(screen), ...regions, ...matrix.marks], this.hovered);
    this.xwidgets.place(rows, typesetter);

    const { carets } = this;
    while (carets.length <= others.length) carets.push(new Caret(this.pane));
    for (const spare of carets.splice(others.length + 1)) spare.dispose();
    const cursorCells = [head, ...others.map((each) => each.head)].flatMap((point, index) => {
      const cursor = sheet.cursorAt(point);
      const row = rows.find((each) => each.row === cursor?.placed.row);
      return carets[index].paint({ row, glyph: cursor?.glyph, point, hasFocus, setup }, tools) ?? [];
    });
    const cells = [...fringeCells(rows, typesetter, content.bufferLength, palette), ...cursorCells];
    for (const fringe of this.fringes) fringe.paint(cells, typesetter, setup, palette);
    this.scrollBar.paint(
      side,
      screen.shown,
      matrix.bufferLength,
      size.height,
      palette.color(setup.faces.scrollBar.foreground),
    );
  }
}
