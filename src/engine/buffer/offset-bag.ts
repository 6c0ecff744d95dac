// A B+ tree of bare offsets, with repeats. As in the range tree, the offsets in a node count from its own first one.

const CAPACITY = 63;

class Node {
  count = 0;
  // One spare place holds the offset that makes the node split.
  readonly offsets = new Int32Array(CAPACITY + 1);

  /** @param children A branch's, one for each offset. */
  constructor(readonly children?: Node[]) {}

  /** The number of offsets up to and including `offset`. */
  countUpTo(offset: number): number {
    // At this size a scan beats a binary search, whose branches and cache misses cannot be foreseen.
    const { offsets, count } = this;
    let index = 0;
    while (index < count && offsets[index] <= offset) index++;
    return index;
  }

  add(offset: number): void {
    const after = this.countUpTo(offset);
    if (!this.children) {
      this.insert(after, offset);
      return;
    }
    const index = Math.max(after - 1, 0);
    this.children[index].add(offset - this.offsets[index]);
    if (after === 0) this.rebase(index);
    if (this.children[index].count > CAPACITY) this.split(index);
  }

  remove(offset: number): void {
    const index = this.countUpTo(offset) - 1;
    const child = this.children?.[index];
    child?.remove(offset - this.offsets[index]);
    if (child && child.count > 0) {
      this.rebase(index);
      return;
    }
    this.offsets.copyWithin(index, index + 1, this.count--);
    this.children?.splice(index, 1);
  }

  shift(after: number, delta: number): void {
    const first = this.countUpTo(after);
    const { offsets, count } = this;
    for (let index = first; index < count; index++) offsets[index] += delta;
    if (first > 0) this.children?.[first - 1].shift(after - this.offsets[first - 1], delta);
  }

  /** Halves a child. */
  split(index: number): void {
    const full = this.children?.[index];
    if (!full) return;
    const half = full.count >> 1;
    const rest = new Node(full.children?.splice(half));
    rest.offsets.set(full.offsets.subarray(half));
    rest.count = full.count - half;
    full.count = half;
    this.insert(index + 1, this.offsets[index]);
    this.children.splice(index + 1, 0, rest);
    this.rebase(index);
    this.rebase(index + 1);
  }

  insert(index: number, offset: number): void {
    const { offsets } = this;
    for (let each = this.count++; each > index; each--) offsets[each] = offsets[each - 1];
    offsets[index] = offset;
  }

  /** Makes a child's offsets count from its first one again. */
  private rebase(index: number): void {
    const child = this.children?.[index];
    const origin = child?.offsets[0];
    if (!origin) return;
    for (let each = 0; each < child.count; each++) child.offsets[each] -= origin;
    this.offsets[index] += origin;
  }
}

/** Offsets that follow edits. Each operation is O(log n). */
export class OffsetBag {
  private root = new Node();

  add(offset: number): void {
    this.root.add(offset);
    if (this.root.count <= CAPACITY) return;
    this.root = new Node([this.root]);
    this.root.insert(0, 0);
    this.root.split(0);
  }

  /** Removes one copy of an offset that is in the bag. */
  remove(offset: number): void {
    this.root.remove(offset);
    if (this.root.count === 0 && this.root.children) this.root = new Node();
  }

  /** The least offset after `offset`, or Infinity. */
  next(offset: number): number {
    let found = Infinity;
    for (let origin = 0, node: Node | undefined = this.root; node;) {
      const index: number = node.countUpTo(offset - origin);
      if (index < node.count) found = origin + node.offsets[index];
      if (index === 0) break;
      origin += node.offsets[index - 1];
      node = node.children?.[index - 1];
    }
    return found;
  }

  /** The greatest offset before `offset`, or -Infinity. */
  previous(offset: number): number {
    let found = 0;
    for (let node: Node | undefined = this.root; node;) {
      const index: number = node.countUpTo(offset - found - 1) - 1;
      if (index < 0) return -Infinity;
      found += node.offsets[index];
      node = node.children?.[index];
    }
    return found;
  }

  /** Moves every offset beyond `after` by `delta`. The caller must not move an offset past one that stays. */
  shift(after: number, delta: number): void {
    this.root.shift(after, delta);
  }
}
