// Shows words and operators as symbols, in code only.

import { escapeRegExp, languageOf, type ModeContext } from '../mode';
import { applyRules } from '../rules/apply';
import { tableOf } from './tables';

const WORD = '[\\p{L}\\p{N}_$]';
const OPERATOR = '[-+*/%<>=!&|^~:]';

/** In Lisp a hyphen is part of a name, and in TeX a digit or subscript is not. */
function wordCharacterOf(language: string): string {
  if (/lisp|scheme|racket|clojure/.test(language)) return '[\\p{L}\\p{N}_?!*-]';
  return language.endsWith('tex') ? '\\p{L}' : WORD;
}

/** Finds a symbol only where it stands alone: not `<=` in `<<=`, nor `lambda` in `my_lambda`. */
function patternOf(symbol: string, word: string): string {
  const classOf = (char: string): string | undefined =>
    [word, OPERATOR].find((members) => new RegExp(members, 'u').test(char));
  const [before, after] = [classOf(symbol[0]), classOf(symbol[symbol.length - 1])];
  return `${before ? `(?<!${before})` : ''}${escapeRegExp(symbol)}${after ? `(?!${after})` : ''}`;
}

export default function prettifySymbols({ buffer, options }: ModeContext<'prettify-symbols'>): void {
  const language = languageOf(buffer);
  const entries = Object.entries({ ...tableOf(language), ...options.symbols });
  const symbols = new Map(entries.filter((entry): entry is [string, string] => entry[1] !== false));
  if (symbols.size === 0) return;
  const longestFirst = [...symbols.keys()].sort((a, b) => b.length - a.length);
  applyRules(buffer, [
    {
      name: 'prettify-symbols',
      pattern: longestFirst.map((symbol) => patternOf(symbol, wordCharacterOf(language))).join('|'),
      flags: 'u',
      // TeX's grammar calls some mathematics a string.
      scope: language.endsWith('tex') ? 'text - comment' : 'code',
      reveal: options.reveal,
      look: ({ text }) => ({ properties: { display: symbols.get(text), helpEcho: text } }),
    },
  ]);
}
