/** An X11 name in any letter case, a CSS colour such as `#rrggbb` or `rgb(0 0 0 / 50%)`, or `theme:` and a VS Code colour id. */
export type Color = string;

export type Weight =
  | 'thin'
  | 'ultra-light'
  | 'extra-light'
  | 'light'
  | 'semi-light'
  | 'book'
  | 'normal'
  | 'regular'
  | 'medium'
  | 'semi-bold'
  | 'demi-bold'
  | 'bold'
  | 'extra-bold'
  | 'ultra-bold'
  | 'heavy'
  | 'black'
  | 'ultra-heavy';

export type Width =
  | 'ultra-condensed'
  | 'extra-condensed'
  | 'condensed'
  | 'semi-condensed'
  | 'normal'
  | 'semi-expanded'
  | 'expanded'
  | 'extra-expanded'
  | 'ultra-expanded';

export type Slant = 'normal' | 'italic' | 'oblique' | 'reverse-italic' | 'reverse-oblique';

export interface Underline {
  /** Defaults to the foreground. */
  readonly color?: Color;
  readonly style?: 'line' | 'double-line' | 'wave' | 'dots' | 'dashes';
  /** `true` draws at the bottom of the row, a number that many pixels above it. Defaults to the baseline. */
  readonly position?: boolean | number;
}

export interface Box {
  /** Pixels, for all sides or as `[left and right, top and bottom]`. A negative width draws inside the text. */
  readonly lineWidth?: number | readonly [number, number];
  readonly color?: Color;
  readonly style?: 'flat-button' | 'released-button' | 'pressed-button';
}

/** A background pattern: one of the greys of X, or rows in which `X` marks a pixel. */
export type Stipple = 'gray' | 'gray1' | 'gray3' | readonly string[];

/** What each attribute can be set to, apart from `"reset"` and `"unspecified"`. */
export interface AttributeValues {
  family: string;
  width: Width;
  /** Under 10, a factor on the height beneath. From 10 up, tenths of a point. */
  height: number;
  weight: Weight;
  slant: Slant;
  foreground: Color;
  background: Color;
  /** Stands in for a foreground that is too near the background to read. */
  distantForeground: Color;
  /** From 0 to 1. It fades the text, whatever its colour, and not the background. */
  opacity: number;
  underline: boolean | Color | Underline;
  overline: boolean | Color;
  strikeThrough: boolean | Color;
  box: boolean | Color | Box;
  inverseVideo: boolean;
  stipple: false | Stipple;
  /** Whether the face fills the row beyond the end of its line. */
  extend: boolean;
}

export type AttributeName = keyof AttributeValues;

/** `"reset"` takes the value of the `default` face. `"unspecified"` and `null` leave the attribute to the faces beneath. */
export type FaceAttributes = {
  readonly [Name in AttributeName]?: AttributeValues[Name] | 'reset' | 'unspecified' | null;
} & {
  /** The faces that supply what this one leaves out; the first wins. */
  readonly inherit?: FaceValue | null;
};

/** A face's name, an anonymous face, or a list of these in which the first wins. */
export type FaceValue = string | FaceAttributes | readonly FaceValue[];

/** The displays that a clause of a face applies to. Every condition given must hold. */
export interface DisplayConditions {
  readonly background?: 'light' | 'dark';
  readonly contrast?: 'normal' | 'high';
  readonly supports?: FaceAttributes;
}

export type FaceClause = FaceAttributes & { readonly when?: DisplayConditions };

/**
 * A face as `defface` gives it. The plain attributes hold everywhere. Over them go the first of `clauses` that
 * matches, then `light` or `dark`, then `highContrast`.
 */
export type FaceSpec = FaceAttributes & {
  readonly clauses?: readonly FaceClause[];
  readonly light?: FaceAttributes;
  readonly dark?: FaceAttributes;
  readonly highContrast?: FaceAttributes;
  readonly documentation?: string;
};
