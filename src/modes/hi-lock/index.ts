// Draws the highlights that the commands have added to a file.

import type { Rule } from '../../api/types';
import { languageOf, type ModeContext } from '../mode';
import type { Highlight, Options, Saved } from './declaration';
import { regexpOf } from './patterns';

/** What a person has asked for by hand goes over what modes and rules do by themselves. */
const PRIORITY = 100;

/** How much of a highlight's text names its rule. */
const NAME_LENGTH = 100;

function ruleOf(highlight: Highlight, index: number, languageId: string): Rule {
  const { kind, text, face } = highlight;
  const { pattern, flags } = regexpOf(highlight, languageId);
  const name = `hi-lock: ${text.slice(0, NAME_LENGTH)}`;
  if (kind !== 'lines') return { name, pattern, flags, properties: { face, priority: PRIORITY + index } };
  return {
    name,
    pattern: `^(?=.*?(?:${pattern})).*\\n?`,
    flags,
    properties: { face: { inherit: face, extend: true }, priority: PRIORITY - 1 },
  };
}

export default function hiLock({ buffer, saved, report }: ModeContext<Options, Saved>): void {
  for (const rule of (saved?.highlights ?? []).map((highlight, index) => ruleOf(highlight, index, languageOf(buffer))))
    buffer.addRule({ ...rule, onStop: (cause) => report(`"${rule.name}" is switched off: ${cause}`) });
}
