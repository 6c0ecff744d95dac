import {
  charBoundaries,
  getCharProperty,
  sameValue,
  type Searchable,
  searchBackward,
  searchForward,
} from '../engine/buffer/char-properties';
import { NO_CELLS } from '../engine/buffer/stickiness';
import { visibilityOf } from '../engine/layout/concealment';
import { specsOf } from '../engine/layout/strings';
import { isNil } from '../engine/values/properties';
import { checkOffset, checkSpan } from './offsets';
import { handleOf } from './overlays';
import { type BufferContext, windowOf } from './context';
import type * as api from './types';
import { checkFace, checkProperties } from './validation/checks';

/** Searches for where a value changes. Each returns its limit if it finds nothing before it. */
function changeSearches({ buffer }: BufferContext, boundaries: Searchable) {
  type ValueAt = (position: number) => unknown;
  return {
    next(position: number, valueAt: ValueAt | undefined, limit = buffer.length): number {
      const value = valueAt?.(checkOffset(buffer, position));
      return searchForward(
        boundaries,
        position,
        Math.min(limit, buffer.length),
        (each) => !valueAt || !sameValue(valueAt(each), value),
      );
    },
    previous(position: number, valueAt: ValueAt | undefined, limit = 0): number {
      const value = valueAt?.(checkOffset(buffer, position) - 1);
      return searchBackward(
        boundaries,
        position,
        Math.max(limit, 0),
        (each) => !valueAt || !sameValue(valueAt(each), value),
      );
    },
  };
}

function specsIn(display: unknown): readonly api.DisplaySpec[] {
  return isNil(display) ? [] : specsOf(display);
}

export function textPropertyMethods(context: BufferContext): api.TextPropertyMethods {
  const {
    buffer,
    client: { owner },
  } = context;
  const { textProperties } = buffer;
  const search = changeSearches(context, textProperties);
  const valueOf = (name: string) => (position: number) => textProperties.get(position, name);
  const unlessAt = (edge: number, found: number, limit: number | undefined): number | undefined =>
    found === edge ? limit : found;
  const writable = (start: number, end: number): api.Span => {
    context.owned.checkLive();
    return checkSpan(buffer, start, end);
  };
  const add = (start: number, end: number, properties: api.Properties): void =>
    textProperties.put(writable(start, end), owner, checkProperties(properties));

  const firstWhere = (from: number, to: number, matches: (position: number) => boolean): number | undefined => {
    const { start, end } = checkSpan(buffer, from, to);
    const found = matches(start) ? start : searchForward(textProperties, start, end, matches);
    return found < end ? found : undefined;
  };

  return {
    getTextProperty: (position, name) => textProperties.get(checkOffset(buffer, position), name),
    textPropertiesAt: (position) => ({ ...textProperties.runAt(checkOffset(buffer, position))?.run.properties }),
    putTextProperty: (start, end, name, value) => add(start, end, { [name]: value }),
    addTextProperties: add,

    setTextProperties(start, end, properties) {
      const [span, checked] = [writable(start, end), checkProperties(properties)];
      textProperties.set({ ...span, cells: NO_CELLS });
      textProperties.put(span, owner, checked);
    },

    removeTextProperties(start, end, names) {
      const span = checkSpan(buffer, start, end);
      if (names) textProperties.put(span, owner, Object.fromEntries(names.map((name) => [name, undefined])));
      else textProperties.removeOwned(span, owner);
    },

    addFaceTextProperty(start, end, face, { append = false } = {}) {
      const checked = checkFace(face);
      textProperties.combine(writable(start, end), owner, 'face', (old) => {
        if (isNil(old) || old === checked) return checked;
        return (append ? [old, checked] : [checked, old]).flat();
      });
    },

    addDisplayTextProperty(start, end, name, value) {
      const added = specsIn(checkProperties({ display: { [name]: value } }).display);
      textProperties.combine(writable(start, end), owner, 'display', (old) => {
        const others = specsIn(old)
          .map(({ [name]: _replaced, ...rest }) => rest)
          .filter((rest) => Object.keys(rest).length > 0);
        return others.length > 0 ? [...added, ...others] : added[0];
      });
    },

    nextPropertyChange: (position, limit) => unlessAt(buffer.length, search.next(position, undefined, limit), limit),
    previousPropertyChange: (position, limit) => unlessAt(0, search.previous(position, undefined, limit), limit),
    nextSinglePropertyChange: (position, name, limit) =>
      unlessAt(buffer.length, search.next(position, valueOf(name), limit), limit),
    previousSinglePropertyChange: (position, name, limit) =>
      unlessAt(0, search.previous(position, valueOf(name), limit), limit),
    textPropertyAny: (start, end, name, value) =>
      firstWhere(start, end, (position) => sameValue(textProperties.get(position, name), value)),
    textPropertyNotAll: (start, end, name, value) =>
      firstWhere(start, end, (position) => !sameValue(textProperties.get(position, name), value)),
  };
}

export function charPropertyMethods(context: BufferContext): api.CharPropertyMethods {
  const { buffer } = context;
  const search = changeSearches(context, charBoundaries(buffer));
  const valueOf = (name: string) => (position: number) => getCharProperty(buffer, position, name).value;

  const getCharPropertyAndOverlay = <Name extends string>(position: number, name: Name, window?: api.Window) => {
    const { value, overlay } = getCharProperty(buffer, checkOffset(buffer, position), name, window && windowOf(window));
    return { value: value as api.OverlayProperties[Name], overlay: overlay && handleOf(overlay) };
  };

  return {
    getCharPropertyAndOverlay,
    getCharProperty: (position, name, window) => getCharPropertyAndOverlay(position, name, window).value,
    getDisplayProperty: (position, name) =>
      specsIn(getCharPropertyAndOverlay(position, 'display').value).find((spec) => name in spec)?.[name],

    isInvisible(position) {
      const visibility = visibilityOf(
        getCharPropertyAndOverlay(position, 'invisible').value,
        buffer.variables.values.invisibilitySpec,
      );
      return visibility === 'ellipsis' ? visibility : visibility === 'hidden';
    },

    nextCharPropertyChange: (position, limit) => search.next(position, undefined, limit),
    previousCharPropertyChange: (position, limit) => search.previous(position, undefined, limit),
    nextSingleCharPropertyChange: (position, name, limit) => search.next(position, valueOf(name), limit),
    previousSingleCharPropertyChange: (position, name, limit) => search.previous(position, valueOf(name), limit),
  };
}
