// Names the characters that draw as nothing or as a blank. The engine finds and draws them; the mode only asks.

import type { ModeContext } from '../mode';
import type { Options } from './declaration';

export default function glyphless({ buffer, options: { method, allow } }: ModeContext<Options>): void {
  const asTheyAre = Object.fromEntries(allow.map((char) => [char, null]));
  buffer.amendVariable('glyphlessCharDisplayControl', (control) => ({ 'no-ink': method, ...control }));
  buffer.amendVariable('glyphlessCharDisplay', (display) => ({ ...asTheyAre, ...display }));
  buffer.addFaceRemapping('glyphless-char', 'glyphless-warning');
}
