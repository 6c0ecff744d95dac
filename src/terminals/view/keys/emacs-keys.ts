// Emacs's keymap. Its commands have Emacs's names, but for those that popups and prompts know from the default keymap.

import type { KeyTable } from './keymap';
import { EMACS_LANGUAGE_KEYS } from './language-keys';
import { CANCEL, SAVE } from './names';

/** The keys, and on macOS some more. */
const plus = (key: readonly string[], ...mac: string[]): { key: readonly string[]; mac: string[] } => ({
  key,
  mac: [...key, ...mac],
});

/** The motions that select while Shift is held. */
const MOTION_KEYS = {
  'forward-char': ['ctrl+f'],
  'backward-char': ['ctrl+b'],
  'right-char': ['right'],
  'left-char': ['left'],
  'forward-word': ['alt+f'],
  'backward-word': ['alt+b'],
  'right-word': ['ctrl+right', 'alt+right'],
  'left-word': ['ctrl+left', 'alt+left'],
  'move-beginning-of-line': plus(['ctrl+a', 'home'], 'cmd+left'),
  'move-end-of-line': plus(['ctrl+e', 'end'], 'cmd+right'),
  'back-to-indentation': ['alt+m'],
  'forward-sentence': ['alt+e'],
  'backward-sentence': ['alt+a'],
  'forward-paragraph': ['alt+}', 'ctrl+down'],
  'backward-paragraph': ['alt+{', 'ctrl+up'],
  'forward-sexp': ['ctrl+alt+f', 'ctrl+alt+right'],
  'backward-sexp': ['ctrl+alt+b', 'ctrl+alt+left'],
  'forward-list': ['ctrl+alt+n'],
  'backward-list': ['ctrl+alt+p'],
  'down-list': ['ctrl+alt+d', 'ctrl+alt+down'],
  'backward-up-list': ['ctrl+alt+u', 'ctrl+alt+up'],
  'scroll-up-command': ['ctrl+v', 'pagedown'],
  'scroll-down-command': ['alt+v', 'pageup'],
  'beginning-of-buffer': plus(['alt+<', 'ctrl+home'], 'cmd+up'),
  'end-of-buffer': plus(['alt+>', 'ctrl+end'], 'cmd+down'),
};

/** The commands that only Emacs has. */
const OWN_KEYS = {
  ...MOTION_KEYS,
  'recenter-top-bottom': 'ctrl+l',
  'goto-line': plus(['alt+g g', 'alt+g alt+g'], 'cmd+l'),

  'set-mark-command': ['ctrl+space', 'ctrl+@'],
  'exchange-point-and-mark': 'ctrl+x ctrl+x',
  'mark-whole-buffer': plus(['ctrl+x h'], 'cmd+a'),
  'mark-word': 'alt+@',
  'mark-sexp': ['ctrl+alt+space', 'ctrl+alt+@'],
  'mark-paragraph': 'alt+h',

  'delete-char': 'ctrl+d',
  'delete-forward-char': 'delete',
  'kill-word': ['alt+d', 'ctrl+delete'],
  'backward-kill-word': ['alt+backspace', 'ctrl+backspace'],
  'kill-sentence': 'alt+k',
  'backward-kill-sentence': 'ctrl+x backspace',
  'kill-sexp': 'ctrl+alt+k',
  'backward-kill-sexp': 'ctrl+alt+backspace',
  'kill-line': 'ctrl+k',
  'kill-whole-line': 'ctrl+shift+backspace',
  'kill-region': plus(['ctrl+w', 'shift+delete'], 'cmd+x'),
  'kill-ring-save': plus(['alt+w', 'ctrl+insert'], 'cmd+c'),
  'append-next-kill': 'ctrl+alt+w',
  'zap-to-char': 'alt+z',
  yank: plus(['ctrl+y', 'shift+insert'], 'cmd+v'),
  'yank-pop': 'alt+y',

  'isearch-forward': plus(['ctrl+s'], 'cmd+f', 'cmd+g'),
  'isearch-backward': plus(['ctrl+r'], 'cmd+d'),
  'isearch-forward-regexp': 'ctrl+alt+s',
  'isearch-backward-regexp': 'ctrl+alt+r',
  'isearch-toggle-regexp': 'alt+r',
  'previous-history-element': 'alt+p',
  'next-history-element': 'alt+n',
  'query-replace': 'alt+%',
  'query-replace-regexp': 'ctrl+alt+%',

  'transpose-chars': 'ctrl+t',
  'transpose-words': 'alt+t',
  'transpose-sexps': 'ctrl+alt+t',
  'transpose-lines': 'ctrl+x ctrl+t',
  'upcase-word': 'alt+u',
  'downcase-word': 'alt+l',
  'capitalize-word': 'alt+c',
  'upcase-region': 'ctrl+x ctrl+u',
  'downcase-region': 'ctrl+x ctrl+l',

  'electric-newline-and-maybe-indent': 'ctrl+j',
  'quoted-insert': 'ctrl+q',
  'open-line': 'ctrl+o',
  'delete-blank-lines': 'ctrl+x ctrl+o',
  'delete-horizontal-space': 'alt+\\',
  'just-one-space': 'alt+space',
  'delete-indentation': 'alt+^',
  'fill-paragraph': 'alt+q',
  'set-fill-column': 'ctrl+x f',
  'comment-dwim': 'alt+;',
  'comment-line': 'ctrl+x ctrl+;',

  'rectangle-mark-mode': 'ctrl+x space',
  'kill-rectangle': 'ctrl+x r k',
  'copy-rectangle-as-kill': 'ctrl+x r alt+w',
  'delete-rectangle': 'ctrl+x r d',
  'yank-rectangle': 'ctrl+x r y',
  'open-rectangle': 'ctrl+x r o',
  'clear-rectangle': 'ctrl+x r c',
  'string-rectangle': 'ctrl+x r t',
  'rectangle-number-lines': 'ctrl+x r shift+n',

  'kmacro-start-macro': ['ctrl+x (', 'f3'],
  'kmacro-end-macro': 'ctrl+x )',
  'kmacro-end-and-call-macro': 'ctrl+x e',
  'kmacro-end-or-call-macro': 'f4',

  'universal-argument': 'ctrl+u',
  'negative-argument': ['ctrl+-', 'alt+-', 'ctrl+alt+-'],
  'digit-argument': [],

  'execute-extended-command': 'alt+x',
  'find-file': 'ctrl+x ctrl+f',
  'switch-to-buffer': 'ctrl+x b',
} satisfies KeyTable;

export type EmacsCommandName = keyof typeof OWN_KEYS;

export const EMACS_COMMAND_NAMES: ReadonlySet<string> = new Set(Object.keys(OWN_KEYS));

/** A sign that needs Shift to be typed has no twin with it. */
const withShift = (keys: readonly string[]): string[] =>
  keys.filter((key) => /\w$/.test(key)).map((key) => `shift+${key}`);

const SHIFTED_KEYS = Object.entries(MOTION_KEYS).map(([name, row]): [string, KeyTable[string]] => [
  `${name} shift`,
  Array.isArray(row) ? withShift(row) : { key: withShift(row.key), mac: withShift(row.mac) },
]);

const DIGIT_KEYS = Array.from({ length: 10 }, (_, digit): [string, string[]] => [
  `digit-argument ${digit}`,
  ['ctrl', 'alt', 'ctrl+alt'].map((modifiers) => `${modifiers}+${digit}`),
]);

export const EMACS_KEYS: KeyTable = {
  ...OWN_KEYS,
  ...EMACS_LANGUAGE_KEYS,
  ...Object.fromEntries([...SHIFTED_KEYS, ...DIGIT_KEYS]),

  cursorDown: ['ctrl+n', 'down'],
  cursorDownSelect: withShift(['ctrl+n', 'down']),
  cursorUp: ['ctrl+p', 'up'],
  cursorUpSelect: withShift(['ctrl+p', 'up']),
  deleteLeft: ['backspace', 'shift+backspace'],
  newline: ['enter', 'shift+enter', 'ctrl+m'],
  tab: ['tab', 'ctrl+i'],
  outdent: 'shift+tab',
  [CANCEL]: ['ctrl+g', 'escape'],
  undo: plus(['ctrl+/', 'ctrl+_', 'ctrl+x u'], 'cmd+z'),
  redo: plus(['ctrl+?', 'ctrl+alt+_'], 'cmd+shift+z'),

  [SAVE]: plus(['ctrl+x ctrl+s'], 'cmd+s'),
  'workbench.action.files.saveFiles': 'ctrl+x s',
  'workbench.action.files.saveAs': 'ctrl+x ctrl+w',
  'workbench.view.explorer': 'ctrl+x d',
  'workbench.action.showAllEditors': 'ctrl+x ctrl+b',
  'workbench.action.closeActiveEditor': 'ctrl+x k',
  'workbench.action.previousEditor': 'ctrl+x left',
  'workbench.action.nextEditor': 'ctrl+x right',
  'workbench.action.joinTwoGroups': 'ctrl+x 0',
  'workbench.action.joinAllGroups': 'ctrl+x 1',
  'workbench.action.splitEditorDown': 'ctrl+x 2',
  'workbench.action.splitEditorRight': 'ctrl+x 3',
  'workbench.action.focusNextGroup': 'ctrl+x o',
  'workbench.action.evenEditorWidths': 'ctrl+x +',
  'workbench.action.newWindow': 'ctrl+x 5 2',
  'workbench.action.closeWindow': 'ctrl+x ctrl+c',
  'emacsDisplay.toggleView': 'ctrl+x ctrl+z',
  'emacsDisplay.listViewKeys': 'ctrl+h b',
};
