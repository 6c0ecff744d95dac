// The faces, bitmaps and icons of the built-in modes. They are defined before any mode loads, so that rules, themes
// and List Faces can use them.

import type { Client, FaceSpec, FringeBitmap } from '../api/types';

/** A hue as ink on a light and on a dark background. */
type Hue = readonly [light: string, dark: string];

const RED: Hue = ['#c4262e', '#ff7b72'];
const ORANGE: Hue = ['#a84e00', '#ffa657'];
const YELLOW: Hue = ['#856100', '#e9c35a'];
const GREEN: Hue = ['#1a7534', '#7ed491'];
const TEAL: Hue = ['#0b7176', '#5ccfc9'];
const BLUE: Hue = ['#0b5cc4', '#79b8ff'];
const PURPLE: Hue = ['#7a3fc9', '#c9a4ff'];
const PINK: Hue = ['#b42a78', '#f79ac9'];

/** Backgrounds are translucent, so that the selection and the current line show through. */
const FAINT = '22';
const STRONG = '55';
const GREY_WASH = '#8080801f';

const ink = ([light, dark]: Hue): FaceSpec => ({ light: { foreground: light }, dark: { foreground: dark } });

const badge = ([light, dark]: Hue): FaceSpec => ({
  light: { foreground: light, background: light + FAINT },
  dark: { foreground: dark, background: dark + FAINT },
});

const marker = (color: string): FaceSpec => ({
  light: { background: `${color}88` },
  dark: { background: color + STRONG },
  highContrast: { box: { lineWidth: -1, color } },
  documentation: 'A highlight of hi-lock.',
});

const heading = (hue: Hue, height?: number): FaceSpec => ({
  ...ink(hue),
  weight: 'bold',
  ...(height && { height }),
  documentation: 'A heading of that level.',
});

const FACES: Readonly<Record<string, FaceSpec>> = {
  'hi-yellow': marker('#ffd633'),
  'hi-pink': marker('#ff7ab8'),
  'hi-green': marker('#5fd96b'),
  'hi-blue': marker('#5cadff'),
  'hi-salmon': marker('#ff9466'),
  'hi-aquamarine': marker('#4fe3cf'),

  'outline-1': heading(BLUE, 1.25),
  'outline-2': heading(PURPLE, 1.12),
  'outline-3': heading(TEAL),
  'outline-4': heading(ORANGE),
  'outline-5': heading(GREEN),
  'outline-6': heading(PINK),
  'outline-7': heading(YELLOW),
  'outline-8': heading(RED),
  'outline-mark': {
    inherit: 'shadow',
    weight: 'normal',
    documentation: 'The marks of a heading, its button and its ellipsis.',
  },

  'markup-bold': { inherit: 'bold' },
  'markup-italic': { inherit: 'italic' },
  'markup-underline': { inherit: 'underline' },
  'markup-strike': { strikeThrough: true },
  'markup-code': { ...ink(ORANGE), background: GREY_WASH, documentation: 'Code in a line of prose.' },
  'markup-block': { background: '#80808014', extend: true, documentation: 'A block of code.' },
  'markup-link': { inherit: 'link' },
  'markup-image': { inherit: ['italic', 'shadow'], documentation: 'The description of an image.' },
  'markup-quote': { inherit: 'italic' },
  'markup-bullet': ink(BLUE),
  'markup-mark': {
    inherit: 'shadow',
    documentation: 'Marks and link targets while they show, and the edges of blocks.',
  },

  'align-columns-header': { ...ink(BLUE), weight: 'bold' },
  'align-columns-separator': { foreground: '#80808099' },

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

  'glyphless-warning': { ...badge(ORANGE), documentation: 'Goes over `glyphless-char` in glyphless mode.' },

  'hl-todo': { ...badge(YELLOW), weight: 'bold', documentation: 'Work that is left to do.' },
  'hl-todo-fixme': { ...badge(RED), inherit: 'hl-todo', documentation: 'Something that is wrong.' },
  'hl-todo-hack': { ...badge(PURPLE), inherit: 'hl-todo', documentation: 'Something that works, but badly.' },
  'hl-todo-note': { ...badge(BLUE), inherit: 'hl-todo', documentation: 'Something worth knowing.' },

  'bug-reference': { inherit: 'link' },

  'diagnostics-error': ink(RED),
  'diagnostics-warning': ink(YELLOW),
  'diagnostics-note': ink(BLUE),
  'diagnostics-error-message': { ...badge(RED), slant: 'italic', weight: 'normal' },
  'diagnostics-warning-message': { ...badge(YELLOW), slant: 'italic', weight: 'normal' },
  'diagnostics-note-message': { ...badge(BLUE), slant: 'italic', weight: 'normal' },

  'debug-arrow': { foreground: 'theme:debugIcon.breakpointCurrentStackframeForeground' },
  'debug-arrow-line': { background: 'theme:editor.stackFrameHighlightBackground', extend: true },
};

const BITMAPS: Readonly<Record<string, FringeBitmap>> = {
  'diagnostics-mark': { rows: ['.XXXX...', 'XXXXXX..', 'XXXXXX..', 'XXXXXX..', 'XXXXXX..', '.XXXX...'] },
  'debug-arrow': {
    rows: ['...X....', '...XX...', '...XXX..', 'XXXXXXX.', 'XXXXXXXX', 'XXXXXXX.', '...XXX..', '...XX...', '...X....'],
  },
};

export function defineLooks(client: Client): void {
  for (const [name, spec] of Object.entries(FACES)) client.defineFace(name, spec);
  for (const [name, bitmap] of Object.entries(BITMAPS)) client.defineFringeBitmap(name, bitmap);
  client.setFringeBitmapFace('debug-arrow', 'debug-arrow');
  client.defineIcon('outline-open', {
    symbol: ['▾'],
    text: ['v'],
    face: 'outline-mark',
    helpEcho: 'Hide this section',
  });
  client.defineIcon('outline-close', {
    symbol: ['▸'],
    text: ['>'],
    face: 'outline-mark',
    helpEcho: 'Show this section',
  });
}
