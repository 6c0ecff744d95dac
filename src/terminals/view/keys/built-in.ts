import { EMACS_KEYS } from './emacs-keys';
import { EMACS_FRINGE_KEYS, VSCODE_FRINGE_KEYS } from './fringe-keys';
import { bindingsOf, type Keymap, normalized, overridden, type Platform } from './keymap';
import { VSCODE_KEYS } from './vscode-keys';

const TABLES = { vscode: { ...VSCODE_KEYS, ...VSCODE_FRINGE_KEYS }, emacs: { ...EMACS_KEYS, ...EMACS_FRINGE_KEYS } };

/** One of VS Code's own chords. Leaving it free lets VS Code see all that start with the same key. */
const CHORD_OF_VSCODE = 'mod+k g';

/** The keymap that a value of `emacsDisplay.view.keymap` names. */
export function builtInKeymap(setting: unknown, platform: Platform): Keymap {
  const style = setting === 'emacs' ? 'emacs' : 'vscode';
  const shared = { [normalized(CHORD_OF_VSCODE, platform) ?? '']: null };
  return { style, bindings: overridden(shared, bindingsOf(TABLES[style], platform)) };
}
