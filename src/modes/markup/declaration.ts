import * as v from 'valibot';
import { reveal } from '../../api/validation/properties';
import { MARKUP_LANGUAGES, type ModeDeclaration } from '../mode';
import { columns, off, option } from '../options';
import { FACES } from './faces';

const OPTIONS = v.strictObject({
  reveal: option(reveal, 'point', 'When marks and link targets show.'),
  images: option(v.boolean(), true, 'Shows local images in the text.'),
  bullet: option(v.union([v.string(), off]), '•', 'What to show for the bullet of a list item.'),
  tableWidth: option(columns, 120, 'A table is not padded to more columns than this, since its rows would wrap.'),
  indent: option(v.boolean(), false, 'In Org, indents text by the level of its heading, as `org-indent-mode` does.'),
  hideLeadingStars: option(v.boolean(), false, "In Org, hides all of a heading's stars but the last."),
  prettyEntities: option(v.boolean(), false, 'In Org, shows `\\alpha` as α, and `x^{2}` with its 2 raised.'),
});
export type Options = v.InferOutput<typeof OPTIONS>;

export const markup: ModeDeclaration<Options> = {
  name: 'markup',
  title: 'Markup',
  description: 'Shows Markdown and Org as they read: marks and link targets hidden, links as buttons, images in place.',
  languages: MARKUP_LANGUAGES,
  options: OPTIONS,
  faces: FACES,
  load: () => import('.'),
};
