import type { Memento } from 'vscode';

const VERSION = 1;

/** A value kept across restarts. */
export class SavedState<Value> {
  constructor(
    private readonly memento: Memento,
    private readonly key: string,
  ) {}

  /** Throws for state from a later release, which must not be misread or written over. */
  get(): Value | undefined {
    const saved = this.memento.get<{ version: number; value: Value }>(this.key);
    if (saved && saved.version !== VERSION)
      throw new Error('A newer version of Emacs Display made the last change. Update the extension and try again');
    return saved?.value;
  }

  async set(value: Value | undefined): Promise<void> {
    await this.memento.update(this.key, value === undefined ? undefined : { version: VERSION, value });
  }
}
