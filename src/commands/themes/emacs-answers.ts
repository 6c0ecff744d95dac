// Reads what the programs in `emacs-programs.ts` answer.

import type { FaceSpec } from '../../engine/values/faces';
import { convertSpecs } from './face-specs';
import { withAncestors } from './import-plan';
import { readLisp } from './lisp/reader';
import { headOf, isList, isNil, type List, symbolName } from './lisp/values';
import { type Skipped, skippedPart, type ThemeFile } from './theme-file';

export interface KnownTheme {
  readonly name: string;
  readonly file: string;
}

/** Throws if the answer is that of a failure. `task` completes "Emacs could not…". */
export function entriesOf(answer: string, task: string): List[] {
  const value = readLisp(answer).at(0)?.value;
  const entries = isList(value) ? value : [];
  const detail = typeof entries[1] === 'string' ? entries[1] : '';
  if (headOf(value) === ':error') throw new Error(`Emacs could not ${task}: ${detail}`);
  if (headOf(value) === ':library')
    throw new Error(
      `Emacs could not ${task}, because the library "${detail}" was not found. Install it in Emacs, or put ${detail}.el beside the theme`,
    );
  return entries.filter(isList);
}

/** The themes in order of name. Of two files with one name, Emacs would load the first. */
export function themesOf(entries: readonly List[]): KnownTheme[] {
  const files = new Map(entries.toReversed().map(([name, file]) => [name as string, file as string]));
  return [...files].map(([name, file]) => ({ name, file })).sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** The themed faces, and Emacs's own definitions of those that they inherit from. */
export function facesOf(entries: readonly List[], theme: string): ThemeFile {
  const all = new Map<string, FaceSpec>();
  const skipped = new Map<string, Skipped>();
  const themed: string[] = [];
  for (const [face, isThemed, ...specs] of entries) {
    const name = symbolName(face);
    if (name === undefined) continue;
    if (!isNil(isThemed)) themed.push(name);
    const spec = convertSpecs(specs, (...args) => {
      const part = skippedPart(name, ...args);
      if (!isNil(isThemed)) skipped.set(part.what, part);
    });
    if (spec) all.set(name, spec);
  }
  const kept = withAncestors(all, themed);
  const faces = new Map([...all].filter(([name]) => kept.has(name)).sort(([a], [b]) => (a < b ? -1 : 1)));
  return { theme, faces, skipped: [...skipped.values()] };
}
