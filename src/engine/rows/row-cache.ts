import { isUnfinished, type Line } from '../layout/elements';
import { remember } from '../remember';
import type { Row } from './row';
import { type Breaking, breakingOf, layOutRows } from './rows';
import type { Typesetter } from './typesetter';

/** The rows of lines for one width and one set of variables, each made when its line is first needed. */
export class RowCache {
  private readonly rows = new WeakMap<Line, readonly Row[]>();
  private unbrokenCache: RowCache | undefined;

  constructor(
    readonly typesetter: Typesetter,
    readonly breaking: Breaking = breakingOf(typesetter.variables),
  ) {}

  /** The same lines in a window with no far edge, where every glyph has a place. */
  get unbroken(): RowCache {
    return (this.unbrokenCache ??= this.breaking === 'none' ? this : new RowCache(this.typesetter, 'none'));
  }

  /** @param continues Whether the line is a later piece of a long one. */
  rowsOf(line: Line, continues: boolean): readonly Row[] {
    return remember(this.rows, line, () =>
      continues || isUnfinished(line)
        ? this.pieceRows(line, continues)
        : layOutRows(line, this.typesetter, this.breaking),
    );
  }

  /** Each piece of a long line wraps by itself, so that its rows do not depend on how much of the line is at hand. */
  private pieceRows(line: Line, continues: boolean): Row[] {
    const rows = layOutRows(line, this.typesetter, 'wrap');
    return rows.map((row, index) => ({
      ...row,
      isContinuation: row.isContinuation || (index === 0 && continues),
      isContinued: row.isContinued || (index === rows.length - 1 && isUnfinished(line)),
    }));
  }
}
