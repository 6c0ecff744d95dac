// Emacs reorders a whole line first and breaks it into rows afterwards, and so do we.

import bidiFactory, { type Bidi } from 'bidi-js';
import { RIGHT_TO_LEFT } from '../buffer/buffer';
import type { Element, Line } from '../layout/elements';
import type { Glyph } from './row';

let bidi: Bidi | undefined;

const OBJECT = '\ufffc';
const HEBREW_LETTER = '\u05d0';

/** One UTF-16 unit of the glyph's bidirectional class. `bidi-js` takes no account of surrogate pairs. */
function standIn({ element, text }: Glyph): string {
  // As a segment separator, the end of a row stays at the paragraph's level without starting a new paragraph.
  if (element.kind === 'tab' || element.kind === 'newline' || element.kind === 'end') return '\t';
  if (element.kind === 'hidden' && element.character) return standInFor(element.character);
  return element.kind === 'text' ? standInFor(text) : OBJECT;
}

function standInFor(text: string): string {
  if ((text.codePointAt(0) ?? 0) <= 0xffff) return text[0];
  if (RIGHT_TO_LEFT.test(text[0])) return HEBREW_LETTER;
  return /^\p{L}/u.test(text) ? 'a' : OBJECT;
}

function levelsOf(units: string, rightToLeft: boolean): Uint8Array {
  bidi ??= bidiFactory();
  return bidi.getEmbeddingLevels(units, rightToLeft ? 'rtl' : 'ltr').levels;
}

/** Reverses, from the deepest level up, each run of items that lie deeper than the paragraph. */
function reorder<T>(items: readonly T[], levelOf: (item: T) => number, base: number): T[] {
  const ordered = [...items];
  for (let level = items.reduce((most, item) => Math.max(most, levelOf(item)), base); level > base; level--) {
    for (let start = 0, end = 0; start < ordered.length; start = ++end) {
      while (end < ordered.length && levelOf(ordered[end]) >= level) end++;
      for (let [low, high] = [start, end - 1]; low < high; low++, high--)
        [ordered[low], ordered[high]] = [ordered[high], ordered[low]];
    }
  }
  return ordered;
}

function reorderString(glyphs: readonly Glyph[], rightToLeft: boolean): Glyph[] {
  if (glyphs.length === 0) return [];
  const levels = levelsOf(glyphs.map(standIn).join(''), rightToLeft);
  glyphs.forEach((glyph, index) => (glyph.level = levels[index]));
  return reorder(glyphs, ({ level }) => level, Number(rightToLeft));
}

/** What moves as one: a character of the buffer with all that stands for it, or an attached string. */
interface Unit {
  readonly character?: Glyph;
  readonly glyphs: Glyph[];
  level: number;
}

function unitsOf(glyphs: readonly Glyph[]): Unit[] {
  const units: Unit[] = [];
  for (const glyph of glyphs) {
    const { origin, string } = glyph.element;
    const last = units.at(-1);
    const continuesLast = last?.character ? glyph.end > glyph.start : last?.glyphs[0].element.string === string;
    if (origin === 'buffer') units.push({ character: glyph, glyphs: [], level: 0 });
    else if (last && continuesLast) last.glyphs.push(glyph);
    else units.push({ glyphs: [glyph], level: 0 });
  }
  return units;
}

/** Attached strings take no part in resolving directions. An after-string at the end of a reversed run follows the whole run. */
function resolveLevels(units: readonly Unit[], rightToLeft: boolean): void {
  const levels = levelsOf(units.map(({ character }) => (character ? standIn(character) : '')).join(''), rightToLeft);
  const base = Number(rightToLeft);
  let index = 0;
  for (const unit of units) {
    const [previous, next] = [levels[index - 1] ?? base, levels[index] ?? base];
    if (unit.character) unit.character.level = unit.level = levels[index++];
    else unit.level = unit.glyphs[0].element.origin === 'afterString' ? Math.min(previous, next) : next;
  }
}

function hasRightToLeft(element: Element): boolean {
  if (element.kind === 'hidden') return RIGHT_TO_LEFT.test(element.character ?? '');
  return element.kind === 'text' && RIGHT_TO_LEFT.test(element.text);
}

/** Puts the glyphs of a line in the order in which they follow from the edge where its paragraph starts. */
export function inVisualOrder(glyphs: readonly Glyph[], { elements, rightToLeft }: Line): readonly Glyph[] {
  if (!rightToLeft && !elements.some(hasRightToLeft)) return glyphs;
  const units = unitsOf(glyphs);
  resolveLevels(units, rightToLeft);
  return reorder(units, ({ level }) => level, Number(rightToLeft)).flatMap(({ character, glyphs: own }) => [
    ...(character ? [character] : []),
    ...reorderString(own, rightToLeft),
  ]);
}

/** The character as a right-to-left run shows it. */
export function mirrored(text: string): string {
  bidi ??= bidiFactory();
  return bidi.getMirroredCharacter(text) ?? text;
}
