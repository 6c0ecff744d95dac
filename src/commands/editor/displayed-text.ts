import type { Buffer } from '../../engine/buffer/buffer';
import type { Display } from '../../engine/display';
import { type Element, isUnfinished, joinPieces, type Line } from '../../engine/layout/elements';
import { layOutLine } from '../../engine/layout/iterator';
import { NOTHING_OPEN } from '../../engine/redisplay/openings';
import type { Window } from '../../engine/redisplay/window';
import { layOutRows } from '../../engine/rows/rows';
import { Typesetter } from '../../engine/rows/typesetter';
import { drawRows } from '../../engine/terminal/cells';
import { TextTerminal } from '../../engine/terminal/text-terminal';
import type { Span } from '../../engine/values/properties';
import { collect } from '../../terminals/editor/waiting';

/** The part of a line from `start` to `end`, with the strings attached inside it and at its own ends. */
function clip(line: Line, { start, end }: Span): Line {
  const elements = line.elements.flatMap((element): Element[] => {
    const [from, to] = [Math.max(element.start, start), Math.min(element.end, end)];
    if (element.start === element.end) {
      const isNeighbours =
        element.origin === 'beforeString'
          ? from === end && start < end
          : element.origin === 'afterString' && from === start && start > 0;
      return from === to && !isNeighbours ? [element] : [];
    }
    if (from >= to) return [];
    const isCut = element.kind === 'text' && element.origin === 'buffer';
    return [
      isCut
        ? { ...element, start: from, end: to, text: element.text.slice(from - element.start, to - element.start) }
        : element,
    ];
  });
  return { ...line, elements };
}

/** A line as the text terminal shows it. The terminal is widened as far as needed, so that the line never wraps. */
function textOf(line: Line, { context, terminal }: Window): string {
  const { faces } = context;
  const variables = {
    ...context.variables,
    truncateLines: false,
    wordWrap: false,
    hscroll: 0,
    bidiDisplayReordering: false,
  };
  const geometry = terminal.geometry();
  const unturned = { ...line, rightToLeft: false };
  let typesetter = new Typesetter(geometry, variables);
  let rows = layOutRows(unturned, typesetter);
  if (rows.some(({ isContinued }) => isContinued)) {
    typesetter = new Typesetter({ ...geometry, width: geometry.width * rows.length }, variables);
    rows = layOutRows(unturned, typesetter);
  }
  const matrix = {
    path: 'all',
    lines: [],
    selections: [],
    variables,
    defaultFace: faces.defaultFace,
    face: () => faces.base,
  } as const;
  const ending = line.elements.at(-1)?.kind === 'newline' ? '\n' : '';
  return (
    drawRows(rows, typesetter, matrix)
      .map((row) =>
        row
          .map(({ text }) => text)
          .join('')
          .trimEnd(),
      )
      .join('\n') + ending
  );
}

function* linesOf(display: Display, window: Window, span: Span): Generator<string> {
  let pieces: Line[] = [];
  // The walk is made only to fontify the text. Its lines are not used, since they show what this window's cursor
  // reveals.
  for (const { start } of display.scheduler.walker(window).linesIn(span)) {
    const line = layOutLine({ ...window.context, openings: NOTHING_OPEN, point: -1 }, start);
    window.lines.clear();
    pieces.push(clip(line, { start: span.start - start, end: span.end - start }));
    const isWhole = !isUnfinished(line) || start + line.length > span.end;
    // A span that ends with a line break takes nothing of the next line, not even its prefix.
    yield isWhole && start < span.end ? textOf(joinPieces(pieces), window) : '';
    if (isWhole) pieces = [];
  }
}

/** Each span as a text terminal of `columns` shows it. Undefined if the text changes meanwhile. */
export async function displayedText(
  display: Display,
  buffer: Buffer,
  spans: readonly Span[],
  columns: number,
): Promise<string[] | undefined> {
  const { version } = buffer;
  const { leftMarginWidth, rightMarginWidth } = buffer.variables.values;
  // A text terminal keeps its last column for a mark.
  const terminal = new TextTerminal(
    { width: leftMarginWidth + columns + 1 + rightMarginWidth, height: 1 },
    { start: () => 0, moveCursor: () => undefined },
  );
  const window = display.openWindow(buffer, terminal);
  try {
    const texts: string[] = [];
    for (const span of spans) {
      const lines = await collect(
        linesOf(display, window, span),
        display.clock,
        () => buffer.isLive && buffer.version === version,
      );
      if (!lines) return undefined;
      texts.push(lines.join(''));
    }
    return texts;
  } finally {
    window.close();
  }
}
