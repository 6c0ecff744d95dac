import { RIGHT_TO_LEFT } from '../buffer/buffer';
import type { LayoutContext } from './context';

/** How far back the start of a paragraph is looked for, and how far on its first letter. */
const PARAGRAPH_REACH = 8192;

const BLANK_LINE = /^[ \t\f]*\r?\n/gm;
const STARTS_BLANK = new RegExp(BLANK_LINE.source);
const ISOLATE = /[\u2066-\u2068][^\u2069\n]*/g;
const STRONG = /[\p{L}\u200e\u200f\u061c]/u;

/** Paragraphs lie between blank lines, and take the direction of their first letter. Blank lines go with the text below. */
export function isRightToLeftParagraph(
  { buffer, variables }: Pick<LayoutContext, 'buffer' | 'variables'>,
  lineStart: number,
): boolean {
  if (!variables.bidiDisplayReordering) return false;
  if (variables.bidiParagraphDirection) return variables.bidiParagraphDirection === 'right-to-left';
  if (!buffer.mayHaveRightToLeft) return false;

  const from = Math.max(0, lineStart - PARAGRAPH_REACH);
  const text = buffer.text.slice(from, lineStart + PARAGRAPH_REACH);
  const [above, rest] = [text.slice(0, lineStart - from), text.slice(lineStart - from)];
  const separator = [...(rest === '' ? above.trimEnd() : above).matchAll(BLANK_LINE)].at(-1);
  const paragraph = STARTS_BLANK.test(rest) ? rest : text.slice(separator ? separator.index + separator[0].length : 0);
  return RIGHT_TO_LEFT.test(STRONG.exec(paragraph.replace(ISOLATE, ''))?.[0] ?? '');
}
