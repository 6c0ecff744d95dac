import type { Buffer, Edit, Fontification } from '../api/types';

/** Where more lines than this have changed, all are painted anew. */
const MAX_FLUSHED_LINES = 100;

/** An edit that changed the number of lines. It deleted those between `lastKept` and `firstMoved`. */
interface Shift {
  readonly lastKept: number;
  readonly firstMoved: number;
  readonly added: number;
}

function shifted(line: number | undefined, { lastKept, firstMoved, added }: Shift): number | undefined {
  if (line === undefined) return undefined;
  return line >= firstMoved ? line + added : line <= lastKept ? line : undefined;
}

const unshifted = (line: number | undefined, { lastKept, firstMoved, added }: Shift): number | undefined =>
  shifted(line, { lastKept, firstMoved: firstMoved + added, added: -added });

/**
 * Values by line number, from a source that takes a while to answer an edit. Until then they move with their lines, and
 * go with them. An edit is only noted, so it costs the same however many values there are.
 */
export class LineMap<Value> {
  private values: ReadonlyMap<number, Value> = new Map();
  private shifts: Shift[] = [];
  private lineCount: number;

  constructor(private readonly buffer: Buffer) {
    this.lineCount = buffer.lineCount;
    buffer.onDidChangeText((edit) => this.follow(edit));
  }

  get(line: number): Value | undefined {
    const original = this.shifts.reduceRight(unshifted, line);
    return original === undefined ? undefined : this.values.get(original);
  }

  /** Takes the values for the text as it is now, and has the lines whose value is another painted anew. */
  set(values: ReadonlyMap<number, Value>, painting: Pick<Fontification, 'flush'>): void {
    const held = [...this.values.keys()].flatMap((line) => this.shifts.reduce(shifted, line) ?? []);
    const changed = [...new Set([...held, ...values.keys()])].filter((line) => this.get(line) !== values.get(line));
    [this.values, this.shifts] = [values, []];
    if (changed.length > MAX_FLUSHED_LINES) painting.flush();
    else for (const line of changed) if (line < this.lineCount) painting.flush(this.around(line));
  }

  /** An empty last line is painted with the line before it. */
  private around(line: number): { start: number; end: number } {
    const { start, end } = this.buffer.line(line);
    return { start: start === this.buffer.length ? Math.max(0, start - 1) : start, end };
  }

  private follow({ start, oldEnd, newEnd }: Edit): void {
    const { buffer } = this;
    const added = buffer.lineCount - this.lineCount;
    this.lineCount = buffer.lineCount;
    if (added === 0 || this.values.size === 0) return;
    const [first, last] = [buffer.lineAt(start), buffer.lineAt(newEnd)];
    const isWholeLines = start === first.start && newEnd === last.start && (start === oldEnd || start === newEnd);
    this.shifts.push({
      lastKept: isWholeLines ? first.number - 1 : first.number,
      firstMoved: isWholeLines ? last.number - added : last.number - added + 1,
      added,
    });
  }
}
