import type { Side, Span } from '../../../engine/values/properties';
import { create, place } from './dom';

export const SCROLL_BAR_WIDTH = 14;
const LEAST_THUMB = 24;

/** As in Emacs, the thumb stands for the part of the characters that shows, since most rows have never been measured. */
export class ScrollBar {
  private readonly track: HTMLElement;
  private readonly thumb: HTMLElement;
  private thumbBox = { y: 0, height: 0 };
  private room = 0;
  /** While the thumb is dragged, how far from its top it is held. */
  private grip: number | undefined;

  constructor(
    parent: HTMLElement,
    private readonly scrollToFraction: (fraction: number) => void,
  ) {
    const track = (this.track = create('div', 'scroll-bar', parent));
    this.thumb = create('div', 'thumb', track);
    track.addEventListener('mousedown', (event) => event.preventDefault());
    track.addEventListener('pointerdown', (event) => this.grab(event));
    track.addEventListener('pointermove', (event) => this.drag(event));
    track.addEventListener('lostpointercapture', () => (this.grip = undefined));
  }

  paint(side: Side | null, { start, end }: Span, length: number, height: number, color: string | undefined): void {
    const { track, thumb } = this;
    track.hidden = side === null;
    track.className = `scroll-bar ${side ?? ''}`;
    place(track, { width: SCROLL_BAR_WIDTH });
    thumb.style.backgroundColor = color ?? '';
    if (this.grip !== undefined) return;
    thumb.hidden = end - start >= length;
    const size = Math.min(height, Math.max(LEAST_THUMB, Math.round((height * (end - start)) / Math.max(length, 1))));
    this.room = height - size;
    this.thumbBox = { y: Math.round((this.room * start) / Math.max(length - (end - start), 1)), height: size };
    place(thumb, this.thumbBox);
  }

  /** A press beside the thumb brings the thumb's middle there. */
  private grab(event: PointerEvent): void {
    if (event.button !== 0 || this.thumb.hidden) return;
    const { y, height } = this.thumbBox;
    const within = this.yOf(event) - y;
    const isOnThumb = within >= 0 && within < height;
    this.grip = isOnThumb ? within : height / 2;
    this.track.setPointerCapture(event.pointerId);
    if (!isOnThumb) this.drag(event);
  }

  private drag(event: PointerEvent): void {
    const { grip, room, thumbBox } = this;
    if (grip === undefined || room === 0) return;
    const y = Math.min(Math.max(this.yOf(event) - grip, 0), room);
    this.thumbBox = { ...thumbBox, y };
    place(this.thumb, { y });
    this.scrollToFraction(y / (room + (thumbBox.height > LEAST_THUMB ? thumbBox.height : 0)));
  }

  private yOf({ clientY }: PointerEvent): number {
    return clientY - this.track.getBoundingClientRect().top;
  }
}
