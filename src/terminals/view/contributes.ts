import { FRINGE_CHORDS } from './keys/fringe-keys';
import { LIST_KEYS, MENU, RUN_COMMAND } from './menu';
import { VIEW_TYPE } from './protocol';

const category = 'Emacs Display';

const TOGGLE = 'emacsDisplay.toggleView';
const IN_TEXT_EDITOR = 'activeEditor =~ /^workbench\\.editors\\.(files\\.textFileEditor|textResourceEditor)$/';
const IN_VIEW = `activeCustomEditorId == '${VIEW_TYPE}'`;

export default {
  customEditors: [
    { viewType: VIEW_TYPE, displayName: 'Emacs View', selector: [{ filenamePattern: '*' }], priority: 'option' },
  ],
  commands: [
    { command: 'emacsDisplay.openView', title: 'Open Emacs View', category },
    { command: 'emacsDisplay.openViewToSide', title: 'Open Emacs View to the Side', category },
    { command: TOGGLE, title: 'Toggle Emacs View', category, icon: '$(arrow-swap)' },
    { command: RUN_COMMAND, title: 'Run Emacs View Command', category },
    { command: LIST_KEYS, title: 'List Emacs View Keys', category },
    ...MENU.map(({ command, title }) => ({ command, title, category })),
  ],
  keybindings: [
    { command: TOGGLE, key: 'ctrl+k g', mac: 'cmd+k g', when: `editorTextFocus || ${IN_VIEW}` },
    // VS Code sees these chords of the view too, and would say that they are no command.
    ...['c', 'u', 'i', 'f', ...Object.values(FRINGE_CHORDS)].map((key) => ({
      command: 'noop',
      key: `ctrl+k ctrl+${key}`,
      mac: `cmd+k cmd+${key}`,
      when: `${IN_VIEW} && !inputFocus`,
    })),
  ],
  menus: {
    commandPalette: [
      { command: 'emacsDisplay.openView', when: 'editorIsOpen' },
      { command: 'emacsDisplay.openViewToSide', when: 'editorIsOpen' },
      { command: TOGGLE, when: 'editorIsOpen' },
      ...[RUN_COMMAND, LIST_KEYS, ...MENU.map(({ command }) => command)].map((command) => ({ command, when: IN_VIEW })),
    ],
    'webview/context': MENU.map(({ command, group }) => ({
      command,
      group,
      when: `webviewId == '${VIEW_TYPE}' && webviewSection == 'text'`,
    })),
    'editor/title': [{ command: TOGGLE, group: 'navigation', when: `${IN_TEXT_EDITOR} || ${IN_VIEW}` }],
  },
  configuration: {
    properties: {
      'emacsDisplay.view.keymap': {
        enum: ['vscode', 'emacs'],
        enumDescriptions: ["The keys of VS Code's editor", 'The keys of GNU Emacs'],
        default: 'vscode',
        scope: 'language-overridable',
        description: 'The keys that Emacs View starts from.',
      },
      'emacsDisplay.view.keys': {
        type: 'object',
        default: {},
        scope: 'application',
        additionalProperties: {
          type: ['string', 'null', 'object'],
          required: ['command'],
          properties: { command: { type: 'string' }, args: {} },
        },
        markdownDescription:
          'Binds keys in Emacs View. A key or chord, such as `ctrl+x ctrl+k`, gets the name of a command of the view or of VS Code, `{ "command", "args" }`, or `null` to leave it to VS Code. **List Emacs View Keys** shows the names.',
      },
      'emacsDisplay.view.fontset': {
        type: 'object',
        default: {},
        scope: 'language-overridable',
        additionalProperties: { type: 'string' },
        markdownDescription:
          'The font families that Emacs View uses for some characters. A key is a Unicode script, such as `Han`, or a range, such as `U+2190-21FF`. The first key that holds a character wins.',
      },
      'emacsDisplay.view.tokenColors': {
        enum: ['theme', 'faces'],
        markdownEnumDescriptions: [
          "The colour theme's, under the `font-lock-*` faces that you have customized",
          'Those of all the `font-lock-*` faces',
        ],
        default: 'theme',
        description: 'The colours that code has in Emacs View.',
      },
      'emacsDisplay.view.follow': {
        type: 'boolean',
        default: true,
        scope: 'language-overridable',
        description:
          'Keeps the cursor and scroll position of Emacs View in step with a visible text editor of the same document.',
      },
    },
  },
};
