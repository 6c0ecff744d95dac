// Turns one line of elements into ranges and their looks. The editor cannot join or add rows, so a "row" here is always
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
import { SHAPES } from './css';
import { attachedLook, type Attachment, HIDDEN, type Look, type Looks, TWO_COLUMNS } from './looks';

/** In the first row, columns count from where the elements start. */
export interface Spot {
  readonly row: number;
  readonly column: number;
}

export interface Mark {
  readonly look: Look;
  readonly from: Spot;
  to: Spot;
}

/** Both ends are included. */
export interface RowRange {
  readonly first: number;
  readonly last: number;
}

/** It holds for as long as the line does, wherever edits move that. */
export interface Drawing {
  readonly marks: readonly Mark[];
  /** The rows with nothing to show. */
  readonly blanks: readonly RowRange[];
  /** Where the next line starts. */
  readonly end: Spot;
}

export interface Tools {
  readonly looks: Looks;
  readonly typesetter: Typesetter;
  /** False shows all of the document's text, and nothing in its place. */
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

/** Whether it takes the place of the document's text in the row. */
function standsIn({ origin, start, end, kind }: Element): boolean {
  return origin !== 'buffer' && start < end && kind !== 'margin' && kind !== 'fringe';
}

class LineDrawer {
  private readonly marks: Mark[] = [];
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
    const { looks, typesetter, conceals } = tools;
    const kept = conceals ? line.elements : line.elements.filter((element) => !standsIn(element));
    this.elements = kept.map((element) => asShown(element, looks.rowHeight));
    this.startsRow = start === 0 || text.charAt(start - 1) === '\n';
    this.prefix = ((this.startsRow && line.elements.at(0)?.style.linePrefix) || []).map((element) =>
      asShown(element, looks.rowHeight),
    );
    this.attacher = new Attacher(looks, typesetter.geometry.metrics.columnWidth);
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
    for (const [offset, attachments] of this.attached) this.mark(attachedLook(attachments), offset, offset);

    const lastRow = this.spotOf(end).row;
    const next = isUnfinished(line) ? this.spotOf(line.length) : { row: lastRow + 1, column: 0 };
    return { marks: this.marks, blanks: this.tools.conceals ? this.blankRows(lastRow) : [], end: next };
  }

  private drawElements(fill: Face | undefined): void {
    const { looks, conceals } = this.tools;
    /** The line break of a string, after which the rest of that string is left out. */
    let cut: Element | undefined;
    /** Whether the text has left the columns from which VS Code works out its tabs. */
    let isShifted = false;
    for (const element of this.elements) {
      const { start, end, kind, origin } = element;
      const style = looks.over(fill, element.style);
      if (kind === 'tab' && origin === 'buffer' && isShifted && conceals) {
        this.markText(HIDDEN, start, end);
        this.attach(start, this.attacher.element({ ...element, style }, this.widthOf(element), false));
      } else if (isOwnText(element)) {
        this.markText(looks.text(style), start, end);
        this.show(start, end);
      } else if (kind === 'hidden') {
        this.markText(conceals ? HIDDEN : looks.text(style), start, end);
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

  private pinWideCharacters(): void {
    for (const { element, text, start, end } of this.measure().row.glyphs) {
      if (isOwnText(element) && text !== '' && clusterWidth(text) === 2) this.mark(TWO_COLUMNS, start, end);
    }
  }

  /** Each row that shows gets the left margin. The first also gets what is in it, the prefix, and an arrow with no fringe. */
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

  /** A face that extends fills the whole row if it holds all along it, and else only what is left of it. */
  private drawFill(face: Face, last: number, fillsRow: boolean): void {
    const { looks } = this.tools;
    const look = looks.row(face);
    if (!look) return;
    if (fillsRow) this.mark(look, last, last);
    else this.attach(last, [{ css: looks.attached({ face: { ...face, box: false } }, SHAPES.fill), leads: false }]);
  }

  private drawSides(first: number, last: number, situation: RowSituation): void {
    const {
      looks,
      typesetter: { areas, variables, geometry },
    } = this.tools;
    const { row } = this.measure();
    const { left, right } = fringesOf(row, situation, variables);
    const arrow = row.arrow?.bitmap ? [{ bitmap: row.arrow.bitmap, face: row.arrow.face }] : [];
    const { icon, attachments } = looks.leftFringe(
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
    const fringe = right && areas['right-fringe'].width > 0 ? looks.rightFringe(right) : undefined;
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

  /** The line as one row of endless width, since the editor does its own wrapping. */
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

  /** Ahead of all else in the row that holds `offset`. */
  private attachAtRowStart(offset: number, attachments: readonly Attachment[]): void {
    if (attachments.length > 0)
      remember(this.attached, offset - this.spotOf(offset).column, () => []).unshift(...attachments);
  }

  private show(start: number, end: number): void {
    const extent = remember(this.shown, this.spotOf(start).row, () => ({ first: start, last: end }));
    extent.last = Math.max(extent.last, end);
  }

  /** Neighbours that look alike become one range, but none may run past an attachment, which would take on its style. */
  private markText(look: Look | null, start: number, end: number): void {
    if (!look || start === end) return;
    const previous = this.marks.at(-1);
    const from = this.spotOf(start);
    const adjoins = previous?.look === look && previous.to.row === from.row && previous.to.column === from.column;
    if (adjoins && !this.attached.has(start) && look !== HIDDEN) previous.to = this.spotOf(end);
    else this.mark(look, start, end);
  }

  private mark(look: Look, start: number, end: number): void {
    this.marks.push({ look, from: this.spotOf(start), to: this.spotOf(end) });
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
