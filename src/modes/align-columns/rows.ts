// Draws a table's rows, in the text and in the header line.

import type { DisplayString, LineInfo, PropertizedString, PutOverlay } from '../../api/types';
import { columnFace } from './column-faces';
import type { Options } from './declaration';
import type { Cell, Row, Table } from './table';

/** A hover gives no more of a column's name than this. */
const MAX_NAME_LENGTH = 200;

interface Setting {
  readonly table: Table;
  readonly options: Options;
}

/** The column of the screen at which each cell starts. */
function placesOf(cells: readonly Cell[], { table, options }: Setting): number[] {
  const { dialect, numeric } = table.survey;
  const between = dialect.separator.length + options.padding;
  let [column, left, reached] = [0, 0, 0];
  return cells.map((cell) => {
    for (; column < cell.column; column++) left += table.widthOf(column) + between;
    const spare = options.numbers === 'right' && numeric[column] ? table.widthOf(column) - cell.width : 0;
    // A field that sticks out pushes the next ones on, until there is room to catch up.
    const place = Math.max(left, left + spare, reached);
    reached = place + cell.width + between;
    return place;
  });
}

const namesOf = ({ table, options }: Setting): readonly string[] => (options.header ? table.survey.names : []);

const gapTo = (alignTo: number): PropertizedString => ({ text: ' ', display: { space: { alignTo } } });

function facesOf({ column }: Cell, isHeader: boolean, { colors }: Options): string[] {
  return [...(colors ? [columnFace(column)] : []), ...(isHeader ? ['align-columns-header'] : [])];
}

function helpOf({ column }: Cell, names: readonly string[]): string {
  const name = names.at(column)?.slice(0, MAX_NAME_LENGTH);
  return name ? `Column ${column + 1}: ${name}` : `Column ${column + 1}`;
}

export function paintRow(line: LineInfo, row: Row, setting: Setting, put: PutOverlay): void {
  if (row === 'comment') {
    put(line.start, line.end, { face: 'align-columns-comment' });
    return;
  }
  const { dialect, firstLine } = setting.table.survey;
  const names = namesOf(setting);
  const isHeader = names.length > 0 && line.number === firstLine;
  for (const [index, place] of placesOf(row, setting).entries()) {
    const cell = row[index];
    const [start, end] = [line.start + cell.start, line.start + cell.end];
    const gap = gapTo(place);
    // A tab could run past the column, so the gap takes its place. Any other separator stays, to be seen and edited.
    if (index === 0) {
      if (place > 0) put(start, start, { beforeString: gap });
    } else if (dialect.separator === '\t') put(start - 1, start, { display: gap.display });
    else put(start - dialect.separator.length, start, { face: 'align-columns-separator', afterString: gap });

    const face = facesOf(cell, isHeader, setting.options);
    if (start < end) put(start, end, { helpEcho: helpOf(cell, names), ...(face.length > 0 && { face }) });
  }
}

/** The header as a `headerLineFormat`, or undefined for a table that has none. */
export function headerLineOf(setting: Setting): DisplayString | undefined {
  if (namesOf(setting).length === 0) return undefined;
  const row = setting.table.firstRow;
  if (row === 'comment') return undefined;
  return placesOf(row, setting).flatMap((place, index) => [
    gapTo(place),
    // In a header line, a percent sign begins a construct unless it is doubled.
    { text: row[index].text.replaceAll('%', '%%'), face: facesOf(row[index], true, setting.options) },
  ]);
}
