import { visibilityAt } from '../../../engine/layout/concealment';
import { isRightToLeftParagraph } from '../../../engine/layout/paragraphs';
import { stopAt } from '../../../engine/layout/stops';
import { NOTHING_OPEN } from '../../../engine/redisplay/openings';
import { adjustPoint } from '../../../engine/redisplay/point-adjustment';
import type { Selection } from '../../../engine/redisplay/terminal';
import type { Window } from '../../../engine/redisplay/window';
import type { Span } from '../../../engine/values/properties';
import type { Direction, Unit } from '../protocol';
import { stepFrom, unitAround } from './motion';

/** A view's one selection. */
export class Cursor {
  constructor(private readonly window: Window) {}

  get region(): Span {
    const [{ anchor, head }] = this.window.selections;
    return { start: Math.min(anchor, head), end: Math.max(anchor, head) };
  }

  select({ anchor, head }: Selection): void {
    const clip = (position: number): number => Math.min(Math.max(position, 0), this.window.buffer.length);
    this.window.select([{ anchor: clip(anchor), head: clip(head) }], this.mustShow(clip(head)));
  }

  moveTo(head: number, extend = false): void {
    this.select({ anchor: extend ? this.window.selections[0].anchor : head, head });
  }

  move(unit: Unit, direction: Direction, extend: boolean): void {
    const {
      context,
      point,
      buffer: { text },
    } = this.window;
    const isSideways = direction === 'left' || direction === 'right';
    const isForward = isSideways
      ? (direction === 'right') !== isRightToLeftParagraph(context, text.lineStartAt(point))
      : direction === 'forward';
    const { start, end } = this.region;
    if (unit === 'character' && start < end && !extend) this.moveTo(isForward ? end : start);
    else this.moveTo(adjustPoint(context, point, stepFrom(text, point, unit, isForward)), extend);
  }

  /** Selects the word or line at `position`, or all of them from the anchor's to that one. */
  selectUnits(position: number, unit: 'word' | 'line', extend: boolean): void {
    const {
      buffer: { text },
      selections: [{ anchor, head }],
    } = this.window;
    const last = unitAround(text, position, unit);
    const first = extend ? unitAround(text, anchor > head ? anchor - 1 : anchor, unit) : last;
    this.select(
      last.start < first.start ? { anchor: first.end, head: last.start } : { anchor: first.start, head: last.end },
    );
  }

  /**
   * A cursor that a search, an undo or another editor has put inside hidden text opens it. It stays open, which
   * undefined says, until the cursor has left.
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
