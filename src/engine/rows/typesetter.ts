import type { Element } from '../layout/elements';
import type { Length, RowHeight, SpaceSpec } from '../values/properties';
import type { Variables } from '../values/variables';
import { type Areas, areasOf, type Dimension, type Extent, type Geometry, pixelsOf } from './geometry';
import type { Glyph } from './row';
import { stringGlyphSplit } from './width';

/** The longest acronym that a glyphless character's box holds. */
const LABEL_LENGTH = 6;
/** A glyphless character's box and the blank inside it, in pixels. */
const BOX_PADDING = 4;

/** What a text terminal shows for a glyphless character. */
export function glyphlessText({ method, label }: Extract<Element, { kind: 'glyphless' }>): string {
  if (method === 'thin-space') return ' ';
  if (method === 'empty-box') return '[ ]';
  if (method === 'hex-code') return label.length > 4 ? `\\U${label}` : `\\u${label}`;
  return `[${label.slice(0, LABEL_LENGTH)}]`;
}

/** Cuts elements into glyphs and measures them, for one window. */
export class Typesetter {
  readonly areas: Areas;

  constructor(
    readonly geometry: Geometry,
    readonly variables: Variables,
  ) {
    this.areas = areasOf(geometry, variables);
  }

  /** The glyphs of elements, in logical order. Tabs, spaces and pads get their width once they have an x. */
  glyphsOf(elements: readonly Element[]): Glyph[] {
    const glyphs: Glyph[] = [];
    for (const element of elements) {
      const { start, end } = element;
      if (element.kind !== 'text') {
        glyphs.push({ element, text: '', start, end, x: 0, width: this.fixedWidth(element), level: 0 });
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
        });
      }
    }
    return glyphs;
  }

  /** The width of a glyph that starts at `x` in its row, and at `lineX` in its line. */
  widthAt({ element, width }: Glyph, x: number, lineX: number): number {
    if (element.kind === 'space') return this.spaceWidth(element, x);
    if (element.kind !== 'tab') return width;
    const { columnWidth } = this.geometry.metrics;
    const tab = this.variables.tabWidth * columnWidth;
    const toStop = tab - (lineX % tab);
    // A tab is never narrower than a space. The slack absorbs rounding in fractional widths.
    return toStop < columnWidth * 0.99 ? toStop + tab : toStop;
  }

  /** How far the element reaches above and below the baseline. */
  extentOf(element: Element): Extent {
    const font = this.geometry.metrics.extent(element.style.face);
    if (!this.geometry.graphic) return font;
    const { ascent, descent } = this.ownExtent(element, font);
    const lift = Math.round((element.style.raise ?? 0) * (font.ascent + font.descent));
    return { ascent: ascent + lift, descent: descent - lift };
  }

  rowPixels(height: RowHeight): number {
    return Math.round(typeof height === 'number' ? height * this.geometry.metrics.lineHeight : height.px);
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
      ascent: Math.round(ascent),
      descent: height - Math.round(ascent),
    });
    if (element.kind === 'xwidget') return split(element.xwidget.height, element.xwidget.height / 2);
    if (element.kind === 'space') return split(...this.spaceHeight(element.space, font));
    if (element.kind !== 'image') return font;
    const { height, ascent } = element.picture;
    return split(height, ascent === 'center' ? (height + font.ascent - font.descent) / 2 : (height * ascent) / 100);
  }

  private spaceHeight(
    { height, relativeHeight = 1, ascent }: SpaceSpec,
    font: Extent,
  ): [height: number, ascent: number] {
    const fontHeight = font.ascent + font.descent;
    const pixels = Math.max(
      0,
      Math.round(height === undefined ? relativeHeight * fontHeight : this.pixels(height, 'height')),
    );
    if (ascent === undefined) return [pixels, (pixels * font.ascent) / fontHeight];
    return [
      pixels,
      Math.min(pixels, typeof ascent === 'number' ? (pixels * ascent) / 100 : this.pixels(ascent, 'height')),
    ];
  }
}
