import { checkFaceSpec } from '../../api/validation/checks';
import { FaceRegistry, namesIn } from '../../engine/faces/registry';
import { messageOf } from '../../engine/owner';
import type { FaceAttributes, FaceSpec } from '../../engine/values/faces';
import type { Skipped, ThemeFile } from './theme-file';

/** From a file with more faces than this, only those in use are imported. The rest are for Emacs packages, and would slow every start. */
export const MAX_IMPORTED_FACES = 1000;

/** An entry that an import wrote. Once the user changes it, it is theirs, and no import replaces or removes it. */
export interface ImportedFace {
  readonly name: string;
  readonly json: string;
  readonly isFromTheme: boolean;
}

export interface Situation {
  /** The user's `emacsDisplay.faces`. */
  readonly entries: ReadonlyMap<string, unknown>;
  readonly imported: readonly ImportedFace[];
  /** The faces that exist whatever the user's entries are. */
  readonly defined: readonly string[];
}

export interface ImportPlan {
  readonly added: ReadonlyMap<string, FaceSpec>;
  /** The earlier theme's entries that this one lacks. */
  readonly removed: readonly string[];
  readonly skipped: readonly Skipped[];
  readonly imported: readonly ImportedFace[];
}

export function unchangedImports({ entries, imported }: Pick<Situation, 'entries' | 'imported'>): ImportedFace[] {
  return imported.filter(({ name, json }) => JSON.stringify(entries.get(name)) === json);
}

function parentsOf(spec: FaceSpec): string[] {
  return [spec, spec.light, spec.dark].flatMap((variant) => namesIn(variant?.inherit));
}

function keepParents(spec: FaceSpec, isKept: (name: string) => boolean): FaceSpec {
  const prune = <Variant extends FaceAttributes>(variant: Variant): Variant => {
    const kept = namesIn(variant.inherit).filter(isKept);
    return { ...variant, inherit: kept.length > 1 ? kept : kept[0] };
  };
  const pruned = { ...prune(spec), light: spec.light && prune(spec.light), dark: spec.dark && prune(spec.dark) };
  return JSON.parse(JSON.stringify(pruned)) as FaceSpec;
}

/** Those of `names` that are among `faces`, and all that they inherit from there. */
export function withAncestors(faces: ThemeFile['faces'], names: readonly string[]): Set<string> {
  const used = new Set(names.filter((name) => faces.has(name)));
  for (const name of used)
    for (const parent of parentsOf(faces.get(name) ?? {})) if (faces.has(parent)) used.add(parent);
  return used;
}

/** Drops the faces and parents that the settings would refuse or warn of, and lists them in `skipped`. */
function usableFaces(
  faces: ThemeFile['faces'],
  others: ReadonlySet<string>,
  skipped: Skipped[],
): Map<string, FaceSpec> {
  const valid = new Map(
    [...faces].filter(([name, spec]) => {
      try {
        checkFaceSpec(spec);
        return true;
      } catch (error) {
        skipped.push({ what: name, reason: `is not valid here: ${messageOf(error)}` });
        return false;
      }
    }),
  );
  const exists = (name: string): boolean => valid.has(name) || others.has(name);
  const trial = new FaceRegistry();
  return new Map(
    [...valid].map(([name, written]) => {
      const missing = parentsOf(written).filter((parent) => !exists(parent));
      if (missing.length > 0)
        skipped.push({
          what: `${name}: :inherit ${[...new Set(missing)].join(' ')}`,
          reason: 'names a face that exists only in Emacs',
        });
      const spec = keepParents(written, exists);
      try {
        trial.add(name, 'customization', spec);
        return [name, spec];
      } catch (error) {
        // A theme may turn round an inheritance that the standard faces have, as Modus does for `link` and `button`.
        skipped.push({
          what: `${name}: :inherit`,
          reason: `is replaced by the parents' own attributes. ${messageOf(error)}`,
        });
        const parents = parentsOf(spec).map((parent) => valid.get(parent));
        const flattened = parents.reduce<FaceSpec>((own, parent) => ({ ...parent, ...own }), spec);
        return [name, keepParents(flattened, () => false)];
      }
    }),
  );
}

/** As in Emacs, a theme replaces the theme before it, and gives way to what came from `custom.el`. The user's own entries win over both. */
export function planImport(file: ThemeFile, situation: Situation): ImportPlan {
  const isTheme = file.theme !== undefined;
  const earlier = unchangedImports(situation);
  const replaceable = new Set(earlier.filter(({ isFromTheme }) => isFromTheme || !isTheme).map(({ name }) => name));
  const kept = new Set([...situation.entries.keys()].filter((name) => !replaceable.has(name)));

  const wanted =
    file.faces.size > MAX_IMPORTED_FACES ? withAncestors(file.faces, situation.defined) : new Set(file.faces.keys());
  const isUnwanted = (name: string): boolean => file.faces.has(name) && !wanted.has(name);
  const skipped = file.skipped.filter(({ what }) => !isUnwanted(what.split(': ')[0]));
  if (wanted.size < file.faces.size) {
    skipped.push({
      what: `${file.faces.size - wanted.size} faces for Emacs packages`,
      reason: `is of no use here, in a file of over ${MAX_IMPORTED_FACES} faces`,
    });
  }
  for (const name of kept)
    if (wanted.delete(name)) skipped.push({ what: name, reason: 'has an entry of yours, which stays' });

  const others = new Set([...situation.defined, ...kept, ...(isTheme ? [] : replaceable)]);
  const added = usableFaces(new Map([...file.faces].filter(([name]) => wanted.has(name))), others, skipped);
  const removed = isTheme ? [...replaceable].filter((name) => !added.has(name)) : [];
  const imported = [
    ...earlier.filter(({ name }) => !added.has(name) && !removed.includes(name)),
    ...[...added].map(([name, spec]) => ({ name, json: JSON.stringify(spec), isFromTheme: isTheme })),
  ];
  return { added, removed, skipped, imported };
}
