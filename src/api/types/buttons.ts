import type { Buffer } from './buffers';
import type { Overlay, OverlayProperties } from './overlays';
import type { Disposable, Link, PropertizedString } from './values';
import type { Window } from './windows';

export interface ActionContext {
  readonly buffer: Buffer;
  /** Undefined when a program pushed the button. */
  readonly window: Window | undefined;
  /** Where the button or point is. */
  readonly position: number;
  /** Undefined for a key, and for a button inside a string. */
  readonly button: Button | undefined;
  /** The button's `buttonData`. */
  readonly data: unknown;
}

export type Action = Link | ((context: ActionContext) => unknown);

/** By key, in VS Code's spelling: `"tab"`, `"shift+enter"`, `"q"`. docs/buttons.md lists the keys that can be bound. */
export type Keymap = Readonly<Record<string, Action | null>>;

/** What makes text act. An overlay, text or a string with `category: "button"` is a button. */
export interface ActionProperties {
  /** What pushing the button does. */
  readonly action?: Action | null;
  /** Stands in for `action` on a click. */
  readonly mouseAction?: Action | null;
  /**
   * `false` makes a click need Ctrl, or Cmd on macOS, even where the text cannot be edited. With `"always"` a plain
   * click is enough even where it can, as for a check box.
   */
  readonly followLink?: boolean | 'always' | null;
  /** Forward Button and Backward Button pass the button by. */
  readonly skip?: boolean | null;
  /** Handed to an action as `data`. */
  readonly buttonData?: unknown;
  /** Bindings that hold while point is in the range. */
  readonly keymap?: Keymap | null;
  /** The same, for the keys that `keymap` leaves. */
  readonly localMap?: Keymap | null;
}

export interface ButtonProperties extends OverlayProperties {
  /** The button type that supplies what is not set here. Defaults to `"button"`. */
  readonly type?: string;
}

export interface ButtonTypeProperties extends OverlayProperties {
  /** The type whose properties this one starts from. Defaults to `"button"`. */
  readonly supertype?: string;
}

/** It follows edits if it is an overlay. One made of text properties is as it was when found. */
export interface Button {
  readonly start: number;
  readonly end: number;
  readonly label: string;
  readonly type: string;
  readonly overlay: Overlay | undefined;
  get<Name extends string>(name: Name): ButtonProperties[Name];
  put<Name extends string>(name: Name, value: ButtonProperties[Name]): void;
  /** Whether its type is `type` or a subtype of it. */
  hasType(type: string): boolean;
  activate(options?: { readonly useMouseAction?: boolean }): void;
}

export interface ButtonTypeMethods {
  /** A type is also a category of the same name. */
  defineButtonType(name: string, properties?: ButtonTypeProperties): Disposable;
  buttonTypeGet<Name extends string>(type: string, name: Name): ButtonTypeProperties[Name];
  buttonTypePut<Name extends string>(type: string, name: Name, value: ButtonTypeProperties[Name]): void;
  /** A type is a subtype of itself. */
  isButtonSubtype(type: string, supertype: string): boolean;
  /** A string that is a button wherever it is shown or inserted. */
  buttonize(label: string, action: Action, properties?: ButtonProperties): PropertizedString;
}

export interface BufferButtonMethods {
  /** Makes a button of an overlay. */
  makeButton(start: number, end: number, properties?: ButtonProperties): Button;
  /** Makes a button of text properties. */
  makeTextButton(start: number, end: number, properties?: ButtonProperties): Button;
  buttonAt(position: number): Button | undefined;
  /** With `countCurrent`, a button at `position` is itself the answer. */
  nextButton(position: number, options?: { readonly countCurrent?: boolean }): Button | undefined;
  previousButton(position: number, options?: { readonly countCurrent?: boolean }): Button | undefined;
}

export interface ScratchButtonMethods {
  insertButton(position: number, label: string, properties?: ButtonProperties): Button;
  insertTextButton(position: number, label: string, properties?: ButtonProperties): Button;
}

export interface WindowButtonMethods {
  /** Runs the action of the button at `position`, by default point, and says whether there was one. */
  pushButton(position?: number): boolean;
  /** Moves point to the start of the `count`th next button. With too few, it stops at the last and returns undefined. */
  forwardButton(count?: number, options?: { readonly wrap?: boolean }): Button | undefined;
  backwardButton(count?: number, options?: { readonly wrap?: boolean }): Button | undefined;
}
