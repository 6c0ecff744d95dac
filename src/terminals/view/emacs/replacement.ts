// What takes the place of a match.

import { Signal } from './draft';
import { foldsCase, type Match, type Query } from './matcher';

/** Gives new text the case of the old: all capitals, or a capital at the start of each word. */
function withCaseOf(old: string, text: string): string {
  const words = old.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const hasLongWord = words.some((word) => /.[\p{Lu}\p{Ll}]/u.test(word));
  const areCapitalized = words.length > 0 && words.every((word) => /^\p{Lu}/u.test(word));
  if (hasLongWord ? !/\p{Ll}/u.test(old) : areCapitalized) return text.toUpperCase();
  return areCapitalized ? text.replace(/(?<![\p{L}\p{M}\p{N}])\p{L}/gu, (first) => first.toUpperCase()) : text;
}

/**
 * For a regexp, `\&` is the whole match, `\1` a group, `\#` the number of replacements so far, and `\\` a backslash.
 * @param count How many matches have been replaced.
 */
export function replacementOf(query: Query, template: string, { groups }: Match, count: number): string {
  const expand = (_: string, code: string): string => {
    if (/\d/.test(code)) return groups.at(Number(code)) ?? '';
    const text = { '&': groups[0], '#': String(count), '\\': '\\' }[code];
    if (text === undefined) throw new Signal(`Invalid use of ‘\\${code}’ in replacement text`);
    return text;
  };
  const text = query.isRegexp ? template.replace(/\\(.?)/gsu, expand) : template;
  return foldsCase(query) ? withCaseOf(groups[0], text) : text;
}
