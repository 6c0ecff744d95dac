import { MODES } from '../../modes/catalog';
import { toggleCommandOf } from '../../modes/mode';

function step(id: string, title: string, description: string, completionEvents: string[]): object {
  return { id, title, description, media: { markdown: `media/walkthrough/${id}.md` }, completionEvents };
}

const openSetting = (name: string): string =>
  `command:workbench.action.openSettingsJson?${encodeURIComponent(JSON.stringify({ revealSetting: { key: `emacsDisplay.${name}`, edit: true } }))}`;

export default {
  walkthroughs: [
    {
      id: 'gettingStarted',
      title: 'Get Started with Emacs Display',
      description: 'What you bring, faces, rules, modes and Emacs View, in five steps.',
      steps: [
        step(
          'bring',
          'Bring your theme or your highlights',
          "One command takes an Emacs theme, and one the settings of Highlight and similar extensions.\n[Import Emacs Theme](command:emacsDisplay.importTheme)\n[Import Other Extensions' Settings](command:emacsDisplay.importExtensionSettings)",
          ['onCommand:emacsDisplay.importTheme', 'onCommand:emacsDisplay.importExtensionSettings'],
        ),
        step(
          'faces',
          'Name a look: faces',
          `A face is a named set of colours and font attributes. See those that exist, then change one or add your own.\n[List Faces](command:emacsDisplay.listFaces)\n[Edit Faces](${openSetting('faces')})`,
          ['onCommand:emacsDisplay.listFaces', 'onSettingChanged:emacsDisplay.faces'],
        ),
        step(
          'rules',
          'Say where it goes: rules',
          `A rule finds text with a regular expression, and colours it, hides it, replaces it or makes it a button.\n[Edit Rules](${openSetting('rules')})`,
          ['onSettingChanged:emacsDisplay.rules'],
        ),
        step(
          'modes',
          'Turn on a mode',
          `Outlines, readable Markdown, aligned CSV, symbols and inline problems are built in.\n[Choose Modes](${openSetting('modes')})\nOr try one in a file with a [Toggle command](command:workbench.action.quickOpen?%22%3EEmacs%20Display%3A%20Toggle%20%22).`,
          ['onSettingChanged:emacsDisplay.modes', ...MODES.map((mode) => `onCommand:${toggleCommandOf(mode)}`)],
        ),
        step(
          'emacs-view',
          'Work in Emacs View',
          `The same file with both fringes, margins, tall rows and full-size images, and with Emacs's keys if you like.\n[Open Emacs View](command:emacsDisplay.openView)\n[Choose the Keymap](${openSetting('view.keymap')})`,
          ['onCommand:emacsDisplay.openView', 'onCommand:emacsDisplay.toggleView'],
        ),
      ],
    },
  ],
};
