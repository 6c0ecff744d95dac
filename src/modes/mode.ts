import type { Buffer, Client, Disposable } from '../api/types';
import type { ModeName, OptionsOf } from './catalog';

/** What a mode is given to start in one buffer. */
export interface ModeContext<Name extends ModeName> {
  /** Made for this mode in this buffer alone. Turning the mode off disposes it, and with it all that the mode made. */
  readonly client: Client;
  readonly buffer: Buffer;
  readonly options: OptionsOf<Name>;
  /** Tells the user of something that keeps the mode from doing all it should. */
  readonly report: (message: string) => void;
}

/** Starts a mode. It returns a disposable only if it holds something outside the API, such as a timer. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function that returns nothing must fit
export type Mode<Name extends ModeName> = (context: ModeContext<Name>) => Disposable | void;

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

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
