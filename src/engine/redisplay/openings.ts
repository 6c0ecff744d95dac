import { CONCEALS } from '../buffer/categories';
import { showsIn } from '../buffer/char-properties';
import type { Overlay, PlacedOverlay } from '../buffer/overlays';
import { PIECE_LENGTH } from '../buffer/pieces';
import { visibilityOf } from '../layout/concealment';
import type { LayoutContext, Openings } from '../layout/context';
import { selectiveEnd, selectiveStart } from '../layout/selective';
import { replacesText, specsOf } from '../layout/strings';
import { type DisplayValue, isNil, type Reveal, type Span } from '../values/properties';
import type { Selection } from './terminal';

/** What a window's cursors and searches have opened. */
export class OpenSet implements Openings {
  constructor(
    readonly overlays: ReadonlySet<Overlay> = new Set(),
    readonly texts: readonly Span[] = [],
  ) {}

  hasOverlay(overlay: Overlay): boolean {
    return this.overlays.has(overlay);
  }

  hasText(position: number): boolean {
    return this.texts.some(({ start, end }) => start <= position && position < end);
  }

  nextChange(position: number): number {
    let next = Infinity;
    for (const { start, end } of this.texts) if (end > position) next = Math.min(next, start > position ? start : end);
    return next;
  }
}

export const NOTHING_OPEN = new OpenSet();

type Lookup = (name: string) => unknown;

/**
 * Finds what is open. A cursor opens what its `reveal` allows. Each of the `matches` opens all that hides any of it,
 * as a search does in Emacs.
 */
export function findOpenings(
  context: LayoutContext,
  selections: readonly Selection[],
  matches: readonly Span[],
): OpenSet {
  const { buffer, window, variables } = context;
  const { overlays, textProperties, text } = buffer;
  const openOverlays = new Set<Overlay>();
  const texts: Span[] = [];

  const openWithin = (near: Span, opens: (get: Lookup, span: Span) => boolean): PlacedOverlay[] => {
    for (const { run, start, end } of textProperties.runsIn(near.start - 1, near.end + 1, CONCEALS)) {
      if (opens((name) => buffer.categories.lookUp(run.properties, name), { start, end })) texts.push({ start, end });
    }
    const found = overlays
      .touching(near.start, near.end, CONCEALS)
      .filter(
        (placed) =>
          showsIn(buffer, placed.overlay, window) && opens((name) => overlays.get(placed.overlay, name), placed),
      );
    for (const { overlay } of found) openOverlays.add(overlay);
    return found;
  };

  const openKin = ({ overlay: outer, start, end }: PlacedOverlay): void => {
    const source = overlays.get(outer, 'source');
    if (isNil(source)) return;
    overlays.forEach(
      start,
      end,
      (inner, innerStart, innerEnd) => {
        const isKin = inner.owner === outer.owner && overlays.get(inner, 'source') === source;
        if (isKin && innerStart >= start && innerEnd <= end && (overlays.get(inner, 'reveal') ?? 'never') !== 'never')
          openOverlays.add(inner);
      },
      CONCEALS,
    );
  };

  for (const cursor of new Set(selections.flatMap(({ anchor, head }) => [anchor, head]))) {
    const line = {
      start: Math.max(text.lineStartAt(cursor), cursor - PIECE_LENGTH),
      end: Math.min(text.lineEndAt(cursor), cursor + PIECE_LENGTH),
    };
    const reaches = (get: Lookup, { start, end }: Span): boolean => {
      const reveal = get('reveal') as Reveal | undefined;
      return reveal === 'point'
        ? start <= cursor && cursor <= end
        : reveal === 'line' && start <= line.end && end > line.start;
    };
    openWithin(line, reaches).forEach(openKin);
  }

  for (const match of matches) {
    const hides = (get: Lookup): boolean => {
      const display = get('display') as DisplayValue | undefined;
      return (
        visibilityOf(get('invisible'), variables.invisibilitySpec) !== 'visible' ||
        (!isNil(display) && specsOf(display).some(replacesText))
      );
    };
    openWithin(match, (get, { start, end }) => start < match.end && end > match.start && hides(get));
    const closed = { ...context, openings: NOTHING_OPEN };
    const heading = selectiveStart(closed, text.lineStartAt(match.start));
    if (heading < text.lineStartAt(match.start))
      texts.push({ start: text.lineEndAt(heading), end: selectiveEnd(closed, text.lineEndAt(heading)) + 1 });
  }
  return openOverlays.size + texts.length === 0 ? NOTHING_OPEN : new OpenSet(openOverlays, texts);
}
