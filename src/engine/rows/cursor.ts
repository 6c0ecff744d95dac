import type { Element } from '../layout/elements';
import type { Glyph, Row } from './row';
import { endsRow, isAside } from './row-builder';
import type { SheetCursor, SheetRow } from './sheet';

/** Whether an element is buffer text that shows, as itself or in another form. */
function isShownText(element: Element): boolean {
  const { origin, start, end } = element;
  return (origin === 'buffer' || origin === 'character') && end > start && !isAside(element) && !endsRow(element);
}

/**
 * The element that a cursor at `offset` stands on.
 * 1. A string whose `cursor` property is a number takes it for that many characters from the string's place.
 * 2. A character that shows has it.
 * 3. In hidden or replaced text and at a line's end, a string there that has a `cursor` property takes it.
 * 4. Failing that it is on what stands for the text, or else on the next text that shows.
 */
function cursorElement(elements: readonly Element[], offset: number): Element | undefined {
  const claim = elements.find(
    ({ start, style: { cursor } }) => typeof cursor === 'number' && start <= offset && offset < start + cursor,
  );
  if (claim) return claim;

  const next = elements.findIndex((element) => element.end > offset && isShownText(element));
  if (next >= 0 && elements[next].start <= offset) return elements[next];

  const previous = elements.findLastIndex((element) => element.end <= offset && isShownText(element));
  const between = elements.slice(previous + 1, next < 0 ? undefined : next + 1).filter((each) => !isAside(each));
  return (
    between.find(({ style, origin, end }) => style.cursor !== undefined && (origin !== 'display' || end > offset)) ??
    between.find(({ kind, start, end }) => kind === 'end' || (end > offset && end > start))
  );
}

/** Where a cursor at `position` stands among the rows of its line. Undefined if they do not show that glyph. */
export function cursorIn(rows: readonly SheetRow[], position: number): SheetCursor | undefined {
  const [{ line, lineStart }] = rows;
  const element = cursorElement(line.elements, position - lineStart);
  if (!element) return undefined;
  const offset = element.origin === 'buffer' ? Math.max(position - lineStart, element.start) : undefined;
  const isCursor = (glyph: Glyph): boolean =>
    glyph.element === element &&
    (offset === undefined || element.kind === 'end' || (glyph.start <= offset && offset < glyph.end));
  for (const placed of rows) {
    const { glyphs, rightToLeft } = placed.row;
    const glyph = rightToLeft ? glyphs.findLast(isCursor) : glyphs.find(isCursor);
    if (glyph) return { placed, glyph };
  }
  return undefined;
}

/** How far a glyph lies from the edge at which its row starts, which is the right one in a right-to-left row. */
export function advanceOf({ x, width }: Glyph, { rightToLeft }: Row, textWidth: number): number {
  return rightToLeft ? textWidth - x - width : x;
}
