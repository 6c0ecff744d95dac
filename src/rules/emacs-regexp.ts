// Translates an Emacs regexp into a JavaScript one for the `v` flag, in one pass. What the translation cannot say is
// left to the compiler: the numbers of the groups, and Emacs's way with repeated groups and unset references.

import { type SyntaxTable, syntaxTableOf } from './emacs-classes';
import { END_OF_TEXT, MAX_GROUP_NESTING, START_OF_TEXT } from './program';
import { escapeCharacters } from './symbols';

/** The greatest count in an interval, which is Emacs's own limit. */
const MAX_COUNT = 65_535;
/** Group numbers are limited because every match stores a capture for each number up to the highest. */
const MAX_GROUP_NUMBER = 1000;

/** The syntax classes that only a major mode's table has. */
const MODE_CLASSES = new Map([
  ['<', 'comment starters'],
  ['>', 'comment enders'],
  ['!', 'comment fences'],
  ['|', 'string fences'],
  ["'", 'expression prefixes'],
  ['$', 'paired delimiters'],
  ['/', 'character quotes'],
  ['@', 'inherited syntax'],
]);

export interface Translation {
  readonly source: string;
  /** Emacs's number for each capturing group, in the order in which they open. */
  readonly groupNumbers: readonly number[];
}

function refuse(cause: string): never {
  throw new SyntaxError(`Invalid Emacs regexp: ${cause}.`);
}

function unsupported(construct: string, meaning: string, advice = ''): never {
  throw new SyntaxError(`${construct}, which matches ${meaning}, is not supported.${advice}`);
}

/**
 * Translates Emacs's boundaries. Each becomes one assertion, since alternatives would multiply the prefixes that the
 * scout lists.
 */
function boundariesOf({ word, inSymbol }: SyntaxTable): ReadonlyMap<string, string> {
  const [start, end] = [`(?<!${word})${word}`, `(?<=${word})(?!${word})`];
  // In Emacs the ends of the text are word boundaries, whatever stands beside them.
  const either = `${start}|${end}|${START_OF_TEXT}|${END_OF_TEXT}`;
  return new Map([
    ['<', `(?=${start})`],
    ['>', `(?=${end})`],
    ['b', `(?=${either})`],
    ['B', `(?!${either})`],
    ['_<', `(?=(?<!${inSymbol})${inSymbol})`],
    ['_>', `(?=(?<=${inSymbol})(?!${inSymbol}))`],
    ["'", END_OF_TEXT],
  ]);
}

class Translator {
  readonly groupNumbers: number[] = [];
  private index = 0;
  /** The groups that enclose the present place. A shy one is undefined. */
  private readonly open: (number | undefined)[] = [];
  private readonly boundaries: ReadonlyMap<string, string>;

  constructor(
    private readonly source: string,
    private readonly table: SyntaxTable,
  ) {
    this.boundaries = boundariesOf(table);
  }

  whole(): string {
    const translated = this.alternatives();
    return this.index < this.source.length ? refuse('Unmatched \\)') : translated;
  }

  /** Moves past what a sticky pattern matches here. */
  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.source);
    if (match) this.index = pattern.lastIndex;
    return match;
  }

  private takeCharacter(): string | undefined {
    return this.take(/[^]/uy)?.[0];
  }

  private get isAtSequenceEnd(): boolean {
    return this.take(/$|(?=\\[|)])/y) !== null;
  }

  private alternatives(): string {
    const sequences = [this.sequence()];
    while (this.take(/\\\|/y)) sequences.push(this.sequence());
    return sequences.join('|');
  }

  /** An operator with nothing before it to repeat stands for itself, as does a `^` or `$` that is not at an end. */
  private sequence(): string {
    let translated = this.take(/\^/y) ? '^' : '';
    while (!this.isAtSequenceEnd) translated += this.take(/\\`/y) ? START_OF_TEXT : this.repeated(this.atom());
    return translated;
  }

  private repeated(atom: string): string {
    let translated = atom;
    // A quantifier can follow a character, class or group, but neither an assertion nor another quantifier.
    let needsGroup = /^\(\?[=!]/.test(atom);
    for (let quantifier = this.quantifier(); quantifier; quantifier = this.quantifier()) {
      translated = (needsGroup ? `(?:${translated})` : translated) + quantifier;
      needsGroup = true;
    }
    return translated;
  }

  private quantifier(): string | undefined {
    if (this.take(/\\\{/y)) return this.interval();
    const operators = this.take(/[*+?]+/y)?.[0];
    if (!operators) return undefined;
    // Operators in a row act as one, which any question mark after the first of them makes lazy.
    const repeating = new Set(operators[0] + operators.slice(1).replaceAll('?', ''));
    return (repeating.size === 1 ? operators[0] : '*') + (operators.includes('?', 1) ? '?' : '');
  }

  private interval(): string {
    const [, least, most = least || '0'] = this.take(/(\d*)(?:,(\d*))?\\\}/y) ?? refuse('Invalid content of \\{\\}');
    if (Math.max(Number(least), Number(most)) > MAX_COUNT) refuse(`A count is above the limit of ${MAX_COUNT}`);
    if (most !== '' && Number(least) > Number(most)) refuse('The counts in \\{\\} are out of order');
    return `{${Number(least)},${most}}`;
  }

  private atom(): string {
    const char = this.takeCharacter() ?? '';
    if (char === '\\') return this.escape();
    if (char === '[') return this.bracket();
    if (char === '.') return '[^\\n]';
    return char === '$' && this.isAtSequenceEnd ? '$' : escapeCharacters(char);
  }

  private escape(): string {
    const char = this.take(/_[<>]|[^]/uy)?.[0] ?? refuse('It ends in a backslash');
    switch (char) {
      case '(':
        return this.group();
      case 'w':
        return this.table.word;
      case 'W':
        return `[^${this.table.word}]`;
      case 's':
        return this.syntaxClass(char);
      case 'S':
        return `[^${this.syntaxClass(char)}]`;
      case 'c':
      case 'C':
        return unsupported(
          `\\${char}${this.takeCharacter() ?? ''}`,
          'by the category of a character',
          ' A JavaScript pattern has \\p{Script=…}.',
        );
      case '=':
        return unsupported('\\=', 'at point');
      case '_':
        return refuse('\\_ must be followed by < or >');
      case '{': {
        // With nothing to repeat, an interval is plain text, but it must still be well formed.
        const { index } = this;
        this.interval();
        this.index = index;
        return escapeCharacters(char);
      }
      default:
        return /[1-9]/.test(char)
          ? this.reference(Number(char))
          : (this.boundaries.get(char) ?? escapeCharacters(char));
    }
  }

  private syntaxClass(letter: string): string {
    const code = this.takeCharacter() ?? refuse(`It ends in \\${letter}`);
    const meaning = MODE_CLASSES.get(code);
    if (meaning)
      unsupported(`\\${letter}${code}`, `by a mode's ${meaning}`, ' A rule finds comments and strings with "scope".');
    return this.table.syntaxClasses.get(code) ?? refuse(`\\${letter}${code} names no syntax class. Whitespace is \\s-`);
  }

  private get highestNumber(): number {
    return Math.max(0, ...this.groupNumbers);
  }

  private group(): string {
    const given = this.take(/\?([1-9]\d*)?:/y);
    if (!given && this.take(/\?(?!$)/y)) refuse('\\(? must be followed by a colon, or by a number and a colon');
    const number = given ? (given.at(1) === undefined ? undefined : Number(given[1])) : this.highestNumber + 1;
    if (number !== undefined) {
      if (number > MAX_GROUP_NUMBER) refuse(`A group's number is above the limit of ${MAX_GROUP_NUMBER}`);
      if (this.open.includes(number)) refuse(`Group ${number} lies inside a group of the same number`);
      this.groupNumbers.push(number);
    }
    if (this.open.push(number) > MAX_GROUP_NESTING)
      refuse(`Groups are nested deeper than the limit of ${MAX_GROUP_NESTING}`);
    const inside = this.alternatives();
    if (!this.take(/\\\)/y)) refuse('Unmatched \\(');
    this.open.pop();
    return number === undefined ? `(?:${inside})` : `(${inside})`;
  }

  private reference(number: number): string {
    if (number > this.highestNumber || this.open.includes(number))
      refuse(`\\${number} refers to no group that has ended`);
    const index = this.groupNumbers.indexOf(number);
    // A number that the groups have skipped never has a match.
    return index < 0 ? '(?!)' : `(?:\\${index + 1})`;
  }

  /** Inside brackets a backslash stands for itself, and so does a `]` that comes first. */
  private bracket(): string {
    let members = this.take(/\^/y) ? '^' : '';
    do {
      const name = this.take(/\[:([^]*?):\]/y)?.[1];
      members +=
        name === undefined
          ? this.range()
          : (this.table.namedClasses.get(name) ?? refuse(`There is no class [:${name}:]`));
    } while (!this.take(/\]/y));
    return `[${members}]`;
  }

  private range(): string {
    const first = this.takeCharacter() ?? refuse('Unmatched [');
    const last = this.take(/-([^\]])/uy)?.[1] ?? first;
    const isEmpty = Number(last.codePointAt(0)) < Number(first.codePointAt(0));
    return isEmpty ? '' : `${escapeCharacters(first)}-${escapeCharacters(last)}`;
  }
}

/** Throws a `SyntaxError` that names the cause. The language says what a word and a symbol are. */
export function translateEmacsRegexp(source: string, languageId: string | undefined): Translation {
  const translator = new Translator(source, syntaxTableOf(languageId));
  return { source: translator.whole(), groupNumbers: translator.groupNumbers };
}
