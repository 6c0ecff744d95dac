import * as v from 'valibot';
import { reveal } from '../../api/validation/properties';
import { BLUE, ink, ORANGE } from '../hues';
import { MARKUP_LANGUAGES, type ModeDeclaration } from '../mode';
import { off, option } from '../options';

const OPTIONS = v.strictObject({
  reveal: option(reveal, 'point', 'When marks and link targets show.'),
  images: option(v.boolean(), true, 'Shows local images in the text.'),
  bullet: option(v.union([v.string(), off]), '•', 'What to show for the bullet of a list item.'),
});
export type Options = v.InferOutput<typeof OPTIONS>;

export const markup: ModeDeclaration<Options> = {
  name: 'markup',
  title: 'Markup',
  description: 'Shows Markdown and Org as they read: marks and link targets hidden, links as buttons, images in place.',
  languages: MARKUP_LANGUAGES,
  options: OPTIONS,
  faces: {
    'markup-bold': { inherit: 'bold' },
    'markup-italic': { inherit: 'italic' },
    'markup-underline': { inherit: 'underline' },
    'markup-strike': { strikeThrough: true },
    'markup-code': { ...ink(ORANGE), background: '#8080801f', documentation: 'Code in a line of prose.' },
    'markup-block': { background: '#80808014', extend: true, documentation: 'A block of code.' },
    'markup-link': { inherit: 'link' },
    'markup-image': { inherit: ['italic', 'shadow'], documentation: 'The description of an image.' },
    'markup-quote': { inherit: 'italic' },
    'markup-bullet': ink(BLUE),
    'markup-mark': {
      inherit: 'shadow',
      documentation: 'Marks and link targets while they show, and the edges of blocks.',
    },
  },
  load: () => import('.'),
};
