import { hscrollToShow } from '../motion/hscroll';
import { recenter, type Scrolled, scrollRows, scrollToShow } from '../motion/scrolling';
import { lineMove, visualLineEnd, visualLineStart } from '../motion/vertical';
import type { Sheet } from '../rows/sheet';
import { adjustPoint } from './point-adjustment';
import type { ScrollPosition } from './terminal';
import type { Window } from './window';
import { scrollPositionOf, sheetOf } from './window-sheet';

/** The goal of a run of line moves, or of scrolls. It holds while point and the text are as the last of them left them. */
interface Run {
  readonly point: number;
  readonly version: number;
  readonly moveGoal?: number;
  readonly scrollGoal?: Scrolled['goal'];
}

/** Runs the commands that move by rows and scroll in one window, and tells its terminal the results. */
export class Navigator {
  private run: Run | undefined;

  constructor(private readonly window: Window) {}

  /** Puts point at an offset, which ends a run. */
  goTo(position: number): void {
    this.run = undefined;
    this.window.terminal.moveCursor(position);
  }

  /** Says whether there were enough rows. */
  lineMove(count: number): boolean {
    const { position, goal, isShort } = lineMove(this.sheet, this.window.point, count, {
      goal: this.currentRun?.moveGoal,
    });
    this.step(position);
    this.continueRun({ moveGoal: goal });
    return !isShort;
  }

  toRowEdge(isEnd: boolean): void {
    this.step((isEnd ? visualLineEnd : visualLineStart)(this.sheet, this.window.point));
  }

  /** Says whether there was anything to scroll to. */
  scrollRows(isDown: boolean, count: number | undefined): boolean {
    const { point } = this.window;
    const from = { top: scrollPositionOf(this.window), point, goal: this.currentRun?.scrollGoal };
    const to = scrollRows(this.sheet, from, isDown, count);
    if (to && to.point !== point) this.step(to.point);
    if (to) this.scrollTo(to.top);
    this.continueRun({ scrollGoal: (to ?? from).goal });
    return to !== undefined;
  }

  recenter(row: number | undefined): void {
    this.run = undefined;
    this.scrollTo(recenter(this.sheet, scrollPositionOf(this.window), this.window.point, row));
  }

  scrollToPoint(): void {
    const { sheet, window } = this;
    const top = scrollToShow(sheet, scrollPositionOf(window), window.point);
    this.scrollTo({ ...top, hscroll: hscrollToShow(sheet, window.point) });
  }

  private get sheet(): Sheet {
    return sheetOf(this.window);
  }

  private get currentRun(): Run | undefined {
    const { run, window } = this;
    return run?.point === window.point && run.version === window.buffer.version ? run : undefined;
  }

  private continueRun(goal: Pick<Run, 'moveGoal' | 'scrollGoal'>): void {
    this.run = { ...goal, point: this.window.point, version: this.window.buffer.version };
  }

  private step(position: number): void {
    this.goTo(adjustPoint(this.window.context, this.window.point, position));
  }

  private scrollTo(position: Partial<ScrollPosition>): void {
    this.window.terminal.setScrollPosition?.({ ...scrollPositionOf(this.window), ...position });
  }
}
