// The parts from which modes build the schemas of their options.

import * as v from 'valibot';
import { integerIn } from '../api/validation/basics';

const EMPTY = 'It cannot be empty.';

/** An option with a default. Its description shows in settings.json. */
export function option<Value>(
  schema: v.GenericSchema<Value>,
  fallback: NoInfer<NonNullable<Value>>,
  description: string,
): v.OptionalSchema<v.GenericSchema<Value>, NonNullable<Value>> {
  return v.optional(v.pipe(schema, v.description(description)), fallback);
}

export const someText = v.pipe(v.string(), v.nonEmpty(EMPTY));
export const someNames = v.pipe(v.array(v.string()), v.nonEmpty(EMPTY));
export const columns = integerIn(1, 10_000);
export const off = v.literal(false);

/** A string option that has no default. */
export const text = (description: string) => v.optional(v.pipe(someText, v.description(description)));
