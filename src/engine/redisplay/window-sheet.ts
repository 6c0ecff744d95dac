import { PIECE_LENGTH } from '../buffer/pieces';
import { isUnfinished, joinPieces, type Line, type PlacedLine } from '../layout/elements';
import { hscrollWithin } from '../motion/hscroll';
import { remember } from '../remember';
import { lineNumberColumns } from '../rows/line-numbers';
import { RowCache } from '../rows/row-cache';
import { type LineSource, Sheet } from '../rows/sheet';
import { Typesetter } from '../rows/typesetter';

import type { ScrollPosition } from './terminal';
import type { Window } from './window';

/** The pieces of a line up to this long are joined, so that its rows break where they are full and not where a piece ends. */
const MAX_JOINED_LENGTH = 4 * PIECE_LENGTH;

/** Any line of a window, laid out on demand. It holds until the window is next damaged. */
class WindowLines implements LineSource {
  private readonly joined = new Map<number, PlacedLine>();

  constructor(private readonly window: Window) {}

  lineAt(position: number): PlacedLine {
    const piece = this.pieceAt(position);
    // The view's page may hold only part of a long line, so it never joins pieces.
    if (this.window.terminal.kind === 'view' || !(isUnfinished(piece.line) || this.continuesAt(piece.start)))
      return piece;
    return remember(this.joined, piece.start, () => this.wholeLineOf(piece) ?? piece);
  }

  continuesAt(lineStart: number): boolean {
    return lineStart > 0 && this.window.buffer.text.charAt(lineStart - 1) !== '\n';
  }

  lineNumberAt(position: number): number {
    return this.window.buffer.text.lineNumberAt(position);
  }

  private pieceAt(position: number): PlacedLine {
    const range = { start: position, end: position };
    return this.window.lines.within(range).at(0) ?? [...this.window.walker.linesIn(range)][0];
  }

  private wholeLineOf(piece: PlacedLine): PlacedLine | undefined {
    const { text } = this.window.buffer;
    const [start, end] = [text.lineStartAt(piece.start), text.lineEndAt(piece.start)];
    if (end - start > MAX_JOINED_LENGTH || this.pieceAt(start).start !== start) return undefined;
    const pieces: Line[] = [];
    for (let position = start; position <= end;) {
      const { line } = this.pieceAt(position);
      pieces.push(line);
      if (!isUnfinished(line)) return { start, line: joinPieces(pieces) };
      position += line.length;
    }
    return undefined;
  }
}

/** Where a window is scrolled to. */
export function scrollPositionOf({ terminal, variables }: Window): ScrollPosition {
  const { start, vscroll, hscroll } = terminal.scrollPosition ?? {
    start: terminal.viewport().visible.at(0)?.start ?? 0,
    vscroll: 0,
    hscroll: 0,
  };
  return { start, vscroll, hscroll: hscrollWithin(variables.values, hscroll) };
}

/** The typesetter for a window as it is scrolled now, or as it would be at another position. */
export function typesetterOf(window: Window, { start, hscroll } = scrollPositionOf(window)): Typesetter {
  const { text } = window.buffer;
  const geometry = window.terminal.geometry();
  const variables = { ...window.variables.values, hscroll: hscrollWithin(window.variables.values, hscroll) };
  const lines = { start: text.lineNumberAt(start), point: text.lineNumberAt(window.point) };
  const hasNumbers = window.terminal.kind !== 'editor';
  return new Typesetter(geometry, variables, hasNumbers ? lineNumberColumns(variables, geometry, lines) : 0);
}

/** A window's text as rows. It holds until the window is next damaged or scrolled. */
export function sheetOf(window: Window, typesetter = typesetterOf(window)): Sheet {
  return new Sheet(new WindowLines(window), new RowCache(typesetter));
}
