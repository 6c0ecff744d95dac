import type { Owner } from '../owner';
import { type Edit, mapPosition } from './edit';
import { Entry, RangeTree } from './range-tree';

export class Marker extends Entry {
  /** @param advances Whether text inserted at the marker goes before it. */
  constructor(
    readonly owner: Owner,
    public advances: boolean,
  ) {
    super();
  }
}

/** The positions in a buffer that follow its edits. */
export class Markers {
  private readonly tree = new RangeTree<Marker>();

  set(marker: Marker, position: number): void {
    this.tree.remove(marker);
    this.tree.add(marker, position, position);
  }

  /** The marker's position, or undefined once it is removed. */
  positionOf(marker: Marker): number | undefined {
    return this.tree.spanOf(marker)?.start;
  }

  remove(marker: Marker): void {
    this.tree.remove(marker);
  }

  removeOwned(owner: Owner): void {
    for (const [marker] of this.within(0, Infinity)) if (marker.owner === owner) this.remove(marker);
  }

  applyEdit(edit: Edit): void {
    const touched = this.within(edit.start, edit.oldEnd);
    for (const [marker] of touched) this.remove(marker);
    this.tree.shift(edit.oldEnd, edit.newEnd - edit.oldEnd);
    for (const [marker, position] of touched) this.set(marker, mapPosition(position, edit, marker.advances));
  }

  remap(map: (position: number) => number): void {
    const all = this.within(0, Infinity);
    this.tree.clear();
    for (const [marker, position] of all) this.set(marker, map(position));
  }

  clear(): void {
    this.tree.clear();
  }

  private within(from: number, to: number): [Marker, number][] {
    const found: [Marker, number][] = [];
    this.tree.forEach(from, to, (marker, position) => found.push([marker, position]));
    return found;
  }
}
