// A buffer read as a table. An edit only forgets what it touched, and the next call of `fit` makes up for it. So a key
// costs its own line, and near the top of the file a survey of the first lines as well.

import type { Buffer, Client, Disposable, Edit, LineInfo, Span } from '../../api/types';
import { LineStates } from '../line-states';
import { textOf } from '../lines';
import { ColumnWidths } from './column-widths';
import { CLOSED, COMMENT_MARK, type Field, type OpenColumn, splitLine } from './fields';
import { type Survey, survey } from './survey';

/** The start of a file is measured before anything shows. Most files end within it, and their columns never move. */
const SAMPLE = { length: 32_000, lines: 1000 };

/** The survey reads at least this much besides comments, unless the sample ends first. */
const SURVEY = { length: 4000, lines: 10 };

/** Columns further right are left as they are, since each costs overlays on every row, on the screen or not. */
const MAX_COLUMNS = 200;

export interface Cell extends Field {
  /** The width in columns of the screen. */
  readonly width: number;
}

/** What a line holds: the cells of a row, which a title or a blank line has none of, or a comment. */
export type Row = readonly Cell[] | 'comment';

export interface TableOptions {
  /** The separator, if it is not to be guessed. */
  readonly separator: string | undefined;
  /** A wider field sticks out, and does not widen its column further. */
  readonly maxWidth: number;
  /** The table calls this for text that must be drawn again, by default all. */
  readonly redraw: (span?: Span) => void;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export class Table implements Disposable {
  survey: Survey;
  private readonly widths: ColumnWidths;
  private readonly subscription: Disposable;
  private quotes: LineStates<OpenColumn> | undefined;
  private lineCount: number;
  /** How many lines the survey has read, or undefined once one of them has changed. */
  private surveyedLines: number | undefined;

  constructor(
    private readonly client: Client,
    private readonly buffer: Buffer,
    private readonly options: TableOptions,
  ) {
    this.widths = new ColumnWidths(options.maxWidth);
    this.lineCount = buffer.lineCount;
    // The table subscribes before its quotes do, so that its lines are renumbered by the time they report a change.
    this.subscription = buffer.onDidChangeText((edit) => this.follow(edit));
    this.survey = this.takeSurvey();
    this.readAnew();
  }

  /** Whether an edit has changed the first lines, which bear on all the others, and `fit` has not been called since. */
  get isStale(): boolean {
    return this.surveyedLines === undefined || this.widths.missingAbove(this.sampleLines).length > 0;
  }

  /** The table's first row, as of the last call of `fit`. */
  get firstRow(): Row {
    return this.read(this.buffer.line(this.survey.firstLine));
  }

  widthOf(column: number): number {
    return this.widths.of(column);
  }

  /** Reads some lines, and makes the columns wide enough for them. */
  fit(lines: readonly LineInfo[]): Row[] {
    if (this.surveyedLines === undefined) this.adopt(this.takeSurvey());
    const rows = lines.map((line) => this.measure(line));
    for (const number of this.widths.missingAbove(this.sampleLines)) this.measure(this.buffer.line(number));
    if (this.widths.settle()) this.options.redraw();
    return rows;
  }

  dispose(): void {
    this.quotes?.dispose();
    this.subscription.dispose();
  }

  private get sampleLines(): number {
    const { buffer } = this;
    return Math.min(SAMPLE.lines, buffer.lineAt(Math.min(SAMPLE.length, buffer.length)).number + 1);
  }

  private takeSurvey(): Survey {
    const { buffer, sampleLines } = this;
    const texts: string[] = [];
    let [length, lines] = [0, 0];
    while (texts.length < sampleLines && (length < SURVEY.length || lines < SURVEY.lines)) {
      const text = textOf(buffer, buffer.line(texts.length));
      texts.push(text);
      if (!COMMENT_MARK.test(text)) [length, lines] = [length + text.length + 1, lines + 1];
    }
    this.surveyedLines = texts.length;
    return survey(texts, this.options.separator);
  }

  private adopt(fresh: Survey): void {
    const old = this.survey;
    if (isSame(fresh, old)) return;
    this.survey = fresh;
    if (!isSame(fresh.dialect, old.dialect) || fresh.firstLine !== old.firstLine) this.readAnew();
    this.options.redraw();
  }

  private readAnew(): void {
    const { buffer, widths } = this;
    const { dialect } = this.survey;
    widths.forget(0);
    this.quotes?.dispose();
    this.quotes = undefined;
    if (dialect.quote === undefined) return;
    const after = (open: OpenColumn, text: string): OpenColumn => splitLine(text, dialect, open).open;
    this.quotes = new LineStates(
      buffer,
      { initial: CLOSED, trigger: new RegExp(dialect.quote, 'g'), after },
      (span) => {
        widths.forget(buffer.lineAt(span.start).number);
        this.options.redraw(span);
      },
    );
  }

  private follow({ start, newEnd }: Edit): void {
    const { buffer } = this;
    const first = buffer.lineAt(start).number;
    const shift = buffer.lineCount - this.lineCount;
    this.lineCount = buffer.lineCount;
    this.widths.forget(first, buffer.lineAt(newEnd).number - shift, shift);
    if (first < (this.surveyedLines ?? 0)) this.surveyedLines = undefined;
  }

  private measure(line: LineInfo): Row {
    const row = this.read(line);
    this.widths.set(line.number, row === 'comment' ? [] : row);
    return row;
  }

  private read(line: LineInfo): Row {
    const { client, buffer } = this;
    const { dialect, firstLine } = this.survey;
    const open = this.quotes?.at(line.start) ?? CLOSED;
    const split = splitLine(textOf(buffer, line), dialect, open);
    if (split.fields.length === 0) return 'comment';
    const isLoneText = split.fields.length === 1 && open === CLOSED && split.open === CLOSED;
    if (line.number < firstLine || isLoneText) return [];
    return split.fields
      .filter(({ column }) => column < MAX_COLUMNS)
      .map((field) => ({ ...field, width: client.stringWidth(field.text, buffer) }));
  }
}
