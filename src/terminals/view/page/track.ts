import type { Row } from '../../../engine/rows/row';
import type { SheetRow } from '../../../engine/rows/sheet';
import { px, snap } from './dom';

/** How far the containers may travel, in pixels. Much further, the browser's lengths would lose precision. */
const MAX_TRAVEL = 100_000;

/** Scrolls rows by moving their containers, so that the browser need not lay out and paint those that stay. */
export class Track {
  private offset = 0;
  /** Where each row on the screen is within its container. */
  private places = new Map<Row, number>();

  constructor(private readonly containers: readonly HTMLElement[]) {}

  /** Gives the rows with their places within the containers. */
  follow(rows: readonly SheetRow[]): SheetRow[] {
    const kept = rows.find(({ row }) => this.places.has(row));
    const wanted = kept ? snap(kept.y - (this.places.get(kept.row) ?? 0)) : this.offset;
    const offset = Math.abs(wanted) > MAX_TRAVEL ? 0 : wanted;
    if (offset !== this.offset) for (const { style } of this.containers) style.translate = `0 ${px(offset)}`;
    const placed = rows.map((each) => ({ ...each, y: each.y - offset }));
    [this.offset, this.places] = [offset, new Map(placed.map(({ row, y }) => [row, y]))];
    return placed;
  }
}
