import { BLUE, GREEN, ORANGE, PINK, PURPLE, RED, TEAL, YELLOW } from '../hues';

/** The columns take these in turn. Neighbours are far apart in hue. */
export const COLUMN_HUES = [BLUE, ORANGE, GREEN, PINK, TEAL, YELLOW, PURPLE, RED];

export const columnFace = (column: number): string => `align-columns-${(column % COLUMN_HUES.length) + 1}`;
