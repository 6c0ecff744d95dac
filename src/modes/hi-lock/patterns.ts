import { escapeRegExp } from '../mode';
import type { Highlight } from './declaration';

/** As in Emacs, text without capitals matches in any case. A symbol must match exactly. */
export function regexpOf({ kind, text }: Pick<Highlight, 'kind' | 'text'>): { pattern: string; flags: string } {
  if (kind === 'symbol')
    return { pattern: `(?<![\\p{L}\\p{N}_$])${escapeRegExp(text)}(?![\\p{L}\\p{N}_$])`, flags: 'u' };
  const letters = kind === 'phrase' ? text : text.replace(/\\./g, '');
  const pattern = kind === 'phrase' ? text.trim().split(/\s+/).map(escapeRegExp).join('\\s+') : text;
  return { pattern, flags: /\p{Lu}/u.test(letters) ? '' : 'i' };
}
