// Valibot's own parser copies every object, knows one spelling of a name, and says of a union only that no option
// fits. So lists, objects and unions are walked here, and valibot judges the leaves.

import * as v from 'valibot';
import { foreignKeyAdvice } from './foreign-keys';
import { LIMITS } from './limits';
import {
  canonicalName,
  expectation,
  type ObjectShape,
  optionsFor,
  pipelineOf,
  requiredKeys,
  shapeOf,
  wordsOf,
} from './shapes';
import { didYouMean, either, quote } from './spelling';

type Schema = v.GenericSchema;
export type Path = readonly (string | number)[];

/** Writes a path in the form `display.space.width`, `face[1]` or `chars["."]`. */
export function formatPath(path: Path): string {
  const step = (key: string | number): string => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[\w:-]{1,60}$/.test(key) ? `.${key}` : `[${quote(key)}]`;
  };
  return path.map(step).join('').replace(/^\./, '');
}

/** A value that has none of the forms allowed for it. */
export class ValueError extends TypeError {
  constructor(
    readonly path: Path,
    readonly reason: string,
  ) {
    super(path.length > 0 ? `${formatPath(path)}: ${reason}` : reason);
  }
}

export interface ConformOptions {
  /** The name of the whole value, with which the path in an error begins. */
  readonly name?: string;
  /** Refuses the unknown keys of loose objects too. */
  readonly isStrict?: boolean;
  /** Tells the strings that will be filled in later. They pass wherever a string can stand. */
  readonly isTemplate?: (text: string) => boolean;
  /** Is called for each string that is not a template, once for each schema that accepted it. */
  readonly onString?: (schema: Schema, text: string) => void;
}

/** Why a value does not fit. It is returned, not thrown, and worded on demand, because most options of a union fail. */
class Refusal {
  readonly path: (string | number)[] = [];

  constructor(readonly explain: () => string) {}

  at(key: string | number): this {
    this.path.unshift(key);
    return this;
  }
}

const ABORT_EARLY = { abortEarly: true };

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function mismatch(schema: Schema, value: unknown): Refusal {
  return new Refusal(() => {
    const suggestion = typeof value === 'string' ? didYouMean(value, wordsOf(schema)) : '';
    return suggestion
      ? `${quote(value)} is not allowed here.${suggestion}`
      : `Expected ${expectation(schema)}, not ${quote(value)}.`;
  });
}

function unknownKey(key: string, known: readonly string[]): Refusal {
  const advice = (): string => foreignKeyAdvice(key, known) || didYouMean(key, known) || ` Use ${either(known)}.`;
  return new Refusal(() => `Unknown key ${quote(key)}.${advice()}`);
}

class Walk {
  private depth = 0;
  private parts = 0;

  constructor(private readonly options: ConformOptions) {}

  /** The canonical form of the value, or a `Refusal`. */
  value(schema: Schema, value: unknown): unknown {
    const { isTemplate, onString } = this.options;
    if (typeof value !== 'string') return this.piped(schema, value);
    if (isTemplate?.(value) && optionsFor([schema], value).length > 0) return value;
    const result = this.piped(schema, value);
    if (typeof result === 'string') onString?.(schema, result);
    return result;
  }

  private piped(schema: Schema, value: unknown): unknown {
    const pipeline = pipelineOf(schema);
    if (!pipeline) return this.plain(schema, value);
    const result = this.value(pipeline.base, value);
    if (result instanceof Refusal || !pipeline.actions) return result;
    const { output, issues } = v.safeParse(pipeline.actions, result, ABORT_EARLY);
    return issues ? new Refusal(() => issues[0].message) : output;
  }

  private plain(schema: Schema, value: unknown): unknown {
    const shape = shapeOf(schema);
    switch (shape.type) {
      case 'lazy':
        return this.value(shape.getter(), value);
      case 'optional':
        return value === undefined ? value : this.value(shape.wrapped, value);
      case 'nullable':
      case 'nullish': {
        if (value === null || (value === undefined && shape.type === 'nullish')) return value;
        const result = this.value(shape.wrapped, value);
        return result instanceof Refusal && value === false ? null : result;
      }
      case 'union':
        return this.union(schema, shape.options, value);
      case 'picklist':
        if (shape.options.includes(value as string)) return value;
        return (typeof value === 'string' ? canonicalName(shape, value) : undefined) ?? mismatch(schema, value);
      case 'array':
        return Array.isArray(value) ? this.list(value, () => shape.item) : mismatch(schema, value);
      case 'strict_tuple':
        if (!Array.isArray(value)) return mismatch(schema, value);
        return value.length === shape.items.length
          ? this.list(value, (index) => shape.items[index])
          : new Refusal(() => `Expected a list of ${shape.items.length}.`);
      case 'record':
        if (!isRecord(value)) return mismatch(schema, value);
        return this.members(
          value,
          (key) => this.value(shape.key, key),
          (_, member) => this.value(shape.value, member),
        );
      case 'strict_object':
      case 'loose_object':
        return isRecord(value) ? this.object(shape, value) : mismatch(schema, value);
      case 'boolean':
        return typeof value === 'boolean' || value === null ? value === true : mismatch(schema, value);
      default:
        return v.is(schema, value) ? value : mismatch(schema, value);
    }
  }

  private union(schema: Schema, all: readonly Schema[], value: unknown): unknown {
    const options = optionsFor(all, value);
    if (value === null && options.length === 0) {
      const asFalse = this.union(schema, all, false);
      return asFalse instanceof Refusal ? mismatch(schema, value) : asFalse;
    }
    if (options.length === 1 && options[0].type !== 'picklist') return this.value(options[0], value);
    if (isRecord(value) && options.length > 1 && options.every((option) => 'entries' in option))
      return this.oneOfObjects(options, value);
    let refusal: Refusal | undefined;
    for (const option of options) {
      const result = this.value(option, value);
      if (!(result instanceof Refusal)) return result;
      if (!['picklist', 'literal', 'instance', 'custom'].includes(option.type)) refusal ??= result;
    }
    return refusal ?? mismatch(schema, value);
  }

  /** Objects are told apart by their keys, so that an error speaks of the one that was meant. */
  private oneOfObjects(options: readonly Schema[], value: Record<string, unknown>): unknown {
    const keys = Object.keys(value);
    const shapes = options.map(shapeOf) as ObjectShape[];
    const known = (shape: ObjectShape): (string | undefined)[] =>
      keys.map((key) => (Object.hasOwn(shape.entries, key) ? key : canonicalName(shape, key)));
    let index = shapes.findIndex((shape) => requiredKeys(shape).every((key) => known(shape).includes(key)));
    if (index < 0) index = shapes.findIndex((shape) => known(shape).some(Boolean));
    if (index >= 0) return this.value(options[index], value);
    const names = [...new Set(shapes.flatMap(({ entries }) => Object.keys(entries)))];
    return keys.length > 0
      ? unknownKey(keys[0], names)
      : new Refusal(() => `Expected one of the keys ${either(names)}.`);
  }

  private object(shape: ObjectShape, value: Record<string, unknown>): unknown {
    const { entries } = shape;
    const holdsProperties = shape.type === 'loose_object';
    const keyOf = (key: string): string | Refusal => {
      if (Object.hasOwn(entries, key)) return key;
      if (!holdsProperties || this.options.isStrict)
        return canonicalName(shape, key) ?? unknownKey(key, Object.keys(entries));
      // A client's own property may differ from one of ours by letter case alone, so only Emacs's spellings are mapped.
      return /^:|-/.test(key) ? (canonicalName(shape, key) ?? key) : key;
    };
    const memberOf = (key: string, member: unknown): unknown => {
      if (!Object.hasOwn(entries, key)) return member;
      return holdsProperties && member === false && entries[key].type === 'nullish'
        ? member
        : this.value(entries[key], member);
    };
    const result = this.members(value, keyOf, memberOf);
    if (result instanceof Refusal) return result;
    const missing = requiredKeys(shape).find((key) => result[key] === undefined);
    return missing === undefined ? result : new Refusal(() => `${quote(missing)} is missing.`);
  }

  private members(
    value: Record<string, unknown>,
    keyOf: (key: string) => unknown,
    memberOf: (key: string, member: unknown) => unknown,
  ): Record<string, unknown> | Refusal {
    const keys = Object.keys(value);
    this.enter(keys.length);
    let changed: [string, unknown][] | undefined;
    for (const [index, key] of keys.entries()) {
      const name = keyOf(key) as string | Refusal;
      if (name instanceof Refusal) return this.leave(name);
      const member = memberOf(name, value[key]);
      if (member instanceof Refusal) return this.leave(member.at(key));
      if (name !== key || !Object.is(member, value[key])) (changed ??= Object.entries(value))[index] = [name, member];
    }
    return this.leave(changed ? Object.fromEntries(changed) : value);
  }

  private list(value: readonly unknown[], schemaAt: (index: number) => Schema): unknown {
    this.enter(value.length);
    let changed: unknown[] | undefined;
    for (let index = 0; index < value.length; index++) {
      const item = this.value(schemaAt(index), value[index]);
      if (item instanceof Refusal) return this.leave(item.at(index));
      if (item !== value[index]) (changed ??= [...value])[index] = item;
    }
    return this.leave(changed ?? value);
  }

  private enter(parts: number): void {
    const path = this.options.name === undefined ? [] : [this.options.name];
    if (++this.depth > LIMITS.nesting)
      throw new ValueError(path, `Lists and objects are nested deeper than the limit of ${LIMITS.nesting}.`);
    if ((this.parts += parts) > LIMITS.parts)
      throw new ValueError(path, `The value has more parts than the limit of ${LIMITS.parts}.`);
  }

  private leave<T>(result: T): T {
    this.depth--;
    return result;
  }
}

/**
 * The value in its canonical form, which is the same object wherever nothing had to change. Keys and listed words may
 * be spelt as in Emacs, and `null` and `false` stand for each other. Throws a `ValueError`.
 */
export function conform<S extends Schema>(schema: S, value: unknown, options: ConformOptions = {}): v.InferOutput<S> {
  const result = new Walk(options).value(schema, value);
  if (!(result instanceof Refusal)) return result;
  throw new ValueError(options.name === undefined ? result.path : [options.name, ...result.path], result.explain());
}
