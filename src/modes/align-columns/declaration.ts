import * as v from 'valibot';
import { integerIn } from '../../api/validation/basics';
import { BLUE, GREEN, ink, ORANGE, PINK, PURPLE, RED, TEAL, YELLOW } from '../hues';
import type { ModeDeclaration } from '../mode';
import { columns, option, text } from '../options';

const OPTIONS = v.strictObject({
  separator: text('The text between fields. By default the file decides: a tab, semicolon, comma or bar.'),
  padding: option(integerIn(0, 100), 1, 'The least blank between columns.'),
  maxWidth: option(columns, 40, 'A wider field sticks out of its column.'),
  numbers: option(v.picklist(['left', 'right']), 'right', 'The side on which a column of numbers lines up.'),
  header: option(v.boolean(), true, 'Takes the first row for the names of the columns.'),
  colors: option(v.boolean(), false, 'Gives each column a colour.'),
});
export type Options = v.InferOutput<typeof OPTIONS>;

/** The columns take these in turn. Neighbours are far apart in hue. */
const COLUMN_HUES = [BLUE, ORANGE, GREEN, PINK, TEAL, YELLOW, PURPLE, RED];

export const columnFace = (column: number): string => `align-columns-${(column % COLUMN_HUES.length) + 1}`;

export const alignColumns: ModeDeclaration<Options> = {
  name: 'align-columns',
  title: 'Align Columns',
  description: 'Lines up the columns of CSV and TSV files.',
  languages: /\b[ct]sv\b/,
  options: OPTIONS,
  faces: {
    'align-columns-header': { ...ink(BLUE), weight: 'bold' },
    'align-columns-separator': { foreground: '#80808099' },
    'align-columns-comment': { inherit: 'shadow' },
    ...Object.fromEntries(COLUMN_HUES.map((hue, column) => [columnFace(column), ink(hue)])),
  },
  load: () => import('.'),
};
