import { KEYMAP_KEYS } from '../../engine/values/actions';
import { BACKWARD_BUTTON, BOUND_KEYS, FORWARD_BUTTON, ON_BUTTON, PUSH_BUTTON, RUN_KEY } from './names';

const category = 'Emacs Display';

const IN_EDITOR = 'editorTextFocus && !suggestWidgetVisible && !inlineSuggestionVisible && !inSnippetMode';
const IN_VIEW = "activeCustomEditorId == 'emacsDisplay.view' && !inputFocus && !focusedView";
const IN_WINDOW = `(${IN_EDITOR} || ${IN_VIEW})`;
const IN_HELP = "editorTextFocus && resourceScheme == 'emacs-display'";

export default {
  commands: [
    { command: PUSH_BUTTON, title: 'Push Button', category },
    { command: FORWARD_BUTTON, title: 'Forward Button', category },
    { command: BACKWARD_BUTTON, title: 'Backward Button', category },
  ],
  // A later binding wins, so keymaps come last.
  keybindings: [
    { command: PUSH_BUTTON, key: 'alt+enter', when: `${ON_BUTTON} && !findWidgetVisible && ${IN_WINDOW}` },
    { command: PUSH_BUTTON, key: 'enter', when: `${ON_BUTTON} && editorTextFocus && editorReadonly` },
    { command: FORWARD_BUTTON, key: 'ctrl+k ]', mac: 'cmd+k ]', when: IN_WINDOW },
    { command: BACKWARD_BUTTON, key: 'ctrl+k [', mac: 'cmd+k [', when: IN_WINDOW },
    { command: FORWARD_BUTTON, key: 'tab', when: `${IN_HELP} && !editorTabMovesFocus` },
    { command: BACKWARD_BUTTON, key: 'shift+tab', when: `${IN_HELP} && !editorTabMovesFocus` },
    ...KEYMAP_KEYS.map((key) => ({
      command: RUN_KEY,
      key,
      args: key,
      when: `${BOUND_KEYS} =~ /<${key.replace(/[+./]/g, '\\$&')}>/ && ${IN_WINDOW}`,
    })),
  ],
};
