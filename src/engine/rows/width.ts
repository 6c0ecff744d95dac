import { eastAsianWidth } from 'get-east-asian-width';
import type { Variables } from '../values/variables';

/** Text in which no character joins another: Latin, Greek, Cyrillic, symbols and Han. It spares the slow segmenter. */
const UNJOINED = /^[ -\u02ff\u0370-\u0482\u2010-\u20cf\u2100-\u2bff\u4e00-\u9fff]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff\u1160-\u11ff\u{e0000}-\u{e007f}]/u;
/** Emoji that are drawn as one wide picture, though made of several characters. U+FE0F asks for the picture of a symbol. */
const EMOJI_SEQUENCE = /^(?:\p{Emoji}\ufe0f|\p{Extended_Pictographic}.*[\u200d\p{Emoji_Modifier}])/u;

const CARET_WIDTH = 2;
const OCTAL_WIDTH = 4;

let segmenter: Intl.Segmenter | undefined;

/** Splits text into what a reader takes for single characters. */
export function stringGlyphSplit(text: string): string[] {
  if (UNJOINED.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

export type WidthOptions = Pick<Variables, 'tabWidth' | 'ctlArrow'>;

/** The columns that one character takes. A tab counts in full wherever it stands. */
export function charWidth(char: string, { tabWidth, ctlArrow }: WidthOptions): number {
  const code = char.codePointAt(0) ?? 0;
  if (char === '\t') return tabWidth;
  if (char === '\n' || char === '') return 0;
  if (code < 0x20 || code === 0x7f) return ctlArrow ? CARET_WIDTH : OCTAL_WIDTH;
  if (code >= 0x80 && code < 0xa0) return OCTAL_WIDTH;
  return printedWidth(char);
}

function printedWidth(char: string): number {
  const code = char.codePointAt(0) ?? 0;
  if (code < 0x300) return 1;
  return ZERO_WIDTH.test(char) ? 0 : eastAsianWidth(code);
}

/** The columns that a cluster of printing characters takes. */
export function clusterWidth(cluster: string): number {
  if (cluster.length === 1) return printedWidth(cluster);
  if (EMOJI_SEQUENCE.test(cluster)) return 2;
  let width = 0;
  for (const char of cluster) width += printedWidth(char);
  return width;
}

function glyphWidth(glyph: string, options: WidthOptions): number {
  return /^\p{Cc}/u.test(glyph) ? charWidth(glyph[0], options) : clusterWidth(glyph);
}

export function stringWidth(text: string, options: WidthOptions): number {
  return stringGlyphSplit(text).reduce((width, glyph) => width + glyphWidth(glyph, options), 0);
}

export interface TruncateOptions {
  /** Leaves out what lies before this column. */
  readonly startColumn?: number;
  /** A character that fills out a short result, and stands for the part of a wide character that was cut. */
  readonly padding?: string;
  /** Ends a result that was cut, within the width. `true` is `…`. */
  readonly ellipsis?: string | boolean;
}

/** The part of `text` up to `endColumn`. */
export function truncateStringToWidth(
  text: string,
  endColumn: number,
  { startColumn = 0, padding = '', ellipsis = '' }: TruncateOptions,
  options: WidthOptions,
): string {
  const glyphs = stringGlyphSplit(text);
  const total = stringWidth(text, options);
  if (total < startColumn) return padding.repeat(endColumn);

  let [index, column] = [0, 0];
  while (column < startColumn) column += glyphWidth(glyphs[index++], options);
  const head = padding.repeat(column - startColumn);
  const mark = ellipsis === true ? '…' : ellipsis || '';
  if (endColumn < column) return head + mark;

  const isMarked = total > endColumn && total > stringWidth(mark, options);
  const limit = isMarked ? endColumn - stringWidth(mark, options) : endColumn;
  // Emacs cuts nothing when the ellipsis leaves no room after the start column.
  if (limit < column) return head + glyphs.slice(index).join('') + mark;
  const first = index;
  for (; index < glyphs.length && column + glyphWidth(glyphs[index], options) <= limit; index++)
    column += glyphWidth(glyphs[index], options);
  return (
    head + glyphs.slice(first, index).join('') + padding.repeat(Math.max(0, limit - column)) + (isMarked ? mark : '')
  );
}
