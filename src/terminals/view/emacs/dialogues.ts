// The commands that need more than a draft: an answer, further keys, or the workbench.

import type { EmacsCommandName } from '../keys/emacs-keys';
import { CANCEL } from '../keys/names';
import type { CommandLoop } from './command-loop';
import type { COMMANDS, MOTIONS } from './commands';
import { selfInsert } from './commands/inserting';
import { zapToChar } from './commands/killing';
import { gotoLine } from './commands/motion';
import { stringRectangle } from './commands/rectangles';
import { columnOf } from './columns';
import { type Argument, Signal } from './draft';
import { Isearch } from './isearch';
import type { Query } from './matcher';
import { nameOf, textOf } from './needs';
import { QueryReplace } from './query-replace';

export type Dialogue = (loop: CommandLoop, argument: Argument | undefined) => unknown;

async function withNumber(
  loop: CommandLoop,
  given: number | undefined,
  prompt: string,
  use: (value: number) => unknown,
): Promise<void> {
  if (given !== undefined) await use(given);
  else
    loop.ask(prompt, (answer) => {
      if (!/^\s*\d+\s*$/.test(answer)) throw new Signal('Please enter a number');
      return use(Number(answer));
    });
}

function withCharacter(loop: CommandLoop, prompt: string, use: (char: string) => Promise<void>): void {
  loop.readKey(prompt, async (command) => {
    const char = nameOf(command) === 'newline' ? '\n' : textOf(command);
    if (char !== undefined) await use(char);
    return char !== undefined;
  });
}

function askReplacement(loop: CommandLoop, query: Query, from?: number): void {
  const { answers } = loop.needs.shared;
  const prompt = `Query replace ${query.isRegexp ? 'regexp ' : ''}${query.text} with: `;
  loop.ask(prompt, (template) => startReplacing(loop, query, template, from), answers);
}

async function startReplacing(loop: CommandLoop, query: Query, template: string, from?: number): Promise<void> {
  loop.needs.shared.replacement = [query.text, template];
  const reader = new QueryReplace(loop.needs, loop.editor, query, template);
  loop.reader = reader;
  await reader.start(from);
}

const queryReplace =
  (isRegexp: boolean): Dialogue =>
  (loop) => {
    const { replacement: usual, answers } = loop.needs.shared;
    const prompt = `Query replace${isRegexp ? ' regexp' : ''}${usual ? ` (default ${usual.join(' → ')})` : ''}: `;
    const accept = (text: string): unknown =>
      text === ''
        ? usual && startReplacing(loop, { text: usual[0], isRegexp }, usual[1])
        : askReplacement(loop, { text, isRegexp });
    loop.ask(prompt, accept, answers);
  };

/** An argument switches between literal text and a regexp. */
const isearch =
  (isForward: boolean, isRegexp: boolean): Dialogue =>
  (loop, argument) => {
    const kind = { isForward, isRegexp: isRegexp !== (argument !== undefined) };
    loop.reader = new Isearch(loop.needs, loop.editor, kind, (query, from) => askReplacement(loop, query, from));
  };

/** Ends a definition, if one is under way, and runs the macro. With a key to repeat it by, that key then runs it again. */
async function callMacro(loop: CommandLoop, count: number, key?: string): Promise<void> {
  const { macros } = loop;
  if (macros.isRecording) macros.end();
  loop.editor.trace = loop.editor.last;
  if (!(await macros.play(count))) {
    loop.stopReading();
    return;
  }
  if (key === undefined || loop.takesTyping) return;
  loop.readKey(`(Type ${key} to repeat macro)`, async (command) => {
    if (textOf(command) !== key) return false;
    loop.editor.startCommand();
    await callMacro(loop, count, key);
    return true;
  });
}

async function endMacro(loop: CommandLoop, argument: Argument | undefined): Promise<void> {
  const count = argument?.value ?? 1;
  loop.macros.end();
  // The definition counts as the first time.
  if (count !== 1) await callMacro(loop, Math.max(0, count - 1));
}

/**
 * Opens VS Code's picker. It takes the focus only after a round trip, and the keys that were typed until then are meant
 * for it and not for the document.
 */
const pick =
  (prefix: string): Dialogue =>
  async (loop) => {
    const { needs } = loop;
    const open = (args: string): Promise<void> =>
      needs.run({ kind: 'named', name: 'workbench.action.quickOpen', args: [args] });
    await open(prefix);
    let typed = '';
    loop.reader = {
      isDone: false,
      take(command) {
        typed = nameOf(command) === 'deleteLeft' ? typed.slice(0, -1) : typed + (textOf(command) ?? '');
        return nameOf(command) !== CANCEL;
      },
    };
    await needs.afterTypedKeys(async () => {
      loop.stopReading();
      // A picker that is open keeps its text, so another kind has to come between.
      if (typed !== '') for (const text of ['?', prefix + typed]) await open(text);
    });
  };

const onlyWhileAsked: Dialogue = () => {
  throw new Signal('This key works only in a search or at a prompt');
};

type PrefixName = 'universal-argument' | 'digit-argument' | 'negative-argument';
type DialogueName = Exclude<EmacsCommandName, keyof typeof COMMANDS | keyof typeof MOTIONS | PrefixName>;

export const DIALOGUES: Readonly<Record<DialogueName, Dialogue>> = {
  'isearch-forward': isearch(true, false),
  'isearch-backward': isearch(false, false),
  'isearch-forward-regexp': isearch(true, true),
  'isearch-backward-regexp': isearch(false, true),
  'isearch-toggle-regexp': onlyWhileAsked,
  'previous-history-element': onlyWhileAsked,
  'next-history-element': onlyWhileAsked,
  'query-replace': queryReplace(false),
  'query-replace-regexp': queryReplace(true),

  'goto-line': (loop, argument) =>
    withNumber(loop, argument?.value, 'Goto line: ', (value) => loop.editor.run(gotoLine, { kind: 'number', value })),
  'set-fill-column': (loop, argument) => {
    const { draft } = loop.editor;
    const given = argument?.kind === 'universal' ? columnOf(draft, draft.point) : argument?.value;
    return withNumber(loop, given, 'Set fill-column to: ', (column) => {
      loop.editor.fillColumn = column;
      loop.needs.echoArea.message(`Fill column set to ${column} (was ${draft.mode.fillColumn})`);
    });
  },
  'zap-to-char': (loop, argument) => {
    const { editor } = loop;
    const { last } = editor;
    withCharacter(loop, 'Zap to char: ', (char) => {
      editor.last = last;
      return editor.run(zapToChar(char), argument);
    });
  },
  'quoted-insert': (loop, argument) =>
    withCharacter(loop, 'C-q-', (char) => loop.editor.run(selfInsert(char), argument)),
  'string-rectangle': (loop) =>
    loop.ask('String rectangle: ', (text) => loop.editor.run(stringRectangle(text)), loop.needs.shared.answers),

  'kmacro-start-macro': ({ macros }) => macros.start(),
  'kmacro-end-macro': endMacro,
  'kmacro-end-and-call-macro': (loop, argument) => callMacro(loop, argument?.value ?? 1, 'e'),
  'kmacro-end-or-call-macro': (loop, argument) =>
    loop.macros.isRecording ? endMacro(loop, argument) : callMacro(loop, argument?.value ?? 1),

  'execute-extended-command': pick('>'),
  'find-file': pick(''),
  'switch-to-buffer': pick('edt mru '),
};
