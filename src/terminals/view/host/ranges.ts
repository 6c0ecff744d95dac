// Which lines the page needs. The host cannot measure rows, so it counts the fewest that each line can take.

import { pieceAround } from '../../../engine/buffer/pieces';
import { isUnfinished, type Line, type PlacedLine } from '../../../engine/layout/elements';
import { lineStartAt } from '../../../engine/layout/iterator';
import { endOf } from '../../../engine/redisplay/line-cache';
import type { LineRange, Viewport } from '../../../engine/redisplay/terminal';
import type { Window } from '../../../engine/redisplay/window';
import { remember } from '../../../engine/remember';
import type { Span } from '../../../engine/values/properties';
import type { PageSize } from '../protocol';

/** Rows beyond the screen's that count as visible: one cut off at each edge, and one for the cursor to move into. */
const EXTRA_ROWS = 3;
/** How many screens on each side the page holds, so that it can scroll without asking. */
const NEARBY_SCREENS = 2;
/** How many screens the page holds ahead of a scroll. They must last for a round trip to the host. */
const SCREENS_AHEAD = 6;
/** The most characters of a proportional font that we expect in the width of a column. */
const CHARACTERS_PER_COLUMN = 2;

export type Heading = 'up' | 'down';

const shownLengths = new WeakMap<Line, number>();

function shownLength({ line }: PlacedLine): number {
  return remember(shownLengths, line, () =>
    line.elements.reduce((sum, element) => sum + (element.kind === 'text' ? element.text.length : 0), 0),
  );
}

export class Ranges {
  private readonly rows: number;
  private readonly charactersPerRow: number;

  constructor(
    private readonly window: Window,
    { width, height, columnWidth, lineHeight }: PageSize,
  ) {
    this.rows = Math.ceil(height / lineHeight) + EXTRA_ROWS;
    this.charactersPerRow = (CHARACTERS_PER_COLUMN * width) / columnWidth;
  }

  /** The viewport of a screen that starts at `top`. */
  from(top: number, heading?: Heading): Viewport {
    return this.withNearby(top, this.rows, heading);
  }

  /** A viewport that serves any screen which shows `position`. */
  around(position: number): Viewport {
    return this.withNearby(this.above(position, this.rows), 2 * this.rows);
  }

  /** Whether the visible lines of a screen that starts at `top` hold `position`. */
  reaches(top: number, position: number): boolean {
    return position >= top && position < this.below(top, this.rows - EXTRA_ROWS).end;
  }

  private withNearby(top: number, rows: number, heading?: Heading): Viewport {
    const rowsTo = (side: Heading): number => (side === heading ? SCREENS_AHEAD : NEARBY_SCREENS) * this.rows;
    const { end, count } = this.below(top, rows);
    const nearby: LineRange[] = [{ start: this.above(top, rowsTo('up')), end: top }];
    if (end <= this.window.buffer.length)
      nearby.push({ start: end, end: Infinity, maxLines: this.below(end, rowsTo('down')).count });
    return { visible: [{ start: top, end: Infinity, maxLines: count }], nearby };
  }

  /** The lines that fill `rows` from `position` on. The first may be mostly above it, so it counts for nothing. */
  private below(position: number, rows: number): { end: number; count: number } {
    let [{ end }, count] = [this.lineAt(position), 1];
    for (let left = rows; left > 0 && end <= this.window.buffer.length; count++) {
      const line = this.lineAt(end);
      left -= line.rows;
      end = line.end;
    }
    return { end, count };
  }

  private above(position: number, rows: number): number {
    let { start } = this.lineAt(position);
    for (let left = rows; left > 0 && start > 0;) {
      const line = this.lineAt(start - 1);
      left -= line.rows;
      start = line.isLaidOut ? line.start : lineStartAt(this.window.context, line.start);
    }
    return start;
  }

  /** A line's extent: from its layout if it has one, and else from the text. Only the pieces of a long line are sure to wrap. */
  private lineAt(position: number): Span & { rows: number; isLaidOut: boolean } {
    const {
      lines,
      buffer: { text },
    } = this.window;
    const rowsFor = (length: number): number => Math.max(1, Math.floor(length / this.charactersPerRow));
    const placed = lines.within({ start: position, end: position }).at(0);
    if (placed)
      return {
        start: placed.start,
        end: endOf(placed),
        rows: isUnfinished(placed.line) ? rowsFor(shownLength(placed)) : 1,
        isLaidOut: true,
      };
    const { start, end } = pieceAround(text, position);
    const hasBreak = end > start && text.charAt(end - 1) === '\n';
    const isLast = !hasBreak && end === text.length;
    return { start, end: end + Number(isLast), rows: hasBreak || isLast ? 1 : rowsFor(end - start), isLaidOut: false };
  }
}

/** The longest run of lines without a gap that holds `position`. */
export function runAround(lines: readonly PlacedLine[], position: number): PlacedLine[] {
  const follows = (index: number): boolean =>
    index > 0 && index < lines.length && endOf(lines[index - 1]) === lines[index].start;
  let first = Math.max(
    0,
    lines.findLastIndex(({ start }) => start <= position),
  );
  let end = first + 1;
  while (follows(first)) first--;
  while (follows(end)) end++;
  return lines.slice(first, end);
}
