import { resolveColor, type ResolvedColor, THEME_PREFIX } from '../faces/colors';
import type { FaceRegistry } from '../faces/registry';
import type { Look } from './compose';
import type { ImageHost } from './host';
import type { PictureRequest } from './picture';

/** VS Code's default, in pixels. */
const FONT_SIZE = 14;
const PIXELS_PER_POINT = 96 / 72;

/** For when the theme's own colours are not known. */
const PLAIN_INK = {
  dark: { foreground: '#d4d4d4', background: '#1e1e1e' },
  light: { foreground: '#333333', background: '#ffffff' },
};

export function lookOf({ image: spec, slice, face }: Omit<PictureRequest, 'buffer'>, faces: FaceRegistry, host: ImageHost): Look {
  const toHex = (color: ResolvedColor | undefined): string | undefined =>
    color?.startsWith(THEME_PREFIX) ? host.themeColor?.(color.slice(THEME_PREFIX.length)) : color;
  const given = (color: string | null | undefined): string | undefined => toHex(resolveColor(color ?? ''));

  const side = face.inverseVideo ? 'background' : 'foreground';
  const ink = toHex(face[side]) ?? given(faces.attributesOf('default')?.[side]) ?? PLAIN_INK[faces.appearance.background][side];
  const baseSize = face.points === undefined ? (host.fontSize?.() ?? FONT_SIZE) : face.points * PIXELS_PER_POINT;
  return { spec, slice, fontSize: baseSize * (face.scale ?? 1), foreground: given(spec.foreground) ?? ink, background: given(spec.background) };
}
