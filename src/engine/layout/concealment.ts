// Which text `invisible` and `display` take off the screen. Layout and point motion both ask here.

import { CONCEALS } from '../buffer/categories';
import type { Owner } from '../owner';
import { type DisplaySpec, type Invisible, isList, isNil } from '../values/properties';
import type { InvisibilitySpec } from '../values/variables';
import type { LayoutContext } from './context';
import { nextConcealmentChange, type Stop, stopAt } from './stops';
import { replacesText, specsOf } from './strings';

export type Visibility = 'visible' | 'hidden' | 'ellipsis';

/** What a value of `invisible` means under a spec. Of a list, the first name that the spec has decides. */
export function visibilityOf(value: unknown, spec: InvisibilitySpec): Visibility {
  if (isNil(value) || spec === false) return 'visible';
  if (spec === true) return 'hidden';
  const invisible = value as Invisible;
  for (const name of isList(invisible) ? invisible : [invisible]) {
    const entry = spec.find((each) => (typeof each === 'object' ? each.name : each) === name);
    if (entry !== undefined) return typeof entry === 'object' && entry.ellipsis ? 'ellipsis' : 'hidden';
  }
  return 'visible';
}

export function visibilityAt(context: LayoutContext, stop: Stop): Visibility {
  return visibilityOf(stop.get('invisible'), context.variables.invisibilitySpec);
}

/** Finds the next visible character. The stretch has an ellipsis if any part of it asks for one. */
export function skipInvisible(context: LayoutContext, from: number): { end: number; hasEllipsis: boolean } {
  const { length } = context.buffer;
  let hasEllipsis = false;
  let end = from;
  for (; end < length; end = nextConcealmentChange(context, end)) {
    const visibility = visibilityAt(context, stopAt(context, end, CONCEALS));
    if (visibility === 'visible') break;
    hasEllipsis ||= visibility === 'ellipsis';
  }
  return { end: Math.min(end, length), hasEllipsis };
}

const NO_SPECS: readonly DisplaySpec[] = [];

/** The specs of a `display` value that the terminal can draw, and whose condition holds. */
export function activeSpecs(
  { showsImages }: LayoutContext,
  value: unknown,
  position: number,
  owner: Owner | undefined,
): readonly DisplaySpec[] {
  if (isNil(value)) return NO_SPECS;
  const drawable = specsOf(value).filter(({ image, xwidget }) => showsImages || !(image ?? xwidget));
  return drawable.filter(({ when = true }) =>
    typeof when === 'function' ? owner?.call('`when` condition', when, position) : when,
  );
}

export function specsAt(stop: Stop): readonly DisplaySpec[] {
  const found = stop.find('display');
  return activeSpecs(stop.context, found?.value, stop.position, found?.owner);
}

/** What tells one `display` value from an equal one beside it: its overlay, or the call that put it on the text. */
export function displayIdentity(stop: Stop): unknown {
  const found = stop.find('display');
  return found && (found.overlay?.overlay ?? stop.run?.cells.get('display') ?? found.value);
}

/** Where the text ends that the `display` value at a stop applies to. An overlay's holds to the overlay's end. */
export function displayEnd(context: LayoutContext, stop: Stop): number {
  return stop.find('display')?.overlay?.end ?? nextDisplayChange(context, stop);
}

/** Where another `display` value than the one at a stop takes over. */
export function nextDisplayChange(context: LayoutContext, stop: Stop): number {
  const identity = displayIdentity(stop);
  const { length } = context.buffer;
  let end = stop.position;
  do end = nextConcealmentChange(context, end);
  while (end < length && displayIdentity(stopAt(context, end, CONCEALS)) === identity);
  return Math.min(end, length);
}

/** An offset no later than the start of the hidden or replaced text that holds `position`; undefined if that character shows. */
export function concealedFrom(context: LayoutContext, position: number): number | undefined {
  const stop = stopAt(context, position, CONCEALS);
  const isInvisible = visibilityAt(context, stop) !== 'visible';
  if (!isInvisible && !specsAt(stop).some(replacesText)) return undefined;
  const overlay = stop.find(isInvisible ? 'invisible' : 'display')?.overlay;
  return overlay?.start ?? context.buffer.textProperties.runAt(position)?.start;
}
