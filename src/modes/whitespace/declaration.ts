import * as v from 'valibot';
import { badge, PINK, STRONG, YELLOW } from '../hues';
import type { ModeDeclaration } from '../mode';
import { columns, option } from '../options';

const WHITESPACE_STYLES = [
  'tabs',
  'spaces',
  'boundarySpaces',
  'hardSpaces',
  'newlines',
  'trailing',
  'spaceBeforeTab',
  'longLines',
] as const;
export type WhitespaceStyle = (typeof WHITESPACE_STYLES)[number];

const OPTIONS = v.strictObject({
  style: option(
    v.array(v.picklist(WHITESPACE_STYLES)),
    ['tabs', 'boundarySpaces', 'hardSpaces', 'trailing', 'spaceBeforeTab'],
    'What to mark.',
  ),
  lineColumn: option(columns, 80, 'The column past which `longLines` marks text.'),
});
export type Options = v.InferOutput<typeof OPTIONS>;

export const whitespace: ModeDeclaration<Options> = {
  name: 'whitespace',
  title: 'Whitespace',
  description: 'Marks tabs and spaces, and colours trailing blanks.',
  options: OPTIONS,
  faces: {
    'whitespace-space': { foreground: '#80808080' },
    'whitespace-tab': { inherit: 'whitespace-space' },
    'whitespace-newline': { inherit: 'whitespace-space' },
    'whitespace-hspace': {
      ...badge(YELLOW),
      underline: true,
      documentation: 'A no-break space, or another that is not the plain one.',
    },
    'whitespace-trailing': { background: `#f0524f${STRONG}` },
    'whitespace-space-before-tab': { background: `#f5a033${STRONG}` },
    'whitespace-line': { ...badge(PINK), documentation: 'The part of a line past `lineColumn`.' },
  },
  load: () => import('.'),
};
