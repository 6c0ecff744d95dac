// Shows words and operators as symbols, in code only.

import { escapeRegExp, languageOf, type ModeContext } from '../mode';
import type { Options } from './declaration';
import { tableOf } from './tables';

const WORD = '[\\p{L}\\p{N}_$]';
const OPERATOR = '[-+*/%<>=!&|^~:]';

/** In Lisp a hyphen is part of a name, and in TeX a digit or subscript is not. */
function wordCharacterOf(language: string): string {
  if (/lisp|scheme|racket|clojure/.test(language)) return '[\\p{L}\\p{N}_?!*-]';
  return language.endsWith('tex') ? '\\p{L}' : WORD;
}

/** Matches any of some strings of one length. They share their beginnings, so that a long table costs little more than a short one. */
function anyOf(strings: readonly string[]): string {
  if (strings.length === 1) return escapeRegExp(strings[0]);
  const restsByFirst = new Map<string, string[]>();
  for (const string of strings) {
    const [first] = string;
    restsByFirst.set(first, [...(restsByFirst.get(first) ?? []), string.slice(first.length)]);
  }
  const branches = [...restsByFirst].map(([first, rests]) => escapeRegExp(first) + anyOf(rests));
  return branches.length === 1 ? branches[0] : `(?:${branches.join('|')})`;
}

/** Finds each symbol only where it stands alone: not `<=` in `<<=`, nor `lambda` in `my_lambda`. */
function patternOf(symbols: readonly string[], word: string): string {
  const classes = [word, OPERATOR].map((members) => new RegExp(members, 'u'));
  const guard = (assertion: string, char: string): string => {
    const kind = classes.find((each) => each.test(char));
    return kind ? `(?${assertion}${kind.source})` : '';
  };
  // Symbols of one length share their guards, or a few hundred would make the pattern too long.
  const groups = new Map<string, { before: string; after: string; members: string[] }>();
  for (const symbol of symbols.toSorted((a, b) => b.length - a.length)) {
    const [before, after] = [guard('<!', symbol[0]), guard('!', symbol[symbol.length - 1])];
    const key = `${symbol.length} ${before} ${after}`;
    const group = groups.get(key) ?? { before, after, members: [] };
    group.members.push(symbol);
    groups.set(key, group);
  }
  return [...groups.values()].map(({ before, after, members }) => before + anyOf(members) + after).join('|');
}

export default function prettifySymbols({ buffer, options }: ModeContext<Options>): void {
  const language = languageOf(buffer);
  const entries = Object.entries({ ...tableOf(language), ...options.symbols });
  const symbols = new Map(entries.filter((entry): entry is [string, string] => entry[1] !== false));
  if (symbols.size === 0) return;
  buffer.addRule({
    pattern: patternOf([...symbols.keys()], wordCharacterOf(language)),
    flags: 'u',
    // TeX's grammar calls some mathematics a string.
    scope: language.endsWith('tex') ? 'text - comment' : 'code',
    reveal: options.reveal,
    conceals: true,
    propertiesOf: ({ text }) => ({ properties: { display: symbols.get(text), helpEcho: text } }),
  });
}
