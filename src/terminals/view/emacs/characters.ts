// Steps through text by code points and by lines. A CRLF is one character, and reads as a newline.

import type { Rope } from '../../../engine/buffer/rope';
import type { Span } from '../../../engine/values/properties';

export type Direction = 1 | -1;

export const BLANK = /[ \t]/;
export const WHITESPACE = /[ \t\n]/;

const PAIR = /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])$/;
const HALF = /[\r\n\ud800-\udfff]/;

export const directionOf = (count: number): Direction => (count < 0 ? -1 : 1);

export const edgeOf = (text: Rope, direction: Direction): number => (direction > 0 ? text.length : 0);

function unitsBeside(text: Rope, position: number, direction: Direction): string {
  const unit = text.charAt(direction > 0 ? position : position - 1);
  if (!HALF.test(unit)) return unit;
  const pair = direction > 0 ? unit + text.charAt(position + 1) : text.charAt(position - 2) + unit;
  return PAIR.test(pair) ? pair : unit;
}

/** The character after or before a position, which at the edge of the text is the empty string. */
export function charBeside(text: Rope, position: number, direction: Direction): string {
  const units = unitsBeside(text, position, direction);
  return units === '\r\n' ? '\n' : units;
}

export const step = (text: Rope, position: number, direction: Direction): number =>
  position + direction * unitsBeside(text, position, direction).length;

/** Passes the characters that a test accepts. */
export function skip(
  text: Rope,
  position: number,
  direction: Direction,
  accepts: { test(char: string, position: number): boolean },
): number {
  for (let at = position; ;) {
    const units = unitsBeside(text, at, direction);
    if (units === '' || !accepts.test(units === '\r\n' ? '\n' : units, at)) return at;
    at += direction * units.length;
  }
}

/** The characters on both sides of a position that match. */
export const runAround = (text: Rope, position: number, pattern: RegExp): Span => ({
  start: skip(text, position, -1, pattern),
  end: skip(text, position, 1, pattern),
});

/** Makes a move `count` times, backward if that is negative, or until it leads no further. */
export function repeat(position: number, count: number, move: (from: number, direction: Direction) => number): number {
  let at = position;
  for (let [left, from] = [Math.abs(count), -1]; left > 0 && at !== from; left--)
    [from, at] = [at, move(at, directionOf(count))];
  return at;
}

/** Emacs's `forward-line`: the start of the line that many further on, or the edge of the text. */
export const forwardLine = (text: Rope, position: number, count: number): number =>
  text.startOfLine(Math.max(0, text.lineNumberAt(position) + count));

/** Where the indentation ends in the line that holds a position. */
export const indentationEnd = (text: Rope, position: number): number =>
  skip(text, text.lineStartAt(position), 1, BLANK);

export const isOnBlankLine = (text: Rope, position: number): boolean =>
  indentationEnd(text, position) === text.lineEndAt(position);
