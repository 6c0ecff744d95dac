import { symbolCharacterOf } from '../../rules/symbols';
import { escapeRegExp } from '../mode';
import type { Highlight } from './declaration';

/** As in Emacs, text without capitals matches in any case. A symbol must match exactly. */
export function regexpOf(
  { kind, text }: Pick<Highlight, 'kind' | 'text'>,
  languageId: string,
): { pattern: string; flags: string } {
  if (kind === 'symbol') {
    const inSymbol = symbolCharacterOf(languageId);
    return { pattern: `(?<!${inSymbol})${escapeRegExp(text)}(?!${inSymbol})`, flags: 'u' };
  }
  const letters = kind === 'phrase' ? text : text.replace(/\\./g, '');
  const pattern = kind === 'phrase' ? text.trim().split(/\s+/).map(escapeRegExp).join('\\s+') : text;
  return { pattern, flags: /\p{Lu}/u.test(letters) ? '' : 'i' };
}
