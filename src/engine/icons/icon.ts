import type { FaceValue } from '../values/faces';
import type { ImageSpec } from '../values/images';

export type IconType = 'image' | 'emoji' | 'symbol' | 'text';

/** The characters of an icon, with a face if it differs from the icon's. */
export type IconText = string | { readonly text: string; readonly face?: FaceValue };

/** The forms that an icon can take. Of a list, the first that can be shown is used, and an empty one takes the form away. */
export interface IconSpec {
  /** The icon that supplies each field which this one leaves out. */
  readonly inherit?: string;
  /** A string names a file. The ascent defaults to `"center"`. */
  readonly image?: string | ImageSpec | readonly (string | ImageSpec)[];
  readonly emoji?: IconText | readonly IconText[];
  /** A character in one colour. */
  readonly symbol?: IconText | readonly IconText[];
  readonly text?: IconText | readonly IconText[];
  readonly face?: FaceValue;
  readonly helpEcho?: string;
  readonly documentation?: string;
}

/** The form that was chosen for an icon. */
export interface IconElements {
  readonly type: IconType;
  /** For an image, the text that it stands on. */
  readonly string: string;
  readonly image?: ImageSpec;
  readonly face?: FaceValue;
  readonly helpEcho?: string;
}
