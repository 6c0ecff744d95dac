import { betterComments } from './better-comments';
import type { Json } from './decorations';
import { Draft, type OldSettings, type OtherExtension } from './draft';
import { highlight } from './highlight';
import { inlineFold } from './inline-fold';
import { prettifySymbolsMode } from './prettify-symbols-mode';
import { todoHighlight } from './todo-highlight';

export const OTHER_EXTENSIONS = [highlight, todoHighlight, betterComments, inlineFold, prettifySymbolsMode];

/** The settings of an extension that is in use. `own` holds those that were written at the level that is being imported. */
export interface Found extends OldSettings {
  readonly extension: OtherExtension;
  readonly own: Json;
}

export function draftFor(found: readonly Found[], namePrefix?: string): Draft {
  const draft = new Draft(namePrefix);
  for (const { extension, own, ...settings } of found) {
    extension.convert(settings, draft);
    for (const key of [own, ...settings.byLanguage.values()].flatMap(Object.keys))
      if (!extension.keys.includes(key)) draft.lose(`${extension.prefix}.${key}`);
  }
  draft.dropUnusedFaces();
  return draft;
}

/** The drafted entries that the settings lack. An entry of the same name stays, and is listed if it differs. */
export function newEntries(
  drafted: ReadonlyMap<string, unknown>,
  existing: ReadonlyMap<string, unknown> | undefined,
  onKept: (name: string) => void,
): Map<string, unknown> {
  for (const [name, entry] of drafted)
    if (existing?.has(name) && JSON.stringify(existing.get(name)) !== JSON.stringify(entry)) onKept(name);
  return new Map([...drafted].filter(([name]) => !existing?.has(name)));
}
