// Makes one pattern of a table of symbols.

import { symbolCharacterOf } from '../../rules/symbols';
import { escapeRegExp } from '../../rules/escape';

/** In these languages people define operators of their own, out of more kinds of character. */
const FREE_OPERATORS = /^(?:haskell|purescript|ocaml|fsharp)$/;

function operatorCharacterOf(language: string): string {
  return FREE_OPERATORS.test(language) ? '[-+*/%<>=!&|^~:?.$@#\\\\]' : '[-+*/%<>=!&|^~:?]';
}

/** A pattern for any of some strings of one length. It shares their beginnings, so a long table costs little more than a short one. */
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

/** A pattern, for the flag `u`, that finds each symbol only where it stands alone: not `<=` in `<<=`, nor `lambda` in `my_lambda`. */
export function patternOf(symbols: readonly string[], language: string): string {
  const classes = [symbolCharacterOf(language), operatorCharacterOf(language)].map(
    (members) => new RegExp(members, 'u'),
  );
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
