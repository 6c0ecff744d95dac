// Paragraphs and sentences, as Emacs finds them with its default settings.

import type { Rope } from '../../../engine/buffer/rope';
import { charBeside, forwardLine, indentationEnd, isOnBlankLine, repeat, skip, step, WHITESPACE } from './characters';

/** A sentence ends at a stop before two spaces or a line break, with any closing signs, or at an ideographic stop. */
const SENTENCE_END =
  /(?:[.?!…‽][\]"'”’)}»›]*(?:(?=\r?\n|$)|[ \u00a0](?=\r?\n|$)|\t|[ \u00a0]{2})|[。．？！]+)[ \u00a0\t\r\n]*/g;
/** How much of a paragraph is read to find the end of a sentence, in UTF-16 units. */
const SENTENCE_REACH = 20_000;

function paragraphEnd(text: Rope, position: number, reach = Infinity): number {
  const limit = Math.min(text.length, position + reach);
  let at = text.lineStartAt(position);
  for (const isBlank of [true, false])
    while (at < limit && isOnBlankLine(text, at) === isBlank) at = text.nextLineStart(at);
  return at;
}

function paragraphStart(text: Rope, position: number, reach = Infinity): number {
  const limit = Math.max(0, position - reach);
  const isAfterEmptyLine = (at: number): boolean => at > 0 && text.lineStartAt(at - 1) === step(text, at, -1);
  const isAfterOne = position === text.lineStartAt(position) && isAfterEmptyLine(position);
  if (isAfterOne && !isOnBlankLine(text, position)) return step(text, position, -1);
  let at = text.lineStartAt(step(text, position, -1));
  while (at > 0 && isOnBlankLine(text, at)) at = forwardLine(text, at, -1);
  while (at > limit && !isOnBlankLine(text, at - 1)) at = forwardLine(text, at, -1);
  return isAfterEmptyLine(at) ? step(text, at, -1) : at;
}

/** Blank lines part paragraphs. An empty line before a paragraph belongs to it. */
export const forwardParagraph = (text: Rope, position: number, count: number): number =>
  repeat(position, count, (from, direction) => (direction > 0 ? paragraphEnd : paragraphStart)(text, from));

/** Where the text ends of the paragraph that holds a position, or of the next if none is left in that. */
function paragraphTextEnd(text: Rope, position: number): number {
  const beforeBreak = (at: number): number => (charBeside(text, at, -1) === '\n' ? step(text, at, -1) : at);
  const end = beforeBreak(paragraphEnd(text, position, SENTENCE_REACH));
  if (end > position) return end;
  const next = step(text, position, 1);
  return next === text.length ? next : paragraphTextEnd(text, next);
}

function sentenceEnd(text: Rope, position: number): number {
  const limit = Math.min(paragraphTextEnd(text, position), position + SENTENCE_REACH);
  const [found] = text.slice(position, limit).matchAll(SENTENCE_END);
  return found ? skip(text, position + found.index + found[0].length, -1, WHITESPACE) : limit;
}

function sentenceStart(text: Rope, position: number): number {
  const textStart = (from: number): number => skip(text, paragraphStart(text, from, SENTENCE_REACH), 1, WHITESPACE);
  const own = textStart(position);
  const first = own < position ? own : textStart(paragraphStart(text, position));
  if (first >= position) return position === 0 ? indentationEnd(text, 0) : 0;
  const start = Math.max(first, position - SENTENCE_REACH);
  const ends = Array.from(text.slice(start, position).matchAll(SENTENCE_END), (end) => end.index + end[0].length);
  return start + (ends.findLast((end) => start + end < position) ?? 0);
}

export const forwardSentence = (text: Rope, position: number, count: number): number =>
  repeat(position, count, (from, direction) => (direction > 0 ? sentenceEnd : sentenceStart)(text, from));
