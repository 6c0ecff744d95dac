// The scroll position is a line and a number of pixels into it. So nothing needs the height of text that is not on the
// screen, and edits above the screen do not move it.

import { type Edit, mapPosition } from '../../../engine/buffer/edit';
import type { PlacedLine } from '../../../engine/layout/elements';
import { heightOf } from '../../../engine/rows/row';
import { snap } from './dom';
import { indexAt, type Sheet, type SheetRow } from './sheet';

export class Scroller {
  /** The offset of the top line, in the host's last matrix. */
  private anchor = 0;
  /** The top line's index in the sheet. It is undefined while the page has scrolled past what that matrix holds. */
  private index: number | undefined;
  /** How many pixels of the top line are above the screen. */
  private offset = 0;
  /** Scrolling that waits for lines to arrive. */
  private owed = 0;

  constructor(
    private sheet: Sheet,
    /** The sheet's lines as the host sent them, without what the page has echoed. */
    private sent: readonly PlacedLine[],
    private height: number,
  ) {}

  /** Whether scrolling waits for lines to arrive. */
  get isUnderway(): boolean {
    return this.owed !== 0;
  }

  followEdit(edit: Edit): void {
    this.anchor = mapPosition(this.anchor, edit, false);
  }

  show(sheet: Sheet, sent: readonly PlacedLine[], height: number): void {
    [this.sheet, this.sent, this.height] = [sheet, sent, height];
    this.index = indexAt(sent, this.anchor);
    if (this.index !== undefined && this.offset >= sheet.heightOf(this.index)) this.offset = 0;
    this.scrollBy(0);
  }

  /** The rows on the screen, or undefined if their lines have not arrived. */
  rows(): SheetRow[] | undefined {
    if (this.index === undefined) return undefined;
    const { sheet, height } = this;
    const rows: SheetRow[] = [];
    for (
      let [index, y] = [this.index, -snap(this.offset)];
      index < sheet.lines.length && y < height;
      y += sheet.heightOf(index++)
    )
      rows.push(...sheet.place(index, y));
    return rows.filter(({ y, row }) => y + heightOf(row) > 0 && y < height);
  }

  /** Goes as far as the lines at hand fill the screen, and the rest when more come. */
  scrollBy(pixels: number): void {
    const wanted = (this.owed += pixels);
    if (this.index === undefined || wanted === 0) return;
    const moved = wanted > 0 ? this.roomBelow(this.index, wanted) : -this.roomAbove(this.index, -wanted);
    this.owed = (wanted > 0 ? this.sheet.endsBuffer : this.sheet.startsBuffer) ? 0 : wanted - moved;
    this.settle(this.index, this.offset + moved);
  }

  /** Puts a row that far below the top of the screen. */
  put({ index, y }: SheetRow, below: number): void {
    this.owed = 0;
    this.settle(index, y - below);
  }

  /** Scrolls as little as shows the row, or centres it if it is far away. */
  reveal(target: SheetRow): void {
    const { height } = this;
    const rowHeight = heightOf(target.row);
    const y =
      this.index === undefined ? Infinity : this.sheet.distance(this.index, target.index) + target.y - this.offset;
    const spare = height - rowHeight;
    // A row that is taller than the screen is shown when it fills it.
    const [least, most] = [Math.min(0, spare), Math.max(0, spare)];
    if (y < least - height / 2 || y > most + height / 2) this.put(target, most / 2);
    else if (y < least || y > most) this.put(target, y < least ? least : most);
  }

  private roomAbove(from: number, wanted: number): number {
    let room = this.offset;
    for (let index = from - 1; index >= 0 && room < wanted; index--) room += this.sheet.heightOf(index);
    return Math.min(room, wanted);
  }

  /** The buffer's last row can go up to the top of the screen. */
  private roomBelow(from: number, wanted: number): number {
    const { sheet, height } = this;
    let below = -this.offset;
    for (let index = from; index < sheet.lines.length; index++) {
      below += sheet.heightOf(index);
      if (below >= wanted + height) return wanted;
    }
    const lastRows = sheet.rowsOf(sheet.lines.length - 1);
    const kept = sheet.endsBuffer ? Math.min(height, heightOf(lastRows[lastRows.length - 1])) : height;
    return Math.min(wanted, Math.max(0, below - kept));
  }

  private settle(from: number, pixels: number): void {
    const { sheet } = this;
    let [index, offset] = [from, pixels];
    while (offset < 0 && index > 0) offset += sheet.heightOf(--index);
    while (index < sheet.lines.length - 1 && offset >= sheet.heightOf(index)) offset -= sheet.heightOf(index++);
    [this.index, this.anchor, this.offset] = [index, this.sent[index].start, Math.max(0, offset)];
  }
}
