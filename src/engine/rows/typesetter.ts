import type { Element } from '../layout/elements';
import type { Length, RowHeight, SpaceSpec } from '../values/properties';
import type { Variables } from '../values/variables';
import { type Areas, areasOf, type Dimension, type Extent, type Geometry, pixelsOf } from './geometry';
import type { Glyph } from './row';
import { endsRow, isAside } from './row-builder';
import { stringGlyphSplit } from './width';

/** The longest acronym that a glyphless character's box holds. */
const LABEL_LENGTH = 6;
/** A glyphless character's box and the blank inside it, in pixels. */
const BOX_PADDING = 4;
/** The room above text for its overline, in pixels. */
const OVERLINE_MARGIN = 2;

/** What a text terminal shows for a glyphless character. */
export function glyphlessText({ method, label }: Extract<Element, { kind: 'glyphless' }>): string {
  if (method === 'thin-space') return ' ';
  if (method === 'empty-box') return '[ ]';
  if (method === 'hex-code') return label.length > 4 ? `\\U${label}` : `\\u${label}`;
  return `[${label.slice(0, LABEL_LENGTH)}]`;
}

/** Makes room for the sides of boxes, in the first and last glyph of each run of boxed glyphs. */
function widenForBoxes(all: readonly Glyph[]): void {
  const glyphs = all.filter(({ element }) => !isAside(element) && !endsRow(element));
  const sideOf = (glyph: Glyph | undefined): number => {
    const box = glyph?.element.style.face.box;
    return box ? Math.max(0, box.lineWidth[0]) : 0;
  };
  glyphs.forEach((glyph, index) => {
    if (sideOf(glyphs[index - 1]) === 0) glyph.width += glyph.inset = sideOf(glyph);
    if (sideOf(glyphs[index + 1]) === 0) glyph.width += sideOf(glyph);
  });
}

/** Cuts elements into glyphs and measures them, for one window. */
export class Typesetter {
  readonly areas: Areas;
  /** The pixels that line numbers take. They end where the text area starts. */
  readonly numbersWidth: number;

  /** @param numberColumns From `lineNumberColumns`. */
  constructor(
    readonly geometry: Geometry,
    readonly variables: Variables,
    readonly numberColumns = 0,
  ) {
    this.numbersWidth = numberColumns * geometry.metrics.columnWidth;
    this.areas = areasOf(geometry, variables, this.numbersWidth);
  }

  /** The glyphs of elements, in logical order. Tabs, spaces and pads get their width once they have an x. */
  glyphsOf(elements: readonly Element[]): Glyph[] {
    const glyphs: Glyph[] = [];
    for (const element of elements) {
      const { start, end } = element;
      if (element.kind !== 'text') {
        glyphs.push({ element, text: '', start, end, x: 0, width: this.fixedWidth(element), level: 0, inset: 0 });
        continue;
      }
      const { face, spaceWidth = 1 } = element.style;
      const clusters = stringGlyphSplit(element.text);
      const advances = this.geometry.metrics.advances(clusters, face);
      const isBuffer = element.origin === 'buffer';
      let offset = start;
      for (let index = 0; index < clusters.length; index++) {
        const text = clusters[index];
        const width = text === ' ' && this.geometry.graphic ? advances[index] * spaceWidth : advances[index];
        glyphs.push({
          element,
          text,
          start: offset,
          end: isBuffer ? (offset += text.length) : end,
          x: 0,
          width,
          level: 0,
          inset: 0,
        });
      }
    }
    if (this.geometry.graphic && elements.some(({ style }) => style.face.box)) widenForBoxes(glyphs);
    return glyphs;
  }

  /** The width of a glyph that starts at `x` in its row, and at `lineX` in its line. */
  widthAt({ element, width }: Glyph, x: number, lineX: number): number {
    if (element.kind === 'space') return this.spaceWidth(element, element.origin === 'prefix' ? x : lineX);
    if (element.kind !== 'tab') return width;
    const { columnWidth } = this.geometry.metrics;
    const tab = this.variables.tabWidth * columnWidth;
    const toStop = tab - (lineX % tab);
    // A tab is never narrower than a space. The slack absorbs rounding in fractional widths.
    return toStop < columnWidth * 0.99 ? toStop + tab : toStop;
  }

  /** How far the element itself reaches above and below the row's baseline. */
  extentOf(element: Element): Extent {
    const font = this.geometry.metrics.extent(element.style.face);
    if (!this.geometry.graphic) return font;
    const { ascent, descent } = this.ownExtent(element, font);
    const lift = this.liftOf(element);
    return { ascent: ascent + lift, descent: descent - lift };
  }

  /** The room that a graphic row makes for the element, with its box and overline. Raised text keeps its room below. */
  roomFor(element: Element): Extent {
    const { face } = element.style;
    const { ascent, descent } = this.ownExtent(element, this.geometry.metrics.extent(face));
    const lift = this.liftOf(element);
    const edge = face.box && !endsRow(element) ? Math.max(0, face.box.lineWidth[1]) : 0;
    const overline = face.overline && element.kind === 'text' ? OVERLINE_MARGIN : 0;
    return { ascent: ascent + edge + overline + Math.max(0, lift), descent: descent + edge + Math.max(0, -lift) };
  }

  /** The pixels by which `raise` lifts the element. */
  liftOf({ style: { face, raise } }: Element): number {
    if (!raise) return 0;
    const { ascent, descent } = this.geometry.metrics.extent(face);
    return Math.trunc(raise * (ascent + descent));
  }

  /** The blank that a value of `lineSpacing` puts below a row. A text terminal has none. */
  spacingOf(spacing: RowHeight | null): number {
    return spacing === null || !this.geometry.graphic ? 0 : this.rowPixels(spacing);
  }

  rowPixels(height: RowHeight): number {
    return Math.trunc(typeof height === 'number' ? height * this.geometry.metrics.lineHeight : height.px);
  }

  pixels(length: Length, dimension: Dimension): number {
    const pixels = pixelsOf(length, dimension, this.geometry, this.areas);
    // Where a column is no whole number of pixels, rounding would pull spaces off the grid of the text.
    return Number.isInteger(this.geometry.metrics.columnWidth) ? Math.trunc(pixels) : pixels;
  }

  private fixedWidth(element: Element): number {
    const { graphic, metrics } = this.geometry;
    switch (element.kind) {
      case 'newline':
      case 'end':
        return metrics.columnWidth;
      case 'image':
        return element.picture.width;
      case 'xwidget':
        return element.xwidget.width;
      case 'glyphless': {
        if (!graphic) return glyphlessText(element).length;
        if (element.method === 'thin-space') return 1;
        return element.method === 'empty-box'
          ? metrics.columnWidth
          : this.textWidth(element.label, element) + BOX_PADDING;
      }
      default:
        return 0;
    }
  }

  private textWidth(text: string, { style }: Element): number {
    return this.geometry.metrics.advances(stringGlyphSplit(text), style.face).reduce((sum, width) => sum + width, 0);
  }

  private spaceWidth(element: Extract<Element, { kind: 'space' }>, x: number): number {
    const { width, relativeWidth, alignTo } = element.space;
    if (width !== undefined) {
      const pixels = this.pixels(width, 'width');
      return pixels < 0 ? 1 : pixels;
    }
    if (relativeWidth !== undefined)
      return Math.max(1, Math.trunc(relativeWidth * this.textWidth(element.character, element)));
    return alignTo === undefined
      ? this.geometry.metrics.columnWidth
      : Math.max(0, this.pixels(alignTo, 'position') - x);
  }

  private ownExtent(element: Element, font: Extent): Extent {
    const split = (height: number, ascent: number): Extent => ({
      ascent: Math.trunc(ascent),
      descent: height - Math.trunc(ascent),
    });
    if (element.kind === 'xwidget') return split(element.xwidget.height, element.xwidget.height / 2);
    if (element.kind === 'space') return split(...this.spaceHeight(element.space, font));
    if (element.kind !== 'image') return font;
    const { height, ascent, bottomMargin = 0 } = element.picture;
    const upper = height - bottomMargin;
    return split(height, ascent === 'center' ? (upper + font.ascent - font.descent + 1) / 2 : (upper * ascent) / 100);
  }

  private spaceHeight(
    { height, relativeHeight = 1, ascent }: SpaceSpec,
    font: Extent,
  ): [height: number, ascent: number] {
    const fontHeight = font.ascent + font.descent;
    const pixels = Math.max(
      0,
      Math.trunc(height === undefined ? relativeHeight * fontHeight : this.pixels(height, 'height')),
    );
    if (ascent === undefined) return [pixels, (pixels * font.ascent) / fontHeight];
    return [
      pixels,
      Math.min(pixels, typeof ascent === 'number' ? (pixels * ascent) / 100 : this.pixels(ascent, 'height')),
    ];
  }
}
