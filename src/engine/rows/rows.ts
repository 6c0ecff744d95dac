// The one routine that breaks a line into rows. Drawing, motion and measuring all read its result.

import type { Element, Line } from '../layout/elements';
import type { Variables } from '../values/variables';
import { inVisualOrder } from './bidi';
import type { Glyph, Row } from './row';
import { endsRow, isAside, RowBuilder } from './row-builder';
import type { Typesetter } from './typesetter';

/** Fractional widths add up with rounding errors, which must not push a glyph onto the next row. */
const SLACK = 0.01;

export function isBlank({ element, text }: Glyph): boolean {
  return text === ' ' || element.kind === 'tab' || element.overBlank === true;
}

/** A continuation row that starts with invisible text takes its prefix from the text after it. */
function isSkipped(element: Element): boolean {
  return element.origin === 'ellipsis' || (element.kind === 'hidden' && element.reason === 'invisible');
}

/** What happens to a line at the window's edge. With `none`, the window has no edge and is not scrolled sideways. */
export type Breaking = 'wrap' | 'truncate' | 'none';

export function breakingOf({ truncateLines, hscroll }: Variables): Breaking {
  return truncateLines || hscroll > 0 ? 'truncate' : 'wrap';
}

export function layOutRows(line: Line, typesetter: Typesetter, breaking = breakingOf(typesetter.variables)): Row[] {
  return new RowBreaker(line, typesetter, breaking).run();
}

class RowBreaker {
  private readonly glyphs: readonly Glyph[];
  private readonly truncates: boolean;
  private readonly scroll: number;
  /** The x that text may reach. Without a fringe, the last column is kept for the mark. */
  private readonly limit: number;
  private index = 0;
  private start = 0;
  private lineX = 0;
  private isContinuation = false;

  constructor(
    private readonly line: Line,
    private readonly typesetter: Typesetter,
    breaking: Breaking,
  ) {
    const { variables, areas, geometry } = typesetter;
    const glyphs = typesetter.glyphsOf(line.elements);
    this.glyphs = variables.bidiDisplayReordering ? inVisualOrder(glyphs, line) : glyphs;
    this.scroll = breaking === 'truncate' ? variables.hscroll * geometry.metrics.columnWidth : 0;
    this.truncates = breaking !== 'wrap';
    const hasFringe = areas[line.rightToLeft ? 'left-fringe' : 'right-fringe'].width > 0;
    const room = areas.text.width - (hasFringe ? 0 : geometry.metrics.columnWidth);
    this.limit = breaking === 'none' ? Infinity : this.scroll + room + SLACK;
  }

  run(): Row[] {
    const rows: Row[] = [];
    while (this.index < this.glyphs.length) rows.push(this.nextRow());
    return rows;
  }

  private nextRow(): Row {
    const { line, glyphs, isContinuation, start } = this;
    const row = new RowBuilder(this.typesetter);
    this.addPrefix(row);
    // A wrap prefix does not count towards the columns of its line.
    if (isContinuation) row.lineX = this.lineX - row.x;
    if (this.truncates) this.fillTruncated(row);
    const wrapsAtWord = !this.truncates && this.fillWrapped(row);

    const last = row.glyphs.at(-1);
    const next = glyphs.at(this.index);
    const isContinued = next !== undefined && !(last && endsRow(last.element));
    const end = next?.start ?? line.length;
    this.start = end;
    this.isContinuation = isContinued;
    this.lineX = isContinued ? this.lineX + row.x : 0;
    const isFull = row.x + 2 * SLACK > this.limit;
    const filler = isContinued ? (isFull ? undefined : next.element) : last?.element;
    return row.finish(
      { start, end, isContinuation, isContinued, wrapsAtWord, rightToLeft: line.rightToLeft, filler },
      this.scroll,
      this.limit,
    );
  }

  private addPrefix(row: RowBuilder): void {
    let first = this.index;
    while (this.isContinuation && first < this.glyphs.length - 1 && isSkipped(this.glyphs[first].element)) first++;
    const { style } = this.glyphs[first].element;
    const prefix = this.isContinuation ? style.wrapPrefix : style.linePrefix;
    if (!prefix) return;
    const { start } = this;
    for (const glyph of this.typesetter.glyphsOf(prefix.map((element) => ({ ...element, start, end: start })))) {
      if (!endsRow(glyph.element) && row.x + row.widthOf(glyph) < this.limit - SLACK) row.push(glyph);
    }
  }

  private fillTruncated(row: RowBuilder): void {
    while (this.index < this.glyphs.length) {
      const glyph = this.glyphs[this.index++];
      const isLast = endsRow(glyph.element);
      if (this.isCutByScroll(row, glyph)) row.x = this.scroll;
      if (row.x <= this.limit || isLast || glyph.element.kind === 'fringe') row.push(glyph);
      if (isLast) return;
    }
  }

  /** A text terminal shows all of a character or a fixed space that the scroll would cut, at the start of the row. */
  private isCutByScroll(row: RowBuilder, glyph: Glyph): boolean {
    const { element } = glyph;
    if (row.x >= this.scroll || this.typesetter.geometry.graphic) return false;
    const isRigid = element.kind === 'text' || (element.kind === 'space' && element.space.alignTo === undefined);
    return isRigid && row.x + row.widthOf(glyph) > this.scroll;
  }

  /** Fills a row of a line that continues, and says whether it went back to break at a word. */
  private fillWrapped(row: RowBuilder): boolean {
    const { glyphs, typesetter } = this;
    const first = this.index;
    let wrap: { readonly index: number; readonly count: number } | undefined;
    let followsBlank = false;
    for (; this.index < glyphs.length; this.index++) {
      const glyph = glyphs[this.index];
      const width = row.widthOf(glyph);
      if (endsRow(glyph.element) && this.newlineFits(row)) {
        row.push(glyphs[this.index++]);
        break;
      }
      if (typesetter.variables.wordWrap && !isAside(glyph.element)) {
        if (followsBlank && !isBlank(glyph)) wrap = { index: this.index, count: row.glyphs.length };
        followsBlank = isBlank(glyph);
      }
      if (row.x + width <= this.limit) row.push(glyph, width);
      else if (glyph.element.kind === 'space') row.push(glyph, Math.max(0, this.limit - SLACK - row.x));
      else if (wrap && !this.splitsWideCharacter(row, glyph)) {
        this.index = wrap.index;
        row.cut(wrap.count);
        return true;
      } else {
        this.overflow(row, glyph, this.index === first);
        break;
      }
    }
    return false;
  }

  /** Whether only half of a wide character fits. A text terminal then breaks the row before it, even under word wrap. */
  private splitsWideCharacter(row: RowBuilder, { element }: Glyph): boolean {
    return !this.typesetter.geometry.graphic && element.kind === 'text' && row.x + 1 <= this.limit;
  }

  private newlineFits(row: RowBuilder): boolean {
    const { geometry, variables } = this.typesetter;
    return (
      !geometry.graphic ||
      variables.overflowNewlineIntoFringe ||
      row.x === 0 ||
      row.x + geometry.metrics.columnWidth <= this.limit
    );
  }

  /** A tab fills the row and goes on in the next. What no row could hold is cut off. */
  private overflow(row: RowBuilder, glyph: Glyph, isAlone: boolean): void {
    const room = this.limit - SLACK - row.x;
    if (isAlone && (glyph.element.kind !== 'tab' || room <= 0)) row.push(this.glyphs[this.index++]);
    else if (glyph.element.kind === 'tab' && room > 0) row.push({ ...glyph }, room);
  }
}
