import type { Buffer } from '../../../engine/buffer/buffer';
import type { Edit } from '../../../engine/buffer/edit';
import type { Span } from '../../../engine/values/properties';
import type { EchoArea } from '../host/echo-area';
import type { Editing } from '../host/editing';
import type { Command } from '../protocol';
import type { Mode } from './draft';
import { type Clipboard, KillRing } from './kill-ring';
import type { Matcher } from './matcher';

/** What all views share, as all buffers do in Emacs. The latest entry of a history is first. */
export class Shared {
  readonly killRing: KillRing;
  macro: readonly Command[] | undefined;
  readonly searches = { literal: [] as string[], regexp: [] as string[] };
  /** The answers that were given at the prompts of `query-replace` and `string-rectangle`. */
  readonly answers: string[] = [];
  replacement: readonly [from: string, to: string] | undefined;

  constructor(clipboard: Clipboard) {
    this.killRing = new KillRing(clipboard);
  }
}

/** All that Emacs's commands need of a view. None of it is VS Code's, so they run in a test as they do there. */
export interface EmacsNeeds {
  readonly shared: Shared;
  readonly buffer: Pick<Buffer, 'text' | 'onEdit'>;
  readonly editing: Pick<Editing, 'state' | 'readOnly' | 'run' | 'putBack' | 'travel'>;
  readonly echoArea: EchoArea;
  mode(): Mode;
  /** Runs a command within the current turn, as if the page had sent it. */
  run(command: Command): Promise<void>;
  /** Gives work a turn after the keys that have been typed by now. */
  afterTypedKeys(work: () => Promise<void>): Promise<void>;
  /** Whether `C-g` is among the keys that wait for their turn. */
  isQuitWaiting(): boolean;
  /** Scrolls point into view, and opens whatever hides a match. */
  reveal(match?: Span): void;
}

/** A command that goes on over several keys, and sees each of them first until it is done. */
export interface KeyReader {
  readonly isDone: boolean;
  /** A macro stops at a search that fails. */
  readonly isFailing?: boolean;
  /** What it is looking for, and the match that it is at. */
  readonly found?: { readonly matcher: Matcher; readonly match: Span | undefined };
  /** Says whether it has used the command. One that it has not used goes on to do what it always does. */
  take(command: Command): boolean | Promise<boolean>;
  followEdit?(edit: Edit): void;
}

export const nameOf = (command: Command): string | undefined => (command.kind === 'named' ? command.name : undefined);

/** The text that a command types, which for those of Tab and `C-j` is what they would type anywhere. */
export function textOf(command: Command): string | undefined {
  if (command.kind === 'insert') return command.text.replaceAll('\r\n', '\n');
  const name = nameOf(command);
  return name === 'tab' ? '\t' : name === 'electric-newline-and-maybe-indent' ? '\n' : undefined;
}
