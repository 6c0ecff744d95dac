import type { Span } from '../values/properties';
import type { Rope } from './rope';

/** A longer line is fontified and laid out in pieces of about this length, so that no work grows with the line. */
export const PIECE_LENGTH = 4096;

/** What must stay with the unit before it: the rest of a surrogate pair, a mark, or the end of a line. */
const TRAILING = /^(?:[\udc00-\udfff]|[\p{M}\u200d\r\n])+/u;
export const MAX_TRAILING = 32;

/** The line that holds `offset`, with its line break, or the piece of it if the line is long. */
export function pieceAround(text: Rope, offset: number): Span {
  const line = text.lineNumberAt(offset);
  const [start, end] = [text.startOfLine(line), text.startOfLine(line + 1)];
  if (end - start <= PIECE_LENGTH) return { start, end };

  const cut = (index: number): number => {
    if (index === 0) return start;
    const even = start + index * PIECE_LENGTH;
    return Math.min(even + (TRAILING.exec(text.slice(even, even + MAX_TRAILING))?.[0].length ?? 0), end);
  };
  const inside = Math.min(offset, end - 1);
  let index = Math.floor((inside - start) / PIECE_LENGTH);
  if (cut(index) > inside) index--;
  return { start: cut(index), end: cut(index + 1) };
}
