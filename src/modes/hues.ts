// The colours that the faces of the built-in modes share.

import type { FaceSpec } from '../api/types';

/** A hue, as the colour of text on a light and on a dark background. */
export type Hue = readonly [light: string, dark: string];

export const RED: Hue = ['#c4262e', '#ff7b72'];
export const ORANGE: Hue = ['#a84e00', '#ffa657'];
export const YELLOW: Hue = ['#856100', '#e9c35a'];
export const GREEN: Hue = ['#1a7534', '#7ed491'];
export const TEAL: Hue = ['#0b7176', '#5ccfc9'];
export const BLUE: Hue = ['#0b5cc4', '#79b8ff'];
export const PURPLE: Hue = ['#7a3fc9', '#c9a4ff'];
export const PINK: Hue = ['#b42a78', '#f79ac9'];

// These are alpha digits for a background, which is translucent so that the selection and the current line show through.
const FAINT = '22';
export const STRONG = '55';

/** Text in a hue. */
export const ink = ([light, dark]: Hue): FaceSpec => ({ light: { foreground: light }, dark: { foreground: dark } });

/** Text in a hue, on a faint background of the same hue. */
export const badge = ([light, dark]: Hue): FaceSpec => ({
  light: { foreground: light, background: light + FAINT },
  dark: { foreground: dark, background: dark + FAINT },
});
