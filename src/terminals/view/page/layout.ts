import { isUnfinished, type Line } from '../../../engine/layout/elements';
import { remember } from '../../../engine/remember';
import type { Dimension, Geometry } from '../../../engine/rows/geometry';
import { heightOf, type Row } from '../../../engine/rows/row';
import { layOutRows } from '../../../engine/rows/rows';
import { glyphAt } from '../../../engine/rows/screen';
import { Typesetter } from '../../../engine/rows/typesetter';
import type { Length } from '../../../engine/values/properties';
import type { Variables } from '../../../engine/values/variables';

/** A width that no truncated line reaches. */
const UNLIMITED = 2 ** 24;

const WRAPPED = { truncateLines: false, hscroll: 0 };
const BARE = {
  truncateLines: true,
  leftFringeWidth: 0,
  rightFringeWidth: 0,
  leftMarginWidth: 0,
  rightMarginWidth: 0,
  lineSpacing: null,
};

/** The header line and the mode line span the window, yet align to its text area, so that they can head its columns. */
class StatusTypesetter extends Typesetter {
  constructor(
    private readonly text: Typesetter,
    hscroll = 0,
  ) {
    super(
      { ...text.geometry, width: text.geometry.width + (text.geometry.scrollBarWidth ?? 0) },
      { ...text.variables, ...BARE, hscroll },
    );
  }

  override pixels(length: Length, dimension: Dimension): number {
    const {
      areas,
      geometry: { scrollBarWidth = 0 },
      variables,
    } = this.text;
    const textStart = areas.text.x + (variables.verticalScrollBar === 'left' ? scrollBarWidth : 0);
    return this.text.pixels(length, dimension) + (dimension === 'position' ? textStart : 0);
  }
}

/** The engine's rows for one width and one setup, made when a line is first needed. */
export class Layout {
  readonly typesetter: Typesetter;
  readonly statusTypesetter: Typesetter;
  private readonly rows = new WeakMap<Line, readonly Row[]>();

  constructor(
    readonly geometry: Geometry,
    readonly variables: Variables,
  ) {
    this.typesetter = new Typesetter(geometry, variables);
    this.statusTypesetter = new StatusTypesetter(this.typesetter);
  }

  get truncates(): boolean {
    return this.variables.truncateLines || this.variables.hscroll > 0;
  }

  /** @param continues Whether the line is a later piece of a long one. */
  rowsOf(line: Line, continues: boolean): readonly Row[] {
    return remember(this.rows, line, () =>
      continues || isUnfinished(line) ? this.pieceRows(line, continues) : layOutRows(line, this.typesetter),
    );
  }

  /** A line that begins with a space aligned to a column heads the text's columns, and so scrolls sideways with them. */
  statusRow(line: Line): Row {
    const [first] = line.elements;
    const hscroll = first.kind === 'space' && typeof first.space.alignTo === 'number' ? this.variables.hscroll : 0;
    return remember(this.rows, line, () => layOutRows(line, new StatusTypesetter(this.typesetter, hscroll)))[0];
  }

  /** How many columns from its row's start an offset lies, however far that is beyond the window. */
  columnOf(line: Line, offset: number): number {
    const typesetter = new Typesetter({ ...this.geometry, width: UNLIMITED }, { ...this.variables, ...WRAPPED });
    const glyph = layOutRows(line, typesetter)
      .map((row) => glyphAt(row, offset))
      .find((each) => each !== undefined);
    if (!glyph) return 0;
    return (
      (line.rightToLeft ? typesetter.areas.text.width - glyph.x - glyph.width : glyph.x) /
      this.geometry.metrics.columnWidth
    );
  }

  /** Each piece of a long line wraps by itself, so that its rows do not depend on how much of the line the page has. */
  private pieceRows(line: Line, continues: boolean): Row[] {
    const rows = layOutRows(line, new Typesetter(this.geometry, { ...this.variables, ...WRAPPED }));
    return rows.map((row, index) => ({
      ...row,
      isContinuation: row.isContinuation || (index === 0 && continues),
      isContinued: row.isContinued || (index === rows.length - 1 && isUnfinished(line)),
    }));
  }
}

export function totalHeight(rows: readonly Row[]): number {
  return rows.reduce((height, row) => height + heightOf(row), 0);
}
