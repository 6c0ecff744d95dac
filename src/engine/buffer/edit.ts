/** The text from `start` to `oldEnd` was replaced by what now lies from `start` to `newEnd`. */
export interface Edit {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

/**
 * Where a position goes in an edit. One at a pure insertion goes after the new text if it `advances`.
 * One at either end of replaced text keeps that end, and one inside goes to the start.
 */
export function mapPosition(position: number, { start, oldEnd, newEnd }: Edit, advances: boolean): number {
  if (position < start) return position;
  if (position > oldEnd) return position + newEnd - oldEnd;
  if (start === oldEnd) return advances ? newEnd : start;
  return position === oldEnd ? newEnd : start;
}
