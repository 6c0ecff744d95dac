// Finds what is hidden or replaced far from the screen, in idle time, and keeps the standing ranges up to date with it.
//
// Invariant: the ranges are right wherever the text is `surveyed`. Elsewhere they are what was last found, which keeps
// that text hidden until the survey comes back to it. The survey always goes on at the place nearest to the screen.
//
// Cost: only the fontification functions that may conceal are run, and only lines that conceal are laid out. An edit or
// a change of properties has just its own lines surveyed again.

import type { Meter } from '../../../engine/buffer/fontification';
import { pieceAround } from '../../../engine/buffer/pieces';
import { SpanSet } from '../../../engine/buffer/span-set';
import type { Display } from '../../../engine/display';
import { DisposableSet } from '../../../engine/events';
import { concealedFrom } from '../../../engine/layout/concealment';
import type { PlacedLine } from '../../../engine/layout/elements';
import { layOutLine, lineStartAt } from '../../../engine/layout/iterator';
import { nextConcealmentChange } from '../../../engine/layout/stops';
import { messageOf } from '../../../engine/owner';
import type { Window } from '../../../engine/redisplay/window';
import type { Span } from '../../../engine/values/properties';
import { type BandDecorator, type Concealer, distance, type StandingRanges } from './ranges';

/** The most ranges that are kept, give or take a band. Each of them makes every key a little slower in VS Code. */
export const BUDGET = 20_000;
/** How far from the screen the survey goes, in characters. */
const REACH = 4_000_000;
/** With the budget used up, a band gives way only to text that is this many times nearer to the screen. */
const NEARER = { atRest: 4, afterJump: 64 };
/** For this many milliseconds after a jump, few ranges are moved. Another jump may follow, and would have to wait. */
const REST_TIME = 2000;
/** How much text one step surveys, in characters. */
const STEP = 2048;
/** What has been found is sent once it is this many ranges, or has waited for this many milliseconds. */
const BATCH = { ranges: 400, milliseconds: 250 };

export interface SurveyNeeds {
  readonly display: Pick<Display, 'clock' | 'scheduler' | 'report'>;
  /** Whether the editor hides text, shows the buffer's present text, and is not busy with a jump. */
  isReady(): boolean;
  /** The offset at the top of the screen. */
  top(): number;
  concealersOf(placed: PlacedLine): readonly Concealer[];
  /** Hears that ranges which start at these offsets have been sent or taken back. */
  onSent(starts: readonly number[]): void;
}

/** Neighbouring lines, and all that conceals text in them. */
export interface Stretch extends Span {
  readonly concealers: readonly Concealer[];
}

export class Survey {
  /** Whether it may have work left. */
  isAwake = false;
  private readonly surveyed = new SpanSet();
  /** The stretches of the last matrix, which keep their ranges whatever the budget. */
  private shown: readonly Span[] = [];
  private lastSent = 0;
  /** It is set for as long as the last jump is recent. */
  private cancelRest: (() => void) | undefined;
  private readonly subscriptions = new DisposableSet();

  constructor(
    private readonly window: Window,
    private readonly ranges: StandingRanges<BandDecorator>,
    private readonly needs: SurveyNeeds,
  ) {
    const { buffer } = window;
    this.subscriptions.add(window.onDamage(({ start, end }) => this.forget(start, end + 1)));
    this.subscriptions.add(
      buffer.onEdit((edit) => {
        ranges.followEdit(edit);
        this.surveyed.map(edit);
        this.forget(edit.start - 1, edit.newEnd + 1);
      }),
    );
  }

  /** Takes the lines of a matrix as surveyed, and sends their ranges at once. */
  show(stretches: readonly Stretch[]): void {
    for (const stretch of stretches) this.accept(stretch, 'jump');
    this.shown = stretches;
    this.ranges.sendChanged(stretches);
    this.noteSent();
    this.wake();
  }

  followJump(): void {
    this.cancelRest?.();
    this.cancelRest = this.needs.display.clock.after(REST_TIME, () => {
      this.cancelRest = undefined;
      this.wake();
    });
  }

  dispose(): void {
    this.cancelRest?.();
    this.subscriptions.dispose();
  }

  private forget(start: number, end: number): void {
    this.surveyed.remove(start, end);
    this.wake();
  }

  private accept(stretch: Stretch, reachedBy: 'survey' | 'jump'): void {
    const isNew = this.surveyed.gapAfter(stretch.start).start === stretch.start;
    if (isNew && stretch.concealers.length > 0) this.ranges.setApart(stretch, reachedBy);
    this.ranges.replace(stretch, stretch.concealers);
    this.surveyed.add(stretch.start, stretch.end);
  }

  private wake(): void {
    if (this.isAwake) return;
    this.isAwake = true;
    this.needs.display.scheduler.whenIdle(this.work);
  }

  private readonly work = (meter: Meter): boolean => {
    try {
      this.isAwake = this.window.isLive && this.needs.isReady() && this.step(meter);
    } catch (error) {
      this.isAwake = false;
      const message = `Could not find the hidden text of ${this.window.buffer.identity.name}: ${messageOf(error)}`;
      this.needs.display.report({ message, quiet: true });
    }
    return this.isAwake;
  };

  /** Does one small thing, and says whether there may be more to do. */
  private step(meter: Meter): boolean {
    const { ranges, needs } = this;
    const top = needs.top();
    const next = this.nearestUnsurveyed(top);
    const isDue =
      ranges.revised.length >= BATCH.ranges || needs.display.clock.now() - this.lastSent > BATCH.milliseconds;
    if (!next || isDue) return this.send() || next !== undefined;
    if (ranges.size >= BUDGET) return this.makeRoom(top, distance(next, top)) || this.send();

    const { fontification } = this.window.buffer;
    if (fontification.isDone(next, 'concealing')) this.accept(this.survey(next), 'survey');
    else fontification.step(next, meter, 'concealing');
    return true;
  }

  /** Sends one band, and says whether there was any. */
  private send(): boolean {
    if (this.ranges.sendOne()) return true;
    this.noteSent();
    return false;
  }

  private noteSent(): void {
    this.lastSent = this.needs.display.clock.now();
    if (this.ranges.revised.length > 0) this.needs.onSent(this.ranges.revised.splice(0));
  }

  private makeRoom(top: number, nearest: number): boolean {
    const band = this.ranges.farthestBand(top, this.shown);
    if (!band || distance(band, top) <= NEARER[this.cancelRest ? 'afterJump' : 'atRest'] * nearest) return false;
    this.ranges.remove(band);
    this.surveyed.remove(band.start, band.end);
    return true;
  }

  /** The whole lines that the next step should survey. */
  private nearestUnsurveyed(top: number): Span | undefined {
    const { text } = this.window.buffer;
    const [above, below] = [this.surveyed.gapBefore(top), this.surveyed.gapAfter(top)];
    const nearest = [
      { start: below.start, end: Math.min(below.end, below.start + STEP, text.length) },
      { start: Math.max(above.start, above.end - STEP, 0), end: above.end },
    ]
      .filter((span) => span.start < span.end && distance(span, top) <= REACH)
      .sort((a, b) => distance(a, top) - distance(b, top))
      .at(0);
    return nearest && { start: pieceAround(text, nearest.start).start, end: pieceAround(text, nearest.end - 1).end };
  }

  /** Hidden line breaks can make the stretch longer than the span. */
  private survey({ start, end }: Span): Stretch {
    // Without this, the survey would load every image of the file.
    const context = { ...this.window.context, showsImages: false };
    const concealers: Concealer[] = [];
    const stretch = { start, end, concealers };
    for (let position = start, laidOut = 0; position < end;) {
      if (concealedFrom(context, position) === undefined) {
        position = nextConcealmentChange(context, position);
        continue;
      }
      const lineStart = Math.max(lineStartAt(context, position), laidOut);
      const line = layOutLine(context, lineStart);
      for (const concealer of this.needs.concealersOf({ start: lineStart, line }))
        if (!concealer.isLocal) concealers.push(concealer);
      laidOut = lineStart + line.length;
      position = Math.max(position + 1, laidOut);
      stretch.start = Math.min(stretch.start, lineStart);
      stretch.end = Math.max(stretch.end, laidOut);
    }
    return stretch;
  }
}
