import * as vscode from 'vscode';
import { THEME_PREFIX } from '../../engine/faces/colors';
import { type Face, type Ink, inkOf } from '../../engine/faces/face';
import type { FringeBitmaps } from '../../engine/fringes/bitmaps';
import { svgUri } from '../../engine/images/svg-uri';
import type { Style } from '../../engine/layout/elements';
import type { Matrix } from '../../engine/redisplay/terminal';
import { remember } from '../../engine/remember';
import type { FringeMark } from '../../engine/rows/row';
import {
  type Appearance,
  attachedStyle,
  type Declarations,
  FOLD_HEADER_STYLE,
  gutterEdgeStyles,
  gutterStyle,
  HIDDEN_STYLE,
  rightFringeStyle,
  rowStyle,
  type Stencil,
  textStyle,
  TWO_COLUMNS_STYLE,
} from './css';
import type { EditorSettings } from './settings';

/** How a range is drawn: by one decoration type, or by several whose attachments must keep their order. */
export interface Look {
  /** Equal for looks that draw the same. */
  readonly key: string;
  /** Whether its ranges take in what is typed at their end. */
  readonly grows?: boolean;
  styles(): vscode.DecorationRenderOptions[];
}

/** Text or an image in one style, drawn between two characters. */
export interface Attachment {
  readonly text?: string;
  readonly image?: { readonly id: number; readonly uri: string };
  readonly css: string | undefined;
  /** Whether a cursor at its position stands after it. */
  readonly leads: boolean;
}

/** VS Code styles the gutter only for a decoration that has an icon. */
const NO_ICON = svgUri({ width: 1, height: 1 }, '');

function lookOf(style: vscode.DecorationRenderOptions): Look {
  return { key: JSON.stringify(style), styles: () => [style] };
}

export const HIDDEN = lookOf(HIDDEN_STYLE);
export const TWO_COLUMNS = lookOf(TWO_COLUMNS_STYLE);
export const FOLD_HEADER = lookOf(FOLD_HEADER_STYLE);

/** VS Code puts all `before`s ahead of all `after`s, so whatever comes before a leading attachment leads too. */
export function attachedLook(attachments: readonly Attachment[]): Look {
  const lastLeading = attachments.findLastIndex(({ leads }) => leads);
  return {
    key: JSON.stringify([lastLeading, attachments.map(({ text, image, css }) => [text, image?.id, css])]),
    styles: () =>
      attachments.map(({ text = '', image, css }, index) => ({
        [index <= lastLeading ? 'before' : 'after']: {
          ...(image ? { contentIconPath: vscode.Uri.parse(image.uri) } : { contentText: text }),
          textDecoration: css,
        },
      })),
  };
}

/** Turns faces into looks, for one default face and one font. */
export class Looks {
  private readonly texts = new WeakMap<Face, Map<string, Look | null>>();
  private readonly groundless = new WeakMap<Face, Face>();
  private readonly ink: Ink;
  readonly rowHeight: number;

  constructor(
    private readonly matrix: Pick<Matrix, 'defaultFace' | 'face'>,
    private readonly bitmaps: FringeBitmaps,
    private readonly settings: EditorSettings,
  ) {
    this.ink = matrix.defaultFace;
    this.rowHeight = settings.rowHeight;
  }

  /** Null for text that shows as VS Code would show it anyway. */
  text(appearance: Appearance): Look | null {
    const { face, mouseFace, pointer, raise, spaceWidth } = appearance;
    return remember(
      remember(this.texts, face, () => new Map()),
      `${mouseFace?.key} ${pointer} ${raise} ${spaceWidth}`,
      () => {
        const style = textStyle(appearance, this.ink);
        // What is typed at the end of a face mostly belongs to it, and so has it before our next matrix arrives.
        return style
          ? { ...lookOf({ ...style, rangeBehavior: vscode.DecorationRangeBehavior.ClosedOpen }), grows: true }
          : null;
      },
    );
  }

  /** The style of what lies in a row that is filled. A translucent background would darken if it were painted again. */
  over(fill: Face | undefined, style: Style): Style {
    const { face } = style;
    if (!fill || fill.background !== face.background || face.inverseVideo || face.distantForeground) return style;
    return { ...style, face: remember(this.groundless, face, () => ({ ...face, background: undefined })) };
  }

  row(face: Face): Look | undefined {
    const style = rowStyle(face, this.ink);
    return style && lookOf(style);
  }

  attached(appearance: Appearance, shape?: Declarations): string | undefined {
    return attachedStyle(appearance, this.ink, shape);
  }

  /** For what belongs to no token, and so must not take the colour of the one beside it. */
  apart(appearance: Appearance): Appearance {
    return {
      ...appearance,
      face: { foreground: this.ink.foreground, weight: 400, slant: 'normal', ...appearance.face },
    };
  }

  /** All of a row's marks go in one icon, since the gutter shows only one. Where icons are in the way, they are attachments. */
  leftFringe(marks: readonly FringeMark[]): { readonly icon?: Look; readonly attachments: readonly Attachment[] } {
    const stencils = marks.flatMap((mark) => this.stencil(mark) ?? []);
    if (stencils.length === 0) return { attachments: [] };
    const { background } = inkOf(this.faceOf(marks[0]), this.ink);
    const own = background === this.matrix.face('fringe').background ? undefined : background;
    if (!this.settings.takesGutterIcons)
      return { attachments: gutterEdgeStyles(stencils, own, this.rowHeight).map((css) => ({ css, leads: true })) };
    const gutterIconSize = gutterStyle(stencils, own, this.rowHeight);
    return {
      icon: {
        key: `gutter ${gutterIconSize}`,
        styles: () => [{ gutterIconPath: vscode.Uri.parse(NO_ICON), gutterIconSize }],
      },
      attachments: [],
    };
  }

  rightFringe(mark: FringeMark): { readonly attachment: Attachment; readonly ruler: Look } | undefined {
    const stencil = this.stencil(mark);
    if (!stencil) return undefined;
    const { color } = stencil;
    const overviewRulerColor = color.startsWith(THEME_PREFIX)
      ? new vscode.ThemeColor(color.slice(THEME_PREFIX.length))
      : color;
    return {
      attachment: { css: rightFringeStyle(stencil, this.rowHeight), leads: false },
      ruler: lookOf({ overviewRulerColor, overviewRulerLane: vscode.OverviewRulerLane.Right }),
    };
  }

  private faceOf({ face, bitmap }: FringeMark): Face {
    return face ?? this.matrix.face([this.bitmaps.faceOf(bitmap) ?? [], 'fringe']);
  }

  private stencil(mark: FringeMark): Stencil | undefined {
    const bitmap = this.bitmaps.get(mark.bitmap);
    return bitmap && { bitmap, color: inkOf(this.faceOf(mark), this.ink).foreground };
  }
}
