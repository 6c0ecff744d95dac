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
  type Styling,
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
export interface Brush {
  /** Brushes that draw the same have equal keys, and so share their decoration types. */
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

/** VS Code styles the gutter only for a decoration that has an icon, so ours carry this empty one. */
const NO_ICON = svgUri({ width: 1, height: 1 }, '');

/** How many different stand-ins are drawn far from the screen. Each takes a decoration type in every band. */
const MAX_STANDING_BRUSHES = 16;

function brushOf(style: vscode.DecorationRenderOptions): Brush {
  return { key: JSON.stringify(style), styles: () => [style] };
}

export const HIDDEN = brushOf(HIDDEN_STYLE);
export const TWO_COLUMNS = brushOf(TWO_COLUMNS_STYLE);
export const FOLD_HEADER = brushOf(FOLD_HEADER_STYLE);

/** VS Code puts all `before`s ahead of all `after`s, so whatever comes before a leading attachment leads too. */
export function attachedBrush(attachments: readonly Attachment[]): Brush {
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

/** Turns faces into brushes, for one default face and one font. */
export class Brushes {
  private readonly texts = new WeakMap<Face, Map<string, Brush | null>>();
  private readonly groundless = new WeakMap<Face, Face>();
  private readonly standing = new Set<string>();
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

  /** The brush for the document's own text, or null if that shows as VS Code would show it anyway. */
  text(styling: Styling): Brush | null {
    const { face, mouseFace, pointer, raise, spaceWidth } = styling;
    return remember(
      remember(this.texts, face, () => new Map()),
      `${mouseFace?.key} ${pointer} ${raise} ${spaceWidth}`,
      () => {
        const style = textStyle(styling, this.ink);
        // What is typed at the end of a face mostly belongs to it, and so has it before our next matrix arrives.
        return style
          ? { ...brushOf({ ...style, rangeBehavior: vscode.DecorationRangeBehavior.ClosedOpen }), grows: true }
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

  /** Whether a stand-in is among the first few that have been drawn, and so is kept however far away the screen is. */
  mayStand({ key }: Brush): boolean {
    if (this.standing.size < MAX_STANDING_BRUSHES) this.standing.add(key);
    return this.standing.has(key);
  }

  row(face: Face): Brush | undefined {
    const style = rowStyle(face, this.ink);
    return style && brushOf(style);
  }

  attached(styling: Styling, shape?: Declarations): string | undefined {
    return attachedStyle(styling, this.ink, shape);
  }

  /** Styles an attachment that belongs to no token, so that it does not inherit the colour of the token beside it. */
  apart(styling: Styling): Styling {
    return {
      ...styling,
      face: { foreground: this.ink.foreground, weight: 400, slant: 'normal', ...styling.face },
    };
  }

  /** All of a row's marks go in one icon, since the gutter shows only one. Where icons are in the way, they are attachments. */
  leftFringe(marks: readonly FringeMark[]): { readonly icon?: Brush; readonly attachments: readonly Attachment[] } {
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

  rightFringe(mark: FringeMark): { readonly attachment: Attachment; readonly ruler: Brush } | undefined {
    const stencil = this.stencil(mark);
    if (!stencil) return undefined;
    const { color } = stencil;
    const overviewRulerColor = color.startsWith(THEME_PREFIX)
      ? new vscode.ThemeColor(color.slice(THEME_PREFIX.length))
      : color;
    return {
      attachment: { css: rightFringeStyle(stencil, this.rowHeight), leads: false },
      ruler: brushOf({ overviewRulerColor, overviewRulerLane: vscode.OverviewRulerLane.Right }),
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
