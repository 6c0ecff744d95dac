// Makes the schemas in the manifest, which give completion and validation in settings.json. Only the build
// loads this. VS Code follows no $ref there, so what is recursive is unrolled where people need it, and outlined elsewhere.

import { toJsonSchema } from '@valibot/to-json-schema';
import type * as v from 'valibot';

interface Json {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly anyOf?: readonly Json[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly items?: Json | readonly Json[];
  readonly properties?: Readonly<Record<string, Json>>;
  readonly additionalProperties?: Json | boolean;
  readonly description?: string;
  readonly examples?: readonly unknown[];
  readonly [keyword: string]: unknown;
}

const without = (schema: Json, ...keywords: string[]): Json =>
  Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));
const typesOf = ({ type = [] }: Json): readonly string[] => [type].flat();
const wordsOf = (schema: Json): readonly unknown[] | undefined => ('const' in schema ? [schema.const] : schema.enum);

/**
 * Matches what may be another spelling of one of the names, which is left for the settings reader to judge.
 * @param marks A pattern for what gives another spelling away.
 */
function otherSpellings(names: readonly string[], marks: string): string {
  const anyJoint = (_: string, letter: string): string => `-?[${letter.toLowerCase()}${letter.toUpperCase()}]`;
  const compounds = names.filter((name) => /^[a-z\d]+[-A-Z][\w-]*$/.test(name));
  const patterns = compounds.map((name) => name.replace(/(?:-|(?=[A-Z]))(\w)/g, anyJoint));
  return patterns.length > 0 ? `${marks}|^(${patterns.join('|')})$` : marks;
}

/** Lets listed words pass in their other spellings. Completion and messages still give only the list. */
function withOtherSpellings(schema: Json): Json {
  const { anyOf, items, additionalProperties } = schema;
  const options = anyOf ?? [without(schema, 'description', 'default', 'examples')];
  const words = options.flatMap((option) => option.enum ?? []).filter((word) => typeof word === 'string');
  const other = words.length > 0 ? [{ type: 'string', pattern: otherSpellings(words, "^[:']|[A-Z_ ]") }] : [];
  if (anyOf)
    return { ...schema, anyOf: [...anyOf.map((each) => (each.enum ? each : withOtherSpellings(each))), ...other] };
  if (other.length > 0) return { anyOf: [...options, ...other], ...without(schema, 'enum', 'type') };
  return {
    ...schema,
    ...(items && !Array.isArray(items) && { items: withOtherSpellings(items as Json) }),
    ...(typeof additionalProperties === 'object' && { additionalProperties: withOtherSpellings(additionalProperties) }),
  };
}

/** Joins alternatives into as few as say the same. Most keywords bear on one type only, and so can share a schema. */
function join(options: readonly Json[]): Json {
  const flat = options.flatMap((option) => option.anyOf ?? [option]);
  const words = flat.flatMap((option) => wordsOf(option) ?? []);
  const groups: Json[] = [];
  for (const option of flat.filter((each) => each.type && !wordsOf(each))) {
    const index = groups.findIndex((group) => !typesOf(group).some((type) => typesOf(option).includes(type)));
    if (index < 0) groups.push(option);
    else groups[index] = { ...groups[index], ...option, type: [...typesOf(groups[index]), ...typesOf(option)] };
  }
  const offersAnyString = groups.some((group) => typesOf(group).includes('string'));
  const needed = offersAnyString ? words.filter((word) => typeof word !== 'string') : words;
  const joined = needed.length > 0 ? [...groups, { enum: needed }] : groups;
  const notes = Object.assign(
    {},
    ...options.map(({ description, examples }) => ({
      ...(description && { description }),
      ...(examples && { examples }),
    })),
  ) as Json;
  if (words.length > 0 && groups.length === 1 && groups[0].type === 'null') return { enum: [...words, null], ...notes };
  return joined.length === 1
    ? { ...joined[0], ...notes }
    : { anyOf: joined.map((each) => without(each, 'description', 'examples')), ...notes };
}

/**
 * @param unrolled Paths of keys, such as `groups.face`, at which a recursive schema is written out. Lists and records
 * add nothing to a path. Everywhere else only its types are.
 */
export function settingSchema(schema: v.GenericSchema, unrolled: readonly string[] = []): Record<string, unknown> {
  const { $defs = {}, $schema: _version, ...root } = toJsonSchema(schema, { errorMode: 'ignore', typeMode: 'input' });
  const definitionOf = (reference: string): Json => $defs[reference.slice(reference.lastIndexOf('/') + 1)] as Json;

  const outline = (definition: Json): Json => {
    const types = (each: Json): readonly string[] =>
      each.$ref ? types(definitionOf(each.$ref)) : (each.anyOf?.flatMap(types) ?? typesOf(each));
    return { type: [...new Set(types(definition))] };
  };

  const convert = (node: Json, path: string, open: readonly string[]): Json => {
    const { $ref, anyOf, items, properties, additionalProperties } = node;
    const inner = (each: Json): Json => convert(each, path, open);
    if ($ref) {
      const isWrittenOut = (path === '' || unrolled.includes(path)) && !open.includes($ref);
      return {
        ...(isWrittenOut ? convert(definitionOf($ref), path, [...open, $ref]) : outline(definitionOf($ref))),
        ...without(node, '$ref'),
      };
    }
    if (anyOf) return { ...join(anyOf.map(inner)), ...without(node, 'anyOf') };
    const member = ([key, each]: [string, Json]): [string, Json] => {
      const converted = convert(each, path ? `${path}.${key}` : key, []);
      return [key, withOtherSpellings(converted)];
    };
    const requiresNothing = Array.isArray(node.required) && node.required.length === 0;
    return {
      ...without(node, 'propertyNames', ...(requiresNothing ? ['required'] : [])),
      ...(items && { items: Array.isArray(items) ? items.map(inner) : inner(items as Json) }),
      ...(typeof additionalProperties === 'object' && { additionalProperties: inner(additionalProperties) }),
      ...(properties && {
        properties: Object.fromEntries(Object.entries(properties).map(member)),
        patternProperties: { [otherSpellings(Object.keys(properties), "^[:'A-Z]|[-_ ]")]: {} },
        additionalProperties: false,
      }),
    };
  };

  return convert(root as Json, '', []);
}

export interface NamedSettingOptions {
  /** In Markdown. */
  readonly description: string;
  readonly unrolled?: readonly string[];
  /** What completion offers for a new entry, by label. Placeholders count from 2, after the entry's name. */
  readonly snippets: Readonly<Record<string, object>>;
}

/** A setting of entries by name, per language. An entry needs no key of its own, as it may amend one from another level. */
export function namedSetting(entry: v.GenericSchema, { description, unrolled, snippets }: NamedSettingOptions): Json {
  return {
    type: 'object',
    scope: 'language-overridable',
    default: {},
    markdownDescription: description,
    additionalProperties: {
      ...without(settingSchema(entry, unrolled), 'required'),
      type: ['object', 'boolean'],
      not: { const: true },
    },
    defaultSnippets: Object.entries(snippets).map(([label, body]) => ({ label, body: { '${1:name}': body } })),
  };
}
