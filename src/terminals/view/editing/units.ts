// Finds the edges of characters, words and lines, and matching brackets.

import type { Rope } from '../../../engine/buffer/rope';
import { stringGlyphSplit } from '../../../engine/rows/width';
import type { Span } from '../../../engine/values/properties';

export type Unit = 'character' | 'buffer';

/** How many UTF-16 units are looked at for the edge of a cluster, and of a word. */
const CLUSTER_REACH = 64;
const WORD_REACH = 512;
/** How far back an opening parenthesis is looked for, as Emacs's `blink-matching-paren-distance`. */
const PAREN_REACH = 100 * 1024;

const WORD = /[\p{L}\p{N}\p{M}_]+|[^\s\p{L}\p{N}\p{M}_]+/gu;
const OPENERS: Readonly<Partial<Record<string, string>>> = { ')': '(', ']': '[', '}': '{' };

function clusterEdge(text: Rope, position: number, isForward: boolean): number {
  if (isForward)
    return position + (stringGlyphSplit(text.slice(position, position + CLUSTER_REACH)).at(0)?.length ?? 0);
  return position - (stringGlyphSplit(text.slice(Math.max(0, position - CLUSTER_REACH), position)).at(-1)?.length ?? 0);
}

/** The words and runs of punctuation near `position` in its line. */
function wordsNear(text: Rope, position: number): Span[] {
  const start = Math.max(text.lineStartAt(position), position - WORD_REACH);
  const end = Math.min(text.lineEndAt(position), position + WORD_REACH);
  return Array.from(text.slice(start, end).matchAll(WORD), ({ 0: word, index }) => ({
    start: start + index,
    end: start + index + word.length,
  }));
}

/** The offset one unit away. A CRLF is one character. */
export function stepFrom(text: Rope, position: number, unit: Unit, isForward: boolean): number {
  if (unit === 'buffer') return isForward ? text.length : 0;
  return clusterEdge(text, position, isForward);
}

/** What a double or triple click selects. */
export function unitAround(text: Rope, position: number, unit: 'word' | 'line'): Span {
  if (unit === 'line') return { start: text.lineStartAt(position), end: text.nextLineStart(position) };
  const touching = wordsNear(text, position).filter(({ start, end }) => start <= position && position <= end);
  return (
    touching.find(({ start }) => /[\p{L}\p{N}_]/u.test(text.charAt(start))) ??
    touching.at(-1) ?? { start: position, end: position }
  );
}

/** The bracket that the one before `position` closes. It counts brackets alone, and knows no strings or comments. */
export function openerBefore(
  text: Rope,
  position: number,
): { readonly position: number; readonly matches: boolean } | undefined {
  const wanted = OPENERS[text.charAt(position - 1)];
  if (!wanted) return undefined;
  const from = Math.max(0, position - PAREN_REACH);
  const before = text.slice(from, position);
  for (let [index, depth] = [before.length - 1, 0]; index >= 0; index--) {
    const char = before[index];
    if (OPENERS[char]) depth++;
    else if ('([{'.includes(char) && --depth === 0) return { position: from + index, matches: char === wanted };
  }
  return undefined;
}
