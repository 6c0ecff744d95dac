import type { Color } from './faces';

/** A mark on the overview ruler, which is the strip in a text editor's scroll bar. */
export interface RulerMark {
  /** Defaults to the background of the overlay's face, or else its foreground. */
  readonly color?: Color;
  /** Defaults to `"center"`. */
  readonly lane?: 'left' | 'center' | 'right' | 'full';
}
