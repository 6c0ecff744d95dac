// hi-lock's commands. Each takes its text, and then a face, as optional arguments, for key bindings.

import * as vscode from 'vscode';
import type { Window } from '../../api/types';
import { messageOf } from '../../engine/owner';
import { dialectAdvice } from '../../rules/dialects';
import { compilePattern } from '../../rules/pattern';
import { symbolCharacterOf } from '../../rules/symbols';
import { type CommandContext, languageOf } from '../mode';
import type { Highlight, Options, Saved } from './declaration';
import { patternOf, type Search } from './patterns';

/** How far from point a symbol may reach. */
const SYMBOL_REACH = 200;

const PROMPTS = {
  regexp: 'Regular expression to highlight',
  phrase: 'Phrase to highlight',
  lines: 'Highlight the lines that match this regular expression',
};

type Context = CommandContext<Options, Saved>;

function symbolAtPoint({ buffer, point }: Window): string {
  const inSymbol = symbolCharacterOf(languageOf(buffer));
  const before = new RegExp(`${inSymbol}*$`, 'u').exec(buffer.getText(point - SYMBOL_REACH, point))?.[0] ?? '';
  const after = new RegExp(`^${inSymbol}*`, 'u').exec(buffer.getText(point, point + SYMBOL_REACH))?.[0] ?? '';
  return before + after;
}

function problemOf(search: Search, languageId: string): string | undefined {
  const { kind, text } = search;
  if ((kind === 'phrase' ? text.trim() : text) === '') return 'There is nothing to highlight.';
  // A regexp must be right by itself, and also inside the pattern for its whole line.
  const searches = kind === 'lines' ? [{ ...search, kind: 'regexp' } as const, search] : [search];
  try {
    for (const { pattern, flags, syntax } of searches.map((each) => patternOf(each, languageId)))
      compilePattern(pattern, flags, { syntax, languageId });
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** A regexp that looks like another dialect is highlighted all the same, and the user is told. */
function warningOf({ kind, text, syntax }: Search): string | undefined {
  const isRegexp = kind === 'regexp' || kind === 'lines';
  const advice = isRegexp && syntax === undefined ? dialectAdvice(text) : undefined;
  return advice?.replace('Set "syntax"', 'In emacsDisplay.modes.hi-lock, set "syntax"');
}

/** VS Code holds on to the last prompt's validator. Made in here, that does not keep the file's buffer in memory. */
function validatorOf(search: Omit<Search, 'text'>, languageId: string): vscode.InputBoxOptions['validateInput'] {
  return (text) => {
    const message = warningOf({ ...search, text });
    const warning = message && { message, severity: vscode.InputBoxValidationSeverity.Warning };
    return problemOf({ ...search, text }, languageId) ?? warning;
  };
}

async function askForText(
  kind: Highlight['kind'],
  { window, options: { syntax } }: Context,
): Promise<string | undefined> {
  if (kind === 'symbol') return symbolAtPoint(window);
  const { anchor, head } = window.selections[0];
  const [start, end] = [Math.min(anchor, head), Math.max(anchor, head)];
  const selected = end - start < SYMBOL_REACH ? window.buffer.getText(start, end) : '';
  return vscode.window.showInputBox({
    prompt: PROMPTS[kind],
    value: kind === 'phrase' && selected ? selected : symbolAtPoint(window),
    validateInput: validatorOf({ kind, syntax }, languageOf(window.buffer)),
  });
}

async function chooseFace(
  { faces, askForFace }: Options,
  highlights: readonly Highlight[],
): Promise<string | undefined> {
  const next =
    faces.find((face) => highlights.every((other) => other.face !== face)) ?? faces[highlights.length % faces.length];
  return askForFace
    ? vscode.window.showQuickPick([...new Set([next, ...faces])], { placeHolder: 'Face to highlight with' })
    : next;
}

async function keep(context: Context, highlights: Highlight[]): Promise<void> {
  context.save(highlights.length > 0 ? { version: 1, highlights } : undefined);
  if (highlights.length > 0) await context.turnOn();
}

export async function addHighlight(
  context: Context,
  kind: Highlight['kind'],
  [givenText, givenFace]: readonly unknown[],
): Promise<void> {
  const text = typeof givenText === 'string' ? givenText : await askForText(kind, context);
  if (text === undefined) return;
  const search = { kind, text, syntax: context.options.syntax };
  const problem =
    text === '' && kind === 'symbol'
      ? 'There is no symbol at the cursor.'
      : problemOf(search, languageOf(context.window.buffer));
  if (problem) throw new Error(problem);

  const highlights = (context.saved?.highlights ?? []).filter((other) => other.kind !== kind || other.text !== text);
  const face = typeof givenFace === 'string' ? givenFace : await chooseFace(context.options, highlights);
  if (face === undefined) return;
  if (!context.client.isFace(face)) throw new Error(`There is no face named "${face}".`);
  await keep(context, [...highlights, { ...search, face }]);
  const warning = warningOf(search);
  if (warning) context.client.message(warning);
}

/** Resolves to the highlights that are left, or to undefined if the user gave up. `true` removes all, as in Emacs. */
async function without(highlights: readonly Highlight[], which: unknown): Promise<Highlight[] | undefined> {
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

export async function removeHighlight(context: Context, [which]: readonly unknown[]): Promise<void> {
  if (!context.saved) throw new Error('This file has no highlights.');
  const left = await without(context.saved.highlights, which);
  if (left) await keep(context, left);
}
