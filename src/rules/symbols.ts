// What a symbol is in each language. Highlighting a symbol, prettifying one and Emacs's `\_<` all go by this.

/** The characters of words, as the inside of a class. */
export const WORD_CHARACTERS = '\\p{L}\\p{M}\\p{N}';

/** What joins words into one symbol, by VS Code's language id. The first row that matches holds. */
const JOINERS: readonly (readonly [languages: RegExp, joiners: string])[] = [
  [/clojure|^edn$/, '-_+*/<>=!?&%$.:'],
  [/lisp|scheme|racket|^(?:fennel|janet|hy)$/, '-_+*/<>=!?&%$:^~'],
  [/^(?:css|scss|sass|less|stylus|postcss|html|xml|xsl|yaml|dockercompose|toml|powershell|cobol|nix|terraform)$/, '-_'],
  [/^(?:haskell|purescript|idris|agda|lean4?|coq|ocaml|fsharp|sml)$/, "_'"],
  [/^r$/, '_.'],
  // In these a dollar sign only says to take the variable's value.
  [/^(?:shellscript|makefile|dockerfile|perl|tcl)$/, '_'],
];

const TEX = /tex$/;

/** The ASCII characters, other than letters and digits, that a language's symbols can hold. */
export function symbolJoinersOf(languageId: string): string {
  if (TEX.test(languageId)) return '@';
  return JOINERS.find(([languages]) => languages.test(languageId))?.[1] ?? '_$';
}

/** Characters as they can stand anywhere in a pattern that has the flag `u` or `v`, also inside a class. */
export function escapeCharacters(characters: string): string {
  return characters.replace(/[^\da-z]/giu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** A class that matches one character of a symbol, for a pattern that has the flag `u` or `v`. */
export function symbolCharacterOf(languageId: string): string {
  // A digit ends the name of a TeX command, as in `\alpha2`.
  const words = TEX.test(languageId) ? '\\p{L}' : WORD_CHARACTERS;
  return `[${words}${escapeCharacters(symbolJoinersOf(languageId))}]`;
}
