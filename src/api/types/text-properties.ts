import type { ActionProperties } from './buttons';
import type { Overlay, OverlayProperties } from './overlays';
import type { DisplaySpec, FaceValue, Properties } from './values';
import type { Window } from './windows';

/** The properties of a buffer's characters. */
export interface TextProperties extends Properties, ActionProperties {}

/**
 * Text properties belong to characters, and all clients share them. Typed text inherits the sticky ones, and undoing
 * a deletion brings them back. Values are compared with `===`.
 *
 * A search for a change returns `limit` if it finds none before it; with no limit, undefined.
 */
export interface TextPropertyMethods {
  getTextProperty<Name extends string>(position: number, name: Name): TextProperties[Name];
  textPropertiesAt(position: number): TextProperties;
  putTextProperty<Name extends string>(start: number, end: number, name: Name, value: TextProperties[Name]): void;
  addTextProperties(start: number, end: number, properties: TextProperties): void;
  /** Replaces all properties of the range. */
  setTextProperties(start: number, end: number, properties: TextProperties): void;
  /** With no names, removes every property that this client set. */
  removeTextProperties(start: number, end: number, names?: readonly string[]): void;
  /** Puts a face in front of those that the text has, or with `append` behind them. */
  addFaceTextProperty(start: number, end: number, face: FaceValue, options?: { readonly append?: boolean }): void;
  /** Sets one part of the `display` property, and keeps the others. */
  addDisplayTextProperty<Name extends keyof DisplaySpec>(
    start: number,
    end: number,
    name: Name,
    value: DisplaySpec[Name],
  ): void;

  nextPropertyChange(position: number, limit?: number): number | undefined;
  previousPropertyChange(position: number, limit?: number): number | undefined;
  nextSinglePropertyChange(position: number, name: string, limit?: number): number | undefined;
  previousSinglePropertyChange(position: number, name: string, limit?: number): number | undefined;
  /** The first offset in the range whose property is `value`. */
  textPropertyAny(start: number, end: number, name: string, value: unknown): number | undefined;
  /** The first offset in the range whose property is not `value`. */
  textPropertyNotAll(start: number, end: number, name: string, value: unknown): number | undefined;
}

/** A character's property is that of its overlay of highest priority that has one, or else the text's. These searches stop at the buffer's ends. */
export interface CharPropertyMethods {
  /** With a `window`, overlays that are limited to another do not count. */
  getCharProperty<Name extends string>(position: number, name: Name, window?: Window): OverlayProperties[Name];
  getCharPropertyAndOverlay<Name extends string>(
    position: number,
    name: Name,
    window?: Window,
  ): { readonly value: OverlayProperties[Name]; readonly overlay?: Overlay };
  /** One part of the character's `display` property. */
  getDisplayProperty<Name extends keyof DisplaySpec>(position: number, name: Name): DisplaySpec[Name];
  /** Whether the invisibility spec hides the character, and if so whether with an ellipsis. */
  isInvisible(position: number): boolean | 'ellipsis';

  nextCharPropertyChange(position: number, limit?: number): number;
  previousCharPropertyChange(position: number, limit?: number): number;
  nextSingleCharPropertyChange(position: number, name: string, limit?: number): number;
  previousSingleCharPropertyChange(position: number, name: string, limit?: number): number;
}
