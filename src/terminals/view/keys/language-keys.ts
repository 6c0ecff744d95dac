// The keys of the language features, in each of the two keymaps.

import type { KeyTable } from './keymap';

/** Emacs has no use for these keys of VS Code's, so they work in both keymaps. */
const FUNCTION_KEYS = {
  'editor.action.revealDefinition': 'f12',
  'editor.action.goToReferences': 'shift+f12',
  'editor.action.goToImplementation': 'mod+f12',
  'editor.action.rename': 'f2',
  'editor.action.marker.nextInFiles': 'f8',
  'editor.action.marker.prevInFiles': 'shift+f8',
  'editor.action.marker.next': 'alt+f8',
  'editor.action.marker.prev': 'shift+alt+f8',
} as const;

export const VSCODE_LANGUAGE_KEYS: KeyTable = {
  ...FUNCTION_KEYS,
  'editor.action.triggerSuggest': { key: ['ctrl+space', 'ctrl+i'], mac: ['ctrl+space', 'cmd+i', 'alt+escape'] },
  'editor.action.triggerParameterHints': 'mod+shift+space',
  'editor.action.showHover': 'mod+k mod+i',
  'workbench.action.navigateBack': { key: 'alt+left', linux: 'ctrl+alt+-', mac: 'ctrl+-' },
  'workbench.action.navigateForward': { key: 'alt+right', linux: 'ctrl+shift+-', mac: 'ctrl+shift+-' },
  'workbench.action.gotoSymbol': 'mod+shift+o',
  'editor.action.quickFix': 'mod+.',
  'editor.action.refactor': 'ctrl+shift+r',
  'editor.action.organizeImports': 'shift+alt+o',
  'editor.action.formatDocument': { key: 'shift+alt+f', linux: 'ctrl+shift+i' },
  'editor.action.formatSelection': 'mod+k mod+f',
};

/** Where Emacs has no key for a command, it goes under `C-c l`. */
export const EMACS_LANGUAGE_KEYS: KeyTable = {
  ...FUNCTION_KEYS,
  'editor.action.triggerSuggest': 'ctrl+alt+i',
  'editor.action.triggerParameterHints': 'ctrl+c l s',
  'editor.action.showHover': 'ctrl+h .',
  'editor.action.revealDefinition': ['alt+.', 'f12'],
  'editor.action.goToReferences': ['alt+?', 'shift+f12'],
  'workbench.action.navigateBack': 'alt+,',
  'workbench.action.navigateForward': 'ctrl+alt+,',
  'workbench.action.gotoSymbol': 'alt+g i',
  'editor.action.rename': ['ctrl+c l r', 'f2'],
  'editor.action.quickFix': 'ctrl+c l a',
  'editor.action.organizeImports': 'ctrl+c l o',
  'editor.action.formatDocument': 'ctrl+c l f',
  'editor.action.marker.nextInFiles': ['alt+g n', 'alt+g alt+n', 'ctrl+x `', 'f8'],
  'editor.action.marker.prevInFiles': ['alt+g p', 'alt+g alt+p', 'shift+f8'],
};
