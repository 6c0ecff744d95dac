// Works out a table's dialect, header and columns of numbers from its first lines. Each dialect that the lines could be
// in is tried, and the one that makes the most regular table of them wins.

import { CLOSED, COMMENT_MARK, contentOf, type Dialect, type Field, splitLine } from './fields';

/** Of separators that fit equally well, the first wins. */
const SEPARATORS = ['\t', ';', ',', '|'];

/** The first line by which a spreadsheet names the separator. */
const SEPARATOR_HINT = /^"?sep=(.)"?\s*$/i;
const NUMBER = /^[-+−]?\p{Sc}?[.,]?\p{Nd}[\p{Nd}.,．' \u00a0\u202f]*(?:e[-+]?\d+)?\s?[%\p{Sc}]?$/iu;
/** What separates fields in another dialect. A comma or semicolon before a blank is punctuation. */
const OTHER_SEPARATOR = /[\t|]|[,;](?! )/;

/** What a row counts for, out of 1, if it has one of these flaws. */
const WORTH = { unusualLength: 0.4, strayQuote: 0.5, otherSeparator: 0.8 };
/** What a dialect's score is multiplied by if its first row is not full, and if it has no double quotes. */
const [TITLE_FACTOR, RARE_QUOTE_FACTOR] = [0.85, 0.9];

export interface Survey {
  readonly dialect: Dialect;
  /** The line of the table's first row. The lines above it are titles and comments. */
  readonly firstLine: number;
  /** What the first row calls the columns. A row of numbers alone is no header, and gives no names. */
  readonly names: readonly string[];
  /** Whether each column holds mostly numbers. A real column of numbers also has units, `n/a` and errors. */
  readonly numeric: readonly boolean[];
}

interface Row {
  readonly line: number;
  /** A row has several lines if a quoted field holds line breaks. */
  lineCount: number;
  readonly fields: Field[];
}

/** Leaves out comments, blank lines and the separator's hint. */
function rowsOf(lines: readonly string[], dialect: Dialect): Row[] {
  const rows: Row[] = [];
  let open = CLOSED;
  for (const [line, text] of lines.entries()) {
    const split = splitLine(text, dialect, open);
    if (open !== CLOSED) {
      const row = rows[rows.length - 1];
      const [rest, ...others] = split.fields;
      row.fields[open] = { ...row.fields[open], text: `${row.fields[open].text} ${rest.text}` };
      row.fields.push(...others);
      row.lineCount++;
    } else if (split.fields.length > 0 && text.trim() !== '' && (line > 0 || !SEPARATOR_HINT.test(text)))
      rows.push({ line, lineCount: 1, fields: split.fields });
    open = split.open;
  }
  return rows;
}

/** The commonest number of fields above one, or 0 if no row has several. */
function commonestLength(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { fields } of rows) if (fields.length > 1) counts.set(fields.length, (counts.get(fields.length) ?? 0) + 1);
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best), [0, 0])[0];
}

function worthOfField({ text }: Field, { quote }: Dialect): number {
  const trimmed = text.trim();
  if (quote !== undefined && trimmed.startsWith(quote)) return trimmed.endsWith(quote) ? 1 : WORTH.strayQuote;
  if (trimmed.includes('"')) return WORTH.strayQuote;
  return OTHER_SEPARATOR.test(trimmed) && !NUMBER.test(trimmed) ? WORTH.otherSeparator : 1;
}

/** How well a dialect fits the rows that it makes, from 0 to 1. */
function scoreOf(rows: readonly Row[], dialect: Dialect): number {
  const { columnCount, quote } = dialect;
  let [worth, lines] = [0, 0];
  for (const { fields, lineCount } of rows) {
    const ofLength = fields.length === columnCount ? 1 : fields.length > 1 ? WORTH.unusualLength : 0;
    worth += lineCount * ofLength * fields.reduce((least, field) => Math.min(least, worthOfField(field, dialect)), 1);
    lines += lineCount;
  }
  if (worth === 0) return 0;
  const factor = (rows[0].fields.length === columnCount ? 1 : TITLE_FACTOR) * (quote === '"' ? 1 : RARE_QUOTE_FACTOR);
  return (factor * worth) / lines;
}

/** The dialects that the text gives a reason to try, the usual ones first. */
function candidatesFor(text: string, separators: readonly string[]): Dialect[] {
  return separators.flatMap((separator) => {
    const startsField = (quote: string): boolean => text.includes(separator + quote) || text.includes(`\n${quote}`);
    const quotes = ['"', ...(startsField("'") ? ["'"] : []), ...(startsField('"') ? [undefined] : [])];
    return quotes.flatMap((quote) => {
      const mayEscape = text.includes(`\\${separator}`) || text.includes(`\\${quote ?? separator}`);
      return (mayEscape ? [false, true] : [false]).map((hasEscapes) => ({
        separator,
        quote,
        hasEscapes,
        columnCount: 0,
      }));
    });
  });
}

function guessDialect(lines: readonly string[], separator = SEPARATOR_HINT.exec(lines[0])?.[1]): Dialect {
  // Until the columns are counted, every line with a comment's mark passes for a comment. Some files have no others.
  const isAllMarked = lines.every((line) => line === '' || COMMENT_MARK.test(line));
  const sample = isAllMarked ? lines.map((line) => line.replace(COMMENT_MARK, '')) : lines;
  const text = `\n${sample.join('\n')}`;
  const separators = separator === undefined ? SEPARATORS.filter((each) => text.includes(each)) : [separator];

  // A file of one column has no separator, and its second column is likeliest to come after a comma.
  let best: Dialect = { separator: separator ?? ',', quote: '"', hasEscapes: false, columnCount: 0 };
  let bestScore = 0;
  for (const candidate of candidatesFor(text, separators)) {
    const rows = rowsOf(sample, candidate);
    const dialect = { ...candidate, columnCount: commonestLength(rows) };
    const score = scoreOf(rows, dialect);
    if (score > bestScore) [best, bestScore] = [dialect, score];
  }
  return best;
}

/** @param separator The separator, if the user or the file's language has named it. */
export function survey(lines: readonly string[], separator?: string): Survey {
  const dialect = guessDialect(lines, separator);
  const contentsOf = ({ fields }: Row): string[] => fields.map((field) => contentOf(field, dialect));
  const rows = rowsOf(lines, dialect).filter(({ fields }) => fields.length > 1);
  // A header may leave out one name, that of a column of row names.
  const isFull = (row: Row): boolean =>
    row.fields.length >= dialect.columnCount - 1 && contentsOf(row).filter((content) => content !== '').length > 1;
  const first = rows.find(isFull);
  const firstLine = first?.line ?? 0;
  const contents = first ? contentsOf(first) : [];

  const votes: number[] = [];
  for (const row of rows.filter(({ line }) => line > firstLine)) {
    for (const [column, content] of contentsOf(row).entries())
      votes[column] = (votes[column] ?? 0) + (content === '' ? 0 : NUMBER.test(content) ? 1 : -1);
  }
  const names = contents.every((content) => NUMBER.test(content)) ? [] : contents;
  return { dialect, firstLine, names, numeric: votes.map((vote) => vote > 0) };
}
