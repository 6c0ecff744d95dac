// Markdown and Org are drawn with the faces that markdown-mode and Org have in Emacs, so that an imported theme's take
// effect. Those inherit from the `markup-*` faces, which change both formats at once.

import type { FaceSpec } from '../../api/types';
import { BLUE, GREEN, type Hue, ink, ORANGE, PINK, PURPLE, RED, TEAL, YELLOW } from '../hues';

const bold = (hue: Hue): FaceSpec => ({ ...ink(hue), weight: 'bold' });

/** Faces that only inherit, by their parent. */
const CHILDREN: Readonly<Record<string, readonly string[]>> = {
  'markup-bold': ['markdown-bold-face', 'org-list-dt'],
  'markup-italic': ['markdown-italic-face'],
  'markup-strike': ['markdown-strike-through-face'],
  'markup-code': ['markdown-inline-code-face', 'org-code', 'org-verbatim'],
  'markup-block': ['markdown-code-face', 'markdown-pre-face', 'markdown-metadata-value-face', 'org-block'],
  'markup-link': ['markdown-link-face', 'markdown-plain-url-face', 'org-link'],
  'markup-quote': ['markdown-blockquote-face', 'org-quote', 'org-verse'],
  'markup-bullet': ['markdown-list-face', 'markdown-gfm-checkbox-face', 'org-checkbox'],
  'markup-mark': [
    'markdown-markup-face',
    'markdown-comment-face',
    'markdown-hr-face',
    'markdown-language-keyword-face',
    'markdown-reference-face',
    'markdown-table-face',
    'org-document-info-keyword',
    'org-drawer',
    'org-headline-done',
    'org-meta-line',
    'org-special-keyword',
  ],
  'org-block-begin-line': ['org-block-end-line'],
  'org-done': ['org-checkbox-statistics-done'],
  'org-todo': ['org-checkbox-statistics-todo'],
};

export const FACES: Readonly<Record<string, FaceSpec>> = {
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
  'markup-table-header': { inherit: 'bold' },

  'markdown-math-face': ink(TEAL),
  'markdown-footnote-marker-face': ink(PURPLE),
  'markdown-alert-note-face': bold(BLUE),
  'markdown-alert-tip-face': bold(GREEN),
  'markdown-alert-important-face': bold(PURPLE),
  'markdown-alert-warning-face': bold(YELLOW),
  'markdown-alert-caution-face': bold(RED),

  'org-todo': bold(RED),
  'org-done': bold(GREEN),
  'org-priority': ink(ORANGE),
  'org-tag': { inherit: 'shadow', weight: 'normal' },
  'org-date': ink(TEAL),
  'org-footnote': ink(PURPLE),
  'org-macro': ink(PINK),
  'org-target': { underline: true },
  'org-table': { documentation: 'A table, with its text.' },
  'org-property-value': { documentation: "A property's value in a drawer." },
  'org-document-title': { ...bold(BLUE), height: 1.25 },
  'org-document-info': ink(BLUE),
  'org-block-begin-line': { inherit: ['org-meta-line', 'markup-block'] },
  'org-hide': { foreground: 'theme:editor.background', documentation: 'Leading stars that are hidden.' },

  ...Object.fromEntries(
    Object.entries(CHILDREN).flatMap(([inherit, names]) => names.map((name) => [name, { inherit }])),
  ),
};
