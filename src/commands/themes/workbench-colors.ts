import { checkFaceSpec } from '../../api/validation/checks';
import { colorChannels, THEME_PREFIX } from '../../engine/faces/colors';
import { FaceMerger } from '../../engine/faces/merger';
import { type Appearance, FaceRegistry } from '../../engine/faces/registry';
import type { FaceSpec } from '../../engine/values/faces';

export type Background = Appearance['background'];

type ColorIds = Readonly<Partial<Record<'foreground' | 'background', readonly string[]>>>;

/** Emacs takes a background for dark if its relative luminance is below this. */
const DARK_LUMINANCE = 0.325;

const SIDE_BY_SIDE_BORDERS = ['editorGroup.border', 'sideBySideEditor.verticalBorder', 'diffEditor.border'];
const ALL_BORDERS = [...SIDE_BY_SIDE_BORDERS, 'sideBySideEditor.horizontalBorder'];

/** The colours of VS Code that each face stands for. Where two faces give one colour, the later wins. */
export const COLOR_IDS: Readonly<Record<string, ColorIds>> = {
  default: {
    foreground: ['editor.foreground', 'tab.activeForeground'],
    background: [
      'editor.background',
      'editorGutter.background',
      'editorStickyScroll.background',
      'editorStickyScrollGutter.background',
      'breadcrumb.background',
      'tab.activeBackground',
    ],
  },
  region: { foreground: ['editor.selectionForeground'], background: ['editor.selectionBackground'] },
  cursor: { background: ['editorCursor.foreground'] },
  fringe: { background: ['editorGutter.background'] },
  'hl-line': { background: ['editor.lineHighlightBackground'] },
  'line-number': { foreground: ['editorLineNumber.foreground'] },
  'line-number-current-line': { foreground: ['editorLineNumber.activeForeground'] },
  'mode-line': {
    foreground: ['statusBar.foreground', 'statusBar.noFolderForeground'],
    background: ['statusBar.background', 'statusBar.noFolderBackground'],
  },
  // VS Code's borders are one pixel wide, so a divider's edges count only where its middle has no colour.
  'window-divider-last-pixel': { foreground: ALL_BORDERS },
  'window-divider-first-pixel': { foreground: ALL_BORDERS },
  'window-divider': { foreground: ALL_BORDERS },
  'vertical-border': { foreground: SIDE_BY_SIDE_BORDERS },
};

/** The record of the colours that were written to the settings, from which they can be undone. */
export interface AppliedColors {
  /** Whether the user had no `workbench.colorCustomizations` before. */
  readonly madeSetting: boolean;
  /** `before` is absent where the user had not set the colour. */
  readonly colors: readonly { readonly id: string; readonly applied: string; readonly before?: unknown }[];
  /** The change to `workbench.colorTheme`, if that was switched between light and dark. */
  readonly colorTheme?: { readonly applied: string; readonly before?: unknown };
}

/** The faces' colours by VS Code's colour id. A colour that a face takes from VS Code's theme is left out. */
export function colorsOfFaces(faces: FaceRegistry): Map<string, string> {
  const merger = new FaceMerger(faces, {}, () => undefined);
  const { defaultFace } = merger;
  return new Map(
    Object.entries(COLOR_IDS).flatMap(([name, ids]) => {
      const { foreground, background, inverseVideo } =
        name === 'default' ? defaultFace : merger.merge(merger.base, name);
      const ink = inverseVideo
        ? { foreground: background ?? defaultFace.background, background: foreground ?? defaultFace.foreground }
        : { foreground, background };
      return (['foreground', 'background'] as const).flatMap((side) => {
        const color = ink[side];
        return color && !color.startsWith(THEME_PREFIX) ? (ids[side] ?? []).map((id) => [id, color] as const) : [];
      });
    }),
  );
}

function backgroundOf(color: string | undefined): Background | undefined {
  const [red, green, blue] = (colorChannels(color ?? '') ?? []).map((channel) => (channel / 255) ** 2.2);
  if (red === undefined) return undefined;
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue < DARK_LUMINANCE ? 'dark' : 'light';
}

/**
 * The colours that entries of `emacsDisplay.faces` give, and the kind of background that they are for. That is `current`
 * unless the `default` face decides otherwise.
 */
export function colorsOfEntries(entries: ReadonlyMap<string, unknown>, current: Background) {
  const faces = new FaceRegistry();
  for (const [name, entry] of entries) {
    try {
      faces.add(name, 'customization', checkFaceSpec(entry as FaceSpec));
    } catch {
      // The settings report a bad entry themselves.
    }
  }
  const colorsOn = (background: Background): Map<string, string> => {
    faces.appearance = { background, contrast: 'normal' };
    return colorsOfFaces(faces);
  };
  const background = backgroundOf(colorsOn(current).get('editor.background')) ?? current;
  return { colors: colorsOn(background), background };
}

/** The changes that undo `applied`. A colour that the user has changed since is theirs, and stays. */
export function undoColors(
  current: ReadonlyMap<string, unknown> | undefined,
  applied: AppliedColors | undefined,
): Map<string, unknown> {
  return new Map(
    applied?.colors.filter((color) => current?.get(color.id) === color.applied).map(({ id, before }) => [id, before]),
  );
}

/** The record keeps what the user had before the first application, so that one undo takes back any number of them. */
export function applyColors(
  current: ReadonlyMap<string, unknown> | undefined,
  earlier: AppliedColors | undefined,
  colors: ReadonlyMap<string, string>,
) {
  const undone = undoColors(current, earlier);
  const own = new Map([...(current ?? []), ...undone]);
  const applied: AppliedColors = {
    ...earlier,
    madeSetting: !current || (earlier?.madeSetting ?? false),
    colors: [...colors].map(([id, color]) => ({ id, applied: color, before: own.get(id) })),
  };
  return { changes: new Map([...undone, ...colors]), applied };
}
