import * as v from 'valibot';
import { badge, ORANGE } from '../hues';
import type { ModeDeclaration } from '../mode';
import { option } from '../options';

const OPTIONS = v.strictObject({
  method: option(v.picklist(['acronym', 'hex-code', 'empty-box']), 'acronym', 'How to show an invisible character.'),
  allow: option(
    v.array(
      v.pipe(
        v.string(),
        v.check((char) => /^[^]$/u.test(char), 'Expected one character.'),
      ),
    ),
    [],
    'Characters to leave unmarked.',
  ),
});
export type Options = v.InferOutput<typeof OPTIONS>;

export const glyphless: ModeDeclaration<Options> = {
  name: 'glyphless',
  title: 'Glyphless',
  description: 'Names the characters that draw as nothing or as a blank.',
  isOnByDefault: true,
  options: OPTIONS,
  faces: {
    'glyphless-warning': { ...badge(ORANGE), documentation: 'Goes over `glyphless-char` in glyphless mode.' },
  },
  load: () => import('.'),
};
