// Shows words and operators as symbols, where they are code and one token.

import type { Buffer, RuleMatch } from '../../api/types';
import { languageOf, type ModeContext } from '../mode';
import type { Options } from './declaration';
import { patternOf } from './pattern';
import { tableOf } from './tables';

const TEX = /tex$/;
const VERBATIM = '- markup.raw - markup.inline.raw - markup.fenced_code - markup.underline.link';

const OPERATOR = /^[\p{P}\p{S}]+$/u;
/** The text before a `>` that closes a list of types, as in `Vec<u8>= w`. */
const OPEN_TYPES = /\w<[\w\s,.:'?*<>[\]]*$/;
/** How far back such a list is looked for. */
const MAX_TYPES_LENGTH = 100;

/** A selector for the text in which symbols mean what the language's table says. */
function scopeOf(language: string): string {
  // TeX's grammar calls some mathematics a string, and its listings are embedded code.
  if (TEX.test(language)) return `text - comment - source - meta.function.embedded ${VERBATIM}`;
  // A PHP file is HTML outside its tags.
  return `${language === 'php' ? 'source.php ' : ''}code ${VERBATIM}`;
}

/** The kind of token that a character is in, such as `keyword.operator`. */
function kindAt(buffer: Buffer, position: number): string | undefined {
  return buffer.scopesAt(position)?.at(-1)?.split('.', 2).join('.');
}

/**
 * Whether the characters of an operator only happen to meet. Grammars cut some true operators in two, such as C's `->`,
 * so the pieces must differ in kind. Lists of types are found without a grammar too, as many grammars miss them.
 */
function spansTokens(buffer: Buffer, { start, end, text }: RuleMatch): boolean {
  if (!OPERATOR.test(text)) return false;
  if (kindAt(buffer, start) !== kindAt(buffer, end - 1)) return true;
  const from = Math.max(buffer.lineAt(start).start, start - MAX_TYPES_LENGTH);
  return text.startsWith('>') && OPEN_TYPES.test(buffer.getText(from, start));
}

/** The text between JSX tags has the same scope as the code inside its braces, but nothing within it. */
function isJsxText(buffer: Buffer, position: number): boolean {
  return kindAt(buffer, position) === 'meta.jsx';
}

export default function prettifySymbols({ buffer, options }: ModeContext<Options>): void {
  const language = languageOf(buffer);
  const entries = Object.entries({ ...tableOf(language), ...options.symbols });
  const symbols = new Map(entries.filter((entry): entry is [string, string] => entry[1] !== false));
  if (symbols.size === 0) return;
  // TeX's line break `\\` is matched and left alone, so that its second backslash begins no command.
  const lineBreak = TEX.test(language) ? ['\\\\'] : [];
  buffer.addRule({
    pattern: patternOf([...new Set([...symbols.keys(), ...lineBreak])], language),
    flags: 'u',
    scope: scopeOf(language),
    reveal: options.reveal,
    conceals: true,
    propertiesOf(match) {
      const display = symbols.get(match.text);
      if (display === undefined || isJsxText(buffer, match.start) || spansTokens(buffer, match)) return undefined;
      return { properties: { display, helpEcho: match.text } };
    },
  });
}
