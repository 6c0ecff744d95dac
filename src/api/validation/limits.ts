/** The bounds on values, which docs/settings.md lists. Each is far above real use. */
export const LIMITS = {
  /** Lists and objects inside each other. This also stops a value that contains itself. */
  nesting: 32,
  /** The members of all lists and objects in one value. */
  parts: 200_000,
  /** UTF-16 units in a string to display. */
  stringLength: 100_000,
  nameLength: 1000,
  /** Columns or pixels in a length. */
  length: 100_000,
  /** Columns or pixels of a margin, fringe, tab, line or box. */
  size: 1000,
  /** A factor on a height or width. */
  factor: 100,
  /** Tenths of a point. */
  fontHeight: 10_000,
  /** Pixels on each side of a fringe bitmap or stipple. */
  bitmapSide: 256,
} as const;
