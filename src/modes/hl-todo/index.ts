// Highlights TODO and its kin. The rule asks for scopes only at a match, so a file without one loads no grammar.

import { escapeRegExp } from '../../rules/escape';
import { type ModeContext, scopeOfNotes } from '../mode';
import type { Options } from './declaration';

const KEYWORDS = {
  TODO: 'hl-todo',
  FIXME: 'hl-todo-fixme',
  BUG: 'hl-todo-fixme',
  XXX: 'hl-todo-fixme',
  HACK: 'hl-todo-hack',
  KLUDGE: 'hl-todo-hack',
  DEPRECATED: 'hl-todo-hack',
  NOTE: 'hl-todo-note',
  REVIEW: 'hl-todo-note',
};

export default function hlTodo({ buffer, options }: ModeContext<Options>): void {
  const faces = new Map(Object.entries({ ...KEYWORDS, ...options.keywords }).filter(([, face]) => Boolean(face)));
  if (faces.size === 0) return;
  // The longest keywords are tried first, or else `TODO` would take the match from `TODO!`.
  const longestFirst = [...faces.keys()].sort((a, b) => b.length - a.length);
  buffer.addRule({
    pattern: `(?<![\\w-])(?:${longestFirst.map(escapeRegExp).join('|')})(?![\\w-]|\\.\\w)`,
    scope: scopeOfNotes(buffer),
    propertiesOf: ({ text }) => ({ properties: { face: faces.get(text) } }),
  });
}
