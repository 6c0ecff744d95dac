// Lines up the columns of CSV and TSV files with aligned spaces.

import type { Buffer, Disposable, LineInfo, PutOverlay, Span } from '../../api/types';
import { linesIn, textOf } from '../lines';
import { languageOf, type ModeContext } from '../mode';
import type { Options } from './declaration';
import { type Dialect, survey } from './fields';
import { type Cell, Table } from './table';

/** How much of a file's start decides its separator, header and columns of numbers. */
const SURVEY_LENGTH = 4000;

/** The languages that name their separator, as other extensions define them. */
const SEPARATORS_BY_LANGUAGE = new Map([
  ['tsv', '\t'],
  ['csv (semicolon)', ';'],
  ['csv (pipe)', '|'],
]);

function dialectOf(buffer: Buffer, separator: string | undefined): Dialect {
  const lines = linesIn(buffer, { start: 0, end: Math.min(SURVEY_LENGTH, buffer.length) });
  return survey(
    lines.map((line) => textOf(buffer, line)),
    separator ?? SEPARATORS_BY_LANGUAGE.get(languageOf(buffer)),
  );
}

export default function alignColumns({ client, buffer, options }: ModeContext<Options>): Disposable {
  const { maxWidth, padding } = options;
  const redraw = (span?: Span): void => painting.flush(span);
  let table = new Table(client, buffer, { dialect: dialectOf(buffer, options.separator), maxWidth, redraw });

  function paintRow(line: LineInfo, cells: readonly Cell[], put: PutOverlay): void {
    const { separator, headerLine, numeric } = table.dialect;
    let [column, left, reached] = [0, 0, 0];
    for (const cell of cells) {
      for (; column < cell.column; column++) left += table.widthOf(column) + separator.length + padding;
      const spare = options.numbers === 'right' && numeric[column] ? table.widthOf(column) - cell.width : 0;
      // A field that sticks out pushes the next ones on, until there is room to catch up.
      const alignTo = Math.max(left, left + spare, reached);
      reached = alignTo + cell.width + separator.length + padding;

      const [start, end] = [line.start + cell.start, line.start + cell.end];
      const gap = { text: ' ', display: { space: { alignTo } } };
      // A tab could run past the column, so the gap takes its place. Any other separator stays, to be seen and edited.
      if (cell.start === 0) {
        if (alignTo > 0) put(start, start, { beforeString: gap });
      } else if (separator === '\t') put(start - 1, start, { display: gap.display });
      else put(start - separator.length, start, { face: 'align-columns-separator', afterString: gap });
      if (options.header && line.number === headerLine && end > start)
        put(start, end, { face: 'align-columns-header' });
    }
  }

  const painting = buffer.addLinePainter((lines, put) => {
    for (const [index, cells] of table.fit(lines).entries()) paintRow(lines[index], cells, put);
  });

  buffer.onDidChangeText(({ start }) => {
    if (buffer.lineAt(start).start > SURVEY_LENGTH) return;
    const dialect = dialectOf(buffer, options.separator);
    if (JSON.stringify(dialect) === JSON.stringify(table.dialect)) return;
    table.dispose();
    table = new Table(client, buffer, { dialect, maxWidth, redraw });
    redraw();
  });
  return { dispose: () => table.dispose() };
}
