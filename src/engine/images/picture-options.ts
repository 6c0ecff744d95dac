import { resolveColor, THEME_PREFIX } from '../faces/colors';
import type { FaceRegistry } from '../faces/registry';
import type { PictureOptions } from './compose';
import type { ImageFiles } from './files';
import type { PictureRequest } from './picture';

/** VS Code's default font size, in pixels. */
const FONT_SIZE = 14;
const PIXELS_PER_POINT = 96 / 72;

/** These colours stand in for a theme's, which only VS Code knows. */
const PLAIN_INK = {
  dark: { foreground: '#d4d4d4', background: '#1e1e1e' },
  light: { foreground: '#333333', background: '#ffffff' },
};

export function pictureOptionsOf(
  { image: spec, slice, face }: Omit<PictureRequest, 'buffer'>,
  faces: FaceRegistry,
  files: ImageFiles,
): PictureOptions {
  const side = face.inverseVideo ? 'background' : 'foreground';
  const plain = PLAIN_INK[faces.appearance.background];
  const ink = resolveColor(spec.foreground ?? face[side] ?? faces.attributesOf('default')?.[side] ?? '') ?? plain[side];
  const tint = ink.startsWith(THEME_PREFIX) ? ink : undefined;
  const background = resolveColor(spec.background ?? '');
  const baseSize = face.points === undefined ? (files.fontSize?.() ?? FONT_SIZE) : face.points * PIXELS_PER_POINT;
  return {
    spec,
    slice,
    fontSize: baseSize * (face.scale ?? 1),
    foreground: tint ? plain[side] : ink,
    background: background?.startsWith(THEME_PREFIX) ? plain.background : background,
    tint,
  };
}
