import { getCharProperty } from '../buffer/char-properties';
import type { Owner } from '../owner';
import type { Window } from '../redisplay/window';
import { isNil } from '../values/properties';

export interface Binding {
  readonly action: unknown;
  readonly owner: Owner | undefined;
}

/** The bindings of the character after point, or at the end of the buffer of the one before. `keymap` wins over `localMap`. */
export function bindingsAtPoint(window: Window): Map<string, Binding> {
  const { buffer } = window;
  const position = Math.min(window.point, buffer.length - 1);
  const bindings = new Map<string, Binding>();
  for (const name of ['localMap', 'keymap']) {
    const { value, owner } = getCharProperty(buffer, position, name, window);
    for (const [key, action] of Object.entries<unknown>(isNil(value) ? {} : (value as Record<string, unknown>)))
      if (!isNil(action)) bindings.set(key, { action, owner });
  }
  return bindings;
}
