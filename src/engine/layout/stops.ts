import { CONCEALS } from '../buffer/categories';
import { showsIn } from '../buffer/char-properties';
import type { Overlay, PlacedOverlay } from '../buffer/overlays';
import { ANY } from '../buffer/range-tree';
import type { Run } from '../buffer/text-properties';
import type { Face } from '../faces/face';
import type { Owner } from '../owner';
import type { FaceValue } from '../values/faces';
import { isNil } from '../values/properties';
import type { LayoutContext } from './context';

/** A property's value, and what supplies it. */
export interface Found {
  readonly value: unknown;
  readonly owner?: Owner;
  readonly overlay?: PlacedOverlay;
}

/** The properties of the character at a position. */
export class Stop {
  /** @param overlays Those that hold the character and show in the window, highest priority first. */
  constructor(
    readonly context: LayoutContext,
    readonly position: number,
    readonly overlays: readonly PlacedOverlay[],
    readonly run: Run | undefined,
  ) {}

  readonly get = (name: string): unknown => this.find(name)?.value;

  find(name: string): Found | undefined {
    if (this.overlays.length === 0 && !this.run) return undefined;
    const { buffer, openings } = this.context;
    const conceals = name === 'invisible' || name === 'display';
    for (const placed of this.overlays) {
      const value = buffer.overlays.get(placed.overlay, name);
      if (isNil(value) || (conceals && openings.hasOverlay(placed.overlay))) continue;
      return { value, owner: placed.overlay.owner, overlay: placed };
    }
    const value = this.textProperty(name);
    if (isNil(value) || (conceals && openings.hasText(this.position))) return undefined;
    return { value, owner: this.run?.ownerOf(name) };
  }

  /** The face from the text's own properties, with no overlay's. */
  textFace(): Face {
    const { faces, fontLock } = this.context;
    return faces.merge(
      faces.merge(faces.base, fontLock?.facesAt(this.position)),
      (this.textProperty('face') ?? this.textProperty('fontLockFace')) as FaceValue | undefined,
    );
  }

  face(): Face {
    const { faces, buffer } = this.context;
    return this.overlays.reduceRight((face, { overlay }) => {
      const value = buffer.overlays.get(overlay, 'face') ?? buffer.overlays.get(overlay, 'fontLockFace');
      return faces.merge(face, value as FaceValue | undefined);
    }, this.textFace());
  }

  private textProperty(name: string): unknown {
    return this.run && this.context.buffer.categories.lookUp(this.run.properties, name);
  }
}

/** The stop at one position, found without a cursor. With `tags`, only the overlays that have them count. */
export function stopAt(context: LayoutContext, position: number, tags = ANY): Stop {
  const { buffer, window } = context;
  const overlays = buffer.overlays.at(position, tags).filter(({ overlay }) => showsIn(buffer, overlay, window));
  return new Stop(context, position, overlays, buffer.textProperties.runAt(position)?.run);
}

/** The first offset after `position` where `invisible` or `display` may change, or Infinity. */
export function nextConcealmentChange({ buffer, openings }: LayoutContext, position: number): number {
  return Math.min(
    buffer.overlays.nextTaggedChange(position, CONCEALS),
    buffer.textProperties.nextChange(position, CONCEALS),
    openings.nextChange(position),
  );
}

/** Walks forward through the stops of a stretch of text with one search of the overlays, not one for each stop. */
export class StopCursor {
  private readonly waiting: PlacedOverlay[];
  private index = 0;
  private position = -1;
  /** The overlays that hold or touch the position. */
  private near: PlacedOverlay[] = [];

  constructor(
    private readonly context: LayoutContext,
    from: number,
    readonly limit: number,
  ) {
    const { buffer, window } = context;
    const shows = (overlay: Overlay): boolean => showsIn(buffer, overlay, window);
    this.waiting = buffer.overlays.touching(from, limit).filter(({ overlay }) => shows(overlay));
  }

  moveTo(position: number): Stop {
    const { overlays, textProperties } = this.context.buffer;
    this.position = position;
    while (this.index < this.waiting.length && this.waiting[this.index].start <= position)
      this.near.push(this.waiting[this.index++]);
    this.near = this.near.filter(({ end }) => end >= position);
    const holding = this.near.filter(({ end }) => end > position);
    if (holding.length > 1) holding.sort(overlays.byPriority);
    return new Stop(this.context, position, holding, textProperties.runAt(position)?.run);
  }

  /** The overlays that start or end at the position. */
  atBoundary(): PlacedOverlay[] {
    return this.near.filter(({ start, end }) => start === this.position || end === this.position);
  }

  nextPosition(): number {
    const { buffer, openings, fontLock } = this.context;
    const { position } = this;
    let next = Math.min(
      this.limit,
      this.waiting[this.index]?.start ?? Infinity,
      buffer.textProperties.nextChange(position),
      openings.nextChange(position),
    );
    if (fontLock) next = Math.min(next, fontLock.nextChange(position));
    for (const { end } of this.near) if (end > position && end < next) next = end;
    return next;
  }
}
