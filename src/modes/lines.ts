// Reading a buffer line by line, which is how most modes work.

import type { Buffer, Span } from '../api/types';

export { linesIn, startOfNext } from '../api/lines';

/** Modes skip longer lines. Those are data or minified code, and reading one on each key would slow typing. */
export const MAX_LINE_LENGTH = 20_000;

/** A line's text, or nothing for a line that is too long to read. */
export function textOf(buffer: Buffer, { start, end }: Span): string {
  return end - start > MAX_LINE_LENGTH ? '' : buffer.getText(start, end);
}
