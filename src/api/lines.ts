import type { BufferText, LineInfo, Span } from './types';

/** Where the line after this one starts, or else the end of the buffer. */
export function startOfNext(buffer: BufferText, { number }: LineInfo): number {
  return number + 1 < buffer.lineCount ? buffer.line(number + 1).start : buffer.length;
}

/** The lines that a span reaches into. An empty last line goes with the line before it. */
export function linesIn(buffer: BufferText, { start, end }: Span): LineInfo[] {
  const first = buffer.lineAt(start).number;
  const last = buffer.lineAt(end === buffer.length ? end : Math.max(start, end - 1)).number;
  return Array.from({ length: last - first + 1 }, (_, index) => buffer.line(first + index));
}
