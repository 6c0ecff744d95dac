// hi-lock's commands. Each takes its text, and then a face, as optional arguments, for key bindings.

import * as vscode from 'vscode';
import type { Client, Window } from '../../api/types';
import type { OptionsOf } from '../catalog';
import { compilePattern } from '../../rules/pattern';
import { type Highlight, regexpOf } from './patterns';

/** How far from point a symbol may reach. */
const SYMBOL_REACH = 200;

const PROMPTS = {
  regexp: 'Regular expression to highlight',
  phrase: 'Phrase to highlight',
  lines: 'Highlight the lines that match this regular expression',
};

export interface HiLockContext {
  readonly client: Client;
  readonly window: Window;
  readonly options: OptionsOf<'hi-lock'>;
  readonly highlights: readonly Highlight[];
}

function symbolAtPoint({ buffer, point }: Window): string {
  const before = /[\p{L}\p{N}_$]*$/u.exec(buffer.getText(point - SYMBOL_REACH, point))?.[0] ?? '';
  const after = /^[\p{L}\p{N}_$]*/u.exec(buffer.getText(point, point + SYMBOL_REACH))?.[0] ?? '';
  return before + after;
}

function problemOf(kind: Highlight['kind'], text: string): string | undefined {
  if ((kind === 'phrase' ? text.trim() : text) === '') return 'There is nothing to highlight.';
  const { pattern, flags } = regexpOf({ kind, text });
  try {
    compilePattern(pattern, flags);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

async function askForText(kind: Highlight['kind'], window: Window): Promise<string | undefined> {
  if (kind === 'symbol') return symbolAtPoint(window);
  const { anchor, head } = window.selections[0];
  const [start, end] = [Math.min(anchor, head), Math.max(anchor, head)];
  const selected = end - start < SYMBOL_REACH ? window.buffer.getText(start, end) : '';
  return vscode.window.showInputBox({
    prompt: PROMPTS[kind],
    value: kind === 'phrase' && selected ? selected : symbolAtPoint(window),
    validateInput: (text) => problemOf(kind, text),
  });
}

async function chooseFace({ options: { faces, askForFace }, highlights }: HiLockContext): Promise<string | undefined> {
  const next =
    faces.find((face) => highlights.every((other) => other.face !== face)) ?? faces[highlights.length % faces.length];
  return askForFace
    ? vscode.window.showQuickPick([...new Set([next, ...faces])], { placeHolder: 'Face to highlight with' })
    : next;
}

/** Resolves to the file's highlights with one more, or to undefined if the user gave up. */
export async function addHighlight(
  context: HiLockContext,
  kind: Highlight['kind'],
  [givenText, givenFace]: unknown[],
): Promise<Highlight[] | undefined> {
  const text = typeof givenText === 'string' ? givenText : await askForText(kind, context.window);
  if (text === undefined) return undefined;
  const problem = text === '' && kind === 'symbol' ? 'There is no symbol at the cursor.' : problemOf(kind, text);
  if (problem) throw new Error(problem);

  const highlights = context.highlights.filter((other) => other.kind !== kind || other.text !== text);
  const face = typeof givenFace === 'string' ? givenFace : await chooseFace({ ...context, highlights });
  if (face === undefined) return undefined;
  if (!context.client.isFace(face)) throw new Error(`There is no face named "${face}".`);
  return [...highlights, { kind, text, face }];
}

/** Resolves to the highlights that are left. `true` removes all, as in Emacs. */
export async function removeHighlight(
  { highlights }: HiLockContext,
  [which]: unknown[],
): Promise<Highlight[] | undefined> {
  if (highlights.length === 0) throw new Error('This file has no highlights.');
  if (typeof which === 'string') return highlights.filter(({ text }) => text !== which);
  if (which === true || highlights.length === 1) return [];
  const items = highlights.map((highlight) => ({
    label: highlight.text.replaceAll('$(', '\\$('),
    description: `${highlight.kind}, ${highlight.face}`,
    left: highlights.filter((other) => other !== highlight),
  }));
  const picked = await vscode.window.showQuickPick([...items.reverse(), { label: 'All highlights', left: [] }], {
    placeHolder: 'Highlight to remove',
  });
  return picked?.left;
}
