import { isList, type Side } from '../values/properties';
import type { CursorType, FringeIndicator, IndicatorBitmaps, Variables } from '../values/variables';

const INDICATORS: Readonly<Record<FringeIndicator, IndicatorBitmaps>> = {
  truncation: ['left-arrow', 'right-arrow'],
  continuation: ['left-curly-arrow', 'right-curly-arrow'],
  'overlay-arrow': 'right-triangle',
  up: 'up-arrow',
  down: 'down-arrow',
  top: ['top-left-angle', 'top-right-angle'],
  bottom: ['bottom-left-angle', 'bottom-right-angle', 'top-right-angle', 'top-left-angle'],
  'top-bottom': ['left-bracket', 'right-bracket', 'top-right-angle', 'top-left-angle'],
  'empty-line': 'empty-line',
};

const CURSORS: Readonly<Record<CursorType | 'hollow-small', string>> = {
  box: 'filled-rectangle',
  hollow: 'hollow-rectangle',
  bar: 'vertical-bar',
  hbar: 'horizontal-bar',
  'hollow-small': 'hollow-square',
};

/** `isBare` asks for the bottom marks of a last row that does not end in a newline. */
export function indicatorBitmap(
  variables: Pick<Variables, 'fringeIndicators'>,
  indicator: FringeIndicator,
  side: Side,
  isBare = false,
): string | null {
  const index = side === 'left' ? 0 : 1;
  for (const bitmaps of [variables.fringeIndicators[indicator], INDICATORS[indicator]]) {
    const bitmap = isList(bitmaps) ? ((isBare ? bitmaps.at(index + 2) : undefined) ?? bitmaps.at(index)) : bitmaps;
    if (bitmap !== undefined) return bitmap;
  }
  return null;
}

/** The bitmap for a cursor that stands in the fringe. */
export function cursorBitmap(
  { fringeCursors }: Pick<Variables, 'fringeCursors'>,
  cursor: CursorType | 'hollow-small',
): string | null {
  const own = fringeCursors[cursor];
  return own === undefined ? CURSORS[cursor] : own;
}
