// Splits one line of a CSV file, or of one of its relatives, into fields.

import type { Span } from '../../api/types';

/** The rules by which a file writes its fields. */
export interface Dialect {
  readonly separator: string;
  /** Undefined in a file where quotes are plain text. */
  readonly quote: string | undefined;
  /** Whether a backslash takes the meaning from the quote or separator after it. */
  readonly hasEscapes: boolean;
  /** How many fields most rows have. */
  readonly columnCount: number;
}

/** The column whose quotes are still open from the line above, or `CLOSED`. */
export type OpenColumn = number;
export const CLOSED = -1;

/** A field's offsets count from the start of its line, and take in its quotes. */
export interface Field extends Span {
  readonly column: number;
  readonly text: string;
}

export interface SplitLine {
  /** A comment has no fields. */
  readonly fields: Field[];
  /** What the line leaves open for the next one. */
  readonly open: OpenColumn;
}

export const COMMENT_MARK = /^(?:#+|\/\/)/;

function skipSpaces(text: string, from: number, separator: string): number {
  let index = from;
  while (text[index] === ' ' && !text.startsWith(separator, index)) index++;
  return index;
}

/** Finds `wanted` where no backslash escapes it. */
function indexOfUnescaped(text: string, wanted: string, from: number): number {
  for (let index = from; index < text.length; index += text[index] === '\\' ? 2 : 1) {
    if (text.startsWith(wanted, index)) return index;
  }
  return -1;
}

function find(text: string, wanted: string, from: number, hasEscapes: boolean): number {
  return hasEscapes ? indexOfUnescaped(text, wanted, from) : text.indexOf(wanted, from);
}

/**
 * The offset just past the quote that closes a field, or undefined if the line has none. A file's first escape may lie
 * far below the lines that decided its dialect, so backslashes are also read as escapes if only that ends the field
 * at a separator.
 */
function endOfQuotes(
  text: string,
  from: number,
  quote: string,
  { separator, hasEscapes }: Dialect,
): number | undefined {
  const read = (withEscapes: boolean): number | undefined => {
    let index = find(text, quote, from, withEscapes);
    while (index >= 0 && text[index + 1] === quote) index = find(text, quote, index + 2, withEscapes);
    return index < 0 ? undefined : index + 1;
  };
  const endsField = (end: number | undefined): boolean => {
    if (end === undefined) return false;
    const next = skipSpaces(text, end, separator);
    return next === text.length || text.startsWith(separator, next);
  };
  const usual = read(hasEscapes);
  if (hasEscapes || endsField(usual) || !text.includes('\\', from)) return usual;
  const escaped = read(true);
  return endsField(escaped) ? escaped : usual;
}

/** A quote counts only at the start of a field, so `5" nails` is plain text. */
function splitFields(text: string, dialect: Dialect, open: OpenColumn): SplitLine {
  const { separator, quote, hasEscapes } = dialect;
  const fields: Field[] = [];
  for (let start = 0, column = Math.max(open, 0); ; column++) {
    const content = skipSpaces(text, start, separator);
    const isResumed = column === open;
    const isQuoted = quote !== undefined && (isResumed || text[content] === quote);
    const unquoted = isQuoted ? endOfQuotes(text, isResumed ? 0 : content + 1, quote, dialect) : start;
    const found = unquoted === undefined ? -1 : find(text, separator, unquoted, hasEscapes);
    const end = found < 0 ? text.length : found;
    fields.push({ column, start, end, text: text.slice(start, end) });
    if (found < 0) return { fields, open: unquoted === undefined ? column : CLOSED };
    start = end + separator.length;
  }
}

/**
 * Splits a line that may be a comment. Rows can begin with a comment's mark too, as `#ff0000,red` and `# x,y` do, so
 * such a line is a row if it has a field for each column and is not punctuated as a sentence.
 */
export function splitLine(text: string, dialect: Dialect, open: OpenColumn): SplitLine {
  const split = splitFields(text, dialect, open);
  const mark = open === CLOSED ? COMMENT_MARK.exec(text) : null;
  if (!mark) return split;
  const isSetOff = text[mark[0].length] === ' ';
  const isRow = split.open === CLOSED ? split.fields.length === dialect.columnCount : !isSetOff;
  const isSentence = isSetOff && text.includes(`${dialect.separator} `);
  return isRow && !isSentence ? split : { fields: [], open: CLOSED };
}

/** A field's text without the blanks and quotes around it. */
export function contentOf({ text }: Field, { quote }: Dialect): string {
  const trimmed = text.trim();
  if (quote === undefined || !trimmed.startsWith(quote)) return trimmed;
  return trimmed.slice(1, trimmed.endsWith(quote) ? -1 : undefined).replaceAll(quote + quote, quote);
}
