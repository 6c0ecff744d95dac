// Draws the highlights that the commands have added to a file.

import type { Rule } from '../../api/types';
import { languageOf, type ModeContext } from '../mode';
import type { Highlight, Options, Saved } from './declaration';
import { patternOf } from './patterns';

/** A highlight that a person has asked for goes over what modes and rules draw by themselves. */
const PRIORITY = 100;

/** How much of a highlight's text names its rule. */
const NAME_LENGTH = 100;

function ruleOf(highlight: Highlight, index: number, languageId: string): Rule {
  const { kind, text, face } = highlight;
  return {
    name: `hi-lock: ${text.slice(0, NAME_LENGTH)}`,
    ...patternOf(highlight, languageId),
    properties:
      kind === 'lines'
        ? { face: { inherit: face, extend: true }, priority: PRIORITY - 1 }
        : { face, priority: PRIORITY + index },
  };
}

export default function hiLock({ buffer, saved, report }: ModeContext<Options, Saved>): void {
  for (const rule of (saved?.highlights ?? []).map((highlight, index) => ruleOf(highlight, index, languageOf(buffer))))
    buffer.addRule({ ...rule, onStop: (cause) => report(`"${rule.name}" is switched off: ${cause}`) });
}
