import type { Buffer } from '../buffer/buffer';
import { charBoundaries, getCharProperty, searchBackward, searchForward } from '../buffer/char-properties';
import type { Overlay } from '../buffer/overlays';
import { isNil, type Properties, type Span } from '../values/properties';

/** The category that makes an overlay, text or a string a button, and the supertype of every button type. */
export const BUTTON = 'button';

export const BUTTON_DEFAULTS: Properties = {
  button: true,
  type: BUTTON,
  face: 'button',
  mouseFace: 'highlight',
  pointer: 'hand',
  followLink: true,
  evaporate: true,
};

export interface FoundButton extends Span {
  /** Undefined for a button made of text properties. */
  readonly overlay?: Overlay;
}

/** What tells the button at a position from its neighbour. Undefined where there is none. */
function identityAt(buffer: Buffer, position: number): unknown {
  const { value, overlay } = getCharProperty(buffer, position, BUTTON);
  return isNil(value) ? undefined : (overlay ?? value);
}

export function buttonAt(buffer: Buffer, position: number): FoundButton | undefined {
  const { value, overlay } = getCharProperty(buffer, position, BUTTON);
  if (isNil(value)) return undefined;
  const span = overlay && buffer.overlays.spanOf(overlay);
  if (span) return { ...span, overlay };
  const { textProperties } = buffer;
  const differs = (each: number): boolean => textProperties.get(each, BUTTON) !== value;
  return {
    start: searchBackward(textProperties, position + 1, 0, differs),
    end: searchForward(textProperties, position, buffer.length, differs),
  };
}

/** The first button after the one at `position`. */
export function nextButton(buffer: Buffer, position: number): FoundButton | undefined {
  const current = identityAt(buffer, position);
  const isOther = (each: number): boolean => ![undefined, current].includes(identityAt(buffer, each));
  return buttonAt(buffer, searchForward(charBoundaries(buffer), position, buffer.length, isOther));
}

/** The last button before the one at `position`. */
export function previousButton(buffer: Buffer, position: number): FoundButton | undefined {
  const current = identityAt(buffer, position);
  const isOther = (each: number): boolean => ![undefined, current].includes(identityAt(buffer, each));
  return buttonAt(
    buffer,
    (isOther(position - 1) ? position : searchBackward(charBoundaries(buffer), position, 0, isOther)) - 1,
  );
}

export function buttonProperty(buffer: Buffer, { start, overlay }: FoundButton, name: string): unknown {
  return overlay ? buffer.overlays.get(overlay, name) : buffer.textProperties.get(start, name);
}

/**
 * Passes `count` buttons, backward if it is negative, not counting those to `skip`. `last` is the last one passed,
 * and `isComplete` says whether there were enough.
 */
export function passButtons(
  buffer: Buffer,
  position: number,
  count: number,
  wraps: boolean,
): { last?: FoundButton; isComplete: boolean } {
  const step = count < 0 ? previousButton : nextButton;
  const fromEdge = (): FoundButton | undefined =>
    count < 0 ? previousButton(buffer, buffer.length) : (buttonAt(buffer, 0) ?? nextButton(buffer, 0));
  let last = count === 0 ? buttonAt(buffer, position) : undefined;
  const passed = new Set<number>();
  for (let left = Math.abs(count); left > 0;) {
    const found = step(buffer, last?.start ?? position) ?? (wraps ? fromEdge() : undefined);
    if (!found) return { last, isComplete: false };
    last = found;
    // As in Emacs, a search that has gone all the way round ends there, even on a button to skip.
    if (passed.has(found.start)) break;
    passed.add(found.start);
    if (isNil(buttonProperty(buffer, found, 'skip'))) left--;
  }
  return { last, isComplete: true };
}
