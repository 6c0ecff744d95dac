import { namedSetting } from '../../host/settings/json-schema';
import { ruleSchema } from './schema';

const TEXT = ['face', 'display', 'display.space', 'display.image', 'beforeString', 'afterString'];

export default {
  configuration: {
    properties: {
      'emacsDisplay.rules': namedSetting(ruleSchema, {
        description:
          'Rules by name. Each gives the matches of a `pattern` a face, hides or replaces them, or makes them buttons. Strings expand `$0`, `$1` and `$<name>`. `false` turns a rule off.',
        unrolled: [...TEXT, 'groups.face', 'groups.display'],
        snippets: {
          Highlight: { pattern: '${2:TODO}', face: '${3:warning}' },
          Replace: { pattern: '${2:lambda}', display: '${3:λ}' },
          'Hide a group': { pattern: '${2:id=(\\\\S+)}', groups: { 1: { invisible: true } } },
        },
      }),
    },
  },
};
