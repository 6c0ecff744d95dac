import type { Rope } from '../../../engine/buffer/rope';
import type { Selection } from '../../../engine/redisplay/terminal';
import { PLAIN_TEXT } from './language';
import { USUAL_OPTIONS, WITHOUT_PAIRS } from './options';
import { type EditState, SHOWN_AS_WRITTEN } from './state';

/** A state for text that is not a document's, such as the answer at a prompt. A key types only itself there. */
export const plainState = (text: Rope, selections: readonly Selection[]): EditState => ({
  text,
  selections,
  options: { ...USUAL_OPTIONS, ...WITHOUT_PAIRS, useTabStops: false, autoIndent: 'none', trimAutoWhitespace: false },
  language: PLAIN_TEXT,
  shown: SHOWN_AS_WRITTEN,
  autoIndented: [],
});
