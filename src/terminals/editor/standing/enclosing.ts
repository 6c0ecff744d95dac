// VS Code does not say which lines sticky scroll shows. It takes them from a language's symbols, its folds or its
// indentation, and all three come close to the lines that are indented less than the text below them.

import type { Rope } from '../../../engine/buffer/rope';
import type { Span } from '../../../engine/values/properties';

/** How far above the screen enclosing lines are searched for, in characters. */
const REACH = 1_000_000;
/** The text is read in blocks of about this length, since most searches end within the first. */
const BLOCK = 16_384;
/** How many lines sticky scroll covers by default. A line beneath it can be shown in it too. */
const COVERED_LINES = 5;
const HEADING_LEVELS = 6;

/** A line that starts with a bracket continues a header, as in `) {`, or stands between it and its block. */
const INDENTED = /^[ \t]*(?=[^\s{)\]])/;
const HEADING = /^#{1,6}(?= )/;

/** How deeply a line is nested, or Infinity if it opens no block. Headings lie outside all other text. */
function depthOf(line: string, hasHeadings: boolean): number {
  const heading = hasHeadings ? HEADING.exec(line) : null;
  return heading ? heading[0].length - 1 - HEADING_LEVELS : (INDENTED.exec(line)?.[0].length ?? Infinity);
}

/** The lines from the one that holds `offset` upwards. */
function* linesUp(text: Rope, offset: number): Generator<{ readonly start: number; readonly content: string }> {
  for (let end = text.lineEndAt(offset); end >= Math.max(0, offset - REACH);) {
    const start = text.lineStartAt(Math.max(0, end - BLOCK));
    if (end - start > REACH) return;
    for (const content of text.slice(start, end).split('\n').reverse()) {
      yield { start: end - content.length, content };
      end -= content.length + 1;
    }
  }
}

/** The lines that sticky scroll may show while `top` is at the top of the screen, from the outermost inwards. */
export function enclosingLines(text: Rope, top: number, languageId: string | undefined): Span[] {
  const hasHeadings = languageId === 'markdown';
  const outermost = hasHeadings ? -HEADING_LEVELS : 0;
  const lines: Span[] = [];
  /** A line is enclosing if it is less deep than this. */
  let limit: number | undefined;
  for (const { start, content } of linesUp(text, text.startOfLine(text.lineNumberAt(top) + COVERED_LINES))) {
    const depth = depthOf(content, hasHeadings);
    if (depth === Infinity) continue;
    const isEnclosing = limit !== undefined && depth < limit;
    if (isEnclosing) lines.unshift({ start, end: start + content.length });
    if (isEnclosing || start >= top || limit === undefined) limit = depth;
    if (start < top && limit === outermost) break;
  }
  return lines;
}
