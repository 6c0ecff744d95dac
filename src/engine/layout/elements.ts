// What the iterator hands to terminals. Priorities, merging and invisibility are settled; only drawing is left.
// All of it but the functions of `Style` survives JSON, so that a webview can lay out rows.

import type { Face } from '../faces/face';
import type { Picture } from '../images/picture';
import type { Owner } from '../owner';
import type { Length, Pointer, RowHeight, Side, SpaceSpec, XwidgetSpec } from '../values/properties';
import type { GlyphlessMethod } from '../values/variables';

/** What holds from one stop position to the next. */
export interface Style {
  readonly face: Face;
  /** `face` with the mouse face over it. */
  readonly mouseFace?: Face;
  /** The plain text to show on hover. */
  readonly helpEcho?: string;
  readonly pointer?: Pointer;
  readonly raise?: number;
  readonly spaceWidth?: number;
  /** The `cursor` property of a string. */
  readonly cursor?: true | number;
  /** What a row that starts here begins with. */
  readonly linePrefix?: readonly Element[];
  readonly wrapPrefix?: readonly Element[];
  /** Looks up any property here: in a string its own first, then those of its overlay or of the text it replaces. */
  readonly property?: (name: string) => unknown;
  /** The client that a string belongs to. */
  readonly owner?: () => Owner | undefined;
}

/**
 * - `buffer`: the buffer's own characters, one for one.
 * - `character`: the form of a character, from a display table or for a control or glyphless character.
 * - `display`: what a `display` property puts in the place of text.
 * - `ellipsis`: the mark for hidden text.
 * - The others are attached to a position and cover no text.
 */
export type Origin =
  'buffer' | 'character' | 'display' | 'ellipsis' | 'beforeString' | 'afterString' | 'prefix' | 'arrow';

export interface Place {
  /** The buffer text that the element shows or stands for, counted from the start of its line. */
  readonly start: number;
  readonly end: number;
  readonly origin: Origin;
  readonly style: Style;
  /** Tells apart the overlay strings of one line. */
  readonly string?: number;
  /** Set on a string or replacement that stands at a space or tab, which word wrap then takes it for. */
  readonly overBlank?: boolean;
}

export type Content =
  /** Characters that are drawn as they are: no tabs, newlines or controls. */
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'tab' }
  /** Ends a row. One from a string does not end the line. */
  | { readonly kind: 'newline'; readonly lineHeight?: RowHeight | boolean; readonly lineSpacing?: RowHeight }
  /** The end of the buffer. */
  | { readonly kind: 'end' }
  /**
   * Buffer text that is not drawn. What stands in its place, if anything, follows with the same span.
   * `character` is the one of them that gives it a direction.
   */
  | {
      readonly kind: 'hidden';
      readonly reason: 'invisible' | 'selective' | 'display' | 'character';
      readonly character?: string;
      /** How many line breaks it hides, if any, so that the lines after it can be numbered without the buffer. */
      readonly newlines?: number;
    }
  | { readonly kind: 'glyphless'; readonly method: Exclude<GlyphlessMethod, 'zero-width'>; readonly label: string }
  /** `character` is the first one replaced, which `relativeWidth` refers to. */
  | { readonly kind: 'space'; readonly space: SpaceSpec; readonly character: string }
  /** Blank that brings the `count` elements before it up to `width`. */
  | { readonly kind: 'pad'; readonly width: Length; readonly count: number }
  | { readonly kind: 'image'; readonly picture: Picture }
  | { readonly kind: 'xwidget'; readonly xwidget: XwidgetSpec }
  | { readonly kind: 'margin'; readonly side: Side; readonly elements: readonly Element[] }
  | { readonly kind: 'fringe'; readonly side: Side; readonly bitmap: string; readonly face: Face }
  /** An overlay arrow: a bitmap where there is a left fringe, and otherwise `elements` drawn over the row's start. */
  | {
      readonly kind: 'arrow';
      readonly bitmap: string | null;
      readonly face: Face;
      readonly elements: readonly Element[];
    };

export type Element = Place & Content;

/**
 * The text up to and including the next newline that shows, so several lines of the buffer if newlines are hidden.
 * A very long line comes as several of these, of which only the last ends in a `newline` or `end` element.
 * It never changes, and offsets count from its start, so an edit above it leaves the same object in use.
 */
export interface Line {
  readonly length: number;
  readonly elements: readonly Element[];
  /** The direction of its paragraph. */
  readonly rightToLeft: boolean;
}

export interface PlacedLine {
  readonly start: number;
  readonly line: Line;
}

export function isLastLine({ elements }: Line): boolean {
  return elements.at(-1)?.kind === 'end';
}

/** Whether more pieces of the same long line follow. */
export function isUnfinished(line: Line): boolean {
  const last = line.elements.at(-1);
  return !(last?.kind === 'end' || (last?.kind === 'newline' && last.origin === 'buffer'));
}

/** Joins the pieces of a long line, so that rows break where they are full and not where a piece ends. */
export function joinPieces(pieces: readonly Line[]): Line {
  if (pieces.length === 1) return pieces[0];
  const elements: Element[] = [];
  let length = 0;
  for (const piece of pieces) {
    for (const element of piece.elements)
      elements.push({ ...element, start: element.start + length, end: element.end + length });
    length += piece.length;
  }
  return { length, elements, rightToLeft: pieces[0].rightToLeft };
}
