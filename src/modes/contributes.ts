import * as v from 'valibot';
import { settingSchema } from '../host/settings/json-schema';
import { MODES } from './catalog';
import { camelCase, toggleCommandOf } from './mode';

const command = (id: string, title: string): Record<string, string> => ({
  command: id,
  title,
  category: 'Emacs Display',
});

const modeSchemas = MODES.flatMap(({ name, options, description }) => {
  const schema = {
    ...settingSchema(v.union([v.boolean(), options])),
    markdownDescription: description,
  };
  const entries: [string, object][] = [[name, schema]];
  // The spelling in camelCase is accepted, but not offered.
  if (camelCase(name) !== name) entries.push([camelCase(name), { doNotSuggest: true }]);
  return entries;
});

export default {
  commands: [
    ...MODES.map((mode) => command(toggleCommandOf(mode), `Toggle ${mode.title} Mode`)),
    ...MODES.flatMap(({ commands = [] }) => commands.map(({ id, title }) => command(id, title))),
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
};
