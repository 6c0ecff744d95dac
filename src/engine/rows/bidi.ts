// Emacs reorders a whole line first and breaks it into rows afterwards, and so do we.

import bidiFactory, { type Bidi } from 'bidi-js';
import { RIGHT_TO_LEFT } from '../buffer/buffer';
import type { Glyph } from './row';

let bidi: Bidi | undefined;

const OBJECT = '\ufffc';
const HEBREW_LETTER = '\u05d0';

/** One UTF-16 unit of the glyph's bidirectional class. `bidi-js` takes no account of surrogate pairs. */
function standIn({ element, text }: Glyph): string {
  if (element.kind === 'tab') return '\t';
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
      for (let [low, high] = [start, end - 1]; low < high; low++, high--) [ordered[low], ordered[high]] = [ordered[high], ordered[low]];
    }
  }
  return ordered;
}

function reorderString(glyphs: readonly Glyph[], rightToLeft: boolean): Glyph[] {
  const levels = levelsOf(glyphs.map(standIn).join(''), rightToLeft);
  glyphs.forEach((glyph, index) => (glyph.level = levels[index]));
  return reorder(glyphs, ({ level }) => level, Number(rightToLeft));
}

/** A character of the buffer with all that is drawn for it, which moves as one. */
interface Unit {
  readonly character: Glyph;
  readonly strings: Glyph[][];
  readonly form: Glyph[];
  level: number;
}

function unitsOf(glyphs: readonly Glyph[]): { units: Unit[]; rest: Glyph[][] } {
  const units: Unit[] = [];
  let strings: Glyph[][] = [];
  for (const glyph of glyphs) {
    const { origin, kind } = glyph.element;
    const last = units.at(-1);
    if (origin === 'buffer' && kind !== 'newline' && kind !== 'end') {
      units.push({ character: glyph, strings, form: [], level: 0 });
      strings = [];
    } else if (last && glyph.end > glyph.start && origin !== 'buffer') last.form.push(glyph);
    else if (strings.at(-1)?.[0].element.string === glyph.element.string && origin !== 'buffer' && strings.length > 0) strings.at(-1)?.push(glyph);
    else strings.push([glyph]);
  }
  return { units, rest: strings };
}

/** Puts the glyphs of a line in the order in which they follow from the edge where its paragraph starts. */
export function inVisualOrder(glyphs: readonly Glyph[], rightToLeft: boolean): readonly Glyph[] {
  if (!rightToLeft && !glyphs.some((glyph) => RIGHT_TO_LEFT.test(glyph.element.kind === 'hidden' ? (glyph.element.character ?? '') : glyph.text))) return glyphs;
  const { units, rest } = unitsOf(glyphs);
  const levels = levelsOf(units.map(({ character }) => standIn(character)).join(''), rightToLeft);
  units.forEach((unit, index) => (unit.character.level = unit.level = levels[index]));
  const ownOrder = (string: Glyph[]): Glyph[] => reorderString(string, rightToLeft);
  const ordered = reorder(units, ({ level }) => level, Number(rightToLeft));
  return [...ordered.flatMap(({ strings, character, form }) => [...strings.flatMap(ownOrder), character, ...ownOrder(form)]), ...rest.flatMap(ownOrder)];
}

/** The character as a right-to-left run shows it. */
export function mirrored(text: string): string {
  bidi ??= bidiFactory();
  return bidi.getMirroredCharacter(text) ?? text;
}
