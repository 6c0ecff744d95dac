// Drawing line by line, which is how most modes work.

import type { Buffer, Fontification, LineInfo, OverlayProperties, Span } from '../api/types';

/** A longer line is data or minified code, and reading it on each key would be felt. */
export const MAX_LINE_LENGTH = 20_000;

/** How many lines to each side of an edit are painted with it, at most. */
const REACH = 20;

/** A line's text, or nothing for a line that is too long to read. */
export function textOf(buffer: Buffer, { start, end }: Span): string {
  return end - start > MAX_LINE_LENGTH ? '' : buffer.getText(start, end);
}

/** Where the line after this one starts, or else the end of the buffer. */
export function startOfNext(buffer: Buffer, { number }: LineInfo): number {
  return number + 1 < buffer.lineCount ? buffer.line(number + 1).start : buffer.length;
}

/** The lines that a span reaches into. An empty last line goes with the line before it. */
export function linesIn(buffer: Buffer, { start, end }: Span): LineInfo[] {
  const first = buffer.lineAt(start).number;
  const last = buffer.lineAt(end === buffer.length ? end : Math.max(start, end - 1)).number;
  return Array.from({ length: last - first + 1 }, (_, index) => buffer.line(first + index));
}

/** Makes an overlay that goes when its text is deleted. One that is empty from the start carries a string. */
export type Put = (start: number, end: number, properties: OverlayProperties) => void;

export interface Painter {
  /** The name in statistics, and the `source` of the overlays. */
  readonly source: string;
  /** Whether a line and the one above it must be painted together. */
  readonly isJoined?: (line: LineInfo, above: LineInfo) => boolean;
  readonly paint: (lines: LineInfo[], put: Put) => void;
}

/** The whole lines of a region, and those joined to them within `REACH`. */
function widen(buffer: Buffer, region: Span, isJoined: Painter['isJoined']): Span {
  const joinsAbove = (number: number): boolean =>
    number > 0 && number < buffer.lineCount && isJoined?.(buffer.line(number), buffer.line(number - 1)) === true;
  const [top, bottom] = [buffer.lineAt(region.start).number, buffer.lineAt(region.end - 1).number];
  let [first, last] = [top, bottom];
  while (first > top - REACH && joinsAbove(first)) first--;
  while (last < bottom + REACH && joinsAbove(last + 1)) last++;
  return { start: buffer.line(first).start, end: startOfNext(buffer, buffer.line(last)) };
}

/** Has lines painted just before they show, and again after they change. What was put there before is cleared first. */
export function paintLines(buffer: Buffer, { source, isJoined, paint }: Painter): Fontification {
  const put: Put = (start, end, properties) =>
    buffer.makeOverlay(start, end, { ...properties, source, evaporate: start < end, isPainted: true });
  const painting = buffer.addFontificationFunction(
    (region) => {
      const covered = widen(buffer, region, isJoined);
      buffer.removeOverlays({ ...covered, name: 'isPainted', value: true });
      paint(linesIn(buffer, covered), put);
      return covered;
    },
    { name: source },
  );
  // Nothing is called for an empty last line, so the line before stands in for it.
  buffer.onDidChangeText(({ start }) => {
    if (start > 0 && start === buffer.length && buffer.lineAt(start).start === start)
      painting.flush({ start: start - 1, end: start });
  });
  return painting;
}
