// The keys of breakpoints, folds and changes, in each of the two keymaps.

import type { KeyTable } from './keymap';

/** These work in both keymaps. VS Code has no key for the last three. */
const FUNCTION_KEYS = {
  'editor.action.dirtydiff.next': 'alt+f3',
  'editor.action.dirtydiff.previous': 'shift+alt+f3',
  'workbench.action.editor.nextChange': 'alt+f5',
  'workbench.action.editor.previousChange': 'shift+alt+f5',
  'editor.debug.action.toggleBreakpoint': 'f9',
  'debug.enableOrDisableBreakpoint': 'mod+f9',
  'editor.debug.action.conditionalBreakpoint': 'alt+f9',
  'editor.debug.action.addLogPoint': 'shift+alt+f9',
} as const;

/** The commands whose chord is Ctrl+K, and then Ctrl with this key. */
export const FRINGE_CHORDS: Readonly<Record<string, string>> = {
  'editor.toggleFold': 'l',
  'editor.toggleFoldRecursively': 'shift+l',
  'editor.foldRecursively': '[',
  'editor.unfoldRecursively': ']',
  'editor.foldAll': '0',
  'editor.unfoldAll': 'j',
  'editor.foldAllExcept': '-',
  'editor.unfoldAllExcept': '=',
  'editor.foldAllBlockComments': '/',
  'editor.foldAllMarkerRegions': '8',
  'editor.unfoldAllMarkerRegions': '9',
  ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7].map((level) => [`editor.foldLevel${level}`, `${level}`])),
  'git.revertSelectedRanges': 'r',
};

export const VSCODE_FRINGE_KEYS: KeyTable = {
  ...FUNCTION_KEYS,
  ...Object.fromEntries(Object.entries(FRINGE_CHORDS).map(([name, key]) => [name, `mod+k mod+${key}`])),
  'editor.fold': { key: 'ctrl+shift+[', mac: 'cmd+alt+[' },
  'editor.unfold': { key: 'ctrl+shift+]', mac: 'cmd+alt+]' },
};

/** The keys of Emacs's Hideshow and GUD, and of the package diff-hl. */
export const EMACS_FRINGE_KEYS: KeyTable = {
  ...FUNCTION_KEYS,
  'editor.fold': ['ctrl+c @ ctrl+h', 'ctrl+c @ ctrl+d'],
  'editor.unfold': 'ctrl+c @ ctrl+s',
  'editor.toggleFold': ['ctrl+c @ ctrl+c', 'ctrl+c @ ctrl+e'],
  'editor.foldAll': ['ctrl+c @ ctrl+alt+h', 'ctrl+c @ ctrl+t'],
  'editor.unfoldAll': ['ctrl+c @ ctrl+alt+s', 'ctrl+c @ ctrl+a'],
  'editor.debug.action.toggleBreakpoint': ['ctrl+x ctrl+a ctrl+b', 'f9'],
  'editor.action.dirtydiff.next': ['ctrl+x v *', 'alt+f3'],
  'workbench.action.editor.nextChange': ['ctrl+x v ]', 'alt+f5'],
  'workbench.action.editor.previousChange': ['ctrl+x v [', 'shift+alt+f5'],
  'git.revertSelectedRanges': 'ctrl+x v n',
};
