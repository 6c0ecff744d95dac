// What commands can ask about rows. The host asks it of its window and the page of the lines that it was sent, and both
// get their answers from the engine.

import type { Rope } from '../../../engine/buffer/rope';
import { type Element, isUnfinished, type Line } from '../../../engine/layout/elements';
import { recenter, type Scrolled, scrollRows, scrollToShow } from '../../../engine/motion/scrolling';
import {
  advanceAt,
  type Aim,
  type LineMove,
  lineMove,
  movesByRows,
  visualLineEnd,
} from '../../../engine/motion/vertical';
import { cellMetrics } from '../../../engine/rows/geometry';
import { endsRow } from '../../../engine/rows/row-builder';
import { RowCache } from '../../../engine/rows/row-cache';
import { isBlank } from '../../../engine/rows/rows';
import { type LineSource, Sheet, type SheetRow, type Top } from '../../../engine/rows/sheet';
import { Typesetter } from '../../../engine/rows/typesetter';
import { DEFAULT_VARIABLES } from '../../../engine/values/variables';

/** The offsets of a row or a line to which Home and End go. */
export interface Edges {
  readonly start: number;
  /** Where its indentation ends. If it has nothing else, this is its start. */
  readonly textStart: number;
  readonly end: number;
}

/** Finds the ends of a line that is so long that it comes in pieces. */
export type LineEnds = Pick<Rope, 'lineStartAt' | 'lineEndAt'>;

function textStartOf({ lineStart, row }: SheetRow): number {
  const text = row.glyphs.filter((glyph) => glyph.end > glyph.start && !isBlank(glyph) && !endsRow(glyph.element));
  return (
    lineStart + (text.length > 0 ? text.reduce((least, { start }) => Math.min(least, start), Infinity) : row.start)
  );
}

/** A window's rows at one moment. Every method takes any position, and none moves or scrolls anything. */
export class Rows {
  constructor(
    private readonly sheet: Sheet,
    /** Where the window is scrolled to. */
    readonly top: Top,
    private readonly ends: LineEnds,
  ) {}

  /** How far along its row a cursor stands, in the pixels that a goal counts. */
  advanceAt(position: number): number {
    return advanceAt(this.sheet, position);
  }

  /** Where a move of `count` rows down leads, or up if that is negative. Pass the result through `Shown.adjust`. */
  lineMove(position: number, count: number, aim?: Aim): LineMove {
    return lineMove(this.sheet, position, count, aim);
  }

  /** How many rows from a cursor's make nearly a screen. Tall rows make fewer, so that paging skips none. */
  rowsInPage(position: number, isDown: boolean): number {
    const { sheet } = this;
    const { typesetter, variables } = sheet;
    const { height, metrics } = typesetter.geometry;
    const lineHeight = metrics.lineHeight + typesetter.spacingOf(variables.lineSpacing);
    const most = Math.max(1, Math.floor(height / lineHeight) - variables.nextScreenContextLines);
    const from = sheet.cursorAt(position)?.placed;
    let count = 0;
    for (const { y, row } of from ? sheet.rowsBeyond({ ...from, y: 0 }, isDown) : []) {
      if (Math.abs(y) > most * lineHeight) return Math.max(1, count);
      if (movesByRows(variables) || !row.isContinuation) count++;
    }
    return Math.max(most, count);
  }

  /** The edges of a cursor's row. The end is the last offset at which the cursor stays in it, or else before a fold. */
  rowAround(position: number): Edges {
    const placed = (this.sheet.truncates ? this.sheet.unbroken : this.sheet).cursorAt(position)?.placed;
    if (!placed) return { start: position, textStart: position, end: position };
    const { lineStart, row } = placed;
    const last = visualLineEnd(this.sheet, position) - lineStart;
    // Typing at the end of a folded heading should not go into the text that it hides.
    const fold = row.glyphs.find(({ element, end }) => element.origin === 'ellipsis' && end === last);
    return { start: lineStart + row.start, textStart: textStartOf(placed), end: lineStart + (fold?.start ?? last) };
  }

  /** The edges of a cursor's line, which hidden newlines may have made of several. */
  lineAround(position: number): Edges {
    const { source, unbroken } = this.sheet;
    const found = source.lineAt(position);
    if (!found) return { start: position, textStart: position, end: position };
    const { start: pieceStart, line } = found;
    const start = source.continuesAt(pieceStart) ? this.ends.lineStartAt(pieceStart) : pieceStart;
    const end = isUnfinished(line)
      ? this.ends.lineEndAt(pieceStart + line.length)
      : pieceStart + line.elements[line.elements.length - 1].start;
    const first = unbroken.cursorAt(start)?.placed;
    return { start, textStart: first ? textStartOf(first) : start, end };
  }

  /**
   * Emacs's `scroll-up` and `scroll-down`: the new top, and where a cursor at `point` goes to stay on the screen. It is
   * undefined at the edge of the buffer.
   * @param isDown Whether to show later text.
   * @param count In rows. Without it, the window scrolls by nearly a screen.
   */
  scroll(point: number, isDown: boolean, count?: number): Scrolled | undefined {
    return scrollRows(this.sheet, { top: this.top, point }, isDown, count);
  }

  /** The top at which a cursor is on the screen, as redisplay would bring it there. */
  showing(point: number): Top {
    return scrollToShow(this.sheet, this.top, point);
  }

  /** The top at which a cursor is in a row of the screen, counted from the bottom if negative, or else in the middle. */
  recenter(point: number, row?: number): Top {
    return recenter(this.sheet, this.top, point, row);
  }
}

const PLAIN = { origin: 'buffer', style: { face: { key: '' } } } as const;
/** The rows of a screen, for paging through text that has none. */
const PLAIN_ROWS = 24;

function plainLine(text: Rope, start: number): Line {
  const content = text.slice(start, text.lineEndAt(start));
  const length = text.nextLineStart(start) - start;
  const elements = Array.from(content.matchAll(/\t|[^\t]+/g), ({ 0: part, index }): Element => {
    const place = { ...PLAIN, start: index, end: index + part.length };
    return part === '\t' ? { ...place, kind: 'tab' } : { ...place, kind: 'text', text: part };
  });
  elements.push({ ...PLAIN, kind: length > content.length ? 'newline' : 'end', start: content.length, end: length });
  return { length, elements, rightToLeft: false };
}

/** The rows of a text that no window shows: one for each line, with a pixel for each column. */
export function rowsAsWritten(text: Rope, tabWidth: number): Rows {
  const source: LineSource = {
    lineAt: (position) => ({ start: text.lineStartAt(position), line: plainLine(text, text.lineStartAt(position)) }),
    continuesAt: () => false,
    lineNumberAt: (position) => text.lineNumberAt(position),
  };
  const geometry = { graphic: false, width: 0, height: PLAIN_ROWS, metrics: cellMetrics(1, 1) };
  const typesetter = new Typesetter(geometry, { ...DEFAULT_VARIABLES, tabWidth, bidiDisplayReordering: false });
  return new Rows(new Sheet(source, new RowCache(typesetter, 'none')), { start: 0, vscroll: 0 }, text);
}
