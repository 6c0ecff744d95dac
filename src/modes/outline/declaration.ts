import * as v from 'valibot';
import type { FaceSpec } from '../../api/types';
import { BLUE, GREEN, type Hue, ink, ORANGE, PINK, PURPLE, RED, TEAL, YELLOW } from '../hues';
import { MARKUP_LANGUAGES, type ModeCommand, type ModeDeclaration } from '../mode';
import { option } from '../options';
import type { OutlineCommand } from '.';

const OPTIONS = v.strictObject({
  buttons: option(v.boolean(), true, 'Puts a button before each heading, which hides or shows its section.'),
  tabCycles: option(v.boolean(), true, 'On a heading, Tab cycles its section and Shift+Tab the whole file.'),
});
export type Options = v.InferOutput<typeof OPTIONS>;

const heading = (hue: Hue, height?: number): FaceSpec => ({
  ...ink(hue),
  weight: 'bold',
  ...(height && { height }),
  documentation: 'A heading of that level.',
});

const levelFaces = (count: number, faceOf: (level: number) => [string, FaceSpec]): Record<string, FaceSpec> =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => faceOf(index + 1)));

const command = (name: OutlineCommand, id: string, title: string): ModeCommand<Options> => ({
  id,
  title,
  async run({ window, turnOn }) {
    const buffer = await turnOn();
    if (buffer) (await import('.')).runOutlineCommand(name, buffer, window.point);
  },
});

export const outline: ModeDeclaration<Options> = {
  name: 'outline',
  title: 'Outline',
  description: 'Gives Markdown and Org headings their faces, and hides and shows their sections.',
  languages: MARKUP_LANGUAGES,
  options: OPTIONS,
  faces: {
    'outline-1': heading(BLUE, 1.25),
    'outline-2': heading(PURPLE, 1.12),
    'outline-3': heading(TEAL),
    'outline-4': heading(ORANGE),
    'outline-5': heading(GREEN),
    'outline-6': heading(PINK),
    'outline-7': heading(YELLOW),
    'outline-8': heading(RED),
    ...levelFaces(8, (level) => [`org-level-${level}`, { inherit: `outline-${level}` }]),
    ...levelFaces(6, (level) => [
      `markdown-header-face-${level}`,
      { inherit: ['markdown-header-face', `outline-${level}`] },
    ]),
    'markdown-header-face': { documentation: 'What Markdown headings of all levels have in common.' },
    'markdown-header-delimiter-face': { inherit: 'outline-mark' },
    'outline-mark': {
      inherit: 'shadow',
      weight: 'normal',
      documentation: 'The marks of a heading, its button and its ellipsis.',
    },
  },
  icons: {
    'outline-open': { symbol: ['▾'], text: ['v'], face: 'outline-mark', helpEcho: 'Hide this section' },
    'outline-close': { symbol: ['▸'], text: ['>'], face: 'outline-mark', helpEcho: 'Show this section' },
  },
  commands: [
    command('cycle', 'emacsDisplay.outlineCycle', 'Outline: Cycle Section'),
    command('cycleBuffer', 'emacsDisplay.outlineCycleBuffer', 'Outline: Cycle File'),
    command('showAll', 'emacsDisplay.outlineShowAll', 'Outline: Show All'),
  ],
  load: () => import('.'),
};
