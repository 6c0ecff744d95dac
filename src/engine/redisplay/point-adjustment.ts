import { CONCEALS } from '../buffer/categories';
import { displayIdentity, specsAt, type Visibility, visibilityAt } from '../layout/concealment';
import type { LayoutContext } from '../layout/context';
import { stopAt } from '../layout/stops';
import { replacesText } from '../layout/strings';
import { charBoundaries, searchBackward, searchForward } from '../buffer/char-properties';
import { isNil, type Span } from '../values/properties';

/** The stretch around `position` in which every character passes the test. */
function stretchAround({ buffer }: LayoutContext, position: number, holds: (position: number) => boolean): Span {
  const boundaries = charBoundaries(buffer);
  const fails = (each: number): boolean => !holds(each);
  return {
    start: position > 0 && holds(position - 1) ? searchBackward(boundaries, position, 0, fails) : position,
    end:
      position < buffer.length && holds(position)
        ? searchForward(boundaries, position, buffer.length, fails)
        : position,
  };
}

function outOfReplaced(context: LayoutContext, position: number, isForward: boolean): number {
  const stop = stopAt(context, position, CONCEALS);
  if (!specsAt(stop).some(replacesText)) return position;
  const identity = displayIdentity(stop);
  const { start, end } = stretchAround(
    context,
    position,
    (each) => displayIdentity(stopAt(context, each, CONCEALS)) === identity,
  );
  if (start === position) return position;
  return isForward ? end : start;
}

/** Whether text typed at `position` would be invisible. */
function hidesInsertion(context: LayoutContext, position: number, side: 'start' | 'end'): boolean {
  const stop = stopAt(context, side === 'start' ? position : position - 1, CONCEALS);
  const overlay = stop.find('invisible')?.overlay?.overlay;
  if (overlay) return side === 'start' ? !overlay.frontAdvance : overlay.rearAdvance;
  const list = stop.get(side === 'start' ? 'frontSticky' : 'rearNonsticky');
  const isListed = Array.isArray(list) ? list.includes('invisible') : !isNil(list);
  return side === 'start' ? isListed : !isListed;
}

function outOfInvisible(context: LayoutContext, from: number, position: number): number {
  const seen = new Set<Visibility>();
  const { start, end } = stretchAround(context, position, (each) => {
    const visibility = visibilityAt(context, stopAt(context, each, CONCEALS));
    seen.add(visibility);
    return visibility !== 'visible';
  });
  if (start === end) return position;
  const isInside = start < position && position < end;
  const moved = isInside ? (position < from ? start : end) : position;
  if (seen.has('ellipsis')) return moved;

  // With no ellipsis both ends are one place on the screen, so point goes one further to make the move visible.
  if (from === start && moved === end && end < context.buffer.length) return end + 1;
  if (from === end && moved === start && start > 0) return start - 1;
  // Point never turns back against the direction of its move.
  if (moved === (moved < from ? start : end)) return moved;
  const [here, there] = moved === start ? (['start', 'end'] as const) : (['end', 'start'] as const);
  const other = moved === start ? end : start;
  return hidesInsertion(context, moved, here) && !hidesInsertion(context, other, there) ? other : moved;
}

/** How many adjacent hidden or replaced stretches point is moved across, at most. */
const MAX_STEPS = 100;

/** Where point rests after a command has moved it from `from` to `to`: outside hidden and replaced text, in the direction it was going. */
export function adjustPoint(context: LayoutContext, from: number, to: number): number {
  if (context.variables.disablePointAdjustment || from === to) return to;
  let position = to;
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const next = outOfReplaced(context, position, position > from);
    // Leaving hidden text can lead into replaced text, but only leaving that leads to a second look at hidden text.
    if (next === position && steps > 0) break;
    position = outOfInvisible(context, from, next);
  }
  return position;
}
