import { indicatorBitmap } from '../fringes/indicators';
import type { Line } from '../layout/elements';
import type { Side } from '../values/properties';
import type { BufferBoundaries, FringeIndicator, Variables } from '../values/variables';
import type { FringeMark, Glyph, Row } from './row';
import { layOutRows } from './rows';
import type { Typesetter } from './typesetter';

export interface PlacedRow {
  /** The buffer offset that the row's own offsets count from. */
  readonly lineStart: number;
  readonly y: number;
  readonly row: Row;
}

/** The row that fills a window below the buffer's last. It holds nothing but the line prefix. */
export function rowPastEnd(last: Line, typesetter: Typesetter): Row {
  const elements = last.elements.slice(-1).map((end) => ({ ...end, start: last.length }));
  return layOutRows({ ...last, elements }, typesetter).map((row) => ({
    ...row,
    start: last.length,
    isTruncatedAtStart: false,
  }))[0];
}

/** The glyph that shows `offset`, counted from the line's start. For hidden text it is the next that shows. */
export function glyphAt({ glyphs }: Row, offset: number): Glyph | undefined {
  let best: Glyph | undefined;
  for (const glyph of glyphs) {
    const isAhead = glyph.end > offset || (glyph.element.kind === 'end' && glyph.start >= offset);
    if (
      isAhead &&
      glyph.element.origin !== 'prefix' &&
      (glyph.end > glyph.start || glyph.element.kind === 'end') &&
      glyph.start < (best?.start ?? Infinity)
    )
      best = glyph;
  }
  return best;
}

/** The row that shows `position`. */
export function rowAt<Placed extends PlacedRow>(rows: readonly Placed[], position: number): Placed | undefined {
  const holds = ({ lineStart, row }: PlacedRow): boolean =>
    position >= lineStart + row.start && position < lineStart + row.end + Number(row.endsBuffer);
  // Reordered text can put an offset in another row than its neighbours.
  const shows = ({ lineStart, row }: PlacedRow): boolean =>
    row.glyphs.some(({ start, end }) => position >= lineStart + start && position < lineStart + end);
  return rows.find(shows) ?? rows.find(holds);
}

/** The offset, counted from the line's start, that is nearest to an x in the row. */
export function offsetAtX(row: Row, x: number): number {
  const glyphs = row.glyphs.filter(({ element }) => element.origin !== 'prefix');
  const glyph = glyphs.find((each) => x < each.x + each.width) ?? glyphs.at(-1);
  if (!glyph) return row.start;
  const { kind } = glyph.element;
  const isPastMiddle = x >= glyph.x + glyph.width / 2 !== (glyph.level % 2 === 1);
  const staysInRow = kind === 'newline' || (row.isContinued && glyph.end === row.end);
  return isPastMiddle && !staysInRow ? glyph.end : glyph.start;
}

/** Where a row lies in its window and its buffer. */
export interface RowSituation {
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly startsBuffer: boolean;
  /** Whether the row holds the buffer's last character. */
  readonly holdsEnd: boolean;
}

export type RowFringes = Readonly<Partial<Record<Side, FringeMark>>>;

function boundarySides({ indicateBufferBoundaries: sides }: Variables): BufferBoundaries {
  if (sides === 'left' || sides === 'right') return { top: sides, bottom: sides, up: sides, down: sides };
  return sides === true ? { top: 'left', bottom: 'left' } : sides || {};
}

/** The bitmap in each fringe. A `display` property's wins, then truncation, the buffer's ends, continuation and scroll arrows. */
export function fringesOf(row: Row, situation: RowSituation, variables: Variables): RowFringes {
  const sides = boundarySides(variables);
  const isEmpty = row.endsBuffer && row.start === row.end && !row.isContinuation && row.glyphs.length <= 1;
  const markFor = (side: Side): FringeMark | undefined => {
    const isStartSide = (side === 'left') !== row.rightToLeft;
    const top = sides.top === side && situation.startsBuffer;
    const bottom = sides.bottom === side && situation.holdsEnd;
    const candidates: [boolean, FringeIndicator][] = [
      [isStartSide ? row.isTruncatedAtStart : row.isTruncatedAtEnd, 'truncation'],
      [top && bottom, 'top-bottom'],
      [top, 'top'],
      [bottom, 'bottom'],
      [isStartSide ? row.isContinuation : row.isContinued, 'continuation'],
      [isEmpty && variables.indicateEmptyLines && isStartSide, 'empty-line'],
      [sides.up === side && situation.isFirst && !situation.startsBuffer, 'up'],
      [sides.down === side && situation.isLast && !situation.holdsEnd && !row.endsBuffer, 'down'],
    ];
    const indicator = candidates.find(([applies]) => applies)?.[1];
    const bitmap = indicator && indicatorBitmap(variables, indicator, side, row.endsBuffer);
    return bitmap ? { bitmap } : undefined;
  };
  return { left: row.bitmaps.left ?? markFor('left'), right: row.bitmaps.right ?? markFor('right') };
}

export function situationOf(rows: readonly PlacedRow[], index: number, bufferLength: number): RowSituation {
  const { lineStart, row } = rows[index];
  const reachesEnd = ({ lineStart, row }: PlacedRow): boolean =>
    lineStart + row.end >= bufferLength && !row.isContinued;
  return {
    isFirst: index === 0,
    isLast: index === rows.length - 1,
    startsBuffer: index === 0 && lineStart + row.start === 0,
    holdsEnd: reachesEnd(rows[index]) && !(index > 0 && reachesEnd(rows[index - 1])),
  };
}
