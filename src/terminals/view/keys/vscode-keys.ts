// The default keymap has the keys and the command names of VS Code's editor.

import type { KeyTable } from './keymap';
import { VSCODE_LANGUAGE_KEYS } from './language-keys';

/** A motion, and its twin that selects while Shift is held. */
function motion(name: string, key: string, mac: readonly string[]): KeyTable {
  return {
    [name]: { key, mac },
    [`${name}Select`]: { key: `shift+${key}`, mac: mac.map((each) => `shift+${each}`) },
  };
}

export const VSCODE_KEYS: KeyTable = {
  ...motion('cursorLeft', 'left', ['left', 'ctrl+b']),
  ...motion('cursorRight', 'right', ['right', 'ctrl+f']),
  ...motion('cursorWordLeft', 'ctrl+left', ['alt+left']),
  ...motion('cursorWordEndRight', 'ctrl+right', ['alt+right']),
  ...motion('cursorUp', 'up', ['up', 'ctrl+p']),
  ...motion('cursorDown', 'down', ['down', 'ctrl+n']),
  ...motion('cursorPageUp', 'pageup', ['pageup']),
  ...motion('cursorPageDown', 'pagedown', ['pagedown']),
  ...motion('cursorHome', 'home', ['home', 'cmd+left', 'ctrl+a']),
  ...motion('cursorEnd', 'end', ['end', 'cmd+right', 'ctrl+e']),
  ...motion('cursorTop', 'ctrl+home', ['cmd+up']),
  ...motion('cursorBottom', 'ctrl+end', ['cmd+down']),
  scrollLineUp: { key: 'ctrl+up', mac: 'ctrl+pageup' },
  scrollLineDown: { key: 'ctrl+down', mac: 'ctrl+pagedown' },
  'editor.action.selectAll': 'mod+a',
  cancelSelection: ['escape', 'shift+escape'],

  deleteLeft: { key: ['backspace', 'shift+backspace'], mac: ['backspace', 'shift+backspace', 'ctrl+h'] },
  deleteRight: { key: 'delete', mac: ['delete', 'ctrl+d'] },
  deleteWordLeft: { key: 'ctrl+backspace', mac: 'alt+backspace' },
  deleteWordRight: { key: 'ctrl+delete', mac: 'alt+delete' },
  newline: ['enter', 'shift+enter'],
  tab: 'tab',
  outdent: 'shift+tab',

  'actions.find': 'mod+f',
  'editor.action.nextMatchFindAction': { key: 'f3', mac: ['f3', 'cmd+g'] },
  'editor.action.previousMatchFindAction': { key: 'shift+f3', mac: ['shift+f3', 'cmd+shift+g'] },

  ...VSCODE_LANGUAGE_KEYS,

  // VS Code would do these itself, but ahead of the keys that are still on their way through the extension host.
  'editor.action.clipboardCopyAction': ['mod+c', 'ctrl+insert'],
  'editor.action.clipboardCutAction': ['mod+x', 'shift+delete'],
  undo: 'mod+z',
  redo: { key: ['ctrl+shift+z', 'ctrl+y'], mac: 'cmd+shift+z' },
  'workbench.action.files.save': 'mod+s',
};
