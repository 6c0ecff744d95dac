import type { Buffer, Client, Disposable, Edit, LineInfo, Marker, Span } from '../../api/types';
import { LineStates } from '../line-states';
import { linesIn, textOf } from '../lines';
import { CLOSED, type Dialect, type Field, type OpenColumn, quoteGrammar, splitLine } from './fields';

/** How much of a file's start is measured before anything shows. Most files end within it, and their columns never move. */
const SAMPLE_LENGTH = 32_000;

/** Columns further right are left as they are: each costs an overlay on every row, on the screen or not. */
const MAX_COLUMNS = 200;

export interface Cell extends Field {
  /** In columns of the screen. */
  readonly width: number;
}

export interface TableOptions {
  readonly dialect: Dialect;
  /** A wider field sticks out, and does not widen its column further. */
  readonly maxWidth: number;
  /** Called for text that must be drawn again, by default all. */
  readonly redraw: (span?: Span) => void;
}

interface Column {
  readonly width: number;
  /** On the line of the widest field. */
  readonly widest: Marker;
}

/** A buffer read as a table. Each column is as wide as the widest field among the first lines and those shown since. */
export class Table implements Disposable {
  private readonly columns: (Column | undefined)[] = [];
  private readonly quotes: LineStates<OpenColumn>;
  private readonly subscription: Disposable;
  private isSampled = false;

  constructor(
    private readonly client: Client,
    private readonly buffer: Buffer,
    private readonly options: TableOptions,
  ) {
    this.quotes = new LineStates(buffer, quoteGrammar(options.dialect.separator), (span) => this.forgetFrom(span));
    this.subscription = buffer.onDidChangeText((edit) => this.forgetNarrowed(edit));
  }

  get dialect(): Dialect {
    return this.options.dialect;
  }

  widthOf(column: number): number {
    return this.columns[column]?.width ?? 0;
  }

  /** The cells of each line, once the columns are wide enough for them. A line that is no row of the table has none. */
  fit(lines: readonly LineInfo[]): Cell[][] {
    if (!this.isSampled) {
      this.isSampled = true;
      for (const line of linesIn(this.buffer, { start: 0, end: Math.min(SAMPLE_LENGTH, this.buffer.length) }))
        this.widenFor(line, this.cellsOf(line));
    }
    const rows = lines.map((line) => this.cellsOf(line));
    if (rows.map((cells, index) => this.widenFor(lines[index], cells)).includes(true)) this.options.redraw();
    return rows;
  }

  dispose(): void {
    for (const column of this.columns) column?.widest.dispose();
    this.quotes.dispose();
    this.subscription.dispose();
  }

  private cellsOf(line: LineInfo): Cell[] {
    if (line.number < this.dialect.headerLine) return [];
    const open = this.quotes.at(line.start);
    const { fields } = splitLine(textOf(this.buffer, line), this.dialect.separator, open);
    if (fields.length === 1 && open === CLOSED) return [];
    return fields
      .filter(({ column }) => column < MAX_COLUMNS)
      .map((field) => ({ ...field, width: this.client.stringWidth(field.text, this.buffer) }));
  }

  private widenFor(line: LineInfo, cells: readonly Cell[]): boolean {
    const wider = cells.filter(({ column, width }) => Math.min(width, this.options.maxWidth) > this.widthOf(column));
    for (const { column, width } of wider) {
      this.columns[column]?.widest.dispose();
      this.columns[column] = {
        width: Math.min(width, this.options.maxWidth),
        widest: this.buffer.makeMarker(line.start),
      };
    }
    return wider.length > 0;
  }

  /** An edit can narrow a column only by changing its widest field. */
  private forgetNarrowed({ start, newEnd }: Edit): void {
    const edited = { start: this.buffer.lineAt(start).start, end: this.buffer.lineAt(newEnd).end };
    const rows = new Map<number, Cell[]>();
    this.forget((position, column) => {
      if (position < edited.start || position > edited.end) return false;
      const line = this.buffer.lineAt(position);
      const cells = rows.get(line.number) ?? this.cellsOf(line);
      rows.set(line.number, cells);
      return !cells.some((cell) => cell.column === column && cell.width >= this.widthOf(column));
    });
  }

  /** Quotes have opened or closed, so the text was split in the wrong places. */
  private forgetFrom(span: Span): void {
    this.isSampled &&= span.start > SAMPLE_LENGTH;
    this.forget((position) => position >= span.start);
    this.options.redraw(this.isSampled ? span : undefined);
  }

  private forget(isStale: (widest: number, column: number) => boolean): void {
    for (const [index, column] of this.columns.entries()) {
      if (!column || !isStale(column.widest.position ?? 0, index)) continue;
      column.widest.dispose();
      this.columns[index] = undefined;
      this.isSampled = false;
      this.options.redraw();
    }
  }
}
