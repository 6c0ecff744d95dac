// Emacs's classes of characters, as JavaScript classes for the `v` flag.

import { escapeCharacters, symbolCharacterOf, symbolJoinersOf, WORD_CHARACTERS } from './symbols';

/** What Emacs's syntax table would say in a language. */
export interface SyntaxTable {
  readonly word: string;
  /** The characters of a symbol, those of words among them. */
  readonly inSymbol: string;
  /** By the letter that follows `\s`. */
  readonly syntaxClasses: ReadonlyMap<string, string>;
  /** By the name in `[:name:]`. */
  readonly namedClasses: ReadonlyMap<string, string>;
}

const ASCII = '[\\0-\\x7f]';
const NON_ASCII = '[^\\0-\\x7f]';
const SPACE = '[\\t\\n\\f\\r\\p{Zs}]';
const LETTERS = '\\p{L}\\p{M}\\p{Nl}';
const UNPRINTABLE = '\\p{Cc}\\p{Cs}\\p{Cn}';

/** A buffer with no language has the table that Emacs gives to Fundamental mode. */
export function syntaxTableOf(languageId: string | undefined): SyntaxTable {
  const isStandard = languageId === undefined;
  const word = `[${WORD_CHARACTERS}${isStandard ? escapeCharacters('$%') : ''}]`;
  const joiners = isStandard
    ? `[${escapeCharacters('_-+*/&|<=>')}[\\p{S}--${ASCII}]]`
    : `[${escapeCharacters(symbolJoinersOf(languageId))}]`;
  const others = { '(': '\\p{Ps}', ')': '\\p{Pe}', '"': '"', '\\': '\\\\', _: joiners, w: word, '-': SPACE };
  return {
    word,
    inSymbol: isStandard ? `[${word}${joiners}]` : symbolCharacterOf(languageId),
    syntaxClasses: new Map(Object.entries({ ...others, ' ': SPACE, '.': `[^${Object.values(others).join('')}]` })),
    namedClasses: new Map(
      Object.entries({
        alpha: `[${LETTERS}]`,
        alnum: `[${LETTERS}\\p{Nd}]`,
        digit: '[0-9]',
        xdigit: '[0-9a-fA-F]',
        upper: '[\\p{Lu}\\p{Lt}]',
        lower: '\\p{Ll}',
        word,
        space: SPACE,
        blank: '[\\t\\p{Zs}]',
        punct: `[\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e[^${ASCII}${word}]]`,
        cntrl: '[\\0-\\x1f]',
        graph: `[^${UNPRINTABLE}\\p{Z}]`,
        print: `[^${UNPRINTABLE}]`,
        ascii: ASCII,
        unibyte: ASCII,
        nonascii: NON_ASCII,
        multibyte: NON_ASCII,
      }),
    ),
  };
}
