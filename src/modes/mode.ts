// What a mode is. Its folder has a `declaration.ts`, which is read at activation, and an `index.ts`, which loads when
// the mode is first turned on.

import type * as v from 'valibot';
import type { Buffer, Client, Disposable, FaceSpec, FringeBitmap, IconSpec, Window } from '../api/types';

/** The options and the saved state that a mode has in one buffer. */
export interface ModeInputs<Options = object, Saved = object> {
  readonly options: Options;
  /** What the mode's commands have saved for this file, if anything. */
  readonly saved?: Saved;
}

/** What a mode is given to start in one buffer. It starts anew whenever its inputs change. */
export interface ModeContext<Options = object, Saved = object> extends ModeInputs<Options, Saved> {
  /** The client is made for this mode in this buffer alone. Turning the mode off disposes it, and all that it made. */
  readonly client: Client;
  readonly buffer: Buffer;
  /** A handle of the buffer that is the same for all its modes, and outlasts each, for what they work out together. */
  readonly shared: Buffer;
  /** Tells the user of something that keeps the mode from doing all it should. */
  readonly report: (message: string) => void;
}

/** What a mode's command is given, whether the mode is on or not. */
export interface CommandContext<Options = object, Saved = object> extends ModeInputs<Options, Saved> {
  readonly client: Client;
  readonly window: Window;
  /** Replaces what is saved for this file. `undefined` forgets it. */
  save(state: Saved | undefined): void;
  /** Turns the mode on in the window's buffer, and resolves to the handle that the mode was started with. */
  readonly turnOn: () => Promise<Buffer | undefined>;
}

export interface ModeCommand<Options = object, Saved = object> {
  readonly id: string;
  readonly title: string;
  /** The message of an error that it throws shows in the echo area. */
  run(context: CommandContext<Options, Saved>, args: readonly unknown[]): Promise<void>;
}

export interface ModeCode<Options = object, Saved = object> {
  /** Starts the mode. It returns a disposable only if it holds something outside the API, such as a timer. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function that returns nothing must fit
  default(context: ModeContext<Options, Saved>): Disposable | void;
}

/** All that is known of a mode before its code loads. A declaration must not import `vscode`. */
export interface ModeDeclaration<Options = object, Saved = object> {
  /** The mode's key in `emacsDisplay.modes`. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly isOnByDefault?: true;
  /** Settings turn the mode on only in these languages. Its toggle command works anywhere. */
  readonly languages?: RegExp;
  /** Every option has a default or may be left out, so that `true` can stand for `{}`. */
  readonly options: v.GenericSchema<object, Options>;
  /** The form of what the mode saves for a file, with a version. The mode is on by default in a file that has some. */
  readonly saved?: v.GenericSchema<Saved>;
  /** Faces, bitmaps and icons are defined even while the mode is off, so that rules, themes and List Faces have them. */
  readonly faces?: Readonly<Record<string, FaceSpec>>;
  readonly fringeBitmaps?: Readonly<Record<string, FringeBitmap & { readonly face?: string }>>;
  readonly icons?: Readonly<Record<string, IconSpec>>;
  /** Every mode also has a command that toggles it. */
  readonly commands?: readonly ModeCommand<Options, Saved>[];
  readonly load: () => Promise<ModeCode<Options, Saved>>;
}

export function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** As in Emacs, a mode's command has the mode's name: `emacsDisplay.hlTodoMode`. */
export function toggleCommandOf({ name }: ModeDeclaration): string {
  return `emacsDisplay.${camelCase(name)}Mode`;
}

/** Org, and the languages that are Markdown. */
export const MARKUP_LANGUAGES = /^(?:org|markdown|mdx|rmd|quarto|prompt|instructions|chatagent|skill)$/;

const LANGUAGES_BY_EXTENSION = new Map([
  ['org', 'org'],
  ['csv', 'csv'],
  ['tsv', 'tsv'],
  ['tab', 'tsv'],
]);

/**
 * A buffer's language. VS Code takes Org, CSV and TSV files for plain text unless an extension defines those
 * languages. Defining them here would compete with such extensions, so the file's name decides instead.
 */
export function languageOf({ languageId = 'plaintext', uri, name }: Buffer): string {
  if (languageId !== 'plaintext') return languageId;
  const extension = /\.(\w+)(?:[?#].*)?$/.exec(uri ?? name)?.[1].toLowerCase();
  return LANGUAGES_BY_EXTENSION.get(extension ?? '') ?? languageId;
}

const PROSE_LANGUAGES = /^(?:markdown|org|git-commit|restructuredtext|asciidoc|log)$/;

/** Where people write notes to each other: in the comments of code, and anywhere in prose. */
export function scopeOfNotes(buffer: Buffer): string | undefined {
  return buffer.hasGrammar && !PROSE_LANGUAGES.test(languageOf(buffer)) ? 'comment' : undefined;
}
