import { heightOf } from '../../../engine/rows/row';
import { bottomOf, type Sheet, startsBuffer, type Top } from '../../../engine/rows/sheet';

/** Where the page is scrolled to. The wheel moves it by pixels, as far as the lines at hand allow. */
export class Scroller {
  private position: Top = { start: 0, vscroll: 0 };
  /** Scrolling that waits for lines to arrive, in pixels. */
  private owed = 0;

  /** Its offset counts in the host's last matrix. */
  get top(): Top {
    return this.position;
  }

  /** Whether scrolling waits for lines to arrive. */
  get isUnderway(): boolean {
    return this.owed !== 0;
  }

  /** Follows an edit, and goes on with any scrolling that is under way. */
  shiftTo(start: number): void {
    this.position = { ...this.position, start };
  }

  jumpTo({ start, vscroll }: Top): void {
    this.position = { start, vscroll };
    this.owed = 0;
  }

  /** Takes effect in `advance`. */
  scrollBy(pixels: number): void {
    this.owed += pixels;
  }

  /** Goes as far as the sheet's lines fill the screen, and leaves the rest for when more come. */
  advance(sheet: Sheet): void {
    const { owed } = this;
    const first = owed === 0 ? undefined : sheet.firstRow(this.position);
    if (!first) return;
    const { height } = sheet.typesetter.geometry;
    const farthest = sheet.rowAtY(first, owed > 0 ? owed + height : owed);
    const isAtEdge = owed > 0 ? farthest.row.endsBuffer : startsBuffer(farthest);
    // The buffer's last row can go up to the top of the screen.
    const kept = isAtEdge ? Math.min(height, heightOf(farthest.row)) : height;
    const moved = owed > 0 ? Math.min(owed, Math.max(0, bottomOf(farthest) - kept)) : Math.max(owed, farthest.y);
    this.owed = isAtEdge ? 0 : owed - moved;
    this.position = sheet.topFor({ ...first, y: first.y - moved });
  }
}
