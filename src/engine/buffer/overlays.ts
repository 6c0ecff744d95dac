import type { Owner } from '../owner';
import { isNil, type Priority, type Properties, type Span } from '../values/properties';
import { type Categories, tagsOf } from './categories';
import { type Edit, mapPosition } from './edit';
import { OffsetBag } from './offset-bag';
import { ANY, Entry, RangeTree, type Visitor } from './range-tree';

/** The most overlays around a position that a search for the nearest change visits. */
const MAX_VISITED = 32;

let serials = 0;

export class Overlay extends Entry {
  /** The order of creation. When all else is equal, the newer overlay wins. */
  serial = serials++;
  /** The object that stands for this overlay in the API. */
  handle: unknown = undefined;

  /** @param properties Replaced on a change, so that many overlays can share one object. */
  constructor(
    readonly owner: Owner,
    public properties: Properties,
    readonly frontAdvance = false,
    readonly rearAdvance = false,
  ) {
    super();
  }
}

/** An overlay and where it lay when it was found. */
export interface PlacedOverlay extends Span {
  readonly overlay: Overlay;
}

/** Settles ties between rules, whose overlays are made in whatever order text is shown and edited. */
function bySource(a: Overlay, b: Overlay): number {
  const [first, second] = [a.properties.source ?? '', b.properties.source ?? ''];
  return Number(first < second) - Number(first > second);
}

/** The overlays of one buffer. */
export class Overlays {
  private readonly tree = new RangeTree<Overlay>();
  /**
   * Every start and end. The tree finds the nearest end only by visiting each overlay around it, so the first search
   * that meets many builds this. Most buffers never pay for keeping it.
   */
  private boundaries: OffsetBag | undefined;

  constructor(
    private readonly categories: Categories,
    private readonly damage: (start: number, end: number) => void,
  ) {}

  get size(): number {
    return this.tree.size;
  }

  get(overlay: Overlay, name: string): unknown {
    return this.categories.lookUp(overlay.properties, name);
  }

  /** Undefined for a deleted overlay. */
  spanOf(overlay: Overlay): Span | undefined {
    return this.tree.spanOf(overlay);
  }

  /** Adds the overlay or moves it. One that would be empty and evaporates is deleted instead. */
  place(overlay: Overlay, start: number, end: number): void {
    this.delete(overlay);
    if (this.attach(overlay, start, end)) this.damage(start, end);
  }

  delete(overlay: Overlay): void {
    const span = this.spanOf(overlay);
    if (!span) return;
    this.detach(overlay, span);
    this.damage(span.start, span.end);
  }

  setProperties(overlay: Overlay, properties: Properties): void {
    const span = this.spanOf(overlay);
    overlay.properties = properties;
    if (span) this.place(overlay, span.start, span.end);
  }

  deleteOwned(owner: Owner): void {
    for (const { overlay } of this.touching(0, Infinity)) if (overlay.owner === owner) this.delete(overlay);
  }

  /** Visits the overlays that overlap or touch `from..to`, in order of their starts. */
  forEach(from: number, to: number, visitor: Visitor<Overlay>, tags = ANY): void {
    this.tree.forEach(from, to, visitor, tags);
  }

  touching(from: number, to: number, tags = ANY): PlacedOverlay[] {
    const found: PlacedOverlay[] = [];
    this.tree.forEach(from, to, (overlay, start, end) => found.push({ overlay, start, end }), tags);
    return found;
  }

  /** The overlays that hold the character at `position`, highest priority first. */
  at(position: number, tags = ANY): PlacedOverlay[] {
    return this.touching(position, position, tags)
      .filter(({ end }) => end > position)
      .sort(this.byPriority);
  }

  /** Puts higher priorities first. Among equals the inner overlay wins, then the secondary priority, then the later start. */
  readonly byPriority = (a: PlacedOverlay, b: PlacedOverlay): number => {
    const primary = this.priorityOf(b.overlay) - this.priorityOf(a.overlay);
    if (primary !== 0) return primary;
    const later = b.start - a.start;
    const shorter = a.end - b.end;
    const secondary = this.priorityOf(b.overlay, 1) - this.priorityOf(a.overlay, 1);
    const isCrossing = later * shorter < 0;
    if (isCrossing) return secondary || later;
    return later || shorter || secondary || bySource(a.overlay, b.overlay) || b.overlay.serial - a.overlay.serial;
  };

  priorityOf(overlay: Overlay, rank: 0 | 1 = 0): number {
    const priority = this.get(overlay, 'priority') as Priority | null | undefined;
    if (typeof priority === 'number') return rank === 0 ? priority : 0;
    return priority?.[rank] ?? 0;
  }

  /** The first start or end after `position`, or Infinity. */
  nextChange(position: number): number {
    return this.boundaries?.next(position) ?? this.nextTaggedChange(position, ANY);
  }

  /** The last start or end before `position`, or -Infinity. */
  previousChange(position: number): number {
    if (this.boundaries) return this.boundaries.previous(position);
    const { offset, visited } = this.tree.previousBoundary(position);
    this.indexIfCrowded(visited);
    return offset;
  }

  /** The first start or end after `position` of an overlay that has one of the tags, or Infinity. */
  nextTaggedChange(position: number, tags: number): number {
    let next = this.tree.nextStart(position, tags);
    let visited = 0;
    this.tree.forEach(
      position,
      position,
      (_overlay, _start, end) => {
        visited++;
        if (end > position) next = Math.min(next, end);
      },
      tags,
    );
    if (tags === ANY) this.indexIfCrowded(visited);
    return next;
  }

  applyEdit(edit: Edit): void {
    const touched: PlacedOverlay[] = [];
    this.tree.forEach(edit.start, edit.oldEnd, (overlay, start, end) => {
      if (start >= edit.start || end <= edit.oldEnd) touched.push({ overlay, start, end });
    });
    for (const placed of touched) this.detach(placed.overlay, placed);
    this.tree.shift(edit.oldEnd, edit.newEnd - edit.oldEnd);
    this.boundaries?.shift(edit.oldEnd, edit.newEnd - edit.oldEnd);
    if (touched.length > 1) touched.sort((a, b) => b.start - a.start || a.overlay.serial - b.overlay.serial);
    for (const { overlay, start, end } of touched) {
      const newEnd = mapPosition(end, edit, overlay.rearAdvance);
      const newStart = Math.min(mapPosition(start, edit, overlay.frontAdvance), newEnd);
      // Overlays that collapse into one place keep the order that they had, which their strings show.
      if (newStart === edit.start && edit.oldEnd > edit.start) overlay.serial = serials++;
      this.attach(overlay, newStart, newEnd);
    }
  }

  remap(map: (position: number) => number): void {
    const all = this.touching(0, Infinity);
    this.clear();
    for (const { overlay, start, end } of all) this.attach(overlay, map(start), map(end));
  }

  clear(): void {
    this.tree.clear();
    this.boundaries = undefined;
  }

  private attach(overlay: Overlay, start: number, end: number): boolean {
    if (start === end && !isNil(this.get(overlay, 'evaporate'))) return false;
    this.tree.add(overlay, start, end, tagsOf(overlay.properties));
    this.boundaries?.add(start);
    this.boundaries?.add(end);
    return true;
  }

  private detach(overlay: Overlay, { start, end }: Span): void {
    this.tree.remove(overlay);
    this.boundaries?.remove(start);
    this.boundaries?.remove(end);
  }

  /** Builds the index of boundaries if a search had to visit many overlays, so that later searches need not. */
  private indexIfCrowded(visited: number): void {
    if (visited <= MAX_VISITED) return;
    const boundaries = (this.boundaries = new OffsetBag());
    this.tree.forEach(0, Infinity, (_overlay, start, end) => {
      boundaries.add(start);
      boundaries.add(end);
    });
  }
}
