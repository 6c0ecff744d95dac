import * as v from 'valibot';
import { type Pattern, SYNTAXES } from '../../rules/pattern';
import { name } from './basics';
import { type Path, ValueError } from './conform';
import { properties, reveal } from './properties';
import { didYouMean, quote } from './spelling';

const callback = v.optional(v.function());
const farEffects = { conceals: v.optional(v.boolean()), marksRuler: v.optional(v.boolean()) };

export const rule = v.strictObject({
  name: v.optional(name),
  pattern: v.pipe(
    v.unknown(),
    v.check((value) => typeof value === 'string' || value instanceof RegExp, 'Expected a string or a RegExp.'),
  ),
  syntax: v.optional(v.picklist(SYNTAXES)),
  flags: v.optional(name),
  scope: v.optional(name),
  reveal: v.optional(reveal),
  properties: v.optional(properties),
  groups: v.optional(v.record(name, properties)),
  propertiesOf: callback,
  ...farEffects,
  onStop: callback,
});

export const linePainterOptions = v.strictObject({
  name: v.optional(name),
  isJoined: callback,
  ...farEffects,
});

/** Throws unless the pattern has a group of this number or name. */
export function checkGroup({ names, program: { groupCount } }: Pattern, key: string, path: Path, advice = ''): void {
  const exists = /^\d+$/.test(key) ? Number(key) <= groupCount : names.has(key);
  if (!exists)
    throw new ValueError(
      path,
      `The pattern has no group ${quote(key)}.${didYouMean(key, /^\d/.test(key) ? [] : names.keys()) || advice}`,
    );
}
