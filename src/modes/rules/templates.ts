import type { RuleMatch } from '../../api/types';
import type { Path } from '../../api/validation/conform';
import { checkGroup } from '../../api/validation/rules';
import type { Pattern } from '../../rules/pattern';

const REFERENCE = /\$(?:[$&]|\d\d?|<[^<>]*>)/g;

/** Makes a value for a match. */
export type Template<T> = (match: RuleMatch) => T;

/** Makes a capture fit its place, given the text of the template on each side. */
export type Encoder = (capture: string, before: string, after: string) => string;

export const isTemplate = (text: string): boolean => text.search(REFERENCE) >= 0;

/** The group that a reference names, and the text that it leaves. As in JavaScript, `$10` is `$1` and a zero unless there are ten groups. */
function parseReference(reference: string, groupCount: number): { readonly key?: string; readonly rest: string } {
  const body = reference.slice(1);
  if (body === '$') return { rest: '$' };
  if (body === '&') return { key: '0', rest: '' };
  if (body.startsWith('<')) return { key: body.slice(1, -1), rest: '' };
  return Number(body) <= groupCount ? { key: body, rest: '' } : { key: body[0], rest: body.slice(1) };
}

/** Fills in `$0`, `$1`, `$<name>` and `$$`. A group that took no part is empty. */
export function expand(text: string, pattern: Pattern, match: RuleMatch, encode?: Encoder): string {
  return text.replace(REFERENCE, (reference, index: number) => {
    const { key, rest } = parseReference(reference, pattern.program.groupCount);
    if (key === undefined) return rest;
    const capture = match.group(key)?.text ?? '';
    return (encode?.(capture, text.slice(0, index), text.slice(index + reference.length)) ?? capture) + rest;
  });
}

/**
 * A template for a value with references in any of its strings, or undefined if it has none. What has none is shared
 * by all that the template makes. Throws for a reference to a group that the pattern lacks.
 */
export function templateOf(value: unknown, pattern: Pattern, path: Path): Template<unknown> | undefined {
  if (typeof value === 'string') {
    for (const [reference] of value.matchAll(REFERENCE)) {
      const { key = '0' } = parseReference(reference, pattern.program.groupCount);
      checkGroup(pattern, key, path, ' Write $$ for a dollar sign.');
    }
    return isTemplate(value) ? (match) => expand(value, pattern, match) : undefined;
  }
  if (typeof value !== 'object' || value === null) return undefined;
  const isList = Array.isArray(value);
  const members = Object.entries<unknown>({ ...value }).map(([key, member]) => ({
    key,
    member,
    template: templateOf(member, pattern, [...path, isList ? Number(key) : key]),
  }));
  if (!members.some(({ template }) => template)) return undefined;
  return (match) => {
    const entries = members.map(({ key, member, template }) => [key, template ? template(match) : member] as const);
    return isList ? entries.map(([, member]) => member) : Object.fromEntries(entries);
  };
}
