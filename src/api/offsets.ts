import type { Buffer } from '../engine/buffer/buffer';
import type { Span } from './types';

function checkInteger(position: number): void {
  if (!Number.isInteger(position) && position !== Infinity)
    throw new TypeError(`An offset must be an integer, not ${String(position)}`);
}

/** Throws for an offset outside the buffer. */
export function checkOffset(buffer: Buffer, position: number): number {
  checkInteger(position);
  if (position < 0 || position > buffer.length)
    throw new RangeError(`Offset ${position} is outside ${buffer.identity.name}, whose length is ${buffer.length}`);
  return position;
}

/** The ends may come in either order. */
export function checkSpan(buffer: Buffer, start: number, end: number): Span {
  return { start: Math.min(checkOffset(buffer, start), checkOffset(buffer, end)), end: Math.max(start, end) };
}

export function clipOffset(buffer: Buffer, position: number): number {
  checkInteger(position);
  return Math.max(0, Math.min(position, buffer.length));
}

export function clipSpan(buffer: Buffer, start: number, end: number): Span {
  const first = clipOffset(buffer, start);
  const second = clipOffset(buffer, end);
  return { start: Math.min(first, second), end: Math.max(first, second) };
}
