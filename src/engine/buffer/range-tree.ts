// A B+ tree of ranges in order of their starts. It holds overlays, markers and runs of text properties.
//
// Invariant: each slot of a node describes one child by its first start, its greatest end and the union of its tags.
// The offsets in a node count from that node's own first start, and the root's from 0.
//
// Cost: adding, removing and locating a range are O(log n). A search skips each child whose slot rules it out, so it
// costs O(log n) plus its results. An edit rewrites one path and the ranges that span the edit; the ranges after it
// move with their ancestors' slots and are never visited.

import type { Span } from '../values/properties';

const CAPACITY = 32;

// The fields of a slot lie side by side in one array, so that a node costs few cache misses.
const START = 0;
const END = 1;
const TAGS = 2;
const SLOT = 3;

/** Matches every entry, tagged or not. */
export const ANY = 1;

/** What a tree holds. An entry is in at most one tree. */
export class Entry {
  leaf: Node | undefined = undefined;
}

export class Node {
  parent: Node | undefined = undefined;
  count = 0;
  // One spare slot holds the child that makes the node split.
  readonly slots = new Int32Array((CAPACITY + 1) * SLOT);
  readonly children = new Array<Node | Entry | undefined>(CAPACITY + 1).fill(undefined);

  constructor(readonly isLeaf: boolean) {}

  startAt(index: number): number {
    return this.slots[index * SLOT + START];
  }

  endAt(index: number): number {
    return this.slots[index * SLOT + END];
  }

  hasTags(index: number, tags: number): boolean {
    return (this.slots[index * SLOT + TAGS] & tags) !== 0;
  }

  nodeAt(index: number): Node {
    return this.children[index] as Node;
  }

  /** The number of slots that start at or before `offset`. */
  countUpTo(offset: number): number {
    const { slots, count } = this;
    let index = 0;
    while (index < count && slots[index * SLOT + START] <= offset) index++;
    return index;
  }

  /** Makes a slot cover one more range, which starts no earlier. */
  widen(index: number, end: number, tags: number): void {
    if (end > this.endAt(index)) this.slots[index * SLOT + END] = end;
    this.slots[index * SLOT + TAGS] |= tags;
  }

  insertSlot(index: number, start: number, end: number, tags: number, child: Node | Entry): void {
    const { slots, children } = this;
    for (let field = this.count * SLOT - 1; field >= index * SLOT; field--) slots[field + SLOT] = slots[field];
    for (let each = this.count++; each > index; each--) children[each] = children[each - 1];
    slots[index * SLOT + START] = start;
    slots[index * SLOT + END] = end;
    slots[index * SLOT + TAGS] = tags;
    this.adopt(index, child);
  }

  removeSlot(index: number): void {
    const { slots, children } = this;
    slots.copyWithin(index * SLOT, (index + 1) * SLOT, this.count * SLOT);
    for (let each = index; each < this.count; each++) children[each] = children[each + 1];
    this.count--;
  }

  /** Moves the slots from `index` on to a new node. */
  splitOff(index: number): Node {
    const rest = new Node(this.isLeaf);
    rest.slots.set(this.slots.subarray(index * SLOT));
    for (let each = index; each < this.count; each++) rest.adopt(rest.count++, this.nodeAt(each));
    this.children.fill(undefined, index);
    this.count = index;
    return rest;
  }

  /** Brings the slot of a branch up to date with its child, and says whether that changed it. */
  summarize(index: number): boolean {
    const { slots, count } = this.nodeAt(index);
    const origin = slots[START];
    let last = 0;
    let tags = 0;
    for (let field = 0; field < count * SLOT; field += SLOT) {
      slots[field + START] -= origin;
      last = Math.max(last, (slots[field + END] -= origin));
      tags |= slots[field + TAGS];
    }
    const field = index * SLOT;
    const end = (this.slots[field + START] += origin) + last;
    const isChanged = origin !== 0 || this.slots[field + END] !== end || this.slots[field + TAGS] !== tags;
    this.slots[field + END] = end;
    this.slots[field + TAGS] = tags;
    return isChanged;
  }

  shift(after: number, delta: number): void {
    const { slots } = this;
    const limit = this.count * SLOT;
    let field = 0;
    for (; field < limit && slots[field + START] <= after; field += SLOT) {
      if (slots[field + END] <= after) continue;
      slots[field + END] += delta;
      if (!this.isLeaf) this.nodeAt(field / SLOT).shift(after - slots[field + START], delta);
    }
    for (; field < limit; field += SLOT) {
      slots[field + START] += delta;
      slots[field + END] += delta;
    }
  }

  private adopt(index: number, child: Node | Entry): void {
    this.children[index] = child;
    if (this.isLeaf) (child as Entry).leaf = this;
    else (child as Node).parent = this;
  }
}

export type Visitor<T> = (entry: T, start: number, end: number) => void;

function originOf(node: Node): number {
  let origin = 0;
  for (let parent = node.parent; parent; node = parent, parent = node.parent)
    origin += parent.startAt(parent.children.indexOf(node));
  return origin;
}

function visit(node: Node, origin: number, from: number, to: number, tags: number, visitor: Visitor<never>): void {
  for (let index = 0; index < node.count; index++) {
    const start = origin + node.startAt(index);
    if (start > to) return;
    const end = origin + node.endAt(index);
    if (end < from || !node.hasTags(index, tags)) continue;
    if (node.isLeaf) visitor(node.children[index] as never, start, end);
    else visit(node.nodeAt(index), start, from, to, tags, visitor);
  }
}

function nextStart(node: Node, offset: number, tags: number): number {
  const after = node.countUpTo(offset);
  for (let index = node.isLeaf ? after : Math.max(after - 1, 0); index < node.count; index++) {
    if (!node.hasTags(index, tags)) continue;
    const origin = node.startAt(index);
    const found = node.isLeaf ? origin : origin + nextStart(node.nodeAt(index), offset - origin, tags);
    if (found < Infinity) return found;
  }
  return Infinity;
}

/** The result of a search for a boundary, and how many entries around the offset it had to visit. */
interface BoundarySearch {
  offset: number;
  visited: number;
}

function previousBoundary(node: Node, origin: number, before: number, search: BoundarySearch): void {
  for (let index = node.countUpTo(before - origin - 1) - 1; index >= 0; index--) {
    const [start, end] = [origin + node.startAt(index), origin + node.endAt(index)];
    search.offset = Math.max(search.offset, end < before ? end : start);
    if (end < before) continue;
    if (node.isLeaf) search.visited++;
    else previousBoundary(node.nodeAt(index), start, before, search);
  }
}

export class RangeTree<T extends Entry> {
  private root = new Node(true);
  size = 0;

  /** Adds an entry after those with the same start. `tags` are bits, above `ANY`, that searches can ask for. */
  add(entry: T, start: number, end: number, tags = 0): void {
    tags |= ANY;
    let node = this.root;
    while (!node.isLeaf) {
      const index = Math.max(node.countUpTo(start) - 1, 0);
      node.widen(index, end, tags);
      end -= node.startAt(index);
      start -= node.startAt(index);
      node = node.nodeAt(index);
    }
    node.insertSlot(node.countUpTo(start), start, end, tags, entry);
    this.size++;
    if (start < 0) this.settle(node);
    if (node.count > CAPACITY) this.split(node);
  }

  // Thin nodes are not merged: the height never exceeds that of the tree at its fullest.
  remove(entry: T): void {
    let node = entry.leaf;
    if (!node) return;
    entry.leaf = undefined;
    node.removeSlot(node.children.indexOf(entry));
    for (; node.count === 0 && node.parent; node = node.parent)
      node.parent.removeSlot(node.parent.children.indexOf(node));
    if (--this.size > 0) this.settle(node);
    else if (!node.isLeaf) this.root = new Node(true);
  }

  /** Undefined for an entry that is in no tree. */
  spanOf(entry: T): Span | undefined {
    const { leaf } = entry;
    if (!leaf) return undefined;
    const origin = originOf(leaf);
    const index = leaf.children.indexOf(entry);
    return { start: origin + leaf.startAt(index), end: origin + leaf.endAt(index) };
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
  previousStart(offset: number): number {
    let start = 0;
    for (let node = this.root; ;) {
      const index = node.countUpTo(offset - start - 1) - 1;
      if (index < 0) return -Infinity;
      start += node.startAt(index);
      if (node.isLeaf) return start;
      node = node.nodeAt(index);
    }
  }

  /** The last start or end before `offset`, or -Infinity. It visits every entry that touches `offset`. */
  previousBoundary(offset: number): Readonly<BoundarySearch> {
    const search = { offset: -Infinity, visited: 0 };
    previousBoundary(this.root, 0, offset, search);
    return search;
  }

  /** Moves every start and end beyond `after` by `delta`. The caller must not move one past another that stays. */
  shift(after: number, delta: number): void {
    if (delta !== 0) this.root.shift(after, delta);
  }

  clear(): void {
    this.forEach(-Infinity, Infinity, (entry) => {
      entry.leaf = undefined;
    });
    this.root = new Node(true);
    this.size = 0;
  }

  /** Updates the slots that describe a node in its ancestors, as far up as they change. */
  private settle(node: Node): void {
    while (node.parent?.summarize(node.parent.children.indexOf(node))) node = node.parent;
  }

  private split(node: Node): void {
    if (!node.parent) {
      this.root = new Node(false);
      this.root.insertSlot(0, 0, 0, 0, node);
    }
    const parent = node.parent ?? this.root;
    const index = parent.children.indexOf(node);
    parent.insertSlot(index + 1, parent.startAt(index), 0, 0, node.splitOff(CAPACITY / 2));
    parent.summarize(index);
    parent.summarize(index + 1);
    if (parent.count > CAPACITY) this.split(parent);
  }
}
