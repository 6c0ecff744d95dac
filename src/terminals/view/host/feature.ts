// What a view can do beyond editing text is made of features. Each brings its own commands, and may take others' first.

import type * as vscode from 'vscode';
import type { PlacedLine } from '../../../engine/layout/elements';
import type { Matrix } from '../../../engine/redisplay/terminal';
import type { Window } from '../../../engine/redisplay/window';
import type { Runtime } from '../../../host/runtime';
import type { Command, FindBarContent, HostMessage, Mark, PageMessage } from '../protocol';
import type { EchoArea } from './echo-area';
import type { Editing } from './editing';
import type { Panel } from './panel';

export interface FeatureNeeds {
  readonly runtime: Runtime;
  readonly document: vscode.TextDocument;
  readonly panel: Panel;
  readonly window: Window;
  readonly editing: Editing;
  readonly echoArea: EchoArea;
  /** Runs a command within the current turn, as if the page had sent it. */
  run(command: Command): Promise<void>;
  /** Gives work a turn among the keys. Whatever edits or moves after waiting for something else must take one. */
  enqueue(work: () => void | Promise<void>): void;
  /** Scrolls point into view, as every command does that is not in `stays`. */
  revealPoint(): void;
  /** Whether a command of this name waits for its turn, as one that should stop long work may. */
  isWaiting(name: string): boolean;
  post(message: HostMessage): void;
}

export interface Feature {
  /** The next key waits for a command, so it must not wait for a person or for another extension. */
  readonly commands?: Readonly<Record<string, (...args: readonly unknown[]) => unknown>>;
  /** The names of its commands after which the view stays where it is, even if point is off the screen. */
  readonly stays?: readonly string[];
  /** Whether typed text is going somewhere other than the document, so that it must be neither echoed nor replayed. */
  readonly takesTyping?: boolean;
  readonly findBar?: FindBarContent;
  /** Sees each command before it runs, by its name and so under any keymap. It says whether it has taken the command. */
  intercept?(command: Command): boolean | Promise<boolean>;
  /** Carries out, in a way of its own, a command that no feature has intercepted. It says whether it has. */
  override?(command: Command): Promise<boolean>;
  /** Hears of each command that has run and that no feature has intercepted. */
  followCommand?(command: Command): void;
  /** Hears what the page says apart from commands, at once and not in a turn. */
  receive?(message: PageMessage): void;
  marks?(matrix: Matrix, lines: readonly PlacedLine[]): Mark[];
  dispose?(): void;
}
