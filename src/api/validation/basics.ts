import * as v from 'valibot';
import { LIMITS } from './limits';

/** A key that may be left out. Its description shows in settings.json. */
export function optional<S extends v.GenericSchema>(schema: S, description: string): v.OptionalSchema<S, undefined> {
  return v.optional(v.pipe(schema, v.description(description)) as unknown as S);
}

/** A key that may be left out, or be nil. */
export function nilable<S extends v.GenericSchema>(schema: S, description: string): v.NullishSchema<S, undefined> {
  return v.nullish(v.pipe(schema, v.description(description)) as unknown as S);
}

export function numberIn(least: number, most: number): v.GenericSchema<number> {
  const message = ({ received }: v.BaseIssue<unknown>): string =>
    `Expected a number from ${least} to ${most}, not ${received}.`;
  return v.pipe(v.number(), v.minValue(least, message), v.maxValue(most, message));
}

export function integerIn(least: number, most: number): v.GenericSchema<number> {
  return v.pipe(
    numberIn(least, most),
    v.integer(({ received }) => `Expected a whole number, not ${received}.`),
  );
}

export function stringUpTo(limit: number): v.GenericSchema<string> {
  return v.pipe(
    v.string(),
    v.check((text) => text.length <= limit, `The string is longer than the limit of ${limit} characters.`),
  );
}

export const name = stringUpTo(LIMITS.nameLength);
export const text = stringUpTo(LIMITS.stringLength);
export const side = v.picklist(['left', 'right']);

const tooLarge = `A bitmap has from 1 to ${LIMITS.bitmapSide} rows, of at most ${LIMITS.bitmapSide} pixels.`;

export const bitmapRows = v.pipe(
  v.array(
    v.pipe(
      v.string(),
      v.maxLength(LIMITS.bitmapSide, tooLarge),
      v.regex(/^[X. ]*$/, 'A row has "X" for a pixel and "." for none.'),
    ),
  ),
  v.minLength(1, tooLarge),
  v.maxLength(LIMITS.bitmapSide, tooLarge),
);
