import type { Meter } from '../buffer/fontification';
import { PIECE_LENGTH, pieceAround } from '../buffer/pieces';
import { isLastLine, type PlacedLine } from '../layout/elements';
import { layOutLine, lineStartAt } from '../layout/iterator';
import type { Span } from '../values/properties';
import { endOf } from './line-cache';
import type { LineRange } from './terminal';
import type { Window } from './window';

/** Gets a window's lines: from its cache where it can, and else by fontifying and laying out, while there is time. */
export class LineWalker {
  /** Whether a line was wanted after time had run out. */
  isOutOfTime = false;
  /** How many lines were laid out. */
  laidOut = 0;

  constructor(
    private readonly window: Window,
    private readonly hasTime: () => boolean,
    private readonly meter: Meter,
  ) {}

  /** Yields the lines of a range in order, and ends early when time runs out. */
  *linesIn({ start, end, maxLines = Infinity }: LineRange): Generator<PlacedLine> {
    const { window } = this;
    const from = Math.min(start, window.buffer.length);
    const piece = pieceAround(window.buffer.text, from);
    if (!this.fontify({ start: piece.start, end: piece.start + 1 })) return;
    let position = lineStartAt(window.context, from);
    for (let count = 0; count < maxLines && position <= end;) {
      const placed: PlacedLine | undefined = window.lines.at(position) ?? this.layOut(position);
      if (!placed) return;
      position = endOf(placed);
      if (position <= from) continue;
      yield placed;
      count++;
      if (isLastLine(placed.line)) return;
    }
  }

  /**
   * Only text that shows is fontified, but fontification can hide text. So layout and fontification take turns until
   * neither needs more.
   */
  private layOut(start: number): PlacedLine | undefined {
    const { window } = this;
    const { text, fontification } = window.buffer;
    if (!this.fontifyAwaited() || !this.fontify({ start, end: start + 1 }) || !this.checkTime()) return undefined;
    for (let ahead = 0; ; ahead = 2 * ahead + 1) {
      const line = layOutLine(window.context, start);
      this.laidOut++;
      const resumed = line.elements
        .filter(({ kind }) => kind === 'hidden')
        .map(({ end }) => pieceAround(text, start + end))
        .filter((piece) => !fontification.isDone(piece));
      if (resumed.length > 0) {
        // Each turn fontifies further ahead. Otherwise a line that hidden newlines keep lengthening would be laid out
        // once for each newline.
        const from = start + line.length;
        window.awaited = [...resumed, { start: from, end: from + ahead * PIECE_LENGTH }];
        if (!this.fontifyAwaited()) return undefined;
        continue;
      }
      const placed = { start, line };
      window.lines.add(placed);
      return placed;
    }
  }

  private fontifyAwaited(): boolean {
    const { window } = this;
    if (!window.awaited.every((span) => this.fontify(span))) return false;
    window.awaited = [];
    return true;
  }

  private fontify(span: Span): boolean {
    const { fontification } = this.window.buffer;
    while (!fontification.isDone(span)) {
      if (!this.checkTime()) return false;
      fontification.step(span, this.meter);
    }
    return true;
  }

  private checkTime(): boolean {
    this.isOutOfTime ||= !this.hasTime();
    return !this.isOutOfTime;
  }
}
