import type { Attributes } from '../faces/face';
import type { Length, LengthName } from '../values/properties';
import type { Variables } from '../values/variables';
import { clusterWidth } from './width';

export interface Extent {
  readonly ascent: number;
  readonly descent: number;
}

/** A terminal's fonts. On a text terminal a pixel is a character cell. */
export interface Metrics {
  /** The width of a character of the default face. */
  readonly columnWidth: number;
  readonly lineHeight: number;
  readonly pixelsPerInch: number;
  /** The width of each cluster of a run of text. */
  advances(clusters: readonly string[], face: Attributes): number[];
  extent(face: Attributes): Extent;
}

export interface Geometry {
  /** Whether there are fringes, images and rows of differing height. */
  readonly graphic: boolean;
  /** In pixels, with margins and fringes but without the scroll bar, header line and mode line. */
  readonly width: number;
  readonly height: number;
  readonly scrollBarWidth?: number;
  readonly metrics: Metrics;
  /** Whether the screen can start part of the way down a row. */
  readonly scrollsByPixels?: boolean;
  /** Whether the empty line after a final newline has a line number, as in VS Code. In Emacs it has none. */
  readonly numbersLastLine?: boolean;
}

const CSS_PIXELS_PER_INCH = 96;
const POINTS_PER_INCH = 72;
const ASCENT_SHARE = 0.8;

function scaleOf({ points, scale = 1 }: Attributes, fontSize: number | undefined): number {
  if (fontSize === undefined) return 1;
  return points === undefined ? scale : (scale * points * CSS_PIXELS_PER_INCH) / POINTS_PER_INCH / fontSize;
}

/** The metrics of a fixed-pitch font. With a `fontSize` in pixels, faces of other heights scale it. */
export function cellMetrics(columnWidth: number, lineHeight: number, fontSize?: number): Metrics {
  return {
    columnWidth,
    lineHeight,
    pixelsPerInch: CSS_PIXELS_PER_INCH,
    advances(clusters, face) {
      const column = columnWidth * scaleOf(face, fontSize);
      return clusters.map((cluster) => clusterWidth(cluster) * column);
    },
    extent(face) {
      const height = Math.round(lineHeight * scaleOf(face, fontSize));
      const ascent = Math.round(height * ASCENT_SHARE);
      return { ascent, descent: height - ascent };
    },
  };
}

/** The size of a fixed-pitch font, in pixels. */
export interface FontSize extends Extent {
  /** The factor on the default face's height for which the font is used. */
  readonly height: number;
  readonly width: number;
}

/** The metrics of a fixed-pitch font that comes in the given sizes. A face takes the size nearest to its height. */
export function fontMetrics(sizes: readonly FontSize[], fontSize: number): Metrics {
  const sizeOf = (face: Attributes): FontSize => {
    const distance = ({ height }: FontSize): number => Math.abs(height - scaleOf(face, fontSize));
    return sizes.reduce((best, size) => (distance(size) < distance(best) ? size : best));
  };
  const { width, ascent, descent } = sizeOf({});
  return {
    columnWidth: width,
    lineHeight: ascent + descent,
    pixelsPerInch: CSS_PIXELS_PER_INCH,
    advances: (clusters, face) => clusters.map((cluster) => clusterWidth(cluster) * sizeOf(face).width),
    extent: sizeOf,
  };
}

export type WindowArea = 'left-fringe' | 'left-margin' | 'text' | 'right-margin' | 'right-fringe';

/** Where each part of a window lies, in pixels from its left edge. */
export type Areas = Readonly<Record<WindowArea, { readonly x: number; readonly width: number }>>;

/** A text area keeps this many columns, whatever the margins ask for. */
const LEAST_COLUMNS = 2;

/** @param numbersWidth The pixels that line numbers take, which lie just before the text area. */
export function areasOf({ graphic, width, metrics }: Geometry, variables: Variables, numbersWidth: number): Areas {
  const [leftFringe, rightFringe] = graphic ? [variables.leftFringeWidth, variables.rightFringeWidth] : [0, 0];
  const room = width - leftFringe - rightFringe - numbersWidth;
  const marginsFit =
    (variables.leftMarginWidth + variables.rightMarginWidth + LEAST_COLUMNS) * metrics.columnWidth <= room;
  const column = marginsFit ? metrics.columnWidth : 0;
  const [leftMargin, rightMargin] = [variables.leftMarginWidth * column, variables.rightMarginWidth * column];
  const text = {
    x: leftFringe + leftMargin + numbersWidth,
    width: Math.max(room - leftMargin - rightMargin, LEAST_COLUMNS * metrics.columnWidth),
  };
  const right = text.x + text.width;
  const isOutside = variables.fringesOutsideMargins;
  return {
    'left-margin': { x: isOutside ? leftFringe : 0, width: leftMargin },
    'left-fringe': { x: isOutside ? 0 : leftMargin, width: leftFringe },
    text,
    'right-fringe': { x: isOutside ? right + rightMargin : right, width: rightFringe },
    'right-margin': { x: isOutside ? right : right + rightFringe, width: rightMargin },
  };
}

const MILLIMETRES_PER_INCH = 25.4;

/** What a length measures. In a `position`, the first part of the window that is named stands for its left edge. */
export type Dimension = 'width' | 'height' | 'position';

/** Evaluates a pixel expression. A position counts from the left edge of the text area. */
export function pixelsOf(length: Length, dimension: Dimension, geometry: Geometry, areas: Areas): number {
  const { metrics, scrollBarWidth = 0 } = geometry;
  let seeksEdge = dimension === 'position';

  const edgeOf = (name: LengthName): number | undefined => {
    if (name === 'left') return 0;
    if (name === 'center') return Math.floor(areas.text.width / 2);
    if (name === 'right') return areas.text.width;
    if (name === 'scroll-bar') return geometry.width - areas.text.x;
    return name.includes('-') ? areas[name as WindowArea].x - areas.text.x : undefined;
  };
  const sizeOf = (name: LengthName): number => {
    switch (name) {
      case 'in':
        return metrics.pixelsPerInch;
      case 'cm':
        return (metrics.pixelsPerInch * 10) / MILLIMETRES_PER_INCH;
      case 'mm':
        return metrics.pixelsPerInch / MILLIMETRES_PER_INCH;
      case 'width':
        return metrics.columnWidth;
      case 'height':
        return metrics.lineHeight;
      case 'text':
        return dimension === 'height' ? geometry.height : areas.text.width;
      case 'scroll-bar':
        return scrollBarWidth;
      case 'left':
      case 'center':
      case 'right':
        return 0;
      default:
        return areas[name].width;
    }
  };
  const evaluate = (part: Length): number => {
    if (typeof part === 'number') return part * (dimension === 'height' ? metrics.lineHeight : metrics.columnWidth);
    if (typeof part === 'string') {
      const edge = seeksEdge ? edgeOf(part) : undefined;
      if (edge !== undefined) seeksEdge = false;
      return edge ?? sizeOf(part);
    }
    if ('px' in part) return part.px;
    if ('times' in part) return part.times * evaluate(part.of);
    if ('sum' in part) return part.sum.reduce<number>((sum, term) => sum + evaluate(term), 0);
    const [first = 0, ...rest] = part.minus.map(evaluate);
    return rest.length === 0 ? -first : rest.reduce((difference, term) => difference - term, first);
  };
  return evaluate(length);
}
