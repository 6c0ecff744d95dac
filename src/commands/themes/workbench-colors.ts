import { THEME_PREFIX } from '../../engine/faces/colors';
import { FaceMerger } from '../../engine/faces/merger';
import type { FaceRegistry } from '../../engine/faces/registry';

type ColorIds = Readonly<Partial<Record<'foreground' | 'background', readonly string[]>>>;

/** The colours of VS Code that each face stands for. */
export const COLOR_IDS: Readonly<Record<string, ColorIds>> = {
  default: { foreground: ['editor.foreground'], background: ['editor.background'] },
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
};

/** The record of the colours that were written to the settings, from which they can be undone. */
export interface AppliedColors {
  /** Whether the user had no `workbench.colorCustomizations` before. */
  readonly madeSetting: boolean;
  /** `before` is absent where the user had not set the colour. */
  readonly colors: readonly { readonly id: string; readonly applied: string; readonly before?: unknown }[];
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
    madeSetting: !current || (earlier?.madeSetting ?? false),
    colors: [...colors].map(([id, color]) => ({ id, applied: color, before: own.get(id) })),
  };
  return { changes: new Map([...undone, ...colors]), applied };
}
