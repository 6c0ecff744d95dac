import type { Owner } from '../owner';
import { isNil } from '../values/properties';
import type { Buffer } from './buffer';
import type { Overlay } from './overlays';

/** The window behind each client's handle for it, since handles are what an overlay's `window` holds. */
export const windowOfHandle = new WeakMap<object, object>();

/** Whether an overlay counts in a window. With no window, every overlay does. */
export function showsIn(buffer: Buffer, overlay: Overlay, window: object | undefined): boolean {
  const own = buffer.overlays.get(overlay, 'window') as object | null | undefined;
  return window === undefined || isNil(own) || windowOfHandle.get(own) === window;
}

/** The value in the overlay of highest priority that has one, or else in the text. */
export function getCharProperty(
  buffer: Buffer,
  position: number,
  name: string,
  window?: object,
): { value: unknown; overlay?: Overlay; owner?: Owner } {
  for (const { overlay } of buffer.overlays.at(position)) {
    const value = buffer.overlays.get(overlay, name);
    if (!isNil(value) && showsIn(buffer, overlay, window)) return { value, overlay, owner: overlay.owner };
  }
  const run = buffer.textProperties.runAt(position)?.run;
  return { value: run && buffer.categories.lookUp(run.properties, name), owner: run?.ownerOf(name) };
}

/** Something whose values can change only at its boundaries. */
export interface Searchable {
  nextChange(position: number): number;
  previousChange(position: number): number;
}

/** The boundaries of overlays and of text properties together. */
export function charBoundaries({ overlays, textProperties }: Buffer): Searchable {
  return {
    nextChange: (position) => Math.min(overlays.nextChange(position), textProperties.nextChange(position)),
    previousChange: (position) => Math.max(overlays.previousChange(position), textProperties.previousChange(position)),
  };
}

export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || (isNil(a) && isNil(b));
}

/** The first offset after `position` whose character `differs`, or `limit`. */
export function searchForward(
  boundaries: Searchable,
  position: number,
  limit: number,
  differs: (position: number) => boolean,
): number {
  do position = boundaries.nextChange(position);
  while (position < limit && !differs(position));
  return Math.min(position, limit);
}

/** The last offset before `position` that follows a character that `differs`, or `limit`. */
export function searchBackward(
  boundaries: Searchable,
  position: number,
  limit: number,
  differs: (position: number) => boolean,
): number {
  do position = boundaries.previousChange(position);
  while (position > limit && !differs(position - 1));
  return Math.max(position, limit);
}
