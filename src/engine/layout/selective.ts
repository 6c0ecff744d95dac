import type { Rope } from '../buffer/rope';
import type { LayoutContext } from './context';

/** Whether selective display hides the line that starts at an offset. */
function hides({ buffer, variables, openings }: LayoutContext, lineStart: number): boolean {
  const { selectiveDisplay: columns, tabWidth } = variables;
  if (typeof columns !== 'number' || columns <= 0 || lineStart >= buffer.length || openings.hasText(lineStart))
    return false;
  return indentation(buffer.text, textAbove(buffer.text, lineStart), columns, tabWidth) >= columns;
}

/** An empty line is hidden if the text before it is. That text is looked for at most this many characters back. */
const EMPTY_REACH = 1024;

function textAbove(text: Rope, lineStart: number): number {
  if (text.lineEndAt(lineStart) > lineStart) return lineStart;
  const above = text.slice(Math.max(0, lineStart - EMPTY_REACH), lineStart).split('');
  return text.lineStartAt(lineStart - above.length + above.findLastIndex((char) => char !== '\n' && char !== '\r'));
}

function indentation(text: Rope, lineStart: number, most: number, tabWidth: number): number {
  let column = 0;
  for (const char of text.slice(lineStart, lineStart + most)) {
    if (char === '\t') column += tabWidth - (column % tabWidth);
    else if (char === ' ') column++;
    else break;
  }
  return column;
}

/** The end of the last hidden line in the block that follows a line's end; `lineEnd` itself if the next line shows. */
export function selectiveEnd(context: LayoutContext, lineEnd: number): number {
  const { text } = context.buffer;
  let end = lineEnd;
  while (hides(context, text.nextLineStart(end))) end = text.lineEndAt(text.nextLineStart(end));
  return end;
}

/** The start of the nearest line, at or before this one, that selective display shows. */
export function selectiveStart(context: LayoutContext, lineStart: number): number {
  let start = lineStart;
  while (start > 0 && hides(context, start)) start = context.buffer.text.lineStartAt(start - 1);
  return start;
}
