// Compares our Emacs regexps with Emacs's own `string-match`, on seeded random patterns.
//
//   npx tsx test/unit/rules/emacs-judge.ts COUNT [SEED]   asks the Emacs that `EMACS` names, and lists what differs
//   npx tsx test/unit/rules/emacs-judge.ts --record       rewrites the sample that the tests use

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Machine, RunawayError } from '../../../src/rules/machine';
import { compilePattern } from '../../../src/rules/pattern';
import { seeded } from '../../seeded';

export const RECORDED = path.join(__dirname, 'emacs-answers.jsonl');
const RECORDED_COUNT = 600;

/** A pattern, whether case is ignored, and the texts to try it on. */
export type Question = [pattern: string, foldsCase: boolean, texts: string[]];
/** For each text, the ends of each group in characters, with null for one that took no part. */
export type Answer = 'error' | (number | null)[][];

const words = (list: string): string[] => list.split(' ');
const LETTERS = [...words('a a a b b A k s 1 é É - _'), ' ', ' ', '\n'];
const CHARACTERS = [...LETTERS, ...LETTERS, ...'.$*+?^()[]{}|\\"\'<>=:,/%\t→—'];
const NAMES = words('alpha alnum digit xdigit upper lower word space blank punct cntrl graph print ascii nonascii');
const ESCAPES = words('. . \\w \\w \\W \\. \\* \\[ \\\\ \\$ \\^ \\a \\} \\n');
const ANCHORS = words("^ $ \\< \\> \\b \\B \\_< \\_> \\` \\'");
const QUANTIFIERS = words('* * + + ? ? *? +? ?? ** +* ?+ \\{2\\} \\{1,2\\} \\{,2\\} \\{2,\\} \\{0\\} \\{,\\} \\{2\\}?');

export function questions(count: number, seed: number): Question[] {
  const below = seeded(seed);
  const pick = <T>(items: readonly T[]): T => items[below(items.length)];
  const some = (least: number, most: number, make: () => string): string[] =>
    Array.from({ length: least + below(most - least + 1) }, make);

  const member = (): string =>
    pick([
      () => pick(CHARACTERS),
      () => pick(CHARACTERS),
      () => pick(words('a-c A-Z 0-9 z-a +-/')),
      () => `[:${pick(NAMES)}:]`,
    ])();
  const atom = (depth: number): string => {
    const kind = below(depth > 0 ? 20 : 15);
    if (kind < 5) return pick(LETTERS);
    if (kind < 6) return pick(CHARACTERS).replace('\\', '\\\\');
    if (kind < 8) return pick(ESCAPES);
    if (kind < 10) return pick(ANCHORS);
    if (kind < 12) return `\\${pick([...'ssS'])}${pick([...'-- w_.()"\\'])}`;
    if (kind < 15) return `[${pick(['', '', '^'])}${some(1, 3, member).join('')}]`;
    const group = `\\(${pick(['', '', '', '?:', '?:', '?1:', '?3:'])}${pattern(depth - 1)}\\)`;
    return kind < 19 ? group : `${group}${pick(['', '.', 'a*'])}\\${pick([1, 1, 1, 2])}`;
  };
  const sequence = (depth: number): string =>
    some(below(12) === 0 ? 0 : 1, 3, () => atom(depth) + (below(5) < 2 ? pick(QUANTIFIERS) : '')).join('');
  const pattern = (depth: number): string => some(1, below(3) === 0 ? 3 : 1, () => sequence(depth)).join('\\|');
  const text = (): string => some(0, 12, () => pick(CHARACTERS)).join('');
  return Array.from({ length: count }, () => [pattern(2), below(4) === 0, some(4, 4, text)]);
}

const ASK = `(progn
  (dolist (question (json-parse-string (with-temp-buffer (let ((coding-system-for-read 'utf-8-unix))
                      (insert-file-contents (getenv "QUESTIONS"))) (buffer-string)) :array-type 'list :false-object nil))
    (with-temp-buffer
      (let ((case-fold-search (nth 1 question)))
        (princ (condition-case nil
                   (json-serialize (vconcat (mapcar (lambda (text) (vconcat (and (string-match (car question) text) (match-data))))
                                                    (nth 2 question))) :null-object nil)
                 (invalid-regexp "\\"error\\"")))
        (terpri)))))`;

function askEmacs(asked: readonly Question[]): Answer[] {
  const folder = mkdtempSync(path.join(tmpdir(), 'emacs-judge-'));
  try {
    const env = { ...process.env, QUESTIONS: path.join(folder, 'questions.json') };
    writeFileSync(env.QUESTIONS, JSON.stringify(asked));
    const options = { env, encoding: 'utf8', maxBuffer: Infinity } as const;
    const output = execFileSync(process.env.EMACS ?? 'emacs', ['-Q', '--batch', '--eval', ASK], options);
    return output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** As `match-data` gives it: without the groups at the end that took no part, and empty if there is no match. */
function firstMatch(program, text: string): (number | null)[] {
  const machine = new Machine(program, text);
  for (let start = 0; start <= text.length; start++) {
    if (!machine.attempt(start)) continue;
    const ends = machine.registers.slice(0, 2 * program.groupCount + 2).map((end) => (end < 0 ? null : end));
    return ends.slice(0, ends.findLastIndex((end) => end !== null) + 1);
  }
  return [];
}

export function ourAnswer([pattern, foldsCase, texts]: Question): Answer | 'stopped' {
  try {
    const { program } = compilePattern(pattern, foldsCase ? 'i' : '', { syntax: 'emacs' });
    return texts.map((text) => firstMatch(program, text));
  } catch (error) {
    if (error instanceof RunawayError) return 'stopped';
    if (error instanceof SyntaxError) return 'error';
    throw error;
  }
}

function main([first, seed = '1']: string[]): void {
  const asked = questions(first === '--record' ? RECORDED_COUNT : Number(first), Number(seed));
  const answers = askEmacs(asked);
  if (first === '--record') {
    writeFileSync(RECORDED, asked.map((question, index) => `${JSON.stringify([question, answers[index]])}\n`).join(''));
    return;
  }
  const all = asked.map((question, index) => ({ question, emacs: answers[index], ours: ourAnswer(question) }));
  const different = all.filter(({ emacs, ours }) => !isDeepStrictEqual(emacs, ours));
  for (const each of different) console.log(JSON.stringify(each));
  const refused = answers.filter((answer) => answer === 'error').length;
  const matching = answers.filter((answer) => answer !== 'error' && answer.some(([start, end]) => start < end)).length;
  console.log(`${asked.length - different.length} of ${asked.length} patterns agree.`);
  console.log(`Emacs refuses ${refused} of the patterns, and finds some text with ${matching}.`);
}

if (require.main === module) main(process.argv.slice(2));
