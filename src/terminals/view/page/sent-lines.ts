import { bisect } from '../../../engine/bisect';
import { type Element, isUnfinished, type PlacedLine } from '../../../engine/layout/elements';
import { endOf } from '../../../engine/redisplay/line-cache';
import type { LineSource } from '../../../engine/rows/sheet';
import type { LineEnds } from '../editing/rows';
import type { MatrixMessage } from '../protocol';

/** The index of the line that holds a position, if there is one. */
export function indexAt(lines: readonly PlacedLine[], position: number): number | undefined {
  const index = bisect(lines, ({ start }) => start > position) - 1;
  return index >= 0 && position < endOf(lines[index]) ? index : undefined;
}

/** How many of the buffer's line breaks the elements stand for. */
function newlinesIn(elements: readonly Element[]): number {
  return elements.reduce((count, element) => {
    if (element.kind === 'hidden') return count + (element.newlines ?? 0);
    return count + Number(element.kind === 'newline' && element.origin === 'buffer');
  }, 0);
}

/** The consecutive lines that the page has, as the source of a sheet. */
export class SentLines implements LineSource, LineEnds {
  /** How often a question needed a line that is not here. An answer that did may not be the host's. */
  misses = 0;
  /** The number of each line, as far as they have been counted. */
  private readonly numbers: number[];

  constructor(
    private readonly lines: readonly PlacedLine[],
    private readonly matrix: Pick<MatrixMessage, 'startsMidLine' | 'lineNumbers'>,
  ) {
    this.numbers = [matrix.lineNumbers.start];
  }

  lineAt(position: number): PlacedLine | undefined {
    const index = indexAt(this.lines, position);
    if (index === undefined) this.misses++;
    return index === undefined ? undefined : this.lines[index];
  }

  continuesAt(lineStart: number): boolean {
    const index = indexAt(this.lines, lineStart - 1);
    return index === undefined ? this.matrix.startsMidLine : isUnfinished(this.lines[index].line);
  }

  /** Only point is ever asked about while its line is not here. */
  lineNumberAt(position: number): number {
    const { lines, numbers } = this;
    const index = indexAt(lines, position);
    if (index === undefined) return this.matrix.lineNumbers.point;
    for (let last = numbers.length - 1; last < index; last++)
      numbers.push(numbers[last] + newlinesIn(lines[last].line.elements));
    const { start, line } = lines[index];
    return numbers[index] + newlinesIn(line.elements.filter(({ end }) => start + end <= position));
  }

  lineStartAt(position: number): number {
    const start = this.lineAt(position)?.start;
    return start !== undefined && this.continuesAt(start) ? this.lineStartAt(start - 1) : (start ?? position);
  }

  lineEndAt(position: number): number {
    const found = this.lineAt(position);
    if (!found) return position;
    const { start, line } = found;
    return isUnfinished(line) ? this.lineEndAt(endOf(found)) : start + line.elements[line.elements.length - 1].start;
  }
}
