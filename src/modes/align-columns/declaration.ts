import * as v from 'valibot';
import { integerIn } from '../../api/validation/basics';
import { BLUE, ink } from '../hues';
import type { ModeDeclaration } from '../mode';
import { columns, option, text } from '../options';
import { COLUMN_HUES, columnFace } from './column-faces';

const OPTIONS = v.strictObject({
  separator: text('The text between fields. By default the file decides: a tab, semicolon, comma or bar.'),
  padding: option(integerIn(0, 100), 1, 'The least blank between columns.'),
  maxWidth: option(columns, 40, 'A wider field sticks out of its column.'),
  numbers: option(v.picklist(['left', 'right']), 'right', 'The side on which a column of numbers lines up.'),
  header: option(v.boolean(), true, 'Takes the first row for the names of the columns.'),
  colors: option(v.boolean(), false, 'Gives each column a colour.'),
});
export type Options = v.InferOutput<typeof OPTIONS>;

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
