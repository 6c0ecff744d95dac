// Carries out the commands that a page had sent when it closed or reloaded, without that page.

import type { Rope } from '../../../engine/buffer/rope';
import { COPY, FIND, SAVE } from '../keys/names';
import type { Command, Unfinished } from '../protocol';
import { paste } from './clipboard';
import { EDIT_COMMANDS, isEditCommand } from './commands';
import { pointAt } from './pointing';
import { isRowMotion } from './row-motion';
import type { EditCommand, EditState } from './state';
import { stepOf } from './step';
import { type } from './typing';

/** How many characters on each side of the cursor a fingerprint covers. */
const FINGERPRINT_REACH = 64;

/** The commands that change neither text nor selection. */
const HARMLESS: ReadonlySet<string> = new Set(['click', FIND.close, COPY, SAVE]);

/**
 * The function that a command stands for, if it needs nothing but a state.
 * @param locate Brings an offset in some version of the buffer up to date, if it can.
 */
export function editCommandOf(
  command: Command,
  locate: (position: number, version: number) => number | undefined,
): EditCommand | undefined {
  switch (command.kind) {
    case 'insert':
      return command.isTyped ? type(command.text) : paste(command);
    case 'named':
      return isEditCommand(command.name) ? EDIT_COMMANDS[command.name] : undefined;
    case 'select': {
      const position = locate(command.position, command.version);
      return position === undefined ? undefined : pointAt(position, command);
    }
    default:
      return undefined;
  }
}

/** What the page expected a command to turn out as. */
function expected(command: Command): Command {
  const inner =
    command.kind === 'deferred' ? command.answer : command.kind === 'key' && !command.isBound && command.usual;
  return inner ? expected(inner) : command;
}

export interface Replayed {
  readonly state: EditState;
  /** Whether the last change was followed by a save. */
  readonly saves: boolean;
  /** The commands from the first one on that could not be carried out. */
  readonly rest: readonly Command[];
}

/**
 * @param version The version of the buffer that `start` has the text of, if the commands may refer to it.
 * @param knowsRows Whether the view showed one row for each line. If not, a move by rows here could misplace later keys.
 */
export function replay(start: EditState, commands: readonly Command[], version?: number, knowsRows = true): Replayed {
  let [state, saves] = [start, false];
  const locate = (position: number, of: number): number | undefined =>
    of === version && state.text === start.text ? position : undefined;
  for (const [index, command] of commands.map(expected).entries()) {
    const name = command.kind === 'named' ? command.name : command.kind;
    saves ||= name === SAVE;
    if (HARMLESS.has(name)) continue;
    const edit = editCommandOf(command, locate);
    if (!edit || (isRowMotion(name) && !knowsRows)) return { state, saves, rest: commands.slice(index) };
    const { edits, after } = stepOf(state, edit);
    [state, saves] = [after, saves && edits.length === 0];
  }
  return { state, saves, rest: [] };
}

/** All that the commands would have typed or pasted, with a line break wherever another command came between. */
export function typedText(commands: readonly Command[]): string {
  const pieces = commands.map(expected).map((command) => {
    if (command.kind === 'insert') return command.text;
    const name = command.kind === 'named' && command.name;
    return name === 'deleteLeft' ? '\b' : name === 'tab' ? '\t' : name === SAVE ? '' : '\n';
  });
  const kept: string[] = [];
  for (const char of pieces.join('')) {
    if (char === '\b') kept.pop();
    else kept.push(char);
  }
  return kept.join('').trim();
}

/** A number by which a reloaded page and its new host agree that the text around a cursor is the same. */
export function fingerprintOf(text: Rope, position: number): number {
  const near = text.slice(Math.max(0, position - FINGERPRINT_REACH), position + FINGERPRINT_REACH);
  let hash = text.length;
  for (let index = 0; index < near.length; index++) hash = (Math.imul(hash, 31) + near.charCodeAt(index)) | 0;
  return hash;
}

/**
 * What is left to do of the commands that a page had pending when it was reloaded. Some of the typing may have reached
 * the document. The result is undefined if the text is not as the commands, or a part of them, would have left it.
 */
export function resume(
  text: Rope,
  { commands, selection, fingerprint }: Unfinished,
): Pick<Unfinished, 'commands' | 'selection'> | undefined {
  const { anchor, head } = selection;
  let typed = '';
  for (let done = 0; done <= commands.length; done++) {
    const end = head + typed.length;
    const isThere = end <= text.length && text.slice(head, end) === typed;
    if (isThere && fingerprintOf(text.replace(head, end, ''), head) === fingerprint)
      return { commands: commands.slice(done), selection: done === 0 ? selection : { anchor: end, head: end } };
    const next = commands.at(done);
    if (next?.kind !== 'insert' || anchor !== head) break;
    typed += next.text;
  }
  return undefined;
}
