import * as v from 'valibot';
import type { ModeDeclaration } from '../mode';
import { option } from '../options';

const OPTIONS = v.strictObject({
  highlightLine: option(v.boolean(), true, 'Gives the line the face `debug-arrow-line`.'),
});
export type Options = v.InferOutput<typeof OPTIONS>;

export const debugArrow: ModeDeclaration<Options> = {
  name: 'debug-arrow',
  title: 'Debug Arrow',
  description: 'Points the overlay arrow at the line where the debugger has stopped.',
  options: OPTIONS,
  faces: {
    'debug-arrow': { foreground: 'theme:debugIcon.breakpointCurrentStackframeForeground' },
    'debug-arrow-line': { background: 'theme:editor.stackFrameHighlightBackground', extend: true },
  },
  fringeBitmaps: {
    'debug-arrow': {
      rows: [
        '...X....',
        '...XX...',
        '...XXX..',
        'XXXXXXX.',
        'XXXXXXXX',
        'XXXXXXX.',
        '...XXX..',
        '...XX...',
        '...X....',
      ],
      face: 'debug-arrow',
    },
  },
  load: () => import('.'),
};
