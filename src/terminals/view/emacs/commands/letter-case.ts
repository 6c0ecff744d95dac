import { regionOf } from '../../editing/state';
import type { Span } from '../../../../engine/values/properties';
import type { Draft, EmacsCommand } from '../draft';
import { forwardWord } from '../words';
import { rectangleOf, spanIn } from './rectangles';

type Conversion = (text: string, draft: Draft) => string;

export const upcase: Conversion = (text) => text.toUpperCase();
export const downcase: Conversion = (text) => text.toLowerCase();

export const capitalize: Conversion = (text, { mode }) =>
  text.replace(
    mode.isProse ? /([\p{L}\p{N}])([\p{L}\p{M}\p{N}']*)/gu : /([\p{L}\p{N}])([\p{L}\p{M}\p{N}]*)/gu,
    (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase(),
  );

/** Gives the end of the converted text. Point and the marks keep their places in it, unless its length changes. */
function convert(draft: Draft, { start, end }: Span, conversion: Conversion): number {
  const { point, marks, text } = draft;
  if (start === end) return end;
  const newEnd = draft.replace(start, end, conversion(text.slice(start, end), draft));
  if (newEnd === end) [draft.point, draft.marks] = [point, { positions: marks.positions }];
  return newEnd;
}

/** With a negative count, point stays after the words. */
export const convertWords =
  (conversion: Conversion): EmacsCommand =>
  (draft, count) => {
    const words = regionOf({ anchor: draft.point, head: forwardWord(draft, draft.point, count) });
    draft.point = convert(draft, words, conversion);
  };

export const convertRegion =
  (conversion: Conversion): EmacsCommand =>
  (draft) => {
    if (draft.marks.activation !== 'rectangle') return void convert(draft, draft.region, conversion);
    const rectangle = rectangleOf(draft);
    for (let line = rectangle.first; line <= rectangle.last; line++)
      convert(draft, spanIn(draft, line, rectangle), conversion);
  };
