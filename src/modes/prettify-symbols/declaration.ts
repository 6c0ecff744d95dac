import * as v from 'valibot';
import { reveal } from '../../api/validation/properties';
import type { ModeDeclaration } from '../mode';
import { off, option, someText } from '../options';

const OPTIONS = v.strictObject({
  symbols: option(
    v.record(someText, v.union([v.string(), off])),
    {},
    "What to show for a word or operator, over the language's table. `false` leaves one as it is.",
  ),
  reveal: option(reveal, 'point', 'When a symbol shows as it is written.'),
});
export type Options = v.InferOutput<typeof OPTIONS>;

export const prettifySymbols: ModeDeclaration<Options> = {
  name: 'prettify-symbols',
  title: 'Prettify Symbols',
  description: 'Shows words and operators as symbols, such as `lambda` as λ, outside strings and comments.',
  options: OPTIONS,
  load: () => import('.'),
};
