// The default keymap has the keys and the command names of VS Code's editor.

import type { KeyTable } from './keymap';
import { VSCODE_LANGUAGE_KEYS } from './language-keys';
import { FIND } from './names';

/** A motion, and its twin that selects while Shift is held. */
function motion(name: string, key: string, mac: readonly string[]): KeyTable {
  return {
    [name]: { key, mac },
    [`${name}Select`]: { key: `shift+${key}`, mac: mac.map((each) => `shift+${each}`) },
  };
}

/** These work in the fields of the find bar too. */
export const FIND_KEYS: KeyTable = {
  [FIND.open]: 'mod+f',
  [FIND.openReplace]: { key: 'ctrl+h', mac: 'cmd+alt+f' },
  [FIND.next]: { key: 'f3', mac: ['f3', 'cmd+g'] },
  [FIND.previous]: { key: 'shift+f3', mac: ['shift+f3', 'cmd+shift+g'] },
  [FIND.toggleCase]: { key: 'alt+c', mac: 'cmd+alt+c' },
  [FIND.toggleWord]: { key: 'alt+w', mac: 'cmd+alt+w' },
  [FIND.toggleRegex]: { key: 'alt+r', mac: 'cmd+alt+r' },
};

const columnKeys = (way: string): KeyTable[string] => ({
  key: `ctrl+shift+alt+${way}`,
  mac: `cmd+shift+alt+${way}`,
  linux: [],
});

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

  expandLineSelection: 'mod+l',
  'editor.action.indentLines': 'mod+]',
  'editor.action.outdentLines': 'mod+[',
  'editor.action.insertLineBefore': 'mod+shift+enter',
  'editor.action.insertLineAfter': 'mod+enter',
  'editor.action.moveLinesUpAction': 'alt+up',
  'editor.action.moveLinesDownAction': 'alt+down',
  'editor.action.copyLinesUpAction': { key: 'shift+alt+up', linux: 'ctrl+shift+alt+up' },
  'editor.action.copyLinesDownAction': { key: 'shift+alt+down', linux: 'ctrl+shift+alt+down' },
  'editor.action.deleteLines': 'mod+shift+k',
  'editor.action.joinLines': { mac: 'ctrl+j' },
  'editor.action.commentLine': 'mod+/',
  'editor.action.addCommentLine': 'mod+k mod+c',
  'editor.action.removeCommentLine': 'mod+k mod+u',
  'editor.action.blockComment': { key: 'shift+alt+a', linux: 'ctrl+shift+a' },
  'editor.action.jumpToBracket': 'mod+shift+\\',
  'workbench.action.gotoLine': 'ctrl+g',

  'editor.action.insertCursorAbove': { key: 'mod+alt+up', linux: ['shift+alt+up', 'ctrl+shift+up'] },
  'editor.action.insertCursorBelow': { key: 'mod+alt+down', linux: ['shift+alt+down', 'ctrl+shift+down'] },
  'editor.action.insertCursorAtEndOfEachLineSelected': 'shift+alt+i',
  cursorColumnSelectLeft: columnKeys('left'),
  cursorColumnSelectRight: columnKeys('right'),
  cursorColumnSelectUp: columnKeys('up'),
  cursorColumnSelectDown: columnKeys('down'),
  [FIND.addNext]: 'mod+d',
  [FIND.selectOccurrences]: ['mod+shift+l', 'mod+f2'],
  ...FIND_KEYS,

  ...VSCODE_LANGUAGE_KEYS,

  // VS Code would do these itself, but ahead of the keys that are still on their way through the extension host.
  'editor.action.clipboardCopyAction': ['mod+c', 'ctrl+insert'],
  'editor.action.clipboardCutAction': ['mod+x', 'shift+delete'],
  undo: 'mod+z',
  redo: { key: ['ctrl+shift+z', 'ctrl+y'], mac: 'cmd+shift+z' },
  'workbench.action.files.save': 'mod+s',
};
