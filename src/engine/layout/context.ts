import type { Buffer } from '../buffer/buffer';
import type { Overlay } from '../buffer/overlays';
import type { FaceMerger } from '../faces/merger';
import type { FringeBitmaps } from '../fringes/bitmaps';
import type { PictureSource } from '../images/picture';
import type { FaceValue } from '../values/faces';
import type { Variables } from '../values/variables';
import type { CharacterForms } from './character-forms';

/** The hidden and replaced text that a window's cursors have opened. */
export interface Openings {
  hasOverlay(overlay: Overlay): boolean;
  /** Whether the text properties, or selective display, hide nothing at this offset. */
  hasText(position: number): boolean;
  /** The first offset after `position` where `hasText` changes, or Infinity. */
  nextChange(position: number): number;
}

/** The faces that a grammar gives to text, which lie beneath all others. */
export interface FontLockLayer {
  /** The faces at a position, of which the first wins. */
  facesAt(position: number): readonly FaceValue[] | undefined;
  /** The first offset in the line after `position` where the faces change, or Infinity. */
  nextChange(position: number): number;
}

/** All that the layout of one window depends on. */
export interface LayoutContext {
  readonly buffer: Buffer;
  /** What an overlay's `window` property is compared with. */
  readonly window: object;
  readonly variables: Variables;
  /** Without images, a terminal shows the text that they would replace. */
  readonly showsImages: boolean;
  readonly faces: FaceMerger;
  readonly fontLock?: FontLockLayer;
  readonly characters: CharacterForms;
  readonly bitmaps: FringeBitmaps;
  readonly pictures: PictureSource;
  readonly openings: Openings;
  readonly point: number;
}
