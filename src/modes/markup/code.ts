// Gives the lines of a source block their language's colours.

import type { Buffer, FontLockRun } from '../../api/types';
import type { LineInBlock } from '../prose/document';
import type { Code, ReadLine } from '../prose/format';

/** VS Code has no grammar for most Lisps unless an extension brings one, and Clojure's reads them well enough. */
const LISPS = ['lisp', 'commonlisp', 'clojure'];

/** The ids that VS Code may know a language by, where they are not its name in Org. */
const LANGUAGE_IDS = new Map(
  Object.entries({
    bash: ['shellscript'],
    'c++': ['cpp'],
    conf: ['ini'],
    elisp: ['emacs-lisp', ...LISPS],
    'emacs-lisp': ['elisp', ...LISPS],
    js: ['javascript'],
    lisp: LISPS,
    make: ['makefile'],
    md: ['markdown'],
    py: ['python'],
    scheme: LISPS,
    sh: ['shellscript'],
    shell: ['shellscript'],
    sqlite: ['sql'],
    ts: ['typescript'],
    yml: ['yaml'],
    zsh: ['shellscript'],
  }),
);

export const codeOf = (line: ReadLine | undefined): Code | undefined =>
  line?.tokens.map(({ meaning }) => meaning).find((meaning) => meaning.kind === 'code');

/** The faces of a line of code and of those above it in its block, by their index there. */
export function facesUpTo(buffer: Buffer, { lines, index }: LineInBlock, code: Code): Map<number, FontLockRun[]> {
  let first = index;
  while (codeOf(lines[first - 1]) === code) first--;
  const texts = lines.slice(first, index + 1).map(({ text }) => text);
  for (const languageId of [code.language, ...(LANGUAGE_IDS.get(code.language) ?? [])]) {
    const faces = buffer.fontLockLines(texts, languageId);
    if (faces?.length !== 0) return new Map(faces?.map((runs, line) => [first + line, runs]));
  }
  return new Map();
}
