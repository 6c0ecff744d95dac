import type { RulerMark } from '../../engine/values/ruler';
import type { Buffer } from './buffers';
import type { ActionProperties } from './buttons';
import type { Color, DisplayString, Edit, Priority, Properties, Span } from './values';
import type { Window } from './windows';

export type { RulerMark };

/** Called twice for an edit: before it, and `after`. It must not change the text. */
export type ModificationHook = (overlay: Overlay, change: Edit & { readonly after: boolean }) => void;

export interface OverlayProperties extends Properties, ActionProperties {
  /** Defaults to 0. Among equals, an overlay wins over one that it lies inside. */
  readonly priority?: Priority | null;
  /** Limits the overlay to one window. */
  readonly window?: Window | null;
  /** Shown at its start. */
  readonly beforeString?: DisplayString | null;
  /** Shown at its end. */
  readonly afterString?: DisplayString | null;
  /** Marks its lines on a text editor's overview ruler. `true` takes the colour from its face. */
  readonly overviewRuler?: boolean | Color | RulerMark | null;
  /** Deletes the overlay when it becomes empty. */
  readonly evaporate?: boolean | null;
  /** Called when text in the overlay changes, or is inserted strictly inside it. */
  readonly modificationHooks?: readonly ModificationHook[] | null;
  /** Called when text is inserted at the overlay's start. */
  readonly insertInFrontHooks?: readonly ModificationHook[] | null;
  /** Called when text is inserted at the overlay's end. */
  readonly insertBehindHooks?: readonly ModificationHook[] | null;
}

/** A range of a buffer that follows edits and has properties. It is no part of the text, and undo does not restore it. */
export interface Overlay {
  /** The buffer, as the client that made the overlay sees it. Undefined once the overlay is deleted, as are `start` and `end`. */
  readonly buffer: Buffer | undefined;
  readonly start: number | undefined;
  readonly end: number | undefined;
  /** The name of the client that made it. */
  readonly clientName: string;
  /** Its own properties, without its category's. */
  readonly properties: OverlayProperties;

  /** Its own value, or else its category's. */
  get<Name extends string>(name: Name): OverlayProperties[Name];
  /** Sets a property. `undefined` removes it. */
  put<Name extends string>(name: Name, value: OverlayProperties[Name]): void;
  put(properties: OverlayProperties): void;
  /** Brings a deleted overlay back too. `buffer` defaults to the one that it was last in. */
  move(start: number, end: number, buffer?: Buffer): void;
  /** A new overlay with the same range and properties. As in Emacs, neither of its ends advances. */
  copy(): Overlay;
  /** Takes it out of its buffer. It keeps its properties. */
  delete(): void;
  /** The same as `delete`, for lists of disposables. */
  dispose(): void;
}

export interface OverlayOptions {
  /** Leaves text inserted at the start outside the overlay. */
  readonly frontAdvance?: boolean;
  /** Takes text inserted at the end into the overlay. */
  readonly rearAdvance?: boolean;
}

export interface RemoveOverlaysOptions extends Partial<Span> {
  /** Removes only the overlays whose property of this name is `value`. */
  readonly name?: string;
  readonly value?: unknown;
}

/** Searches find the overlays of every client. */
export interface OverlayMethods {
  /** The ends may come in either order, and are clipped to the buffer. */
  makeOverlay(start: number, end: number, properties?: OverlayProperties, options?: OverlayOptions): Overlay;
  /** Clears a range, by default the whole buffer, of this client's overlays. One that reaches outside is cut back or split. */
  removeOverlays(options?: RemoveOverlaysOptions): void;
  /** The overlays that hold the character at `position`, highest priority first. */
  overlaysAt(position: number): Overlay[];
  /**
   * The overlays that share a character with the range, in order of their starts. An empty one counts at `start`,
   * inside the range, and at `end` if that is the end of the buffer.
   */
  overlaysIn(start: number, end: number): Overlay[];
  /** The next offset where an overlay starts or ends, or the end of the buffer. */
  nextOverlayChange(position: number): number;
  /** The previous offset where an overlay starts or ends, or 0. */
  previousOverlayChange(position: number): number;
}
