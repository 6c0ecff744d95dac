import { faceSpec } from '../../api/validation/faces';
import { variables } from '../../api/validation/variables';
import { BASIC_FACES } from '../../engine/faces/basic-faces';
import { namedSetting, settingSchema } from './json-schema';
import { bitmapSetting } from './schemas';

export default {
  configuration: {
    properties: {
      'emacsDisplay.faces': {
        ...namedSetting(faceSpec, {
          description:
            'Faces by name: new ones for rules to use, or your own look for one that exists, such as `font-lock-comment-face`. `false` turns an entry off.',
          unrolled: ['light', 'dark'],
          snippets: { Face: { foreground: '${2:orange}', weight: 'bold' } },
        }),
        propertyNames: { examples: Object.keys(BASIC_FACES) },
      },
      'emacsDisplay.variables': {
        ...settingSchema(variables),
        scope: 'language-overridable',
        default: {},
        markdownDescription:
          'The display variables of Emacs, in camelCase, such as `indicateBufferBoundaries` and `showTrailingWhitespace`.',
      },
      'emacsDisplay.fringeBitmaps': {
        ...namedSetting(bitmapSetting, {
          description:
            'Bitmaps by name, for `leftFringe` and `rightFringe` in a `display` property. A standard bitmap can be redefined too.',
          snippets: { Bitmap: { rows: ['.XX.', 'XXXX', 'XXXX', '.XX.'] } },
        }),
        scope: 'window',
      },
    },
  },
};
