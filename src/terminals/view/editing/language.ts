// What commands know of a document's language: its configuration, and which text is code.

import { getWordAtText } from 'monaco-editor/editor/common/core/wordHelper.js';
import { ResolvedLanguageConfiguration } from 'monaco-editor/editor/common/languages/languageConfigurationRegistry.js';
import type { Span } from '../../../engine/values/properties';
import type { EditState } from './state';

/** The order is that of VS Code's standard token types. */
export const RUN_KINDS = ['code', 'comment', 'string', 'regex'] as const;

/** A stretch of a line, which starts where the one before it ends. Embedded code has a language of its own. */
export interface Run {
  readonly end: number;
  readonly kind: (typeof RUN_KINDS)[number];
  readonly languageId: string;
  /** Whether its brackets pair with nothing, as that of `1)` in a Markdown list does. */
  readonly isUnbalanced?: boolean;
}

export type LanguageRules = ResolvedLanguageConfiguration;

export interface Language {
  readonly id: string;
  rulesOf(languageId: string): LanguageRules;
  /** The runs that a line would have with this content. The last one ends at Infinity. */
  runsOf(line: number, content: string): readonly Run[];
}

const BRACKETS = ['()', '[]', '{}'].map(([open, close]) => [open, close] as const);
const SURROUNDING = ['()', '[]', '{}', '<>', '""', "''", '``'].map(([open, close]) => ({ open, close }));
const PLAIN_RULES = new ResolvedLanguageConfiguration('plaintext', {
  brackets: BRACKETS,
  surroundingPairs: SURROUNDING,
});

export const PLAIN_TEXT: Language = {
  id: 'plaintext',
  rulesOf: () => PLAIN_RULES,
  runsOf: () => [{ end: Infinity, kind: 'code', languageId: 'plaintext' }],
};

/** How much of a line is read on each side of a position, so that a huge line costs no more than a short one. */
export const LINE_REACH = 10_000;

type Source = Pick<EditState, 'text' | 'language'>;

/** The run that holds the character after a position, or at the end of a line the one before. */
export function runAt({ text, language }: Source, position: number): Run {
  const line = text.lineNumberAt(position);
  const start = text.startOfLine(line);
  const runs = language.runsOf(line, text.slice(start, Math.min(text.endOfLine(line), start + LINE_REACH)));
  return runs.find(({ end }) => end > position - start) ?? runs[runs.length - 1];
}

/** The rules of the language at a position, which may be embedded in the document's. */
export const rulesAt = (source: Source, position: number): LanguageRules =>
  source.language.rulesOf(runAt(source, position).languageId);

/** The word that touches a position, by the language's word pattern. */
export function wordAt(source: Source, position: number): Span | undefined {
  const { text } = source;
  const start = Math.max(text.lineStartAt(position), position - LINE_REACH);
  const near = text.slice(start, Math.min(text.lineEndAt(position), position + LINE_REACH));
  const word = getWordAtText(position - start + 1, rulesAt(source, position).getWordDefinition(), near, 0);
  return word ? { start: start + word.startColumn - 1, end: start + word.endColumn - 1 } : undefined;
}
