import type { Attributes, Face, Ink } from '../faces/face';
import type { Element, PlacedLine } from '../layout/elements';
import type { WindowArea, Geometry } from '../rows/geometry';
import type { Top } from '../rows/sheet';
import type { FaceValue } from '../values/faces';
import type { Span } from '../values/properties';
import type { Variables } from '../values/variables';

/** The lines that hold `start..end`, both included, but no more than `maxLines` of them. */
export interface LineRange extends Span {
  readonly maxLines?: number;
}

export interface Viewport {
  /** What is on the screen, in order. */
  readonly visible: readonly LineRange[];
  /** The lines at the edges of the screen that may show in part. They are laid out with the visible ones. */
  readonly edges?: readonly LineRange[];
  /** What may scroll into view soon. It is laid out in idle time. */
  readonly nearby?: readonly LineRange[];
}

/** The cheapest way that holds to bring a window up to date. */
export type RedisplayPath = 'nothing' | 'point' | 'scroll' | 'lines' | 'all';

export interface Selection {
  readonly anchor: number;
  readonly head: number;
  /** How far along its row, in pixels, the run of vertical moves that led here aims. Any other change drops it. */
  readonly goal?: number;
  /** @internal The anchor's goal when the selection began. A selection that is repeated in another row aims for it. */
  readonly anchorGoal?: number;
}

/** All that a window should show. */
export interface Matrix {
  readonly path: RedisplayPath;
  /** In order, with gaps between the viewport's ranges. A line that has not changed is the same object as before. */
  readonly lines: readonly PlacedLine[];
  readonly selections: readonly Selection[];
  readonly variables: Variables;
  readonly defaultFace: Attributes & Ink;
  /** The merge of a face, for what the terminal draws itself: the region, the fringes, the mode line. */
  face(value: FaceValue): Face;
}

/** Where a window is scrolled to. `hscroll` counts the columns off to the side. */
export interface ScrollPosition extends Top {
  readonly hscroll: number;
}

/** Draws one window. It decides how to draw, never what. */
export interface Terminal {
  readonly kind: 'editor' | 'view' | 'text';
  /** The text on the screen, for a terminal that breaks its own rows and so knows it. */
  readonly shown?: Span;
  /** A terminal without one is taken to start at the top of its first visible line. */
  readonly scrollPosition?: ScrollPosition;
  /** Asked in every cycle. The terminal calls `Window.viewportChanged` when the answer has changed. */
  viewport(): Viewport;
  geometry(): Geometry;
  /** Does ahead, in idle time, what a later matrix would need for this line. */
  prepare?(placed: PlacedLine): void;
  /** Shows the matrix, by changing only what differs from the last. */
  update(matrix: Matrix): void;
  /** Moves the terminal's own cursor, which then reports to `Window.select`. */
  moveCursor(position: number): void;
  /** Scrolls, as exactly as the terminal can. */
  setScrollPosition?(position: ScrollPosition): void;
  /** Forgets what it has drawn, so that the next matrix is drawn whole. */
  reset?(): void;
}

/** A press of the mouse, as a terminal reports it. */
export interface Click {
  readonly area: WindowArea;
  /** The offset under the pointer; in a fringe or margin, the start of the row. */
  readonly position: number;
  /** In a margin, the column under the pointer. */
  readonly column?: number;
  /** What was drawn there. Its `style.property` finds the properties of a string. */
  readonly element?: Element;
  /** The id of the part of an image's map that was hit. */
  readonly hotSpot?: string;
  readonly mouseButton: 'left' | 'middle' | 'right';
  /** Whether Ctrl, or Cmd on macOS, was held. */
  readonly hasModifier: boolean;
}

/** How redisplay gets its turns. */
export interface Clock {
  /** The time in milliseconds. */
  now(): number;
  /** Calls back as soon as waiting input has been handled. */
  defer(callback: () => void): void;
  /** Calls back after a delay, unless the result is called first. */
  after(milliseconds: number, callback: () => void): () => void;
}
