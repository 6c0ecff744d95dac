import { RIGHT_TO_LEFT } from '../buffer/buffer';
import type { LayoutContext } from './context';

/** How far back the start of a paragraph is looked for, and how far on its first letter. */
const PARAGRAPH_REACH = 8192;

/** The line break before a blank line. */
const SEPARATOR = /\n(?=[ \t\f]*\r?\n)/g;
const ISOLATE = /[\u2066-\u2068][^\u2069\n]*/g;
const STRONG = /[\p{L}\u200e\u200f\u061c]/u;

/** A paragraph starts at a blank line. It takes the direction of its first letter, or without one that of the paragraph above. */
export function isRightToLeftParagraph(
  { buffer, variables }: Pick<LayoutContext, 'buffer' | 'variables'>,
  lineStart: number,
): boolean {
  if (!variables.bidiDisplayReordering) return false;
  if (variables.bidiParagraphDirection) return variables.bidiParagraphDirection === 'right-to-left';
  if (!buffer.mayHaveRightToLeft) return false;

  const from = Math.max(0, lineStart - PARAGRAPH_REACH);
  const text = buffer.text.slice(from, lineStart + PARAGRAPH_REACH);
  const starts = [0, ...[...text.matchAll(SEPARATOR)].map(({ index }) => index + 1)];
  for (let own = starts.findLastIndex((start) => start <= lineStart - from); own >= 0; own--) {
    const letter = STRONG.exec(text.slice(starts[own], starts[own + 1]).replace(ISOLATE, ''));
    if (letter) return RIGHT_TO_LEFT.test(letter[0]);
  }
  return false;
}
