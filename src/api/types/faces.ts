import type {
  Appearance,
  AttributeName,
  Color,
  Disposable,
  Event,
  FaceAttributes,
  FaceSpec,
  FaceValue,
  FringeBitmap,
} from './values';

/** Faces are shared by all clients. A change that would make a face inherit from itself throws. */
export interface FaceMethods {
  /** Whether the current theme is light or dark, and of high contrast. */
  readonly appearance: Appearance;
  /** Fires when a face or the theme has changed. */
  readonly onDidChangeFaces: Event<void>;

  /** Emacs's `defface`: the attributes that a face has unless the user has customized it. */
  defineFace(name: string, spec: FaceSpec): Disposable;
  /** Emacs's `face-spec-set`: replaces the face's definition, as an entry in the user's settings does. */
  setFaceSpec(name: string, spec: FaceSpec): Disposable;
  /** Changes some attributes of a face that exists, over its definition or customization. */
  setFaceAttributes(name: string, attributes: FaceAttributes): void;
  /**
   * An attribute as it was given, or `"unspecified"`. `inherit: true` looks in the faces that this one inherits from
   * too. A face value looks there and then in that face, so `"default"` always gives an answer.
   */
  faceAttribute<Name extends AttributeName | 'inherit'>(
    face: string,
    name: Name,
    options?: { readonly inherit?: boolean | FaceValue },
  ): NonNullable<FaceAttributes[Name]> | 'unspecified';
  /** The attributes that the face itself gives on this display. */
  faceAllAttributes(name: string): FaceAttributes;
  faceDocumentation(name: string): string | undefined;
  faceList(): string[];
  isFace(name: string): boolean;
  /** Whether anything has been set over the face's definition. */
  isFaceCustomized(name: string): boolean;
  /** Makes `to`, which need not exist, look as `from` does now. */
  copyFace(from: string, to: string): void;
  /** Swaps foreground and background. A face with neither gets the default ones, swapped. */
  invertFace(name: string): void;
  /** Whether two faces give the same attributes. */
  faceEqual(first: string, second: string): boolean;
  faceDiffersFromDefault(name: string): boolean;
  displaySupportsFaceAttributes(attributes: FaceAttributes): boolean;

  /** Red, green and blue from 0 to 255. Undefined for a `theme:` colour and for what is no colour. */
  colorValues(color: Color): [number, number, number] | undefined;
  /** The X11 names, in lower case and without spaces. */
  definedColors(): string[];
}

export interface FringeMethods {
  /** A standard bitmap can be redefined too. Disposing the result is Emacs's `destroy-fringe-bitmap`. */
  defineFringeBitmap(name: string, bitmap: FringeBitmap): Disposable;
  /** The face goes over `fringe`, wherever a `display` property names no face of its own. */
  setFringeBitmapFace(name: string, face: FaceValue): Disposable;
  fringeBitmapList(): string[];
}
