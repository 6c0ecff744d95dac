import { visibilityAt } from '../../../engine/layout/concealment';
import type { Element } from '../../../engine/layout/elements';
import { isRightToLeftParagraph } from '../../../engine/layout/paragraphs';
import { stopAt } from '../../../engine/layout/stops';
import { NOTHING_OPEN } from '../../../engine/redisplay/openings';
import { adjustPoint } from '../../../engine/redisplay/point-adjustment';
import type { Selection } from '../../../engine/redisplay/terminal';
import type { Window } from '../../../engine/redisplay/window';
import { scrollPositionOf, sheetOf } from '../../../engine/redisplay/window-sheet';
import type { SheetRow, Top } from '../../../engine/rows/sheet';
import type { Span } from '../../../engine/values/properties';
import { Rows } from '../editing/rows';
import type { Shown } from '../editing/state';

/** Keeps a view's cursors in step with what its window shows and hides. */
export class Cursor implements Shown {
  constructor(private readonly window: Window) {}

  select(selections: readonly Selection[]): void {
    const clip = (position: number): number => Math.min(Math.max(position, 0), this.window.buffer.length);
    const clipped = selections.map((each) => ({ ...each, anchor: clip(each.anchor), head: clip(each.head) }));
    this.window.select(clipped, this.mustShow(clipped[0].head));
  }

  /** Whether each row on the screen is a line of the text as it is written, so that moves can do without the window. */
  get showsAsWritten(): boolean {
    const { window } = this;
    const isWritten = (element: Element): boolean =>
      element.kind !== 'hidden' && (element.origin === 'buffer' || element.start === element.end);
    const isPlain = ({ index, row, line }: SheetRow): boolean =>
      index === 0 && !row.isContinued && line.elements.every(isWritten);
    return window.isLive && sheetOf(window).screen(scrollPositionOf(window)).every(isPlain);
  }

  scrollTo(top: Top): void {
    const { window } = this;
    window.terminal.setScrollPosition?.({ ...scrollPositionOf(window), ...top });
  }

  rowsOf(): Rows {
    const { window } = this;
    return new Rows(sheetOf(window), scrollPositionOf(window), window.buffer.text);
  }

  adjust(from: number, to: number): number {
    return adjustPoint(this.window.context, from, to);
  }

  isRightToLeft(position: number): boolean {
    const { context, buffer } = this.window;
    return isRightToLeftParagraph(context, buffer.text.lineStartAt(position));
  }

  /**
   * The text to open for a cursor that a search, an undo or another editor has put inside hidden text. The result is
   * undefined, which keeps what is open, until the cursor has left that text.
   */
  private mustShow(position: number): Span[] | undefined {
    const { context } = this.window;
    const closed = { ...context, openings: NOTHING_OPEN };
    const isInside =
      adjustPoint(closed, -Infinity, position) > position && adjustPoint(closed, Infinity, position) < position;
    if (isInside) return [{ start: position - 1, end: position + 1 }];
    const isOpened = (at: number): boolean =>
      at >= 0 && visibilityAt(closed, stopAt(closed, at)) !== visibilityAt(context, stopAt(context, at));
    return isOpened(position - 1) || isOpened(position) ? undefined : [];
  }
}
