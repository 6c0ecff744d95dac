// What Emacs's commands mark in the text. Only the lines that are shown are looked at.

import type { PlacedLine } from '../../../engine/layout/elements';
import type { Matrix } from '../../../engine/redisplay/terminal';
import type { Span } from '../../../engine/values/properties';
import type { Mark } from '../protocol';
import type { CommandLoop } from './command-loop';
import { rectangleOf, spanIn } from './commands/rectangles';
import { Signal } from './draft';
import type { KeyReader } from './needs';

/** The most matches that are highlighted at once. */
const MAX_HIGHLIGHTS = 5000;
/** Text that is hidden is searched with that around it, unless it is longer than this. */
const MAX_GAP = 4096;

function stretchesOf(lines: readonly PlacedLine[]): Span[] {
  const stretches: { start: number; end: number }[] = [];
  for (const { start: lineStart, line } of lines) {
    for (const { start, end } of line.elements.filter((element) => element.end - element.start <= MAX_GAP)) {
      const last = stretches.at(-1);
      if (last && lineStart + start <= last.end) last.end = Math.max(last.end, lineStart + end);
      else stretches.push({ start: lineStart + start, end: lineStart + end });
    }
  }
  return stretches;
}

function matchesIn({ needs }: CommandLoop, { matcher }: NonNullable<KeyReader['found']>, stretches: Span[]): Span[] {
  const matches: Span[] = [];
  try {
    for (const stretch of stretches)
      for (const { start, end } of matcher.within(needs.buffer.text, stretch))
        if (start < end && matches.push({ start, end }) === MAX_HIGHLIGHTS) return matches;
  } catch (error) {
    if (!(error instanceof Signal)) throw error;
  }
  return matches;
}

function rectangleIn({ editor: { draft } }: CommandLoop, stretches: Span[]): Span[] {
  const rectangle = rectangleOf(draft);
  return stretches.flatMap(({ start, end }) => {
    const first = Math.max(rectangle.first, draft.text.lineNumberAt(start));
    const length = Math.min(rectangle.last, draft.text.lineNumberAt(end)) - first + 1;
    return Array.from({ length }, (_, index) => spanIn(draft, first + index, rectangle));
  });
}

/** The current match comes last, and so lies on top. */
export function highlightsOf(loop: CommandLoop, matrix: Matrix, lines: readonly PlacedLine[]): Mark[] {
  const found = loop.reader?.isDone === false ? loop.reader.found : undefined;
  const isRectangle = loop.editor.marks.activation === 'rectangle';
  const stretches = found || isRectangle ? stretchesOf(lines) : [];
  const marked = (spans: Span[], face: string): Mark[] =>
    spans.map(({ start, end }) => ({ start, end, face: matrix.face(face) }));
  return [
    ...marked(isRectangle ? rectangleIn(loop, stretches) : [], 'region'),
    ...marked(found ? matchesIn(loop, found, stretches) : [], 'lazy-highlight'),
    ...marked(found?.match ? [found.match] : [], 'isearch'),
  ];
}
