import { concealedFrom } from '../../../engine/layout/concealment';
import type { LayoutContext } from '../../../engine/layout/context';
import { layOutLine, lineStartAt } from '../../../engine/layout/iterator';
import { selectiveEnd } from '../../../engine/layout/selective';
import { nextConcealmentChange } from '../../../engine/layout/stops';
import type { Window } from '../../../engine/redisplay/window';
import type { Span } from '../../../engine/values/properties';
import type { RowRange } from '../drawing';
import type { Arranger } from '../arranger';

/** How far above and below the screen hidden lines are searched for. */
const REACH_IN_LINES = 10_000;

export interface Search {
  /** The lines that the search covers. */
  readonly lines: RowRange;
  /** Each step is short, and gives the blank lines that it found. */
  readonly steps: Iterable<readonly RowRange[]>;
}

/** Whether the line break at `lineEnd` is hidden or replaced. */
export function hidesBreak(context: LayoutContext, lineEnd: number): boolean {
  return (
    lineEnd < context.buffer.length &&
    (concealedFrom(context, lineEnd) !== undefined || selectiveEnd(context, lineEnd) > lineEnd)
  );
}

function* blanksIn(context: LayoutContext, arranger: Arranger, span: Span): Generator<readonly RowRange[]> {
  const { text } = context.buffer;
  const isSelective = typeof context.variables.selectiveDisplay === 'number';
  for (let position = span.start; position < span.end;) {
    const lineEnd = text.lineEndAt(position);
    if (lineEnd === text.length) return;
    if (!hidesBreak(context, lineEnd)) {
      position = Math.max(text.nextLineStart(lineEnd), isSelective ? 0 : nextConcealmentChange(context, lineEnd));
      yield [];
      continue;
    }
    const start = lineStartAt(context, lineEnd);
    const line = layOutLine(context, start);
    position = Math.max(start + line.length, text.nextLineStart(lineEnd));
    yield arranger.blanksOf({ start, line }, text);
  }
}

/** Searches for hidden lines far beyond the screen, so that scrolling finds them collapsed. It fontifies nothing. */
export function searchFolds(window: Window, arranger: Arranger, screen: Span): Search {
  const { text } = window.buffer;
  const lines = {
    first: Math.max(text.lineNumberAt(screen.start) - REACH_IN_LINES, 0),
    last: text.lineNumberAt(screen.end) + REACH_IN_LINES,
  };
  return {
    lines,
    steps: blanksIn(window.context, arranger, {
      start: text.startOfLine(lines.first),
      end: text.startOfLine(lines.last + 1),
    }),
  };
}
