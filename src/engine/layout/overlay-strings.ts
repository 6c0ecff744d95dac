import type { Overlay, PlacedOverlay } from '../buffer/overlays';
import { type DisplayString, isNil } from '../values/properties';
import { visibilityOf } from './concealment';
import type { LayoutContext } from './context';

export interface OverlayString {
  readonly overlay: Overlay;
  readonly origin: 'beforeString' | 'afterString';
  readonly string: DisplayString;
  readonly priority: number;
}

/**
 * The strings at a position, in the order in which they show: after-strings by falling priority, then before-strings
 * by rising priority, so that a higher priority lies nearer its text. An overlay with both there has them together.
 */
export function overlayStringsAt(
  context: LayoutContext,
  position: number,
  overlays: readonly PlacedOverlay[],
): OverlayString[] {
  const { buffer, variables, openings } = context;
  const strings: OverlayString[] = [];
  const mayHaveStrings = ({ overlay: { properties } }: PlacedOverlay): boolean =>
    !isNil(properties.beforeString ?? properties.afterString ?? properties.category);
  for (const { overlay, start, end } of overlays.filter(mayHaveStrings).sort(inMeetingOrder)) {
    // The two ends of an overlay that hides its text are one place on the screen.
    const isCollapsed =
      !openings.hasOverlay(overlay) &&
      visibilityOf(buffer.overlays.get(overlay, 'invisible'), variables.invisibilitySpec) !== 'visible';
    for (const [origin, home] of [
      ['beforeString', start],
      ['afterString', end],
    ] as const) {
      const string = buffer.overlays.get(overlay, origin) as DisplayString | null | undefined;
      if (!isNil(string) && string !== '' && (home === position || isCollapsed))
        strings.push({ overlay, origin, string, priority: buffer.overlays.priorityOf(overlay) });
    }
  }
  return strings.length > 1 ? mergeSort(strings) : strings;
}

/**
 * An overlay with both strings at one position makes the rules circular, and the result then depends on the order in
 * which overlays are met. This order, with a merge sort, gives Emacs's result.
 */
function inMeetingOrder(a: PlacedOverlay, b: PlacedOverlay): number {
  return b.start - a.start || a.overlay.serial - b.overlay.serial;
}

function compare(a: OverlayString, b: OverlayString): number {
  const [aIsAfter, bIsAfter] = [a.origin === 'afterString', b.origin === 'afterString'];
  if (aIsAfter !== bIsAfter) return aIsAfter === (a.overlay === b.overlay) ? 1 : -1;
  return aIsAfter ? b.priority - a.priority : a.priority - b.priority;
}

function mergeSort(items: OverlayString[]): OverlayString[] {
  if (items.length < 2) return items;
  const [left, right] = [mergeSort(items.slice(0, items.length >> 1)), mergeSort(items.slice(items.length >> 1))];
  const merged: OverlayString[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) merged.push(compare(left[i], right[j]) <= 0 ? left[i++] : right[j++]);
  return [...merged, ...left.slice(i), ...right.slice(j)];
}
