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

/** Finds each symbol only where it stands alone: not `<=` in `<<=`, nor `lambda` in `my_lambda`. */
function patternOf(symbols: readonly string[], word: string): string {
  const classes = [word, OPERATOR].map((members) => new RegExp(members, 'u'));
  const guard = (look: string, char: string): string => {
    const members = classes.find((each) => each.test(char));
    return members ? `(?${look}${members.source})` : '';
  };
  // Symbols of one length share their guards, or a few hundred would make the pattern too long.
  const groups = new Map<string, { before: string; after: string; sources: string[] }>();
  for (const symbol of symbols.toSorted((a, b) => b.length - a.length)) {
    const [before, after] = [guard('<!', symbol[0]), guard('!', symbol[symbol.length - 1])];
    const key = `${symbol.length} ${before} ${after}`;
    const group = groups.get(key) ?? { before, after, sources: [] };
    group.sources.push(escapeRegExp(symbol));
    groups.set(key, group);
  }
  return [...groups.values()]
    .map(({ before, after, sources }) => `${before}(?:${sources.join('|')})${after}`)
    .join('|');
}

export default function prettifySymbols({ buffer, options }: ModeContext<'prettify-symbols'>): void {
  const language = languageOf(buffer);
  const entries = Object.entries({ ...tableOf(language), ...options.symbols });
  const symbols = new Map(entries.filter((entry): entry is [string, string] => entry[1] !== false));
  if (symbols.size === 0) return;
  applyRules(buffer, [
    {
      name: 'prettify-symbols',
      pattern: patternOf([...symbols.keys()], wordCharacterOf(language)),
      flags: 'u',
      // TeX's grammar calls some mathematics a string.
      scope: language.endsWith('tex') ? 'text - comment' : 'code',
      reveal: options.reveal,
      look: ({ text }) => ({ properties: { display: symbols.get(text), helpEcho: text } }),
    },
  ]);
}
