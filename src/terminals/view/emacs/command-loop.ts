import type { Disposable } from '../../../engine/events';
import { CANCEL, PASTE } from '../keys/names';
import type { Command } from '../protocol';
import { COMMANDS, MOTIONS, SHARED_COMMANDS } from './commands';
import { paste, selfInsert } from './commands/inserting';
import { shifting } from './commands/motion';
import { DIALOGUES } from './dialogues';
import { type Argument, type EmacsCommand, Signal } from './draft';
import { Editor } from './editor';
import { Macros } from './macros';
import { type EmacsNeeds, type KeyReader, nameOf } from './needs';
import { extended, type Prefix } from './prefix';
import { Undo } from './undo';

/** The commands that a prompt has a meaning of its own for. */
const FOR_PROMPTS = new Set(['newline', CANCEL, 'cursorUp', 'cursorDown']);

const entryOf = <T>(table: Readonly<Record<string, T>>, name = ''): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

/** @param isEmacsKeymap Whether typing, and the commands that both keymaps have, do what they do in Emacs. */
function emacsCommandOf(command: Command, isEmacsKeymap: boolean): EmacsCommand | undefined {
  if (command.kind === 'insert')
    return isEmacsKeymap ? (command.isTyped ? selfInsert : paste)(command.text) : undefined;
  if (command.kind !== 'named') return undefined;
  const { name, args } = command;
  const motion = entryOf<EmacsCommand>(MOTIONS, name);
  if (motion) return shifting(motion, args?.[0] === 'shift');
  const shared = name === PASTE ? COMMANDS.yank : entryOf(SHARED_COMMANDS, name);
  return entryOf<EmacsCommand>(COMMANDS, name) ?? (isEmacsKeymap ? shared : undefined);
}

/** Emacs's way from a key to its effect: macros, commands that read further keys, prefix arguments, and errors. */
export class CommandLoop implements Disposable {
  readonly editor: Editor;
  readonly macros: Macros;
  reader: KeyReader | undefined;
  private readonly undo: Undo;
  private readonly subscription: Disposable;
  private prefix: Prefix | undefined;
  /** The argument of the command that is running. */
  private argument: Argument | undefined;

  constructor(readonly needs: EmacsNeeds) {
    this.editor = new Editor(needs);
    [this.macros, this.undo] = [new Macros(needs, this.editor), new Undo(needs)];
    this.subscription = needs.buffer.onEdit((edit) => {
      this.editor.followEdit(edit);
      this.reader?.followEdit?.(edit);
      this.undo.followEdit();
    });
  }

  get takesTyping(): boolean {
    return this.prefix !== undefined || this.reader?.isDone === false;
  }

  /** Sees a command before anything else does. It says whether it has taken the command. */
  async intercept(command: Command, isEmacsKeymap: boolean): Promise<boolean> {
    const { needs } = this;
    // Keys that have piled up come as one text, of which each character may mean something else.
    if (command.kind === 'insert' && command.isTyped && this.takesTyping && !/^.$/su.test(command.text)) {
      const [first, ...rest] = command.text;
      for (const text of [first, rest.join('')]) if (text) await needs.run({ ...command, text });
      return true;
    }
    needs.echoArea.message(undefined);
    this.macros.record(command, !this.takesTyping && !needs.echoArea.takesTyping);
    return this.attempt(async () => {
      if ((await this.offer(command)) || this.extendPrefix(command)) return true;
      this.editor.startCommand();
      if (command.kind === 'select') this.editor.deactivateMark();
      const name = nameOf(command) ?? '';
      if (!needs.echoArea.takesTyping || FOR_PROMPTS.has(name)) return false;
      return this.edit(name === 'tab' ? { kind: 'insert', text: '\t', isTyped: true } : command, isEmacsKeymap);
    });
  }

  /** Carries out a command that nothing has intercepted. It says whether the command is one of Emacs's. */
  carryOut(command: Command, isEmacsKeymap: boolean): Promise<boolean> {
    const name = nameOf(command);
    const dialogue = entryOf(DIALOGUES, name);
    return this.attempt(async () => {
      if (dialogue) await dialogue(this, this.argument);
      else if (isEmacsKeymap && (name === 'undo' || name === 'redo')) await this.travel(name);
      // Emacs has one cursor, so with several the usual commands act at all of them.
      else return this.edit(command, isEmacsKeymap && this.needs.editing.state.selections.length === 1);
      return true;
    });
  }

  ask(prompt: string, accept: (answer: string) => unknown, history?: string[]): void {
    const guarded = (answer: string): Promise<boolean> =>
      this.attempt(async () => {
        await accept(answer);
        return true;
      });
    this.needs.echoArea.read({ prompt, history, accept: guarded });
  }

  /** Shows a prompt until the next command, which `take` may use. */
  readKey(prompt: string, take: KeyReader['take']): void {
    this.needs.echoArea.show({ prompt, text: '' });
    this.reader = {
      isDone: false,
      take: (command) => {
        this.stopReading();
        return take(command);
      },
    };
  }

  stopReading(): void {
    this.reader = this.prefix = undefined;
    this.needs.echoArea.show(undefined);
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private async offer(command: Command): Promise<boolean> {
    const { reader } = this;
    if (!reader || reader.isDone) return false;
    const isTaken = await reader.take(command);
    if (reader.isFailing && !reader.isDone) this.macros.interrupt();
    if (!isTaken) this.macros.startCommand();
    return isTaken;
  }

  private extendPrefix(command: Command): boolean {
    const { prefix } = this;
    this.prefix = extended(prefix, command);
    this.argument = this.prefix ? undefined : prefix?.argument;
    if (this.prefix ?? prefix) this.needs.echoArea.show(this.prefix && { text: `${this.prefix.keys}-` });
    return this.prefix !== undefined;
  }

  private async edit(command: Command, isEmacsKeymap: boolean): Promise<boolean> {
    const edit = emacsCommandOf(command, isEmacsKeymap);
    if (edit === COMMANDS.yank) await this.needs.shared.killRing.readClipboard();
    if (edit) await this.editor.run(edit, this.argument);
    return edit !== undefined;
  }

  private async travel(direction: 'undo' | 'redo'): Promise<void> {
    const { editor, undo, argument } = this;
    const count = argument?.kind === 'number' ? argument.value : 1;
    try {
      for (let done = 0; done < count; done++)
        await (direction === 'undo' ? undo.undo(done > 0 || editor.last.kind === 'undo') : undo.redo());
    } finally {
      await editor.run((draft) => {
        draft.activate(undefined);
        draft.trace = { kind: 'undo' };
      });
    }
  }

  /** A command that signals has been taken, and ends whatever was under way. */
  private async attempt(work: () => Promise<boolean>): Promise<boolean> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Signal)) throw error;
      this.stopReading();
      this.macros.fail();
      this.needs.echoArea.message(error.message);
      return true;
    }
  }
}
