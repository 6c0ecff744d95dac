// Turns one line of elements into ranges and their brushes. The editor cannot join or add rows, so a "row" here is always
// a line of the document, counted from the one in which the elements start.

import type { Rope } from '../../engine/buffer/rope';
import { type Face, PLAIN_FACE } from '../../engine/faces/face';
import { type Element, isUnfinished, type PlacedLine } from '../../engine/layout/elements';
import { remember } from '../../engine/remember';
import type { Row } from '../../engine/rows/row';
import { endsRow, RowBuilder } from '../../engine/rows/row-builder';
import { fringesOf, type RowSituation } from '../../engine/rows/screen';
import type { Typesetter } from '../../engine/rows/typesetter';
import { clusterWidth } from '../../engine/rows/width';
import { asShown, Attacher, isSameString } from './attachments';
import type { Concealer } from './standing/ranges';
import { SHAPES } from './css';
import { attachedBrush, type Attachment, HIDDEN, type Brush, type Brushes, TWO_COLUMNS } from './brushes';

/** A place in a drawing. In the first row, columns count from where the elements start. */
export interface Spot {
  readonly row: number;
  readonly column: number;
}

export interface Mark {
  readonly brush: Brush;
  readonly from: Spot;
  to: Spot;
}

/** A range of rows, with both ends included. */
export interface RowRange {
  readonly first: number;
  readonly last: number;
}

/** How one line is drawn. Its places are relative, so it stays right wherever edits move the line. */
export interface Drawing {
  readonly marks: readonly Mark[];
  /** What `invisible` and `display` conceal, in order. Only those that are local are among the marks too. */
  readonly concealers: readonly Concealer[];
  /** The rows with nothing to show. */
  readonly blanks: readonly RowRange[];
  /** Where the next line starts. */
  readonly end: Spot;
}

export interface Tools {
  readonly brushes: Brushes;
  readonly typesetter: Typesetter;
  /** Whether text may be hidden or replaced. If not, all of the document's text shows, and nothing in its place. */
  readonly conceals: boolean;
}

const MIDDLE: RowSituation = { isFirst: false, isLast: false, startsBuffer: false, holdsEnd: false };
const NEEDS_ROW: ReadonlySet<Element['kind']> = new Set(['space', 'pad', 'margin', 'fringe', 'arrow']);

export function drawLine(placed: PlacedLine, text: Rope, tools: Tools, situation?: RowSituation): Drawing {
  return new LineDrawer(placed, text, tools).run(situation);
}

function isOwnText({ origin, kind }: Element): boolean {
  return origin === 'buffer' && (kind === 'text' || kind === 'tab');
}

/** Whether the element takes the place of the document's text in the row. */
function standsIn({ origin, start, end, kind }: Element): boolean {
  return origin !== 'buffer' && start < end && kind !== 'margin' && kind !== 'fringe';
}

class LineDrawer {
  private readonly marks: Mark[] = [];
  private readonly concealers: Concealer[] = [];
  private readonly attached = new Map<number, Attachment[]>();
  /** The first and last offset of what shows, by row. */
  private readonly shown = new Map<number, { first: number; last: number }>();
  private readonly elements: readonly Element[];
  private readonly prefix: readonly Element[];
  private readonly attacher: Attacher;
  private readonly startsRow: boolean;
  private readonly hasHiddenRows: boolean;
  private measured: { readonly row: Row; readonly widths: ReadonlyMap<Element, number> } | undefined;

  constructor(
    private readonly placed: PlacedLine,
    private readonly text: Rope,
    private readonly tools: Tools,
  ) {
    const { start, line } = placed;
    const { brushes, typesetter, conceals } = tools;
    const kept = conceals ? line.elements : line.elements.filter((element) => !standsIn(element));
    this.elements = kept.map((element) => asShown(element, brushes.rowHeight));
    this.startsRow = start === 0 || text.charAt(start - 1) === '\n';
    this.prefix = ((this.startsRow && line.elements.at(0)?.style.linePrefix) || []).map((element) =>
      asShown(element, brushes.rowHeight),
    );
    this.attacher = new Attacher(brushes, typesetter.geometry.metrics.columnWidth);
    this.hasHiddenRows = line.elements.some(
      (element) => element.kind === 'hidden' && text.lineEndAt(start + element.start) < start + element.end,
    );
  }

  run(situation: RowSituation | undefined): Drawing {
    const { line } = this.placed;
    const ending = this.elements.at(-1);
    const fill = ending?.kind === 'newline' && ending.origin === 'buffer' ? ending.style.face.extension : undefined;
    const fillsRow =
      fill && this.elements.every((element) => !isOwnText(element) || element.style.face.extension === fill);
    this.drawElements(fillsRow ? fill : undefined);
    if (this.elements.some((element) => element.kind === 'space' && element.space.alignTo !== undefined))
      this.pinWideCharacters();
    const end = isUnfinished(line) ? line.length : (line.elements.at(-1)?.start ?? 0);
    if (this.shown.size === 0) this.show(end, end);
    const rows = [...this.shown.values()];
    const last = rows[rows.length - 1].last;
    if (this.startsRow) this.drawRowStarts(rows.map(({ first }) => first));
    if (fill) this.drawFill(fill, last, fillsRow === true);
    if (situation || this.elements.some(({ kind }) => NEEDS_ROW.has(kind)))
      this.drawSides(rows[0].first, last, situation ?? MIDDLE);
    this.drawAttachments();

    const lastRow = this.spotOf(end).row;
    const next = isUnfinished(line) ? this.spotOf(line.length) : { row: lastRow + 1, column: 0 };
    return {
      marks: this.marks,
      concealers: this.concealers,
      blanks: this.tools.conceals ? this.blankRows(lastRow) : [],
      end: next,
    };
  }

  private drawElements(fill: Face | undefined): void {
    const { brushes, conceals } = this.tools;
    /** The line break of a string, after which the rest of that string is left out. */
    let cut: Element | undefined;
    /** Whether the text has left the columns from which VS Code works out its tabs. */
    let isShifted = false;
    for (const element of this.elements) {
      const { start, end, kind, origin } = element;
      const style = brushes.over(fill, element.style);
      if (kind === 'tab' && origin === 'buffer' && isShifted && conceals) {
        this.markText(HIDDEN, start, end);
        this.attach(start, this.attacher.element({ ...element, style }, this.widthOf(element), false));
      } else if (isOwnText(element)) {
        this.markText(brushes.text(style), start, end);
        this.show(start, end);
      } else if (kind === 'hidden') {
        if (conceals && (element.reason === 'invisible' || element.reason === 'display'))
          this.concealers.push({ brush: HIDDEN, start, end, isLocal: false });
        else this.markText(conceals ? HIDDEN : brushes.text(style), start, end);
        isShifted = true;
      } else if (origin !== 'buffer' && !(cut && isSameString(cut, element))) {
        const attachments = this.attacher.element(
          { ...element, style },
          this.widthOf(element),
          origin === 'beforeString',
        );
        this.attach(start, attachments);
        isShifted ||= attachments.length > 0;
        if (kind === 'newline') cut = element;
      }
    }
  }

  /** What is attached at the start of concealed text stands in for it. */
  private drawAttachments(): void {
    const concealed = new Set(this.concealers.map(({ start }) => start));
    for (const [offset, attachments] of this.attached) {
      const brush = attachedBrush(attachments);
      const isLocal = !concealed.has(offset) || !this.tools.brushes.mayStand(brush);
      if (concealed.has(offset)) this.concealers.push({ brush, start: offset, end: offset, isLocal });
      if (isLocal) this.mark(brush, offset, offset);
    }
    this.concealers.sort((a, b) => a.start - b.start);
  }

  private pinWideCharacters(): void {
    for (const { element, text, start, end } of this.measure().row.glyphs) {
      if (isOwnText(element) && text !== '' && clusterWidth(text) === 2) this.mark(TWO_COLUMNS, start, end);
    }
  }

  /** Indents each row by the left margin. The first also gets the margin's contents, the prefix, and a fringeless arrow. */
  private drawRowStarts(firsts: readonly number[]): void {
    const { attacher, prefix } = this;
    const { areas } = this.tools.typesetter;
    const { width } = areas['left-margin'];
    firsts.forEach((first, index) => {
      const isTop = index === 0;
      const margin =
        isTop && this.elements.some(({ kind }) => kind === 'margin') ? this.measure().row.margins.left : [];
      const used = margin.reduce((sum, glyph) => sum + glyph.width, 0);
      const arrow = this.elements.find((element) => element.kind === 'arrow');
      const arrowText = arrow && (arrow.bitmap === null || areas['left-fringe'].width === 0) ? arrow.elements : [];
      const lead = isTop
        ? [...prefix, ...arrowText].flatMap((element) => attacher.element(element, this.widthOf(element), true))
        : [];
      const attachments = [
        ...attacher.margin(margin, true),
        ...attacher.blank(width - used, { face: PLAIN_FACE }, true),
        ...lead,
      ];
      this.attachAtRowStart(first, attachments);
    });
  }

  /** Draws a face that extends: over the whole row if all its text has the face, and else from the text's end. */
  private drawFill(face: Face, last: number, fillsRow: boolean): void {
    const { brushes } = this.tools;
    const brush = brushes.row(face);
    if (!brush) return;
    if (fillsRow) this.mark(brush, last, last);
    else this.attach(last, [{ css: brushes.attached({ face: { ...face, box: false } }, SHAPES.fill), leads: false }]);
  }

  private drawSides(first: number, last: number, situation: RowSituation): void {
    const {
      brushes,
      typesetter: { areas, variables, geometry },
    } = this.tools;
    const { row } = this.measure();
    const { left, right } = fringesOf(row, situation, variables);
    const arrow = row.arrow?.bitmap ? [{ bitmap: row.arrow.bitmap, face: row.arrow.face }] : [];
    const { icon, attachments } = brushes.leftFringe(
      areas['left-fringe'].width > 0 ? [...(left ? [left] : []), ...arrow] : [],
    );
    if (icon) this.mark(icon, first, first);
    this.attachAtRowStart(first, attachments);

    if (row.margins.right.length > 0) {
      this.attach(last, [
        ...this.attacher.blank(geometry.metrics.columnWidth, { face: PLAIN_FACE }, false),
        ...this.attacher.margin(row.margins.right, false),
      ]);
    }
    const fringe = right && areas['right-fringe'].width > 0 ? brushes.rightFringe(right) : undefined;
    if (!fringe) return;
    this.attach(last, [fringe.attachment]);
    this.mark(fringe.ruler, last, last);
  }

  private blankRows(lastRow: number): RowRange[] {
    const blanks: RowRange[] = [];
    let first = this.startsRow ? 0 : 1;
    for (const row of [...this.shown.keys(), lastRow + 1]) {
      if (row > first) blanks.push({ first, last: row - 1 });
      first = row + 1;
    }
    return blanks;
  }

  private widthOf(element: Element): number {
    const isMeasured = element.kind === 'space' || element.kind === 'pad' || element.kind === 'tab';
    return isMeasured ? (this.measure().widths.get(element) ?? 0) : 0;
  }

  /** Lays the line out as one row of endless width, since the editor does its own wrapping. */
  private measure(): NonNullable<LineDrawer['measured']> {
    if (this.measured) return this.measured;
    const { typesetter } = this.tools;
    const builder = new RowBuilder(typesetter);
    const widths = new Map<Element, number>();
    for (const glyph of typesetter.glyphsOf([...this.prefix, ...this.elements])) {
      builder.push(glyph);
      widths.set(glyph.element, glyph.width);
    }
    const filler = this.elements.findLast(endsRow);
    const whole = {
      start: 0,
      end: this.placed.line.length,
      isContinuation: false,
      isContinued: false,
      wrapsAtWord: false,
      rightToLeft: false,
      filler,
    };
    return (this.measured = { row: builder.finish(whole, 0, Infinity), widths });
  }

  private attach(offset: number, attachments: readonly Attachment[]): void {
    if (attachments.length === 0) return;
    remember(this.attached, offset, () => []).push(...attachments);
    this.show(offset, offset);
  }

  /** Attaches ahead of all else in the row that holds `offset`. */
  private attachAtRowStart(offset: number, attachments: readonly Attachment[]): void {
    if (attachments.length > 0)
      remember(this.attached, offset - this.spotOf(offset).column, () => []).unshift(...attachments);
  }

  private show(start: number, end: number): void {
    const extent = remember(this.shown, this.spotOf(start).row, () => ({ first: start, last: end }));
    extent.last = Math.max(extent.last, end);
  }

  /** Neighbours that are drawn alike become one range, but none may run past an attachment, which would take on its style. */
  private markText(brush: Brush | null, start: number, end: number): void {
    if (!brush || start === end) return;
    const previous = this.marks.at(-1);
    const from = this.spotOf(start);
    const adjoins = previous?.brush === brush && previous.to.row === from.row && previous.to.column === from.column;
    if (adjoins && !this.attached.has(start) && brush !== HIDDEN) previous.to = this.spotOf(end);
    else this.mark(brush, start, end);
  }

  private mark(brush: Brush, start: number, end: number): void {
    this.marks.push({ brush, from: this.spotOf(start), to: this.spotOf(end) });
  }

  private spotOf(offset: number): Spot {
    if (!this.hasHiddenRows) return { row: 0, column: offset };
    const {
      text,
      placed: { start },
    } = this;
    const line = text.lineNumberAt(start + offset);
    return { row: line - text.lineNumberAt(start), column: start + offset - Math.max(start, text.startOfLine(line)) };
  }
}
