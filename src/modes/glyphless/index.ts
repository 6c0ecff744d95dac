// Makes zero-width characters and bidi controls visible. The engine knows how to draw them; the mode only asks.

import type { ModeContext } from '../mode';
import type { Options } from './declaration';

/** Unicode counts these Arabic, Syriac and Kaithi signs as format controls, but they print. */
const PRINTING_CONTROLS = '\u0600\u0601\u0602\u0603\u0604\u0605\u06dd\u070f\u0890\u0891\u08e2\u{110bd}\u{110cd}';

export default function glyphless({ buffer, options: { method, allow } }: ModeContext<Options>): void {
  const asTheyAre = Object.fromEntries([...Array.from(PRINTING_CONTROLS), ...allow].map((char) => [char, null]));
  buffer.amendVariable('glyphlessCharDisplayControl', (control) => ({
    'format-control': method,
    'bidi-control': method,
    ...control,
  }));
  buffer.amendVariable('glyphlessCharDisplay', (display) => ({ ...asTheyAre, ...display }));
  buffer.addFaceRemapping('glyphless-char', 'glyphless-warning');
}
