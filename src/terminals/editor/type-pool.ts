import * as vscode from 'vscode';
import type { Brush } from './brushes';

/** How many brushes that no editor shows are kept, so that a cursor, a scroll or a tab switch finds them again. */
const SPARE_BRUSHES = 200;

interface Entry {
  readonly types: readonly vscode.TextEditorDecorationType[];
  users: number;
}

/**
 * VS Code orders the attachments at one position by their class names, which hold the types' keys. Keys count up, so
 * types made in a row are in order unless the count has just gained a digit.
 */
function createInOrder(styles: readonly vscode.DecorationRenderOptions[]): vscode.TextEditorDecorationType[] {
  for (;;) {
    const types = styles.map((style) =>
      vscode.window.createTextEditorDecorationType({
        rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
        ...style,
      }),
    );
    if (types.every(({ key }) => key.length === types[0].key.length)) return types;
    for (const type of types) type.dispose();
  }
}

/** The decoration types of all editors: those of the brushes in use, and a bounded number of spare ones. */
export class TypePool {
  /** The tests and the statistics read these counts. */
  readonly counters = { setDecorationsCalls: 0, rangesSent: 0, liveTypes: 0, typesInUse: 0, typesCreated: 0 };
  private readonly entries = new Map<string, Entry>();
  /** The keys of the brushes that no editor shows, with the longest unused first. */
  private readonly spare = new Set<string>();

  /** Those who ask with the same key get the same types. */
  acquire(key: string, brush: Brush): readonly vscode.TextEditorDecorationType[] {
    let entry = this.entries.get(key);
    if (!entry) {
      this.entries.set(key, (entry = { types: createInOrder(brush.styles()), users: 0 }));
      this.counters.liveTypes += entry.types.length;
      this.counters.typesCreated += entry.types.length;
    }
    if (entry.users++ === 0) this.counters.typesInUse += entry.types.length;
    this.spare.delete(key);
    return entry.types;
  }

  release(key: string): void {
    const entry = this.entries.get(key);
    if (!entry || --entry.users > 0) return;
    this.counters.typesInUse -= entry.types.length;
    this.spare.add(key);
    for (const oldest of this.spare) {
      if (this.spare.size <= SPARE_BRUSHES) break;
      this.drop(oldest);
    }
  }

  dispose(): void {
    for (const key of this.entries.keys()) this.drop(key);
  }

  private drop(key: string): void {
    const types = this.entries.get(key)?.types ?? [];
    for (const type of types) type.dispose();
    this.counters.liveTypes -= types.length;
    this.entries.delete(key);
    this.spare.delete(key);
  }
}
