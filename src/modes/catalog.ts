// The built-in modes: their names, their options, and where their code is. Nothing here loads a mode.

import * as v from 'valibot';
import { integerIn } from '../api/validation/basics';
import { faceValue } from '../api/validation/faces';
import { reveal } from '../api/validation/properties';
import type { Highlight } from './hi-lock/patterns';
import type { Mode } from './mode';

/** In the order of `vscode.DiagnosticSeverity`. */
export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;

const WHITESPACE_STYLES = [
  'tabs',
  'spaces',
  'boundarySpaces',
  'hardSpaces',
  'newlines',
  'trailing',
  'spaceBeforeTab',
  'longLines',
] as const;
export type WhitespaceStyle = (typeof WHITESPACE_STYLES)[number];

function option<Value>(
  schema: v.GenericSchema<Value>,
  fallback: NoInfer<NonNullable<Value>>,
  description: string,
): v.OptionalSchema<v.GenericSchema<Value>, NonNullable<Value>> {
  return v.optional(v.pipe(schema, v.description(description)), fallback);
}

/** Why this is no regular expression, if it is none. The matcher's own limits are checked when the mode starts. */
function faultOf(source: string): string | undefined {
  try {
    new RegExp(source);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

const EMPTY = 'It cannot be empty.';

const text = (description: string) => v.optional(v.pipe(v.string(), v.nonEmpty(EMPTY), v.description(description)));
const columns = integerIn(1, 10_000);

const regexp = v.pipe(
  v.string(),
  v.nonEmpty(EMPTY),
  v.check(
    (source) => faultOf(source) === undefined,
    ({ input }) => faultOf(input) ?? '',
  ),
);
const off = v.literal(false);

/** Every option has a default or may be left out, so `true` stands for `{}`. */
export const OPTIONS = {
  'hi-lock': v.strictObject({
    faces: option(
      v.pipe(v.array(v.string()), v.nonEmpty(EMPTY)),
      ['hi-yellow', 'hi-pink', 'hi-green', 'hi-blue', 'hi-salmon', 'hi-aquamarine'],
      'The faces that new highlights take in turn.',
    ),
    askForFace: option(v.boolean(), false, 'Asks which face to use for each highlight.'),
  }),
  'prettify-symbols': v.strictObject({
    symbols: option(
      v.record(v.pipe(v.string(), v.nonEmpty(EMPTY)), v.union([v.string(), off])),
      {},
      "What to show for a word or operator, over the language's table. `false` leaves one as it is.",
    ),
    reveal: option(reveal, 'point', 'When a symbol shows as it is written.'),
  }),
  outline: v.strictObject({
    buttons: option(v.boolean(), true, 'Puts a button before each heading, which hides or shows its section.'),
    tabCycles: option(v.boolean(), true, 'On a heading, Tab cycles its section and Shift+Tab the whole file.'),
  }),
  markup: v.strictObject({
    reveal: option(reveal, 'point', 'When marks and link targets show.'),
    images: option(v.boolean(), true, 'Shows local images in the text.'),
    bullet: option(v.union([v.string(), off]), '•', 'What to show for the bullet of a list item.'),
  }),
  'align-columns': v.strictObject({
    separator: text('The text between fields. By default the file decides: a tab, semicolon, comma or bar.'),
    padding: option(integerIn(0, 100), 1, 'The least blank between columns.'),
    maxWidth: option(columns, 40, 'A wider field sticks out of its column.'),
    numbers: option(v.picklist(['left', 'right']), 'right', 'The side on which a column of numbers lines up.'),
    header: option(v.boolean(), true, 'Gives the first row the face `align-columns-header`.'),
  }),
  whitespace: v.strictObject({
    style: option(
      v.array(v.picklist(WHITESPACE_STYLES)),
      ['tabs', 'boundarySpaces', 'hardSpaces', 'trailing', 'spaceBeforeTab'],
      'What to mark.',
    ),
    lineColumn: option(columns, 80, 'The column past which `longLines` marks text.'),
  }),
  glyphless: v.strictObject({
    method: option(v.picklist(['acronym', 'hex-code', 'empty-box']), 'acronym', 'How to show an invisible character.'),
    allow: option(
      v.array(
        v.pipe(
          v.string(),
          v.check((char) => /^[^]$/u.test(char), 'Expected one character.'),
        ),
      ),
      [],
      'Characters to leave unmarked.',
    ),
  }),
  'hl-todo': v.strictObject({
    keywords: option(
      v.record(v.pipe(v.string(), v.nonEmpty(EMPTY)), v.union([off, faceValue])),
      {},
      'The face of each keyword, over the built-in ones. `false` drops a keyword.',
    ),
  }),
  'bug-reference': v.strictObject({
    url: text(
      'Where a reference leads, with `$1` for its number. By default, the issues of the Git remote `upstream`, or else `origin`.',
    ),
    pattern: v.optional(
      v.pipe(regexp, v.description('A regular expression that finds references, with the number as its first group.')),
    ),
  }),
  diagnostics: v.strictObject({
    severity: option(v.picklist(SEVERITIES), 'information', 'The mildest kind of problem to show.'),
    fringe: option(v.boolean(), true, 'Marks the line in the fringe.'),
    messages: option(v.boolean(), true, 'Shows the message after the line.'),
    maxWidth: option(columns, 100, 'A longer message is cut short, and shows whole on hover.'),
  }),
  'debug-arrow': v.strictObject({
    highlightLine: option(v.boolean(), true, 'Gives the line the face `debug-arrow-line`.'),
  }),
};

export type ModeName = keyof typeof OPTIONS;
/** hi-lock is also given the file's own highlights, which no setting holds. */
export type OptionsOf<Name extends ModeName> = v.InferOutput<(typeof OPTIONS)[Name]> &
  (Name extends 'hi-lock' ? { readonly highlights?: readonly Highlight[] } : unknown);

export const MODE_NAMES = Object.keys(OPTIONS) as ModeName[];

export interface ModeEntry<Name extends ModeName> {
  readonly title: string;
  readonly description: string;
  readonly isOnByDefault?: true;
  /** It adds to a variable's value as it finds it, and so must start anew when settings change the variables. */
  readonly addsToVariables?: true;
  /** Settings turn the mode on only in these languages. Its toggle command works anywhere. */
  readonly languages?: RegExp;
  readonly load: () => Promise<{ readonly default: Mode<Name> }>;
}

const PROSE = /^(?:org|markdown|mdx|rmd|quarto|prompt|instructions|chatagent|skill)$/;

export const MODES: { readonly [Name in ModeName]: ModeEntry<Name> } = {
  'hi-lock': {
    title: 'Hi-Lock',
    description:
      'Shows the highlights that the Highlight commands have added to a file. It is on wherever there are some.',
    load: () => import('./hi-lock'),
  },
  'prettify-symbols': {
    title: 'Prettify Symbols',
    description: 'Shows words and operators as symbols, such as `lambda` as λ, outside strings and comments.',
    load: () => import('./prettify-symbols'),
  },
  outline: {
    title: 'Outline',
    description: 'Gives Markdown and Org headings their faces, and hides and shows their sections.',
    languages: PROSE,
    load: () => import('./outline'),
  },
  markup: {
    title: 'Markup',
    description:
      'Shows Markdown and Org as they read: marks and link targets hidden, links as buttons, images in place.',
    languages: PROSE,
    load: () => import('./markup'),
  },
  'align-columns': {
    title: 'Align Columns',
    description: 'Lines up the columns of CSV and TSV files.',
    languages: /\b[ct]sv\b/,
    load: () => import('./align-columns'),
  },
  whitespace: {
    title: 'Whitespace',
    description: 'Marks tabs and spaces, and colours trailing blanks.',
    addsToVariables: true,
    load: () => import('./whitespace'),
  },
  glyphless: {
    title: 'Glyphless',
    description: 'Makes zero-width characters and bidi controls visible.',
    isOnByDefault: true,
    addsToVariables: true,
    load: () => import('./glyphless'),
  },
  'hl-todo': {
    title: 'Highlight TODO',
    description: 'Highlights TODO, FIXME and the like in comments and prose.',
    isOnByDefault: true,
    load: () => import('./hl-todo'),
  },
  'bug-reference': {
    title: 'Bug Reference',
    description: 'Makes references such as `#123` in comments and prose into links.',
    load: () => import('./bug-reference'),
  },
  diagnostics: {
    title: 'Diagnostics',
    description: "Shows a line's problems as a mark in the fringe and a message after it.",
    load: () => import('./diagnostics'),
  },
  'debug-arrow': {
    title: 'Debug Arrow',
    description: 'Points the overlay arrow at the line where the debugger has stopped.',
    load: () => import('./debug-arrow'),
  },
};

export function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** As in Emacs, a mode's command has the mode's name: `emacsDisplay.hlTodoMode`. */
export function toggleCommandOf(name: ModeName): string {
  return `emacsDisplay.${camelCase(name)}Mode`;
}
