// What modes save for a file, such as hi-lock's highlights.

import * as v from 'valibot';
import type { ModeDeclaration } from './mode';

/** The part of `vscode.Memento` that is needed. */
export interface Storage {
  keys(): readonly string[];
  get(key: string): unknown;
  update(key: string, value: unknown): unknown;
}

const keyOf = ({ name }: ModeDeclaration, uri: string): string => `${name} ${uri}`;

/** Each mode and file has a key of its own, so that two VS Code windows do not overwrite each other's state. */
export class SavedStates {
  /** The states of untitled documents are not stored, because their names are reused. */
  private readonly unsaved = new Map<string, object | undefined>();

  constructor(
    private readonly modes: readonly ModeDeclaration[],
    private readonly storage: Storage,
    private readonly changed: () => void,
  ) {}

  /** A state that a later version saved, or that is damaged, reads as none and stays as it is. */
  get(mode: ModeDeclaration, uri: string): object | undefined {
    if (!mode.saved) return undefined;
    const state = this.unsaved.get(keyOf(mode, uri)) ?? this.storage.get(keyOf(mode, uri));
    return v.is(mode.saved, state) ? state : undefined;
  }

  set(mode: ModeDeclaration, uri: string, state: object | undefined): void {
    if (uri.startsWith('untitled:')) this.unsaved.set(keyOf(mode, uri), state);
    else this.storage.update(keyOf(mode, uri), state);
    this.changed();
  }

  close(uri: string): void {
    for (const mode of this.modes) this.unsaved.delete(keyOf(mode, uri));
  }

  /** Follows a file or folder that was renamed, or deleted if there is no `to`. */
  move(from: string, to?: string): void {
    const { storage } = this;
    for (const mode of this.modes.filter(({ saved }) => saved)) {
      const prefix = keyOf(mode, from);
      const keys = storage.keys().filter((key) => key === prefix || key.startsWith(`${prefix}/`));
      for (const key of keys) {
        if (to !== undefined) storage.update(keyOf(mode, to) + key.slice(prefix.length), storage.get(key));
        storage.update(key, undefined);
      }
      if (keys.length > 0) this.changed();
    }
  }
}
