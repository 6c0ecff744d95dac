import type { Appearance } from '../../engine/faces/registry';
import type { FaceAttributes, FaceSpec } from '../../engine/values/faces';
import { convertAttributes, type OnSkip } from './attributes';
import { TRUE_COLOR_CELLS } from './lisp/functions';
import { brief, headOf, isList, type Lisp, type List, symbolName, Unknown } from './lisp/values';

type Background = Appearance['background'];

/** The most clauses in a spec, conditions in a clause, or choices in a condition. */
const MAX_CLAUSES = 32;
const BACKGROUNDS = ['light', 'dark'] as const;
const GRAPHIC_TYPES = ['graphic', 'x', 'w32', 'ns', 'mac', 'pgtk', 'haiku'];

/** A spec that cannot be understood, and why. */
class Unreadable extends Error {
  constructor(readonly why: string | Unknown) {
    super();
  }
}

function listOf(value: Lisp, role: string): List {
  if (value instanceof Unknown) throw new Unreadable(value);
  if (!isList(value)) throw new Unreadable(`has ${brief(value)} where ${role} should be`);
  if (value.length > MAX_CLAUSES) throw new Unreadable(`has more than the limit of ${MAX_CLAUSES} elements in ${role}`);
  return value;
}

/** Whether a display condition holds on a graphic display with true colour. */
function holds(condition: Lisp, background: Background): boolean {
  const [, ...choices] = listOf(condition, 'a display condition');
  const unknown = choices.find((choice) => choice instanceof Unknown);
  if (unknown) throw new Unreadable(unknown);
  const allows = (...names: string[]): boolean => choices.some((choice) => names.includes(symbolName(choice) ?? ''));
  switch (headOf(condition)) {
    case 'type':
      return allows(...GRAPHIC_TYPES);
    case 'class':
      return allows('color');
    case 'background':
      return allows(background);
    case 'min-colors':
      return typeof choices[0] === 'number' && choices[0] <= TRUE_COLOR_CELLS;
    case 'supports':
      return true;
    default:
      throw new Unreadable(`has the unknown display condition ${brief(condition)}`);
  }
}

/** The property list of the first clause that holds, after that of the `default` clause. */
function choose(spec: Lisp, background: Background): List | undefined {
  let defaults: List | undefined;
  for (const clause of listOf(spec, 'a list of clauses')) {
    const [display = [], ...rest] = isList(clause) ? clause : listOf(clause, 'a clause');
    const attributes = rest.length === 1 && isList(rest[0]) ? rest[0] : rest;
    if (symbolName(display) === 'default') defaults = attributes;
    else if (
      symbolName(display) === 't' ||
      listOf(display, 'a list of display conditions').every((condition) => holds(condition, background))
    ) {
      return defaults ? defaults.concat(attributes) : attributes;
    }
  }
  return defaults;
}

/** Puts the attributes that both backgrounds share at the spec's top level, and the rest under `light` and `dark`. */
function combine(light: FaceAttributes, dark: FaceAttributes): FaceSpec {
  const isShared = ([name]: [string, unknown]): boolean =>
    JSON.stringify(light[name as keyof FaceAttributes]) === JSON.stringify(dark[name as keyof FaceAttributes]);
  const variants = Object.entries({ light, dark }).flatMap(([background, attributes]) => {
    const own = Object.entries(attributes).filter((entry) => !isShared(entry));
    return own.length > 0 ? [[background, Object.fromEntries(own)] as const] : [];
  });
  return { ...Object.fromEntries(Object.entries(light).filter(isShared)), ...Object.fromEntries(variants) };
}

/**
 * Converts specs in the form that `defface` takes, each of which goes over those before it. If none of them can be used,
 * calls `onSkip` and returns undefined.
 */
export function convertSpecs(specs: List, onSkip: OnSkip): FaceSpec | undefined {
  try {
    const [light, dark] = BACKGROUNDS.map((background) => specs.map((spec) => choose(spec, background)));
    if (![...light, ...dark].some(Boolean)) throw new Unreadable('has no clause for a graphic colour display');
    const convert = (lists: (List | undefined)[]) =>
      convertAttributes(
        lists.flatMap((list) => list ?? []),
        onSkip,
      );
    return combine(convert(light), convert(dark));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    onSkip(undefined, error.why);
    return undefined;
  }
}
