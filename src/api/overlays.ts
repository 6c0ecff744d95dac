import { sameValue } from '../engine/buffer/char-properties';
import { Overlay } from '../engine/buffer/overlays';
import { checkOffset, clipSpan } from './offsets';
import { type BufferContext, contextOf } from './context';
import type * as api from './types';
import { checkProperties } from './validation/checks';

// An overlay's handle is a class and not a set of closures, because there may be a million of them.
class OverlayHandle implements api.Overlay {
  readonly #overlay: Overlay;
  #context: BufferContext;

  constructor(context: BufferContext, overlay: Overlay) {
    this.#context = context;
    this.#overlay = overlay;
    overlay.handle = this;
  }

  get buffer(): api.Buffer | undefined {
    return this.#overlay.leaf && this.#context.handle;
  }

  get start(): number | undefined {
    return this.#context.buffer.overlays.spanOf(this.#overlay)?.start;
  }

  get end(): number | undefined {
    return this.#context.buffer.overlays.spanOf(this.#overlay)?.end;
  }

  get clientName(): string {
    return this.#overlay.owner.name;
  }

  get properties(): api.OverlayProperties {
    return { ...this.#overlay.properties };
  }

  get<Name extends string>(name: Name): api.OverlayProperties[Name] {
    return this.#context.buffer.overlays.get(this.#overlay, name);
  }

  put(first: string | api.OverlayProperties, value?: unknown): void {
    const changes = checkProperties(typeof first === 'string' ? { [first]: value } : first);
    const entries = Object.entries({ ...this.#overlay.properties, ...changes }).filter(
      ([, each]) => each !== undefined,
    );
    this.#context.buffer.overlays.setProperties(this.#overlay, Object.fromEntries(entries));
  }

  move(start: number, end: number, buffer?: api.Buffer): void {
    const target = buffer ? this.#context.client.inBuffer(contextOf(buffer).buffer) : this.#context;
    target.owned.checkLive();
    const span = clipSpan(target.buffer, start, end);
    this.delete();
    this.#context = target;
    target.buffer.overlays.place(this.#overlay, span.start, span.end);
  }

  copy(): api.Overlay {
    const { owner, properties } = this.#overlay;
    const copy = new OverlayHandle(this.#context, new Overlay(owner, properties));
    const span = this.#context.buffer.overlays.spanOf(this.#overlay);
    if (span) copy.move(span.start, span.end);
    return copy;
  }

  delete(): void {
    this.#context.buffer.overlays.delete(this.#overlay);
  }

  dispose(): void {
    this.delete();
  }
}

export function handleOf(overlay: Overlay): api.Overlay {
  return overlay.handle as api.Overlay;
}

function sameEntries(a: api.Properties, b: api.Properties): boolean {
  for (const name in a) if (a[name] !== b[name]) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}

export function overlayMethods(context: BufferContext): api.OverlayMethods {
  const {
    buffer,
    client: { owner },
  } = context;
  const { overlays } = buffer;

  // Clients make many overlays in a row with the same properties, which are then checked once and stored once.
  let last = { given: {}, checked: {} };
  const checkShared = (properties: api.OverlayProperties): api.OverlayProperties => {
    if (!sameEntries(properties, last.given)) last = { checked: checkProperties(properties), given: { ...properties } };
    return last.checked;
  };

  const isIn = (range: api.Span, start: number, end: number): boolean =>
    (start < range.end && end > range.start) ||
    (start === end && (start === range.start || range.end === buffer.length));

  return {
    makeOverlay(start, end, properties = {}, options) {
      context.owned.checkLive();
      const span = clipSpan(buffer, start, end);
      const overlay = new Overlay(owner, checkShared(properties), options?.frontAdvance, options?.rearAdvance);
      const handle = new OverlayHandle(context, overlay);
      overlays.place(overlay, span.start, span.end);
      return handle;
    },

    removeOverlays({ start: from = 0, end: to = buffer.length, name, value } = {}) {
      const range = clipSpan(buffer, from, to);
      for (const { overlay, start, end } of overlays.touching(range.start, range.end)) {
        const handle = handleOf(overlay);
        if (
          overlay.owner !== owner ||
          !isIn(range, start, end) ||
          (name !== undefined && !sameValue(overlays.get(overlay, name), value))
        )
          continue;
        if (start < range.start && end > range.end) handle.copy().move(start, range.start);
        if (end > range.end) handle.move(range.end, end);
        else if (start < range.start) handle.move(start, range.start);
        else handle.delete();
      }
    },

    overlaysIn(from, to) {
      const range = clipSpan(buffer, from, to);
      const found: api.Overlay[] = [];
      overlays.forEach(range.start, range.end, (overlay, start, end) => {
        if (isIn(range, start, end)) found.push(handleOf(overlay));
      });
      return found;
    },

    overlaysAt: (position) => overlays.at(checkOffset(buffer, position)).map(({ overlay }) => handleOf(overlay)),
    nextOverlayChange: (position) => Math.min(overlays.nextChange(checkOffset(buffer, position)), buffer.length),
    previousOverlayChange: (position) => Math.max(overlays.previousChange(checkOffset(buffer, position)), 0),
  };
}
