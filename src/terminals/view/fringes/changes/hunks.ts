// The differences between a text and an older one, by lines. As in VS Code, a final line break starts one more line.

import { type ChangeObject, diffArrays } from 'diff';
import type { Replacement } from '../../../../engine/buffer/buffer';
import type { Rope } from '../../../../engine/buffer/rope';

/** A diff of more insertions and deletions than this goes on in steps, between which keys are served. */
const QUICK_EDITS = 200;
/** Beyond this many, all from the first difference to the last is one hunk. */
const MAX_EDITS = 2000;

/** The lines from `start` up to `end` stand where `old` stood. */
export interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly old: readonly string[];
}

export type ChangeKind = 'added' | 'modified' | 'deleted' | 'deletedAbove';

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

/** The numbers of an old and a new line that are the same. */
type Match = readonly [old: number, now: number];

function matchesIn(changes: readonly ChangeObject<string[]>[] = []): Match[] {
  const matches: Match[] = [];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of changes) {
    if (added) to += count;
    else if (removed) from += count;
    else for (let left = count; left > 0; left--) matches.push([from++, to++]);
  }
  return matches;
}

/** The numbers of the lines that the other text has too. Waiting keys go first. */
async function sharedWith(other: readonly string[], lines: readonly string[]): Promise<number[]> {
  await new Promise((resolve) => setTimeout(resolve));
  const known = new Set(other);
  return [...lines.keys()].filter((index) => known.has(lines[index]));
}

async function matchesOf(before: string[], after: string[]): Promise<Match[]> {
  const few = diffArrays(before, after, { maxEditLength: QUICK_EDITS });
  if (few) return matchesIn(few);
  // Most changed lines are nowhere in the other text. They cannot match, and without them the diff is far shorter.
  const [these, those] = [await sharedWith(after, before), await sharedWith(before, after)];
  const [a, b] = [these.map((index) => before[index]), those.map((index) => after[index])];
  const many = await new Promise<ChangeObject<string[]>[] | undefined>((callback) =>
    diffArrays(a, b, { maxEditLength: MAX_EDITS, callback }),
  );
  return matchesIn(many).map(([from, to]) => [these[from], those[to]]);
}

/** @param ignoresBlanks Whether lines that differ only in the blanks at their ends count as the same. */
export async function hunksOf(old: readonly string[], now: readonly string[], ignoresBlanks = false): Promise<Hunk[]> {
  const [before, after] = [old, now].map((lines) => (ignoresBlanks ? lines.map((line) => line.trim()) : lines));
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [these, those] = [before, after].map((lines) => lines.slice(head, lines.length - tail));

  const hunks: Hunk[] = [];
  let [from, to] = [0, 0];
  for (const [left, right] of [...(await matchesOf(these, those)), [these.length, those.length]]) {
    if (left > from || right > to)
      hunks.push({ start: head + to, end: head + right, old: old.slice(head + from, head + left) });
    [from, to] = [left + 1, right + 1];
  }
  return hunks;
}

/** The lines that show a hunk's mark. That of a deletion is on the line before it, if there is one. */
export function markedLines({ start, end }: Hunk): { first: number; last: number } {
  return { first: start < end ? start : Math.max(0, start - 1), last: Math.max(0, end - 1) };
}

export function kindOf({ start, end, old }: Hunk): ChangeKind {
  if (start === end) return start === 0 ? 'deletedAbove' : 'deleted';
  return old.length === 0 ? 'added' : 'modified';
}

/** The edit that gives a text a hunk's old lines back. */
export function reversal({ start, end, old }: Hunk, text: Rope, lineEnding: string): Replacement {
  if (end < text.lineCount)
    return { start: text.startOfLine(start), end: text.startOfLine(end), text: [...old, ''].join(lineEnding) };
  // The last line has no line break of its own, so a hunk that reaches it takes the one before.
  return start === 0
    ? { start: 0, end: text.length, text: old.join(lineEnding) }
    : { start: text.endOfLine(start - 1), end: text.length, text: ['', ...old].join(lineEnding) };
}
