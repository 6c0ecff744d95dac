import * as v from 'valibot';
import { badge, BLUE, ink, RED, YELLOW } from '../hues';
import type { ModeDeclaration } from '../mode';
import { columns, option } from '../options';
import { SEVERITIES } from './severities';

const OPTIONS = v.strictObject({
  severity: option(v.picklist(SEVERITIES), 'information', 'The mildest kind of problem to show.'),
  fringe: option(v.boolean(), true, 'Marks the line in the fringe.'),
  messages: option(v.boolean(), true, 'Shows the message after the line.'),
  maxWidth: option(columns, 100, 'A longer message is cut short, and shows whole on hover.'),
});
export type Options = v.InferOutput<typeof OPTIONS>;

export const diagnostics: ModeDeclaration<Options> = {
  name: 'diagnostics',
  title: 'Diagnostics',
  description: "Shows a line's problems as a mark in the fringe and a message after it.",
  options: OPTIONS,
  faces: {
    'diagnostics-error': ink(RED),
    'diagnostics-warning': ink(YELLOW),
    'diagnostics-note': ink(BLUE),
    'diagnostics-error-message': { ...badge(RED), slant: 'italic', weight: 'normal' },
    'diagnostics-warning-message': { ...badge(YELLOW), slant: 'italic', weight: 'normal' },
    'diagnostics-note-message': { ...badge(BLUE), slant: 'italic', weight: 'normal' },
  },
  fringeBitmaps: {
    'diagnostics-mark': { rows: ['.XXXX...', 'XXXXXX..', 'XXXXXX..', 'XXXXXX..', 'XXXXXX..', '.XXXX...'] },
  },
  load: () => import('.'),
};
