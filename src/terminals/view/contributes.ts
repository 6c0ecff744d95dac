import { VIEW_TYPE } from './protocol';

const category = 'Emacs Display';

export default {
  customEditors: [
    { viewType: VIEW_TYPE, displayName: 'Emacs View', selector: [{ filenamePattern: '*' }], priority: 'option' },
  ],
  commands: [
    { command: 'emacsDisplay.openView', title: 'Open Emacs View', category },
    { command: 'emacsDisplay.openViewToSide', title: 'Open Emacs View to the Side', category },
  ],
  menus: {
    commandPalette: [
      { command: 'emacsDisplay.openView', when: 'editorIsOpen' },
      { command: 'emacsDisplay.openViewToSide', when: 'editorIsOpen' },
    ],
  },
  configuration: {
    properties: {
      'emacsDisplay.view.fontset': {
        type: 'object',
        default: {},
        scope: 'language-overridable',
        additionalProperties: { type: 'string' },
        markdownDescription:
          'The font families that Emacs View uses for some characters. A key is a Unicode script, such as `Han`, or a range, such as `U+2190-21FF`. The first key that holds a character wins.',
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
