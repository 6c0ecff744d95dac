// Most of a text cannot start a match. The runtime's RegExp skips it far faster than the machine does, and is safe to
// use with a list of fixed prefixes: its work at each position is at most the length of that list.

import type { AST } from '@eslint-community/regexpp';
import { isAtom, sourceOf } from './program';

/** The most characters in a prefix. A shorter one is tried when the list gets too long. */
const PREFIX_LENGTHS = [8, 2];
/** How far beyond its start a prefix can look, in UTF-16 units. */
export const SCOUT_REACH = 2 * PREFIX_LENGTHS[0] + 1;
const MAX_WEIGHT = 500;
/** A Unicode property counts for this many comparisons, because it takes long to compile. */
const PROPERTY_WEIGHT = 50;

export interface Scout {
  /** Matches wherever the pattern does, and maybe elsewhere. */
  readonly regExp: RegExp;
  /** A bound on its comparisons at one position. */
  readonly weight: number;
}

/**
 * The parts of the pattern that follow a prefix. An `undefined` among them is a point beyond which the prefix cannot
 * grow.
 */
type Rest = readonly (AST.Element | undefined)[];

function scoutOfLength(pattern: AST.Pattern, flags: string, length: number): Scout | undefined {
  const prefixes = new Set<string>();
  let weight = 0;

  /**
   * Adds the prefixes that go on from one. It returns false if a match can start with anything, or the list is too
   * long.
   */
  const extend = (prefix: readonly string[], rest: Rest, room: number): boolean => {
    const [node, ...after] = rest;
    if (++weight > MAX_WEIGHT) return false;
    if (!node || room === 0 || node.type === 'Backreference' || (node.type === 'Group' && node.modifiers)) {
      prefixes.add(prefix.join(''));
      weight += prefix.length + PROPERTY_WEIGHT * prefix.filter((atom) => /\\p/i.test(atom)).length;
      return prefix.length > 0 && weight <= MAX_WEIGHT;
    }
    if (isAtom(node)) return extend([...prefix, sourceOf(node)], after, room - 1);
    if (node.type === 'Assertion') return extend('alternatives' in node ? prefix : [...prefix, node.raw], after, room);
    if (node.type !== 'Quantifier')
      return node.alternatives.every(({ elements }) => extend(prefix, [...elements, ...after], room));
    const once = extend(prefix, node.max === 1 ? [node.element, ...after] : [node.element, undefined], room);
    return once && (node.min > 0 || extend(prefix, after, room));
  };

  if (!pattern.alternatives.every(({ elements }) => extend([], elements, length))) return undefined;
  return { regExp: new RegExp([...prefixes].join('|'), `${flags}g`), weight };
}

export function scoutFor(pattern: AST.Pattern, flags: string): Scout | undefined {
  return PREFIX_LENGTHS.reduce<Scout | undefined>(
    (found, length) => found ?? scoutOfLength(pattern, flags, length),
    undefined,
  );
}
