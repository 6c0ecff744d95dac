// Emacs's own Org says what it hides of some text, and which faces it gives it.

import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';

const EMACS = process.env['EMACS'] ?? 'emacs';

/** Org's rules for emphasis and links have changed between releases, so only that of Emacs 30 or later is asked. */
export const hasEmacs = () =>
  Number(/\d+/.exec(spawnSync(EMACS, ['--version'], { encoding: 'utf8' }).stdout ?? '')?.[0]) >= 30;

/** The faces that we must give the same characters as Emacs does. */
export const FACES = [
  'org-todo',
  'org-done',
  'org-priority',
  'org-tag',
  'org-date',
  'org-checkbox',
  'org-checkbox-statistics-todo',
  'org-checkbox-statistics-done',
  'org-footnote',
  'org-drawer',
  'org-special-keyword',
  'org-document-title',
  'org-block-begin-line',
  'org-block-end-line',
  'org-level-1',
  'org-level-2',
  'org-level-3',
];

/** For `invisible` and each face, the stretches that have it. */
export type Stretches = Record<string, [number, number][]>;

function runEmacs(args: string[], input = ''): string {
  const env = { ...process.env, LC_ALL: 'C.UTF-8' };
  return execFileSync(EMACS, ['-Q', '--batch', ...args], {
    input,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: 'pipe',
  });
}

export function askEmacs(texts: string[]): Stretches[] {
  const request = `${JSON.stringify({ texts, faces: FACES })}\n`;
  return JSON.parse(runEmacs(['-l', path.join(__dirname, 'fontify-org.el')], request));
}

/** The same of a buffer in which our modes are on. */
export async function askModes(buffer): Promise<Stretches> {
  await buffer.ensureFontified();
  const stretches: Stretches = Object.fromEntries(['invisible', ...FACES].map((name) => [name, []]));
  for (const overlay of buffer.overlaysIn(0, buffer.length)) {
    const name = overlay.get('display') === '' ? 'invisible' : overlay.get('face');
    stretches[name]?.push([overlay.start, overlay.end]);
  }
  return stretches;
}

/** The offsets in some stretches, but for those of blanks, on which a face cannot be seen. */
export function offsetsIn(text: string, stretches: [number, number][] = []): Set<number> {
  const offsets = stretches.flatMap(([start, end]) => Array.from({ length: end - start }, (_, index) => start + index));
  return new Set(offsets.filter((offset) => /\S/.test(text[offset])));
}

/** The name and character of each of Org's entities. */
export function entitiesOfEmacs(): [string, string][] {
  const form = `(princ (json-encode (mapcar (lambda (entity) (vector (car entity) (nth 6 entity)))
    (seq-filter #'consp org-entities))))`;
  return JSON.parse(runEmacs(['-l', 'org-entities', '-l', 'json', '--eval', form]));
}
