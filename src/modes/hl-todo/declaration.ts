import * as v from 'valibot';
import { faceValue } from '../../api/validation/faces';
import { badge, BLUE, PURPLE, RED, YELLOW } from '../hues';
import type { ModeDeclaration } from '../mode';
import { off, option, someText } from '../options';

const OPTIONS = v.strictObject({
  keywords: option(
    v.record(someText, v.union([off, faceValue])),
    {},
    'The face of each keyword, over the built-in ones. `false` drops a keyword.',
  ),
});
export type Options = v.InferOutput<typeof OPTIONS>;

export const hlTodo: ModeDeclaration<Options> = {
  name: 'hl-todo',
  title: 'Highlight TODO',
  description: 'Highlights TODO, FIXME and the like in comments and prose.',
  isOnByDefault: true,
  options: OPTIONS,
  faces: {
    'hl-todo': { ...badge(YELLOW), weight: 'bold', documentation: 'Work that is left to do.' },
    'hl-todo-fixme': { ...badge(RED), inherit: 'hl-todo', documentation: 'Something that is wrong.' },
    'hl-todo-hack': { ...badge(PURPLE), inherit: 'hl-todo', documentation: 'Something that works, but badly.' },
    'hl-todo-note': { ...badge(BLUE), inherit: 'hl-todo', documentation: 'Something worth knowing.' },
  },
  load: () => import('.'),
};
