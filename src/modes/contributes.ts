import * as v from 'valibot';
import { settingSchema } from '../host/settings/json-schema';
import { camelCase, MODE_NAMES, MODES, OPTIONS, toggleCommandOf } from './catalog';

const command = (id: string, title: string): Record<string, string> => ({
  command: id,
  title,
  category: 'Emacs Display',
});

const modeSchemas = MODE_NAMES.flatMap((name) => {
  const schema = {
    ...settingSchema(v.union([v.boolean(), OPTIONS[name]])),
    markdownDescription: MODES[name].description,
  };
  const entries: [string, object][] = [[name, schema]];
  // The spelling in camelCase is accepted, but not offered.
  if (camelCase(name) !== name) entries.push([camelCase(name), { doNotSuggest: true }]);
  return entries;
});

function step(id: string, title: string, description: string, completionEvents: string[]): object {
  return { id, title, description, media: { markdown: `media/walkthrough/${id}.md` }, completionEvents };
}

const openSetting = (name: string): string =>
  `command:workbench.action.openSettingsJson?${encodeURIComponent(JSON.stringify({ revealSetting: { key: `emacsDisplay.${name}`, edit: true } }))}`;

export default {
  commands: [
    ...MODE_NAMES.map((name) => command(toggleCommandOf(name), `Toggle ${MODES[name].title} Mode`)),
    command('emacsDisplay.highlightRegexp', 'Highlight Regexp...'),
    command('emacsDisplay.highlightPhrase', 'Highlight Phrase...'),
    command('emacsDisplay.highlightSymbolAtPoint', 'Highlight Symbol at Point'),
    command('emacsDisplay.highlightLinesMatchingRegexp', 'Highlight Lines Matching Regexp...'),
    command('emacsDisplay.unhighlightRegexp', 'Unhighlight...'),
    command('emacsDisplay.outlineCycle', 'Outline: Cycle Section'),
    command('emacsDisplay.outlineCycleBuffer', 'Outline: Cycle File'),
    command('emacsDisplay.outlineShowAll', 'Outline: Show All'),
  ],
  configuration: {
    properties: {
      'emacsDisplay.modes': {
        type: 'object',
        scope: 'language-overridable',
        default: {},
        markdownDescription:
          'The built-in modes, by name: `true`, `false`, or an object of options. `hl-todo` and `glyphless` are on unless turned off. ' +
          '`outline` and `markup` act only in Markdown and Org files, and `align-columns` only in CSV and TSV files.',
        properties: Object.fromEntries(modeSchemas),
        additionalProperties: false,
      },
    },
  },
  walkthroughs: [
    {
      id: 'gettingStarted',
      title: 'Get Started with Emacs Display',
      description: 'Faces, rules, modes and Emacs View, in four steps.',
      steps: [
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
          ['onSettingChanged:emacsDisplay.modes', ...MODE_NAMES.map((name) => `onCommand:${toggleCommandOf(name)}`)],
        ),
        step(
          'emacs-view',
          'See it all in Emacs View',
          'The same file with both fringes, margins, tall rows and full-size images.\n[Open Emacs View](command:emacsDisplay.openView)',
          ['onCommand:emacsDisplay.openView'],
        ),
      ],
    },
  ],
};
