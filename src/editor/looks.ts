import * as vscode from 'vscode';
import { THEME_PREFIX } from '../engine/faces/colors';
import { type Face, type Ink, inkOf, PLAIN_FACE } from '../engine/faces/face';
import type { FringeBitmaps } from '../engine/fringes/bitmaps';
import { svgUri } from '../engine/images/svg-uri';
import type { Frame } from '../engine/redisplay/terminal';
import { remember } from '../engine/remember';
import type { FringeMark } from '../engine/rows/row';
import { type Appearance, attachedStyle, type Declarations, gutterStyle, HIDDEN_STYLE, rowStyle, type Stencil, stencilShape, textStyle } from './css';

/** How a range is drawn: by one decoration type, or by several whose attachments must keep their order. */
export interface Look {
  /** Equal for looks that draw the same. */
  readonly key: string;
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

/** VS Code puts all `before`s ahead of all `after`s, so whatever comes before a leading attachment leads too. */
export function attachedLook(attachments: readonly Attachment[]): Look {
  const lastLeading = attachments.findLastIndex(({ leads }) => leads);
  return {
    key: JSON.stringify([lastLeading, attachments.map(({ text, image, css }) => [text, image?.id, css])]),
    styles: () => attachments.map(({ text = '', image, css }, index) => ({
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
  private readonly ink: Ink;

  constructor(
    private readonly frame: Pick<Frame, 'defaultFace' | 'face'>,
    private readonly bitmaps: FringeBitmaps,
    readonly rowHeight: number,
  ) {
    this.ink = frame.defaultFace;
  }

  /** Null for text that shows as VS Code would show it anyway. */
  text(appearance: Appearance): Look | null {
    const { face, mouseFace, pointer, raise, spaceWidth } = appearance;
    return remember(remember(this.texts, face, () => new Map()), `${mouseFace?.key} ${pointer} ${raise} ${spaceWidth}`, () => {
      const style = textStyle(appearance, this.ink);
      return style ? lookOf(style) : null;
    });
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
    return { ...appearance, face: { foreground: this.ink.foreground, weight: 400, slant: 'normal', ...appearance.face } };
  }

  /** One icon for all of a row's marks, since the gutter shows only one. */
  gutter(marks: readonly FringeMark[]): Look | undefined {
    const stencils = marks.flatMap((mark) => this.stencil(mark) ?? []);
    if (stencils.length === 0) return undefined;
    const { background } = inkOf(this.faceOf(marks[0]), this.ink);
    const isOwn = background !== this.frame.face('fringe').background;
    const gutterIconSize = gutterStyle(stencils, isOwn ? background : undefined, this.rowHeight);
    return { key: `gutter ${gutterIconSize}`, styles: () => [{ gutterIconPath: vscode.Uri.parse(NO_ICON), gutterIconSize }] };
  }

  rightFringe(mark: FringeMark): { readonly attachment: Attachment; readonly ruler: Look } | undefined {
    const stencil = this.stencil(mark);
    if (!stencil) return undefined;
    const { color } = stencil;
    const overviewRulerColor = color.startsWith(THEME_PREFIX) ? new vscode.ThemeColor(color.slice(THEME_PREFIX.length)) : color;
    return {
      attachment: { css: this.attached({ face: PLAIN_FACE }, stencilShape(stencil, this.rowHeight)), leads: false },
      ruler: lookOf({ overviewRulerColor, overviewRulerLane: vscode.OverviewRulerLane.Right }),
    };
  }

  private faceOf({ face, bitmap }: FringeMark): Face {
    return face ?? this.frame.face([this.bitmaps.faceOf(bitmap) ?? [], 'fringe']);
  }

  private stencil(mark: FringeMark): Stencil | undefined {
    const bitmap = this.bitmaps.get(mark.bitmap);
    return bitmap && { bitmap, color: inkOf(this.faceOf(mark), this.ink).foreground };
  }
}
