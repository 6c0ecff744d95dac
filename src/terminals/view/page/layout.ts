import type { Line } from '../../../engine/layout/elements';
import { remember } from '../../../engine/remember';
import type { Dimension, Geometry } from '../../../engine/rows/geometry';
import type { Row } from '../../../engine/rows/row';
import { RowCache } from '../../../engine/rows/row-cache';
import { layOutRows } from '../../../engine/rows/rows';
import { Typesetter } from '../../../engine/rows/typesetter';
import type { Length } from '../../../engine/values/properties';
import type { Variables } from '../../../engine/values/variables';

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

/** The rows of the text and of the status lines, for one size, one setup and one sideways scroll. */
export class Layout {
  readonly typesetter: Typesetter;
  readonly statusTypesetter: Typesetter;
  readonly rows: RowCache;
  private readonly statusRows = new WeakMap<Line, Row>();

  constructor(geometry: Geometry, variables: Variables, numberColumns: number) {
    this.typesetter = new Typesetter(geometry, variables, numberColumns);
    this.statusTypesetter = new StatusTypesetter(this.typesetter);
    this.rows = new RowCache(this.typesetter);
  }

  /** A line that begins with a space aligned to a column heads the text's columns, and so scrolls sideways with them. */
  statusRow(line: Line): Row {
    const [first] = line.elements;
    const { typesetter } = this;
    const hscroll =
      first.kind === 'space' && typeof first.space.alignTo === 'number' ? typesetter.variables.hscroll : 0;
    return remember(this.statusRows, line, () => layOutRows(line, new StatusTypesetter(typesetter, hscroll))[0]);
  }
}
