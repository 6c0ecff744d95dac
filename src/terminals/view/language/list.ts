import type { ListContent, ListRow } from './protocol';

/** How many rows of a list show at once. */
const HEIGHT = 10;

/** How far each motion moves the selection of a list. */
const STEPS: Readonly<Partial<Record<string, number>>> = {
  cursorDown: 1,
  cursorUp: -1,
  cursorPageDown: HEIGHT,
  cursorPageUp: -HEIGHT,
  'scroll-up-command': HEIGHT,
  'scroll-down-command': -HEIGHT,
};

/** Items of which one is selected and a few show. */
export class List<Item> {
  private first = 0;

  constructor(
    readonly items: readonly Item[],
    public index = 0,
  ) {
    this.reveal();
  }

  /** The index is negative while no item is selected. */
  get selected(): Item | undefined {
    return this.items[this.index];
  }

  /** Moves the selection if the command is a motion, and says whether it is. A single step goes round at the ends. */
  move(command: string | undefined): boolean {
    const [step, { length }] = [STEPS[command ?? ''], this.items];
    if (!step) return false;
    const index = this.index + step;
    this.index =
      Math.abs(step) > 1 ? Math.max(0, Math.min(index, length - 1)) : index < 0 ? length - 1 : index % length;
    this.reveal();
    return true;
  }

  scroll(rows: number): void {
    this.first = Math.max(0, Math.min(this.first + rows, this.items.length - HEIGHT));
  }

  content(rowOf: (item: Item) => ListRow): ListContent {
    const { first, index, items } = this;
    return { rows: items.slice(first, first + HEIGHT).map(rowOf), first, selected: index, total: items.length };
  }

  private reveal(): void {
    if (this.index >= 0) this.first = Math.max(Math.min(this.first, this.index), this.index - HEIGHT + 1);
  }
}
