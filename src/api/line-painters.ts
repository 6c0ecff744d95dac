import type { BufferContext } from './context';
import { linesIn, startOfNext } from './lines';
import type { Buffer, Fontification, LinePainter, LinePainterOptions, PutOverlay, Span } from './types';
import { conform } from './validation/conform';
import { linePainterOptions } from './validation/rules';

/** How many lines to each side of an edit are painted with it, at most. */
const REACH = 20;

/** The overlay property that tells one painter's overlays from those of the client's other painters. */
const PAINTER = 'emacsDisplay.painter';
let painterCount = 0;

/** The whole lines of a region, and those joined to them within `REACH`. */
function widen(buffer: Buffer, region: Span, isJoined: LinePainterOptions['isJoined']): Span {
  const joinsAbove = (number: number): boolean =>
    number > 0 && number < buffer.lineCount && isJoined?.(buffer.line(number), buffer.line(number - 1)) === true;
  const [top, bottom] = [buffer.lineAt(region.start).number, buffer.lineAt(region.end - 1).number];
  let [first, last] = [top, bottom];
  while (first > top - REACH && joinsAbove(first)) first--;
  while (last < bottom + REACH && joinsAbove(last + 1)) last++;
  return { start: buffer.line(first).start, end: startOfNext(buffer, buffer.line(last)) };
}

export function addLinePainter(
  { handle: buffer, client }: BufferContext,
  paint: LinePainter,
  options: LinePainterOptions,
): Fontification {
  if (typeof paint !== 'function') throw new TypeError('A line painter must be a function');
  const { name = client.owner.name, isJoined, ...effects } = conform(linePainterOptions, options) as LinePainterOptions;
  const id = ++painterCount;
  const clear = (span?: Span): void => buffer.removeOverlays({ ...span, name: PAINTER, value: id });
  const put: PutOverlay = (start, end, properties) =>
    buffer.makeOverlay(start, end, { ...properties, source: name, evaporate: start < end, [PAINTER]: id });

  const painting = buffer.addFontificationFunction(
    (region) => {
      const covered = widen(buffer, region, isJoined);
      clear(covered);
      paint(linesIn(buffer, covered), put);
      return covered;
    },
    { name, ...effects },
  );
  const following = buffer.onDidChangeText(({ start }) => {
    // An empty last line is never fontified, so the line before it stands in for it.
    if (buffer.length === 0) clear();
    else if (start === buffer.length && buffer.lineAt(start).start === start)
      painting.flush({ start: start - 1, end: start });
  });
  return {
    flush: (range) => painting.flush(range),
    dispose() {
      following.dispose();
      painting.dispose();
      clear();
    },
  };
}
