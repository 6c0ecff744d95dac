// What the structure of a valibot schema says about the values that it takes.

import * as v from 'valibot';
import { remember } from '../../engine/remember';
import { either, quote, skeletonOf } from './spelling';

type Any = v.GenericSchema;

export interface ObjectShape {
  readonly type: 'strict_object' | 'loose_object';
  readonly entries: Readonly<Record<string, Any>>;
}

/** The schemas that `conform` looks into. It leaves all others to valibot. */
export type Shape =
  | ObjectShape
  | { readonly type: 'record'; readonly key: Any; readonly value: Any }
  | { readonly type: 'array'; readonly item: Any }
  | { readonly type: 'strict_tuple'; readonly items: readonly Any[] }
  | { readonly type: 'union'; readonly options: readonly Any[] }
  | { readonly type: 'picklist'; readonly options: readonly string[] }
  | { readonly type: 'optional' | 'nullable' | 'nullish'; readonly wrapped: Any }
  | { readonly type: 'lazy'; readonly getter: () => Any }
  | { readonly type: 'literal'; readonly literal: unknown }
  | { readonly type: 'boolean' | 'number' | 'string' | 'function' };

export const shapeOf = (schema: Any): Shape => schema as unknown as Shape;

const LIST = 'a list';
const OBJECT = 'an object';
const ANYTHING = 'something else';
const KINDS: Readonly<Record<string, string>> = {
  string: 'a string',
  picklist: 'a string',
  number: 'a number',
  boolean: 'true, false',
  function: 'a function',
  null: 'null',
  array: LIST,
  strict_tuple: LIST,
  tuple: LIST,
  object: OBJECT,
  strict_object: OBJECT,
  loose_object: OBJECT,
  record: OBJECT,
};

/** The alternatives of a schema, through unions and lazy schemas. */
function alternativesOf(schema: Any): Any[] {
  const shape = shapeOf(schema);
  if (shape.type === 'union') return shape.options.flatMap(alternativesOf);
  if (shape.type === 'lazy') return alternativesOf(shape.getter());
  return 'wrapped' in shape ? alternativesOf(shape.wrapped) : [schema];
}

function kindOfSchema(schema: Any): string {
  const shape = shapeOf(schema);
  return KINDS[shape.type === 'literal' ? typeof shape.literal : shape.type] ?? ANYTHING;
}

function kindOfValue(value: unknown): string {
  if (value === null) return KINDS.null;
  return Array.isArray(value) ? LIST : (KINDS[typeof value] ?? ANYTHING);
}

const optionsByKind = new WeakMap<readonly Any[], Map<string, readonly Any[]>>();

/** The options of a union that take values of this kind. */
export function optionsFor(options: readonly Any[], value: unknown): readonly Any[] {
  const kind = kindOfValue(value);
  const takes = (option: Any): boolean =>
    alternativesOf(option).some((each) => [kind, ANYTHING].includes(kindOfSchema(each)));
  return remember(
    remember(optionsByKind, options, () => new Map()),
    kind,
    () => options.filter(takes),
  );
}

/** Says what a schema takes, in the form "a string, true or a list". */
export function expectation(schema: Any): string {
  const phrases = alternativesOf(schema).flatMap((each) => {
    const shape = shapeOf(each);
    if (shape.type === 'picklist') return shape.options.map(quote);
    return shape.type === 'literal' ? [quote(shape.literal)] : kindOfSchema(each).split(', ');
  });
  return either([...new Set(phrases)].filter((phrase) => phrase !== ANYTHING || phrases.length === 1));
}

/** The words that a schema names among its values. */
export function wordsOf(schema: Any): string[] {
  return alternativesOf(schema)
    .map(shapeOf)
    .flatMap((shape) => (shape.type === 'picklist' ? shape.options : []));
}

const spellings = new WeakMap<object, ReadonlyMap<string, string>>();

/** The key or word that `spelling` stands for. */
export function canonicalName(
  shape: ObjectShape | Extract<Shape, { type: 'picklist' }>,
  spelling: string,
): string | undefined {
  const names = remember(spellings, shape, () => {
    const canonical = shape.type === 'picklist' ? shape.options : Object.keys(shape.entries);
    return new Map(canonical.map((name) => [skeletonOf(name), name]));
  });
  return names.get(skeletonOf(spelling));
}

const requirements = new WeakMap<ObjectShape, readonly string[]>();

export function requiredKeys(shape: ObjectShape): readonly string[] {
  const isRequired = (key: string): boolean =>
    !['optional', 'nullish', 'exact_optional'].includes(shape.entries[key].type);
  return remember(requirements, shape, () => Object.keys(shape.entries).filter(isRequired));
}

interface Pipeline {
  readonly base: Any;
  /** The checks and transformations that follow the base, if there are any. */
  readonly actions?: Any;
}

const pipelines = new WeakMap<Any, Pipeline>();

export function pipelineOf(schema: Any): Pipeline | undefined {
  if (!('pipe' in schema)) return undefined;
  return remember(pipelines, schema, () => {
    const [base, ...rest] = schema.pipe as [Any, ...v.GenericPipeItem[]];
    const actions = rest.filter(({ kind }) => kind !== 'metadata');
    return { base, actions: actions.length > 0 ? v.pipe(v.unknown(), ...actions) : undefined };
  });
}
