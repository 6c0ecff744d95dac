import type { Face } from '../../../engine/faces/face';
import type { Picture } from '../../../engine/images/picture';
import type { Element } from '../../../engine/layout/elements';
import { type Glyph, heightOf, type Row } from '../../../engine/rows/row';
import { RowBuilder } from '../../../engine/rows/row-builder';
import type { PlacedRow } from '../../../engine/rows/screen';
import type { Mark } from '../protocol';
import { create, place } from './dom';
import { type Brush, drawGlyphs } from './runs';

export type Tools = Omit<Brush, 'imageOf'>;

/** What lies over the faces of a row: marks, with offsets counted from the start of its line, and the mouse. */
interface Highlights {
  readonly marks: readonly Mark[];
  readonly hovered: ReadonlySet<Element>;
}

interface Drawn {
  readonly node: HTMLElement;
  readonly key: string;
  readonly y: number;
}

function covers({ start, end }: Mark, glyph: Glyph): boolean {
  if (glyph.element.origin === 'prefix') return false;
  return glyph.start < end && glyph.end > start;
}

/** Keeps a node for each row on the screen, and draws only those that are new or whose highlights have changed. */
export class RowRenderer {
  private readonly drawn = new Map<Row, Drawn>();
  private tools: Tools | undefined;
  private readonly pictureIds = new WeakMap<HTMLImageElement, number>();
  /** The images of the rows just dropped. Using one again saves decoding it, and keeps its animation going. */
  private spareImages: HTMLImageElement[] = [];

  constructor(private readonly container: HTMLElement) {}

  paint(
    rows: readonly PlacedRow[],
    tools: Tools,
    marks: readonly Mark[] = [],
    hovered: ReadonlySet<Element> = new Set(),
  ): void {
    const wanted = new Map(
      rows.map((placed) => [placed.row, { y: placed.y, ...this.highlightsOf(placed, marks, hovered) }]),
    );
    const hasSameTools = tools.palette === this.tools?.palette && tools.typesetter === this.tools.typesetter;
    this.tools = tools;
    const stale = new Map<number, HTMLElement>();
    for (const [row, { node, key, y }] of this.drawn) {
      if (hasSameTools && wanted.get(row)?.key === key) continue;
      this.spareImages.push(...Array.from(node.querySelectorAll('img')));
      stale.get(y)?.remove();
      stale.set(y, node);
      this.drawn.delete(row);
    }

    const brush = { ...tools, imageOf: (picture: Picture) => this.imageOf(picture) };
    for (const [row, { y, key, highlights }] of wanted) {
      const kept = this.drawn.get(row);
      let node = kept?.node ?? drawRow(row, brush, highlights);
      if (kept?.y !== y) place(node, { y });
      // An edit changes a whole line, but most rows of a wrapped one come out as they were.
      const old = kept ? undefined : stale.get(y);
      if (old?.isEqualNode(node) && stale.delete(y)) node = old;
      if (!node.isConnected) this.container.append(node);
      this.drawn.set(row, { node, key, y });
    }
    for (const node of stale.values()) node.remove();
    this.spareImages = [];
  }

  private highlightsOf(
    { lineStart, row }: PlacedRow,
    all: readonly Mark[],
    hovered: ReadonlySet<Element>,
  ): { key: string; highlights: Highlights } {
    // A mark is cut to just beyond the row, so that a row in the middle of a growing region stays as it is.
    const from = row.glyphs.reduce((least, { start }) => Math.min(least, start), row.start) - 1;
    const to = row.glyphs.reduce((most, { end }) => Math.max(most, end), row.end) + 1;
    const marks = all
      .filter(({ start, end }) => start - lineStart < to && end - lineStart > from + 1)
      .map(({ start, end, face }) => ({
        start: Math.max(start - lineStart, from),
        end: Math.min(end - lineStart, to),
        face,
      }));
    const glyphs = hovered.size > 0 ? [...row.margins.left, ...row.glyphs, ...row.margins.right] : [];
    const parts = [
      ...marks.map(({ start, end, face }) => `${start}-${end}${face.key}`),
      ...glyphs.flatMap(({ element }, index) => (hovered.has(element) ? [index] : [])),
    ];
    return { key: parts.join(), highlights: { marks, hovered } };
  }

  private imageOf({ id, uri, problem }: Picture): HTMLImageElement {
    const spare = this.spareImages.findIndex((image) => this.pictureIds.get(image) === id);
    if (spare >= 0) return this.spareImages.splice(spare, 1)[0];
    const image = Object.assign(create('img', 'picture'), {
      src: uri,
      alt: problem ?? '',
      decoding: 'sync',
      draggable: false,
    });
    this.pictureIds.set(image, id);
    return image;
  }
}

function drawRow(row: Row, brush: Brush, { marks, hovered }: Highlights): HTMLElement {
  const {
    palette,
    typesetter: { areas },
  } = brush;
  const ownFace = ({ element }: Glyph): Face =>
    (hovered.has(element) ? element.style.mouseFace : undefined) ?? element.style.face;
  const markedFace = (glyph: Glyph): Face =>
    marks.reduce((face, mark) => (covers(mark, glyph) ? palette.merge(face, mark.face) : face), ownFace(glyph));
  const node = create('div', 'row');
  place(node, { height: heightOf(row) });

  for (const side of ['left', 'right'] as const) {
    if (row.margins[side].length === 0) continue;
    const margin = create('div', `area ${side}-margin`, node);
    place(margin, areas[`${side}-margin`]);
    margin.append(...drawGlyphs(row.margins[side], row, brush, ownFace));
  }
  const text = create('div', 'area text', node);
  place(text, areas.text);
  text.append(
    ...drawFill(row, brush, marks),
    ...drawGlyphs(row.glyphs, row, brush, markedFace),
    ...drawArrow(row, brush),
  );
  return node;
}

/** The blank beyond the text, in the faces that extend. */
function drawFill(
  { glyphs, fill, end, rightToLeft, endsBuffer }: Row,
  { palette, typesetter }: Brush,
  marks: readonly Mark[],
): HTMLElement[] {
  const last = rightToLeft ? glyphs.at(0) : glyphs.at(-1);
  const reach = last?.element.kind === 'newline' && last.end > last.start ? end : end + 1;
  const extending = marks
    .filter((mark) => !endsBuffer && mark.face.extend && mark.start < end && mark.end >= reach)
    .map(({ face }) => face);
  const faces = fill ? [fill, ...extending] : extending;
  if (faces.length === 0) return [];
  const node = create('span', 'run');
  const { width } = typesetter.areas.text;
  const edge = last ? last.x + (rightToLeft ? 0 : last.width) : Number(rightToLeft) * width;
  place(node, rightToLeft ? { x: 0, width: edge } : { x: edge, width: width - edge });
  palette.fill(
    node,
    faces.reduce((beneath, face) => palette.merge(beneath, face)),
  );
  return [node];
}

/** Without a fringe to show its bitmap in, an overlay arrow covers the start of its row. */
function drawArrow(row: Row, brush: Brush): HTMLElement[] {
  const { typesetter, palette } = brush;
  if (!row.arrow || typesetter.areas['left-fringe'].width > 0) return [];
  const builder = new RowBuilder(typesetter);
  for (const glyph of typesetter.glyphsOf(row.arrow.elements)) builder.push(glyph);
  const node = create('span', 'run');
  place(node, { x: 0, width: builder.x });
  node.style.backgroundColor = palette.ink.background;
  return [node, ...drawGlyphs(builder.glyphs, row, brush, ({ element }) => element.style.face)];
}
