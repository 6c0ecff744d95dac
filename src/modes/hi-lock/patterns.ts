// The highlights of each file, and how they are saved.

import * as v from 'valibot';
import { escapeRegExp } from '../mode';

const KEY_PREFIX = 'hi-lock ';
const VERSION = 1;

const HIGHLIGHT = v.object({
  kind: v.picklist(['regexp', 'phrase', 'symbol', 'lines']),
  /** As the user gave it. */
  text: v.string(),
  face: v.string(),
});
const SAVED = v.object({ version: v.literal(VERSION), highlights: v.array(HIGHLIGHT) });

export type Highlight = Readonly<v.InferOutput<typeof HIGHLIGHT>>;

/** As in Emacs, text without capitals matches in any case. A symbol must match exactly. */
export function regexpOf({ kind, text }: Pick<Highlight, 'kind' | 'text'>): { pattern: string; flags: string } {
  if (kind === 'symbol')
    return { pattern: `(?<![\\p{L}\\p{N}_$])${escapeRegExp(text)}(?![\\p{L}\\p{N}_$])`, flags: 'u' };
  const letters = kind === 'phrase' ? text : text.replace(/\\./g, '');
  const pattern = kind === 'phrase' ? text.trim().split(/\s+/).map(escapeRegExp).join('\\s+') : text;
  return { pattern, flags: /\p{Lu}/u.test(letters) ? '' : 'i' };
}

/** The part of `vscode.Memento` that is needed. */
export interface Storage {
  keys(): readonly string[];
  get(key: string): unknown;
  update(key: string, value: unknown): unknown;
}

/** Each file has a key of its own, so that two windows do not overwrite each other's. */
export class HighlightStore {
  /** Of documents with no file, whose names are reused. */
  private readonly unsaved = new Map<string, readonly Highlight[]>();

  constructor(
    private readonly storage: Storage,
    private readonly changed: () => void,
  ) {}

  /** What was saved by a later version, or is damaged, reads as none and stays as it is. */
  get(uri: string): readonly Highlight[] {
    const saved = this.storage.get(KEY_PREFIX + uri);
    return this.unsaved.get(uri) ?? (v.is(SAVED, saved) ? saved.highlights : []);
  }

  set(uri: string, highlights: readonly Highlight[]): void {
    if (uri.startsWith('untitled:')) this.unsaved.set(uri, highlights);
    else this.storage.update(KEY_PREFIX + uri, highlights.length > 0 ? { version: VERSION, highlights } : undefined);
    this.changed();
  }

  close(uri: string): void {
    this.unsaved.delete(uri);
  }

  /** Follows a file or folder that was renamed, or with no `to` deleted. */
  move(from: string, to?: string): void {
    const prefix = KEY_PREFIX + from;
    const keys = this.storage.keys().filter((key) => key === prefix || key.startsWith(`${prefix}/`));
    for (const key of keys) {
      if (to !== undefined) this.storage.update(KEY_PREFIX + to + key.slice(prefix.length), this.storage.get(key));
      this.storage.update(key, undefined);
    }
    if (keys.length > 0) this.changed();
  }
}
