// The keys that people know from VS Code's decorations and from other extensions, and what they are called here.

import { skeletonOf } from './spelling';

/** Each attribute of a face, with the names that it has elsewhere. */
const ATTRIBUTES = {
  foreground: 'color colour foregroundColor',
  background: 'backgroundColor',
  opacity: '',
  weight: 'fontWeight bold',
  slant: 'fontStyle italic',
  family: 'fontFamily',
  height: 'fontSize',
  underline: 'textDecoration',
  strikeThrough: '',
  box: 'border borderColor borderStyle borderWidth borderRadius outline outlineColor outlineStyle outlineWidth',
  extend: 'isWholeLine',
};

/** Each key of a rule, with the names that it has elsewhere. */
const RULE_KEYS = {
  pattern: 'regex regexp regexes match ugly tag',
  flags: 'regexFlags isCaseSensitive caseSensitive',
  languages: 'filterLanguageRegex language languageIds supportedLanguages',
  files: 'filterFileRegex include exclude',
  groups: 'decorations regexGroup',
  display: 'pretty maskChar',
  beforeString: 'before',
  afterString: 'after',
  text: 'contentText',
  helpEcho: 'hoverMessage',
  pointer: 'cursor',
  overviewRuler: 'overviewRulerColor overviewRulerLane',
};

function ownNameIn(table: Readonly<Record<string, string>>, key: string): string | undefined {
  const isKey = (name: string): boolean => name !== '' && skeletonOf(name) === skeletonOf(key);
  return Object.keys(table).find((own) => [own, ...table[own].split(' ')].some(isKey));
}

/**
 * A sentence to append, with a space in front, that names our key for a foreign one. It is empty unless that key is
 * among `known`.
 */
export function foreignKeyAdvice(key: string, known: readonly string[]): string {
  const attribute = ownNameIn(ATTRIBUTES, key);
  const own = attribute ?? ownNameIn(RULE_KEYS, key);
  if (own !== undefined && known.includes(own)) return ` Here it is called "${own}".`;
  if (!known.includes('face')) return '';
  if (attribute) return ` Here it is "${attribute}", inside "face".`;
  return /^(?:light|dark)$/.test(key) ? ` Define a face that has "${key}", and name it in "face".` : '';
}
