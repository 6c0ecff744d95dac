import { iconPreference, iconSpec } from '../../api/validation/icons';
import { ICON_TYPES } from '../../engine/icons/registry';
import { namedSetting, settingSchema } from '../settings/json-schema';

export default {
  commands: [{ command: 'emacsDisplay.clearImageCache', title: 'Clear Image Cache', category: 'Emacs Display' }],
  configuration: {
    properties: {
      'emacsDisplay.iconPreference': {
        ...settingSchema(iconPreference),
        default: ICON_TYPES,
        markdownDescription: 'The order in which the forms of an icon are tried. `["text"]` shows every icon as words.',
      },
      'emacsDisplay.icons': {
        ...namedSetting(iconSpec, {
          description:
            'Changes to icons, by name, such as `"outline-open": { "symbol": "▼" }`. A field given here replaces that field of the icon.',
          unrolled: ['image'],
          snippets: { 'An icon': { symbol: '${2:●}' } },
        }),
        scope: 'window',
      },
    },
  },
};
