import type { Element } from '../layout/elements';
import type { Side } from '../values/properties';
import type { FringeMark, Glyph, Row } from './row';
import type { Typesetter } from './typesetter';

/** How a row ends, and what of its line it covers. */
export interface RowEnd {
  readonly start: number;
  readonly end: number;
  readonly isContinuation: boolean;
  readonly isContinued: boolean;
  readonly wrapsAtWord: boolean;
  readonly rightToLeft: boolean;
  /** The element whose face fills the rest of the row. */
  readonly filler: Element | undefined;
}

/** Whether an element takes no room in the text area. */
export function isAside({ kind }: Element): boolean {
  return kind === 'hidden' || kind === 'margin' || kind === 'fringe' || kind === 'arrow';
}

export function endsRow({ kind }: Element): boolean {
  return kind === 'newline' || kind === 'end';
}

/** The fringe bitmaps that a row's elements ask for. On each side, the last one wins. */
function bitmapsOf(elements: readonly Element[]): Row['bitmaps'] {
  const bitmaps: Partial<Record<Side, FringeMark>> = {};
  for (const element of elements)
    if (element.kind === 'fringe') bitmaps[element.side] = { bitmap: element.bitmap, face: element.face };
  return bitmaps;
}

/** Lays glyphs side by side from x = 0, whatever the direction, and then sorts them into the parts of a row. */
export class RowBuilder {
  readonly glyphs: Glyph[] = [];
  x = 0;
  /** How far along its line the row's x = 0 lies, since tabs and spaces align within the line. */
  lineX = 0;

  constructor(private readonly typesetter: Typesetter) {}

  widthOf(glyph: Glyph): number {
    const { element } = glyph;
    if (element.kind !== 'pad') return this.typesetter.widthAt(glyph, this.x, this.x + this.lineX);
    let [index, count] = [this.glyphs.length, 0];
    while (index > 0 && (count < element.count || this.glyphs[index - 1].element === this.glyphs[index]?.element)) {
      if (this.glyphs[--index].element !== this.glyphs[index + 1]?.element) count++;
    }
    return Math.max(0, (this.glyphs[index]?.x ?? this.x) + this.typesetter.pixels(element.width, 'width') - this.x);
  }

  push(glyph: Glyph, width = this.widthOf(glyph)): void {
    glyph.x = this.x;
    glyph.width = width;
    this.glyphs.push(glyph);
    this.x += width;
  }

  /** Takes back the glyphs from `count` on. */
  cut(count: number): void {
    this.x = this.glyphs[count]?.x ?? this.x;
    this.glyphs.length = count;
  }

  /** @param scroll The pixels that lie before the text area. @param limit The x at which text is cut off. */
  finish(
    { start, end, isContinuation, isContinued, wrapsAtWord, rightToLeft, filler }: RowEnd,
    scroll: number,
    limit: number,
  ): Row {
    const last = this.glyphs.at(-1);
    const textEnd = last && endsRow(last.element) ? last.x : this.x;
    const endsBuffer = last?.element.kind === 'end';
    const glyphs: Glyph[] = [];
    const asides: Element[] = [];
    for (const glyph of this.glyphs) {
      if (isAside(glyph.element)) asides.push(glyph.element);
      else if (this.isInView(glyph, scroll, limit)) glyphs.push(glyph);
      glyph.x = rightToLeft ? this.typesetter.areas.text.width - (glyph.x - scroll) - glyph.width : glyph.x - scroll;
    }
    if (rightToLeft) glyphs.reverse();
    const margins = { left: this.margin('left', asides), right: this.margin('right', asides) };
    const { ascent, descent, spacing } = this.heightOf([glyphs, margins.left, margins.right], last?.element);
    return {
      glyphs,
      margins,
      start,
      end,
      ascent,
      descent,
      spacing,
      rightToLeft,
      isContinuation,
      isContinued,
      wrapsAtWord,
      endsBuffer,
      bitmaps: bitmapsOf(asides),
      arrow: asides.find((element) => element.kind === 'arrow'),
      fill: filler?.style.face.extension,
      isTruncatedAtStart: scroll > 0 && (!endsBuffer || end > start),
      isTruncatedAtEnd: !isContinued && textEnd > limit,
    };
  }

  private isInView({ x, width, element }: Glyph, scroll: number, limit: number): boolean {
    if (endsRow(element)) return x >= scroll && x <= limit;
    return x + width >= scroll + Math.min(width, 1) && x < limit + (width === 0 ? 1 : 0);
  }

  private margin(side: Side, asides: readonly Element[]): Glyph[] {
    const { width } = this.typesetter.areas[`${side}-margin`];
    if (width === 0) return [];
    const builder = new RowBuilder(this.typesetter);
    const elements = asides.flatMap((element) =>
      element.kind === 'margin' && element.side === side ? element.elements : [],
    );
    for (const glyph of this.typesetter.glyphsOf(elements)) builder.push(glyph);
    return builder.glyphs.filter(({ x, element }) => x < width && !endsRow(element));
  }

  private heightOf(
    areas: readonly (readonly Glyph[])[],
    last: Element | undefined,
  ): Pick<Row, 'ascent' | 'descent' | 'spacing'> {
    const { typesetter } = this;
    const { graphic, metrics } = typesetter.geometry;
    if (!graphic) return { ...metrics.extent({}), spacing: 0 };

    const { lineHeight, lineSpacing = typesetter.variables.lineSpacing } = last?.kind === 'newline' ? last : {};
    const elements = new Set(areas.flat().map(({ element }) => element));
    if (last && lineHeight === true && elements.size > 1) elements.delete(last);
    const extents =
      elements.size > 0 ? [...elements].map((element) => typesetter.roomFor(element)) : [metrics.extent({})];
    const descent = extents.reduce((most, extent) => Math.max(most, extent.descent), 0);
    const least = lineHeight === undefined || typeof lineHeight === 'boolean' ? 0 : typesetter.rowPixels(lineHeight);
    const ascent = extents.reduce((most, extent) => Math.max(most, extent.ascent), least - descent);
    return {
      ascent,
      descent,
      spacing: lineHeight === true ? 0 : typesetter.spacingOf(lineSpacing),
    };
  }
}
