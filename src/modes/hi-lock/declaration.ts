import * as v from 'valibot';
import type { FaceSpec } from '../../api/types';
import { STRONG } from '../hues';
import type { ModeCommand, ModeDeclaration } from '../mode';
import { option, someNames } from '../options';

const SYNTAX = v.picklist(['javascript', 'emacs']);

const OPTIONS = v.strictObject({
  faces: option(
    someNames,
    ['hi-yellow', 'hi-pink', 'hi-green', 'hi-blue', 'hi-salmon', 'hi-aquamarine'],
    'The faces that new highlights take in turn.',
  ),
  syntax: v.optional(
    v.pipe(SYNTAX, v.description('The dialect of the regexps that you give from now on. Defaults to "javascript".')),
  ),
  askForFace: option(v.boolean(), false, 'Asks which face to use for each highlight.'),
});
export type Options = v.InferOutput<typeof OPTIONS>;

const marker = (color: string): FaceSpec => ({
  light: { background: `${color}88` },
  dark: { background: color + STRONG },
  highContrast: { box: { lineWidth: -1, color } },
  documentation: 'A highlight of hi-lock.',
});

const SAVED = v.object({
  version: v.literal(1),
  highlights: v.array(
    v.object({
      kind: v.picklist(['regexp', 'phrase', 'symbol', 'lines']),
      /** The regexp, phrase or symbol, as the user gave it. */
      text: v.string(),
      /** The dialect of a regexp, if one was chosen. */
      syntax: v.optional(SYNTAX),
      face: v.string(),
    }),
  ),
});
export type Saved = v.InferOutput<typeof SAVED>;
export type Highlight = Saved['highlights'][number];

const highlight = (kind: Highlight['kind'], id: string, title: string): ModeCommand<Options, Saved> => ({
  id,
  title,
  run: async (context, args) => (await import('./commands')).addHighlight(context, kind, args),
});

export const hiLock: ModeDeclaration<Options, Saved> = {
  name: 'hi-lock',
  title: 'Hi-Lock',
  description:
    'Shows the highlights that the Highlight commands have added to a file. It is on wherever there are some.',
  options: OPTIONS,
  faces: {
    'hi-yellow': marker('#ffd633'),
    'hi-pink': marker('#ff7ab8'),
    'hi-green': marker('#5fd96b'),
    'hi-blue': marker('#5cadff'),
    'hi-salmon': marker('#ff9466'),
    'hi-aquamarine': marker('#4fe3cf'),
  },
  saved: SAVED,
  commands: [
    highlight('regexp', 'emacsDisplay.highlightRegexp', 'Highlight Regexp...'),
    highlight('phrase', 'emacsDisplay.highlightPhrase', 'Highlight Phrase...'),
    highlight('symbol', 'emacsDisplay.highlightSymbolAtPoint', 'Highlight Symbol at Point'),
    highlight('lines', 'emacsDisplay.highlightLinesMatchingRegexp', 'Highlight Lines Matching Regexp...'),
    {
      id: 'emacsDisplay.unhighlightRegexp',
      title: 'Unhighlight...',
      run: async (context, args) => (await import('./commands')).removeHighlight(context, args),
    },
  ],
  load: () => import('.'),
};
