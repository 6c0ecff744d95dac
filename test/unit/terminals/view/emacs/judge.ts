// Compares what our keys do with what GNU Emacs's do.
//
//   npx tsx test/unit/terminals/view/emacs/judge.ts COUNT [FIRST]   asks the Emacs that `EMACS` names, and lists what differs
//   npx tsx test/unit/terminals/view/emacs/judge.ts --record        rewrites the sample that the tests use

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type Script, scriptOf } from './scripts';
import { Typist } from './typist';

export const RECORDED = path.join(__dirname, 'answers.jsonl');
const RECORDED_COUNT = 400;

/** Positions count characters. */
export type Answer = [text: string, point: number, mark: number | null, isActive: boolean];

export const scripts = (count: number, first = 1): Script[] =>
  Array.from({ length: count }, (_, index) => scriptOf(first + index));

/** Typed text goes to Emacs a character at a time, since `kbd` would read some of it, such as `^.`, as a key. */
const spelledOut = ({ keys }: Script): string =>
  keys
    .join(' ')
    .replace(/\S+/g, (word) => (/^(?:[CMS]-.+|SPC|RET|TAB|DEL|<\w+>)$/.test(word) ? word : [...word].join(' ')));

export function askEmacs(asked: readonly Script[]): Answer[] {
  const folder = mkdtempSync(path.join(tmpdir(), 'emacs-judge-'));
  try {
    const [SCRIPTS, ANSWERS] = ['scripts.json', 'answers.json'].map((name) => path.join(folder, name));
    writeFileSync(SCRIPTS, JSON.stringify(asked.map((script) => ({ ...script, keys: spelledOut(script) }))));
    const env = { ...process.env, LC_ALL: 'C.UTF-8', SCRIPTS, ANSWERS };
    execFileSync(process.env.EMACS ?? 'emacs', ['-Q', '--batch', '-l', path.join(__dirname, 'judge.el')], { env });
    return JSON.parse(readFileSync(ANSWERS, 'utf8'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Emacs reads a CRLF as a newline, so a file that has them must give the same answer. */
export async function ourAnswer(script: Script, hasCrlf = false): Promise<Answer> {
  const written = (text: string): string => (hasCrlf ? text.replaceAll('\n', '\r\n') : text);
  const point = written([...script.text].slice(0, script.point).join('')).length;
  const typist = new Typist({ ...script, text: written(script.text), point, hasCrlf });
  const { text, selections, loop } = await typist.press(script.keys.join(' '));
  const read = (end?: number): string => text.slice(0, end).replaceAll(written('\n'), '\n');
  const { mark, isActive } = loop.editor.draft;
  return [read(), [...read(selections[0].head)].length, mark === undefined ? null : [...read(mark)].length, isActive];
}

function drawn([text, point, mark, isActive]: Answer): string {
  const sign = (index: number): string => (index === mark ? (isActive ? '●' : '○') : '') + (index === point ? '▮' : '');
  return JSON.stringify([...text, ''].map((char, index) => sign(index) + char).join(''));
}

/** Describes the first command of each script after which we differ from Emacs. */
async function firstDifferences(different: readonly Script[]): Promise<string[]> {
  const parts = different.map((script) =>
    script.keys.map((_, index) => ({ ...script, keys: script.keys.slice(0, index + 1) })),
  );
  const answers = askEmacs(parts.flat());
  const reports: string[] = [];
  for (const own of parts) {
    const [theirs, ours] = [answers.splice(0, own.length), await Promise.all(own.map((part) => ourAnswer(part)))];
    const index = ours.findIndex((answer, at) => !isDeepStrictEqual(answer, theirs[at]));
    const { text, point, keys, fillColumn, usesTabs } = own[index];
    const before = drawn(theirs[index - 1] ?? [text, point, null, false]);
    const heading = `${keys.join(', ')} (fill column ${fillColumn}${usesTabs ? ', tabs' : ''})`;
    reports.push(`${heading}\n  from  ${before}\n  Emacs ${drawn(theirs[index])}\n  ours  ${drawn(ours[index])}`);
  }
  return reports;
}

async function main([count, first = '1']: string[]): Promise<void> {
  const asked = scripts(count === '--record' ? RECORDED_COUNT : Number(count), Number(first));
  const answers = askEmacs(asked);
  if (count === '--record') return writeFileSync(RECORDED, answers.map((each) => `${JSON.stringify(each)}\n`).join(''));
  const different: Script[] = [];
  for (const [index, script] of asked.entries())
    if (!isDeepStrictEqual(await ourAnswer(script), answers[index])) different.push(script);
  if (different.length > 0) console.log((await firstDifferences(different)).join('\n'));
  console.log(`${asked.length - different.length} of ${asked.length} scripts agree.`);
}

if (require.main === module) void main(process.argv.slice(2));
