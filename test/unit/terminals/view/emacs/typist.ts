// Presses keys, written as Emacs writes them, in a text that no workbench shows.

import assert from 'node:assert/strict';
import { ResolvedLanguageConfiguration } from 'monaco-editor/editor/common/languages/languageConfigurationRegistry.js';
import { mapPosition } from '../../../../../src/engine/buffer/edit';
import { Rope } from '../../../../../src/engine/buffer/rope';
import { Emitter } from '../../../../../src/engine/events';
import { PLAIN_TEXT } from '../../../../../src/terminals/view/editing/language';
import { editCommandOf } from '../../../../../src/terminals/view/editing/replay';
import { plainState } from '../../../../../src/terminals/view/editing/plain';
import { cursorAt } from '../../../../../src/terminals/view/editing/state';
import { stepOf } from '../../../../../src/terminals/view/editing/step';
import { CommandLoop, Shared } from '../../../../../src/terminals/view/emacs';
import { EchoArea } from '../../../../../src/terminals/view/host/echo-area';
import { builtInKeymap } from '../../../../../src/terminals/view/keys/built-in';
import { meaningOf, spell } from '../../../../../src/terminals/view/keys/keymap';

const { bindings } = builtInKeymap('emacs', 'linux');
const MODIFIERS = { C: 'ctrl', M: 'alt', S: 'shift' };
const NAMES = { SPC: 'space', RET: 'enter', TAB: 'tab', DEL: 'backspace', '<deletechar>': 'delete', N: 'shift+n' };

/** The commands that the page would send for some keys. A word that names no key is typed. */
export function commandsOf(keys: string) {
  const commands = [];
  let prefix = '';
  for (const word of keys.split(' ')) {
    const [, held, base] = /^((?:[CMS]-)*)(.+)$/.exec(word);
    const modifiers = [...held.replaceAll('-', '')].map((letter) => MODIFIERS[letter]);
    const meaning = meaningOf(bindings, prefix, [spell(modifiers, NAMES[base] ?? base.replace(/^<(\w+)>$/, '$1'))]);
    assert.ok(meaning || (prefix === '' && held === ''), `${word} is not bound`);
    prefix = meaning?.kind === 'prefix' ? meaning.chord : '';
    if (meaning?.kind === 'command') commands.push({ kind: 'named', ...meaning.binding });
    else if (!meaning) commands.push({ kind: 'insert', text: word === 'SPC' ? ' ' : word, isTyped: true });
  }
  return commands;
}

const TOKEN = /(\/\/.*|\/\*.*?\*\/|^\s*\*.*)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

/** The strings and comments of a language like JavaScript, as far as one line tells. */
function runsOf(_, content) {
  const runs = [...content.matchAll(TOKEN)].flatMap(({ 0: token, 1: comment, index }) => [
    { end: index, kind: 'code' },
    { end: index + token.length, kind: comment ? 'comment' : 'string' },
  ]);
  return [...runs, { end: Infinity, kind: 'code' }];
}

function languageWith(comments) {
  const rules = new ResolvedLanguageConfiguration('code', {
    comments,
    brackets: [['{', '}']],
    autoClosingPairs: [{ open: '{', close: '}' }],
  });
  return {
    id: 'code',
    rulesOf: () => rules,
    runsOf: (...line) => runsOf(...line).map((run) => ({ ...run, languageId: 'code' })),
  };
}

const LANGUAGES = {
  // A line that ends in a semicolon stands for one in a fence of code.
  markdown: {
    ...PLAIN_TEXT,
    runsOf: (line, content) =>
      content.endsWith(';') ? LANGUAGES.javascript.runsOf(line, content) : PLAIN_TEXT.runsOf(line, content),
  },
  javascript: languageWith({ lineComment: '//', blockComment: ['/*', '*/'] }),
  css: languageWith({ blockComment: ['/*', '*/'] }),
};

export class Typist {
  readonly clipboard = {
    text: '',
    readText: async () => this.clipboard.text,
    writeText: async (text) => void (this.clipboard.text = text),
  };
  readonly echoArea = new EchoArea({ viewportChanged() {} }, this.clipboard);
  readonly loop: CommandLoop;
  /** Runs between a command and its edit, as another extension may. Its result says whether it has changed the text. */
  interfere = () => false;
  text: Rope;
  selections;
  private readonly edited = new Emitter();

  constructor(private readonly setup) {
    const { text, point = 0, languageId = 'plaintext', fillColumn = 70 } = setup;
    [this.text, this.selections] = [Rope.of(text), [cursorAt(point)]];
    const following = (name, rest) => Object.defineProperty(rest, name, { get: () => this[name] });
    this.loop = new CommandLoop({
      shared: new Shared(this.clipboard),
      buffer: following('text', { onEdit: (listener) => this.edited.event(listener) }),
      editing: following('state', {
        run: async (command) => this.edit(command),
        putBack: async () => {},
        readOnly: { reason: setup.readOnly },
      }),
      echoArea: this.echoArea,
      mode: () => ({ languageId, isProse: ['plaintext', 'markdown'].includes(languageId), fillColumn }),
      run: (command) => this.run(command),
      afterTypedKeys: (work) => work(),
      isQuitWaiting: () => true,
      reveal() {},
    });
  }

  get state() {
    const { usesTabs, hasCrlf, languageId } = this.setup;
    const state = plainState(this.text, this.selections);
    const lineEnding = hasCrlf ? '\r\n' : '\n';
    const options = { ...state.options, autoIndent: 'full', insertSpaces: !usesTabs, lineEnding };
    return { ...state, options, language: LANGUAGES[languageId] ?? state.language };
  }

  async press(keys: string) {
    for (const command of commandsOf(keys)) await this.run(command);
    return this;
  }

  /** Runs a command as the view's dispatcher does. */
  async run(command) {
    const { loop, echoArea } = this;
    const isTaken =
      (await loop.intercept(command, true)) ||
      (await echoArea.intercept(command)) ||
      (await loop.carryOut(command, true));
    if (!isTaken) this.edit(editCommandOf(command, (position) => position));
  }

  /** Changes the text as anybody may. */
  replace(start, end, text) {
    const edit = { start, oldEnd: end, newEnd: start + text.length };
    const follow = (position) => mapPosition(position, edit, false);
    this.text = this.text.replace(start, end, text);
    this.selections = this.selections.map(({ anchor, head }) => ({ anchor: follow(anchor), head: follow(head) }));
    this.edited.fire(edit);
  }

  private edit(command) {
    const { edits, after } = stepOf(this.state, command);
    if (edits.length > 0 && this.setup.readOnly) return;
    if (edits.length > 0 && this.interfere()) return this.edit(command);
    for (const { start, end, text } of edits.toReversed()) this.replace(start, end, text);
    this.selections = after.selections;
  }
}
