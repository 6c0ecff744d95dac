import { type AST, RegExpParser, visitRegExpAST } from '@eslint-community/regexpp';
import { messageOf } from '../engine/owner';
import { dialectAdvice } from './dialects';
import { translateEmacsRegexp } from './emacs-regexp';
import { Machine } from './machine';
import { compileProgram, type Program } from './program';
import { type Scout, scoutFor } from './scout';

export const MAX_PATTERN_LENGTH = 10_000;

/** Finds what would be misread without the `u` flag: a property, a code point escape, or a character of two units. */
const NEEDS_UNICODE = /\\[pPu]\{|[\ud800-\udbff]/;

export interface Pattern {
  readonly program: Program;
  readonly scout?: Scout;
  /** The numbers of the groups that have each name. */
  readonly names: ReadonlyMap<string, readonly number[]>;
  readonly spansLines: boolean;
}

export const SYNTAXES = ['javascript', 'emacs'] as const;

/** How to read a pattern. */
export interface Dialect {
  /** Defaults to JavaScript's. */
  readonly syntax?: (typeof SYNTAXES)[number];
  /** The language that says what a word and a symbol are, in an Emacs regexp. */
  readonly languageId?: string;
}

function parse(source: string, flags: string): AST.Pattern {
  try {
    // The runtime has the last word on what is valid, since the parts of the pattern are handed to it.
    new RegExp(source, flags);
    return new RegExpParser().parsePattern(source, 0, source.length, {
      unicode: flags.includes('u'),
      unicodeSets: flags.includes('v'),
    });
  } catch (error) {
    const cause =
      error instanceof SyntaxError ? messageOf(error).replace(/^.*: /s, '') : 'Groups are nested too deeply';
    const advice = dialectAdvice(source);
    throw new SyntaxError(`Invalid regular expression: ${cause}.${advice ? ` ${advice}` : ''}`, { cause: error });
  }
}

function isValid(source: string, flags: string): boolean {
  try {
    return Boolean(new RegExp(source, flags));
  } catch {
    return false;
  }
}

/** The flags to compile with. `m` is always on, and `g` and `d` change nothing. */
function effectiveFlags(source: string, given: string): string {
  const unknown = /[^dgimsuv]/.exec(given);
  if (unknown) throw new SyntaxError(`Unknown flag "${unknown[0]}". Use i, s, u or v.`);
  const flags = [...new Set(`${given.replace(/[dg]/g, '')}m`)].join('');
  const addsUnicode = !/[uv]/.test(flags) && NEEDS_UNICODE.test(source) && isValid(source, `${flags}u`);
  return addsUnicode ? `${flags}u` : flags;
}

function emacsFlags(given: string): string {
  const unknown = /[^dgimu]/.exec(given);
  if (unknown) throw new SyntaxError(`An Emacs regexp takes only the flag i, not "${unknown[0]}".`);
  return given.includes('i') ? 'imv' : 'mv';
}

function refuseStrings(node: AST.Node): never {
  throw new SyntaxError(
    `A class of strings, such as ${node.raw.slice(0, node.raw.indexOf('{'))}{…}, is not supported. Use a group with alternatives.`,
  );
}

function compile(source: string, flags: string, emacsNumbers?: readonly number[]): Pattern {
  const tree = parse(source, flags);
  const groups: AST.CapturingGroup[] = [];
  const names = new Map<string, number[]>();
  visitRegExpAST(tree, {
    onCapturingGroupEnter(group) {
      groups.push(group);
      if (group.name !== null) names.set(group.name, [...(names.get(group.name) ?? []), groups.length]);
    },
    onClassStringDisjunctionEnter: refuseStrings,
    onCharacterSetEnter(set) {
      if (set.kind === 'property' && set.strings) refuseStrings(set);
    },
  });
  const program = compileProgram(tree, flags, groups, emacsNumbers);
  return { program, scout: scoutFor(tree, flags), names, spansLines: program.alphabet.has('\n'.charCodeAt(0)) };
}

/** A rule is added to each buffer anew, and all of them share its pattern for as long as one holds it. */
const compiled = new Map<string, WeakRef<Pattern>>();
const forgetting = new FinalizationRegistry<string>((key) => compiled.get(key)?.deref() ?? compiled.delete(key));

/** Throws a `SyntaxError` that names the cause. */
export function compilePattern(source: string, flags = '', { syntax, languageId }: Dialect = {}): Pattern {
  if (source.length > MAX_PATTERN_LENGTH)
    throw new SyntaxError(`The pattern is longer than the limit of ${MAX_PATTERN_LENGTH} characters.`);
  const emacs = syntax === 'emacs' ? translateEmacsRegexp(source, languageId) : undefined;
  const key = JSON.stringify([emacs ?? source, flags]);
  const known = compiled.get(key)?.deref();
  if (known) return known;
  const pattern = emacs
    ? compile(emacs.source, emacsFlags(flags), emacs.groupNumbers)
    : compile(source, effectiveFlags(source, flags));
  compiled.set(key, new WeakRef(pattern));
  forgetting.register(pattern, key);
  return pattern;
}

/** Whether the pattern matches at the start of the text. Throws a `RunawayError` if that takes too long to tell. */
export function matchesStart({ program }: Pattern, text: string): boolean {
  return new Machine(program, text).attempt(0);
}
