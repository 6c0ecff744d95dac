import type { Rule } from '../../api/types';
import { symbolCharacterOf } from '../../rules/symbols';
import { escapeRegExp } from '../../rules/escape';
import type { Highlight } from './declaration';

/** What a highlight looks for. */
export type Search = Omit<Highlight, 'face'>;

/** As in Emacs, text without capitals matches in any case. */
const flagsFor = (text: string): string => (/\p{Lu}|\[:upper:\]/u.test(text) ? '' : 'i');

export function patternOf(
  { kind, text, syntax = 'javascript' }: Search,
  languageId: string,
): Required<Pick<Rule, 'syntax' | 'flags'>> & { readonly pattern: string } {
  if (kind === 'symbol') {
    const inSymbol = symbolCharacterOf(languageId);
    return { pattern: `(?<!${inSymbol})${escapeRegExp(text)}(?!${inSymbol})`, syntax: 'javascript', flags: 'u' };
  }
  if (kind === 'phrase')
    return {
      pattern: text.trim().split(/\s+/).map(escapeRegExp).join('\\s+'),
      syntax: 'javascript',
      flags: flagsFor(text),
    };
  const wholeLine = syntax === 'emacs' ? `^.*?\\(?:${text}\\).*\n?` : `^(?=.*?(?:${text})).*\\n?`;
  return { pattern: kind === 'lines' ? wholeLine : text, syntax, flags: flagsFor(text.replace(/\\./g, '')) };
}
