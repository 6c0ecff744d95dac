import type { Color } from '../values/faces';
import { resolveCssColor } from './css-colors';
import { X11_COLORS } from './x11-colors';

/** Lower-case `#rrggbb` or `#rrggbbaa`, or `theme:` and an id of letters, digits, dots and dashes. Safe in CSS and SVG. */
export type ResolvedColor = string;

export const THEME_PREFIX = 'theme:';

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8,9}|[\da-f]{12})$/;
const THEME = /^theme:([a-z][\w.-]*)$/i;

let named: Map<string, ResolvedColor> | undefined;

export function colorNames(): ReadonlyMap<string, ResolvedColor> {
  named ??= new Map(
    X11_COLORS.trim()
      .split(/\s/)
      .map((entry) => entry.replace(':', ':#').split(':') as [string, string]),
  );
  return named;
}

/** Takes CSS's forms, and X11's with three or four digits a channel. */
function expandHex(digits: string): ResolvedColor {
  if (digits.length <= 4) return `#${digits.replace(/./g, '$&$&')}`;
  if (digits.length <= 8) return `#${digits}`;
  const size = digits.length / 3;
  return `#${[0, 1, 2].map((channel) => digits.slice(channel * size, channel * size + 2)).join('')}`;
}

/** Undefined for anything that is not a colour. */
export function resolveColor(color: Color): ResolvedColor | undefined {
  const trimmed = color.trim();
  const theme = THEME.exec(trimmed);
  if (theme) return THEME_PREFIX + theme[1];
  const lower = trimmed.toLowerCase();
  if (HEX.test(lower)) return expandHex(lower.slice(1));
  // Where X11 and CSS disagree on a name, as on green and gray, it means what it means in Emacs.
  return colorNames().get(lower.replaceAll(' ', '')) ?? resolveCssColor(lower);
}

/** Red, green and blue from 0 to 255. Undefined for a theme's colour, which only VS Code knows. */
export function colorChannels(color: ResolvedColor): [number, number, number] | undefined {
  if (!color.startsWith('#')) return undefined;
  const value = Number.parseInt(color.slice(1, 7), 16);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}

/** Riemersma's approximation of how different two colours look, squared: from 0 to about 585,000. */
export function colorDistance(a: ResolvedColor, b: ResolvedColor): number | undefined {
  const [first, second] = [colorChannels(a), colorChannels(b)];
  if (!first || !second) return undefined;
  const redness = (first[0] + second[0]) / 2 / 256;
  const weights = [2 + redness, 4, 3 - redness];
  return weights.reduce((sum, weight, channel) => sum + weight * (first[channel] - second[channel]) ** 2, 0);
}
