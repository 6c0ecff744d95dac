import { diffArrays } from 'diff';
import type { Replacement } from '../../engine/buffer/buffer';

/** The most insertions and deletions that one diff looks for. Its cost grows with the square of this. */
const MAX_EDITS = 400;
/** Longer text is matched line by line before it is matched word by word. */
const MAX_WORDS_LENGTH = 4096;
/** The characters that one refinement may match word by word. */
const WORDS_BUDGET = 50_000;
/** More replacements than this are made as one, since applying them all would hold the thread for too long. */
const MAX_REPLACEMENTS = 20_000;

const WORDS = /[\p{L}\p{N}\p{M}_]+|\r\n|[^]/gu;
const LINES = /[^\n]*\n|[^\n]+/g;
const BLANKS = /\s+/g;

/** Whether a cut there would part a surrogate pair or a CRLF. */
function splitsCharacter(text: string, index: number): boolean {
  return index > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])/.test(text.slice(index - 1, index + 1));
}

/** One replacement, without what the old and new text have in common at their two ends. */
function trim(old: string, text: string, start: number): Replacement {
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  if (splitsCharacter(old, head) || splitsCharacter(text, head)) head--;
  while (tail < most - head && old[old.length - tail - 1] === text[text.length - tail - 1]) tail++;
  if (tail > 0 && (splitsCharacter(old, old.length - tail) || splitsCharacter(text, text.length - tail))) tail--;
  return { start: start + head, end: start + old.length - tail, text: text.slice(head, text.length - tail) };
}

type Pair = readonly [old: string, text: string];

/** Cuts two lists of tokens into pairs of text that correspond. It gives undefined if they differ too much. */
function align(old: string[], text: string[], keyOf: (token: string) => string): Pair[] | undefined {
  const changes = diffArrays(old.map(keyOf), text.map(keyOf), { maxEditLength: MAX_EDITS });
  if (!changes) return undefined;
  const pairs: Pair[] = [];
  let [from, to, removed, added] = [0, 0, '', ''];
  for (const change of changes) {
    if (change.removed) removed += old.slice(from, (from += change.count)).join('');
    else if (change.added) added += text.slice(to, (to += change.count)).join('');
    else {
      pairs.push([removed, added]);
      [removed, added] = ['', ''];
      for (let count = 0; count < change.count; count++) pairs.push([old[from++], text[to++]]);
    }
  }
  return [...pairs, [removed, added]];
}

/** Pairs the lines of two texts. Lines that differ only in blanks are paired, so that indenting a whole file is cheap. */
function alignLines(old: string, text: string): Pair[] | undefined {
  const [before, after] = [old.match(LINES) ?? [], text.match(LINES) ?? []];
  const pairs = align(before, after, (line) => line.replace(BLANKS, ''));
  return pairs ?? (before.length === after.length ? before.map((line, index) => [line, after[index]]) : undefined);
}

class Refinement {
  readonly replacements: Replacement[] = [];
  private budget = WORDS_BUDGET;

  add(old: string, text: string, start: number, by: 'lines' | 'words' | 'ends'): void {
    if (old === text) return;
    const trimmed = trim(old, text, start);
    const isSimple = trimmed.start === trimmed.end || trimmed.text === '';
    const pairs = isSimple || by === 'ends' ? undefined : this.pairsOf(old, text, by);
    if (!pairs) {
      this.replacements.push(trimmed);
      return;
    }
    let position = start;
    for (const [before, after] of pairs) {
      this.add(before, after, position, by === 'lines' ? 'words' : 'ends');
      position += before.length;
    }
  }

  private pairsOf(old: string, text: string, by: 'lines' | 'words'): Pair[] | undefined {
    if (by === 'lines') return alignLines(old, text) ?? [[old, text]];
    const length = Math.max(old.length, text.length);
    if (length > Math.min(MAX_WORDS_LENGTH, this.budget)) return undefined;
    this.budget -= length;
    return align(old.match(WORDS) ?? [], text.match(WORDS) ?? [], (word) => word);
  }
}

/**
 * The small replacements that add up to putting `text` in the place of `old`, which lies at `start`. They come last
 * first, so that they can be made one after another.
 */
export function refine(old: string, text: string, start: number): Replacement[] {
  const refinement = new Refinement();
  refinement.add(old, text, start, 'lines');
  const { replacements } = refinement;
  return replacements.length > MAX_REPLACEMENTS ? [trim(old, text, start)] : replacements.reverse();
}
