import { hotSpotAt } from '../../../engine/images/hot-spots';
import type { Element } from '../../../engine/layout/elements';
import type { WindowArea } from '../../../engine/rows/geometry';
import { type Glyph, heightOf } from '../../../engine/rows/row';
import { endsRow } from '../../../engine/rows/row-builder';
import { offsetAtX } from '../../../engine/rows/screen';
import type { SheetRow } from '../../../engine/rows/sheet';
import type { HotSpot } from '../../../engine/values/images';
import type { Screen } from './view';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** What is at a point of the pane. */
export interface Hit {
  readonly area: WindowArea;
  readonly placed: SheetRow;
  /** The element under the point, or undefined over blank space. */
  readonly element: Element | undefined;
  readonly hotSpot: HotSpot | undefined;
  /** The offset under the point, as in `Click.position`. */
  readonly position: number;
  readonly column: number | undefined;
  /** Where a click puts the cursor. */
  readonly nearest: number;
}

function glyphsIn(area: WindowArea, { row }: SheetRow): readonly Glyph[] {
  if (area === 'left-margin' || area === 'right-margin') return row.margins[area === 'left-margin' ? 'left' : 'right'];
  return area === 'text' ? row.glyphs : [];
}

function fringeElement(area: WindowArea, { line, row }: SheetRow): Element | undefined {
  const isHere = (element: Element): boolean =>
    element.kind === 'fringe' &&
    area === `${element.side}-fringe` &&
    element.face === row.bitmaps[element.side]?.face &&
    element.start >= row.start &&
    element.start <= row.end;
  return line.elements.findLast(isHere) ?? (area === 'left-fringe' ? row.arrow : undefined);
}

/** A point above or below all rows counts as in the nearest, but on none of its glyphs. */
export function hitAt({ rows, sheet, content }: Screen, { x, y }: Point): Hit {
  const { typesetter } = sheet;
  const { areas } = typesetter;
  const area =
    (Object.keys(areas) as WindowArea[]).find((name) => x >= areas[name].x && x < areas[name].x + areas[name].width) ??
    'text';
  const placed = rows.findLast((each) => each.y <= y) ?? rows[0];
  const { row, lineStart } = placed;
  const isInRow = y >= placed.y && y < placed.y + heightOf(row);
  const across = x - areas[area].x;
  const glyph = isInRow
    ? glyphsIn(area, placed).find((each) => across >= each.x && across < each.x + each.width && !endsRow(each.element))
    : undefined;
  const element = glyph?.element ?? (isInRow ? fringeElement(area, placed) : undefined);
  const hotSpot =
    glyph && element?.kind === 'image'
      ? hotSpotAt(element.picture, across - glyph.x, y - placed.y - row.ascent + typesetter.extentOf(element).ascent)
      : undefined;
  const nearest = !isInRow && row.endsBuffer ? content.bufferLength : lineStart + offsetAtX(row, x - areas.text.x);
  const position = area === 'text' ? (glyph ? lineStart + glyph.start : nearest) : lineStart + row.start;
  const column = area.endsWith('margin') ? Math.floor(across / typesetter.geometry.metrics.columnWidth) : undefined;
  return { area, placed, element, hotSpot, position, column, nearest };
}
