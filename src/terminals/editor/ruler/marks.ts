// Finds the marks of the overview ruler in a whole file, a little at a time.
//
// Cost: only the fontification functions that say they mark the ruler are run, once for each piece of text until it
// changes. A later search visits only the overlays that have a mark.

import { MARKS_RULER } from '../../../engine/buffer/categories';
import { windowOfHandle } from '../../../engine/buffer/char-properties';
import type { Meter } from '../../../engine/buffer/fontification';
import type { Overlay } from '../../../engine/buffer/overlays';
import { resolveColor, type ResolvedColor } from '../../../engine/faces/colors';
import type { Window } from '../../../engine/redisplay/window';
import type { FaceValue } from '../../../engine/values/faces';
import type { RulerMark } from '../../../engine/values/ruler';

/** How much text one step searches, in characters. */
const STEP = 8192;
/** The search ends after this many marked overlays, which bounds the memory that a rule takes in a huge file. */
const MAX_MARKS = 50_000;
/** Each colour and lane needs a decoration type, and a rule that takes its colours from the text has no end of them. */
const MAX_KINDS = 64;
/** No ruler is taller in pixels, so marks that are nearer than this part of the file can be drawn as one. */
const RESOLUTION = 2000;

/** The marks of one colour in one lane. */
export interface Marks {
  readonly color: ResolvedColor;
  readonly lane: NonNullable<RulerMark['lane']>;
  /** The first and the last line of each mark, in order. */
  readonly lines: [first: number, last: number][];
}

function kindOf(window: Window, overlay: Overlay): Omit<Marks, 'lines'> | undefined {
  const get = (name: string): unknown => window.buffer.overlays.get(overlay, name);
  const value = get('overviewRuler') as boolean | string | RulerMark | null | undefined;
  const only = get('window');
  if (!value || (only && windowOfHandle.get(only) !== window)) return undefined;
  const { color = '', lane = 'center' } = typeof value === 'object' ? value : { color: value === true ? '' : value };
  const { faces } = window.context;
  const face = faces.merge(faces.base, get('face') as FaceValue | undefined);
  return { color: resolveColor(color) ?? face.background ?? face.foreground ?? faces.defaultFace.foreground, lane };
}

/** Yields between steps, and returns the marks by their colour and lane. It must not go on after an edit. */
export function* findMarks(window: Window, meter: Meter): Generator<undefined, Map<string, Marks>> {
  const { text, overlays, fontification } = window.buffer;
  const nearness = Math.ceil(text.lineCount / RESOLUTION);
  const found = new Map<string, Marks>();
  let count = 0;

  function add(overlay: Overlay, start: number, end: number): void {
    const kind = kindOf(window, overlay);
    if (!kind) return;
    count++;
    const key = `${kind.lane} ${kind.color}`;
    if (!found.has(key) && found.size < MAX_KINDS) found.set(key, { ...kind, lines: [] });
    const [first, last] = [text.lineNumberAt(start), text.lineNumberAt(Math.max(start, end - 1))];
    const previous = found.get(key)?.lines.at(-1);
    if (previous && first - previous[1] < nearness) previous[1] = Math.max(previous[1], last);
    else found.get(key)?.lines.push([first, last]);
  }

  for (let from = 0; from <= text.length && count < MAX_MARKS; from += STEP) {
    const span = { start: from, end: from + STEP };
    for (; !fontification.isDone(span, 'marking'); yield) fontification.step(span, meter, 'marking');
    for (const { overlay, start, end } of overlays.touching(from, span.end - 1, MARKS_RULER))
      if (start >= from) add(overlay, start, end);
    yield;
  }
  return found;
}

/** Whether a search could find anything. It costs next to nothing in a buffer where nobody marks the ruler. */
export function mayHaveMarks({ buffer: { overlays, fontification } }: Window): boolean {
  return (
    overlays.nextTaggedChange(-1, MARKS_RULER) < Infinity ||
    !fontification.isDone({ start: 0, end: Infinity }, 'marking')
  );
}
