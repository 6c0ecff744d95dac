// A B+ tree of ranges in order of their starts.
//
// A slot of a node describes one child: its first start, its last end and the union of its tags. Offsets in a node
// count from that node's own first start (the root's from 0), so an edit rewrites one path and the ranges that span
// it, and everything after it moves for free. Searches cost O(log n) plus their results.

const CAPACITY = 32;

/** Matches every entry, tagged or not. */
export const ANY = 1;

/** What a tree holds. An entry is in at most one tree. */
export class Entry {
  leaf: Node | undefined = undefined;
}

export class Node {
  parent: Node | undefined = undefined;

  constructor(
    readonly isLeaf: boolean,
    readonly starts: number[] = [],
    readonly ends: number[] = [],
    readonly tags: number[] = [],
    readonly children: (Node | Entry)[] = [],
  ) {}

  /** The number of slots that start at or before `offset`. */
  countUpTo(offset: number): number {
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  insertSlot(index: number, start: number, end: number, tags: number, child: Node | Entry): void {
    for (let slot = this.children.length; slot > index; slot--) this.copySlot(slot - 1, slot);
    this.starts[index] = start;
    this.ends[index] = end;
    this.tags[index] = tags;
    this.children[index] = child;
    this.adopt(child);
  }

  removeSlot(index: number): void {
    for (let slot = index + 1; slot < this.children.length; slot++) this.copySlot(slot, slot - 1);
    this.starts.pop();
    this.ends.pop();
    this.tags.pop();
    this.children.pop();
  }

  /** Moves the slots from `index` on to a new node. */
  splitOff(index: number): Node {
    const rest = new Node(this.isLeaf, this.starts.splice(index), this.ends.splice(index), this.tags.splice(index), this.children.splice(index));
    for (const child of rest.children) rest.adopt(child);
    return rest;
  }

  /** Brings the slot of a branch up to date with its child. */
  summarize(index: number): void {
    const { starts, ends, tags } = this.children[index] as Node;
    const origin = starts[0];
    let [last, union] = [0, 0];
    for (let slot = 0; slot < starts.length; slot++) {
      starts[slot] -= origin;
      ends[slot] -= origin;
      if (ends[slot] > last) last = ends[slot];
      union |= tags[slot];
    }
    this.starts[index] += origin;
    this.ends[index] = this.starts[index] + last;
    this.tags[index] = union;
  }

  private adopt(child: Node | Entry): void {
    if (this.isLeaf) (child as Entry).leaf = this;
    else (child as Node).parent = this;
  }

  private copySlot(from: number, to: number): void {
    this.starts[to] = this.starts[from];
    this.ends[to] = this.ends[from];
    this.tags[to] = this.tags[from];
    this.children[to] = this.children[from];
  }
}

export type Visitor<T> = (entry: T, start: number, end: number) => void;

function originOf(node: Node): number {
  let origin = 0;
  for (let parent = node.parent; parent; node = parent, parent = node.parent) origin += parent.starts[parent.children.indexOf(node)];
  return origin;
}

function visit(node: Node, origin: number, from: number, to: number, tags: number, visitor: Visitor<never>): void {
  const { starts, ends, children } = node;
  for (let slot = 0; slot < starts.length && starts[slot] + origin <= to; slot++) {
    if (ends[slot] + origin < from || (node.tags[slot] & tags) === 0) continue;
    if (node.isLeaf) visitor(children[slot] as never, starts[slot] + origin, ends[slot] + origin);
    else visit(children[slot] as Node, starts[slot] + origin, from, to, tags, visitor);
  }
}

function nextStart(node: Node, offset: number, tags: number): number {
  const after = node.countUpTo(offset);
  for (let slot = node.isLeaf ? after : Math.max(after - 1, 0); slot < node.starts.length; slot++) {
    if ((node.tags[slot] & tags) === 0) continue;
    const origin = node.starts[slot];
    const found = node.isLeaf ? origin : origin + nextStart(node.children[slot] as Node, offset - origin, tags);
    if (found < Infinity) return found;
  }
  return Infinity;
}

function previousStart(node: Node, offset: number, tags: number): number {
  for (let slot = node.countUpTo(offset - 1) - 1; slot >= 0; slot--) {
    if ((node.tags[slot] & tags) === 0) continue;
    const origin = node.starts[slot];
    const found = node.isLeaf ? origin : origin + previousStart(node.children[slot] as Node, offset - origin, tags);
    if (found > -Infinity) return found;
  }
  return -Infinity;
}

function shift({ starts, ends, children, isLeaf }: Node, after: number, delta: number): void {
  for (let slot = 0; slot < starts.length; slot++) {
    if (ends[slot] <= after) continue;
    ends[slot] += delta;
    if (starts[slot] > after) starts[slot] += delta;
    else if (!isLeaf) shift(children[slot] as Node, after - starts[slot], delta);
  }
}

export class RangeTree<T extends Entry> {
  private root = new Node(true);
  size = 0;

  /** Adds an entry after those with the same start. `tags` are bits, above `ANY`, that searches can ask for. */
  add(entry: T, start: number, end: number, tags = 0): void {
    tags |= ANY;
    let node = this.root;
    let isFirst = false;
    while (!node.isLeaf) {
      const slot = Math.max(node.countUpTo(start) - 1, 0);
      const origin = node.starts[slot];
      isFirst = start < origin;
      if (end > node.ends[slot]) node.ends[slot] = end;
      node.tags[slot] |= tags;
      start -= origin;
      end -= origin;
      node = node.children[slot] as Node;
    }
    node.insertSlot(node.countUpTo(start), start, end, tags, entry);
    this.size++;
    if (isFirst) this.settle(node);
    if (node.children.length > CAPACITY) this.split(node);
  }

  remove(entry: T): void {
    if (!entry.leaf) return;
    this.removeSlot(entry.leaf, entry.leaf.children.indexOf(entry));
    entry.leaf = undefined;
  }

  /** Removes the last entry that starts at or before `offset`, which must exist. */
  removeAt(offset: number): void {
    let node = this.root;
    while (!node.isLeaf) {
      const slot = node.countUpTo(offset) - 1;
      offset -= node.starts[slot];
      node = node.children[slot] as Node;
    }
    this.removeSlot(node, node.countUpTo(offset) - 1);
  }

  /** -1 for an entry that is in no tree. */
  startOf(entry: T): number {
    return entry.leaf ? originOf(entry.leaf) + entry.leaf.starts[entry.leaf.children.indexOf(entry)] : -1;
  }

  endOf(entry: T): number {
    return entry.leaf ? originOf(entry.leaf) + entry.leaf.ends[entry.leaf.children.indexOf(entry)] : -1;
  }

  /** Visits, in order, the entries that overlap or touch `from..to`. The visitor must not change the tree. */
  forEach(from: number, to: number, visitor: Visitor<T>, tags = ANY): void {
    visit(this.root, 0, from, to, tags, visitor);
  }

  /** The first start after `offset`, or Infinity. */
  nextStart(offset: number, tags = ANY): number {
    return nextStart(this.root, offset, tags);
  }

  /** The last start before `offset`, or -Infinity. */
  previousStart(offset: number, tags = ANY): number {
    return previousStart(this.root, offset, tags);
  }

  /** Moves every start and end beyond `after`. None may pass one that stays. */
  shift(after: number, delta: number): void {
    if (delta !== 0) shift(this.root, after, delta);
  }

  clear(): void {
    this.forEach(-Infinity, Infinity, (entry) => {
      entry.leaf = undefined;
    });
    this.root = new Node(true);
    this.size = 0;
  }

  // Thin nodes are not merged: the height never exceeds that of the tree at its fullest.
  private removeSlot(node: Node, slot: number): void {
    this.size--;
    node.removeSlot(slot);
    while (node.children.length === 0 && node.parent) {
      node.parent.removeSlot(node.parent.children.indexOf(node));
      node = node.parent;
    }
    if (this.size === 0) this.root = new Node(true);
    else this.settle(node);
  }

  private settle(node: Node): void {
    for (let parent = node.parent; parent; node = parent, parent = node.parent) parent.summarize(parent.children.indexOf(node));
  }

  private split(node: Node): void {
    if (!node.parent) {
      this.root = new Node(false);
      this.root.insertSlot(0, 0, 0, 0, node);
    }
    const parent = node.parent ?? this.root;
    const slot = parent.children.indexOf(node);
    parent.insertSlot(slot + 1, parent.starts[slot], 0, 0, node.splitOff(CAPACITY / 2));
    parent.summarize(slot);
    parent.summarize(slot + 1);
    if (parent.children.length > CAPACITY) this.split(parent);
  }
}
