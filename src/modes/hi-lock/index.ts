// Draws the highlights that the commands have added to a file.

import type { ModeContext } from '../mode';
import { applyRules, type Rule } from '../rules/apply';
import type { Highlight, Options, Saved } from './declaration';
import { regexpOf } from './patterns';

/** What a person has asked for by hand goes over what modes and rules do by themselves. */
const PRIORITY = 100;

function ruleOf(highlight: Highlight, index: number): Rule {
  const { kind, text, face } = highlight;
  const { pattern, flags } = regexpOf(highlight);
  const name = `hi-lock: ${text}`;
  if (kind !== 'lines') return { name, pattern, flags, properties: { face, priority: PRIORITY + index } };
  return {
    name,
    pattern: `^(?=.*?(?:${pattern})).*\\n?`,
    flags,
    properties: { face: { inherit: face, extend: true }, priority: PRIORITY - 1 },
  };
}

export default function hiLock({ buffer, saved, report }: ModeContext<Options, Saved>): void {
  applyRules(buffer, (saved?.highlights ?? []).map(ruleOf), {
    onStop: ({ name }, cause) => report(`"${name}" is switched off: ${cause}`),
  });
}
