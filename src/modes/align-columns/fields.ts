// Reading CSV and its relatives, one line at a time.

import type { Span } from '../../api/types';
import type { LineGrammar } from '../line-states';

/** Where several fit, the first wins: in a file of semicolons, commas are decimal marks. */
const SEPARATORS = ['\t', ';', ',', '|'];

/** The first line by which a spreadsheet names the separator. */
const SEPARATOR_HINT = /^"?sep=(.)"?\s*$/i;
const NUMBER = /^"?[-+−]?\p{Sc}?\p{Nd}[\p{Nd}.,．' \u00a0\u202f]*(?:e[-+]?\d+)?\s?[%\p{Sc}]?"?$/iu;

/** The column whose quotes are still open from the line above, or `CLOSED`. */
export type OpenColumn = number;
export const CLOSED = -1;

/** Offsets count from the start of the line, and take in the quotes. */
export interface Field extends Span {
  readonly column: number;
  readonly text: string;
}

/** Just past the quote that ends a quoted field, or undefined if the line has none. */
function endOfQuotes(text: string, from: number): number | undefined {
  for (let at = text.indexOf('"', from); at >= 0; at = text.indexOf('"', at + 2)) {
    if (text[at + 1] !== '"') return at + 1;
  }
  return undefined;
}

/** A quote counts only at the start of a field, so `5" nails` is plain text. */
export function splitLine(text: string, separator: string, open: OpenColumn): { fields: Field[]; open: OpenColumn } {
  const fields: Field[] = [];
  for (let start = 0, column = Math.max(open, 0); ; column++) {
    let content = start;
    while (text[content] === ' ' && separator !== ' ') content++;
    const isResumed = column === open;
    const unquoted = isResumed || text[content] === '"' ? endOfQuotes(text, isResumed ? 0 : content + 1) : start;
    const found = unquoted === undefined ? -1 : text.indexOf(separator, unquoted);
    const end = found < 0 ? text.length : found;
    fields.push({ column, start, end, text: text.slice(start, end) });
    if (found < 0) return { fields, open: unquoted === undefined ? column : CLOSED };
    start = end + separator.length;
  }
}

export function quoteGrammar(separator: string): LineGrammar<OpenColumn> {
  return { initial: CLOSED, trigger: /"/g, after: (open, text) => splitLine(text, separator, open).open };
}

/** How a file is laid out. */
export interface Dialect {
  readonly separator: string;
  /** The number of the line that names the columns. Any above it are titles. */
  readonly headerLine: number;
  /** Whether each column holds mostly numbers. A real one also has units, `n/a` and errors. */
  readonly numeric: readonly boolean[];
}

interface Row {
  readonly line: number;
  readonly fields: Field[];
}

function rowsOf(lines: readonly string[], separator: string): Row[] {
  const rows: Row[] = [];
  let open = CLOSED;
  for (const [line, text] of lines.entries()) {
    const split = splitLine(text, separator, open);
    if (open !== CLOSED) rows[rows.length - 1].fields.push(...split.fields.slice(1));
    else if (line > 0 || !SEPARATOR_HINT.test(text)) rows.push({ line, fields: split.fields });
    open = split.open;
  }
  return rows;
}

/** The commonest number of fields above one, and how many rows have it. */
function commonestOf(rows: readonly Row[]): { length: number; count: number } {
  const counts = new Map<number, number>();
  const lengths = rows.map(({ fields }) => fields.length).filter((length) => length > 1);
  for (const length of lengths) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [length, count] = [...counts].reduce((best, each) => (each[1] > best[1] ? each : best), [0, 0]);
  return { length, count };
}

function guessSeparator(lines: readonly string[]): string {
  const scores = SEPARATORS.map((separator) => commonestOf(rowsOf(lines, separator)).count);
  return SEPARATOR_HINT.exec(lines[0])?.[1] ?? SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** Works out the layout from a file's first lines. */
export function survey(lines: readonly string[], separator = guessSeparator(lines)): Dialect {
  const isFilled = ({ text }: Field): boolean => !/^(?:"")?$/.test(text.trim());
  const rows = rowsOf(lines, separator);
  // A header may leave out one name, that of a column of row names.
  const leastLength = commonestOf(rows).length - 1;
  const isFull = ({ fields }: Row): boolean => fields.length >= leastLength && fields.filter(isFilled).length > 1;
  const headerLine = rows.find(isFull)?.line ?? 0;
  const votes: number[] = [];
  for (const { fields } of rows.filter(({ line, fields }) => line > headerLine && fields.length > 1)) {
    for (const { column, text } of fields.filter(isFilled))
      votes[column] = (votes[column] ?? 0) + (NUMBER.test(text.trim()) ? 1 : -1);
  }
  return { separator, headerLine, numeric: votes.map((vote) => vote > 0) };
}
