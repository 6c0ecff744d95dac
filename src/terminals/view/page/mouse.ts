import type { Command, Pointing } from '../protocol';
import { allElements } from '../wire';
import { IS_MAC } from './dom';
import { type Hit, hitAt, type Point } from './hit';
import type { Screen, View } from './view';

/** How far the mouse may slip in a click, in pixels. */
const CLICK_SLACK = 4;
/** The part of its distance beyond the pane's edge that a drag scrolls in each frame. */
const DRAG_SCROLL_RATE = 0.3;

const BUTTONS = ['left', 'middle', 'right'] as const;
/** What a click selects, by the number of clicks. */
const UNITS = [undefined, undefined, 'word', 'line'] as const;

interface Gesture {
  readonly from: Point;
  readonly selects: boolean;
  readonly how: Pointing;
  to: Point;
  isDrag: boolean;
  /** Takes the selection to where a drag ended. */
  finish?: () => void;
}

export interface MouseListener {
  /** A button has gone down. */
  pressed(): void;
  /** The mouse rests at a point of the pane, or has left it. */
  hovers(point: Point | undefined): void;
}

function modeOf({ button, altKey, ctrlKey, metaKey, shiftKey }: MouseEvent, { setup }: Screen): Pointing['mode'] {
  if (BUTTONS.at(button) === 'right') return 'menu';
  const isHeld = setup.cursorModifier === 'alt' ? altKey : IS_MAC ? metaKey : ctrlKey;
  return isHeld ? (shiftKey ? 'box' : 'add') : undefined;
}

/** Selects, scrolls and clicks. A press that turns into a drag is no click. */
export class Mouse {
  private gesture: Gesture | undefined;
  private presses = 0;
  private isOverGutter = false;

  constructor(
    private readonly pane: HTMLElement,
    private readonly view: View,
    private readonly listener: MouseListener,
  ) {
    pane.addEventListener('mousedown', (event) => this.press(event));
    pane.addEventListener('mouseleave', () => listener.hovers(undefined));
    pane.addEventListener('mousemove', (event) => listener.hovers(this.gesture ? undefined : this.pointOf(event)));
    pane.addEventListener('mouseleave', () => this.noteGutter(Infinity));
    pane.addEventListener('mousemove', (event) => this.noteGutter(this.pointOf(event).x));
    // With the pointer captured, a drag goes on over xwidgets and outside the page.
    pane.addEventListener('pointerdown', ({ pointerId }) => pane.setPointerCapture(pointerId));
    addEventListener('mousemove', (event) => this.move(event));
    addEventListener('mouseup', () => this.release());
    addEventListener('wheel', (event) => this.wheel(event), { passive: true });
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { x, y } = this.pane.getBoundingClientRect();
    return { x: clientX - x, y: clientY - y };
  }

  private noteGutter(x: number): void {
    const isOver = x < (this.view.screen?.sheet.typesetter.areas.text.x ?? 0);
    if (isOver !== this.isOverGutter) this.view.post({ kind: 'gutter', isHovered: isOver });
    this.isOverGutter = isOver;
  }

  private press(event: MouseEvent): void {
    const { view } = this;
    const mouseButton = BUTTONS.at(event.button);
    event.preventDefault();
    this.listener.pressed();
    this.listener.hovers(undefined);
    if (!view.screen || !mouseButton) return;

    const from = this.pointOf(event);
    const hit = hitAt(view.screen, from);
    view.post({
      kind: 'press',
      id: ++this.presses,
      version: view.screen.matrix.version,
      area: hit.area,
      position: hit.position,
      column: hit.column,
      element: this.addressOf(hit),
      hotSpot: hit.hotSpot?.id,
      mouseButton,
      hasModifier: IS_MAC ? event.metaKey : event.ctrlKey,
    });
    const unit = UNITS[Math.min(event.detail, UNITS.length - 1)];
    const how = { extend: event.shiftKey, unit, mode: modeOf(event, view.screen) };
    const selects = mouseButton !== 'middle' && hit.area === 'text';
    // The context menu takes the release of the right button.
    if (mouseButton === 'right') view.run({ kind: 'click', press: this.presses });
    else this.gesture = { from, to: from, selects, how, isDrag: false };
    if (selects) view.run(() => this.select(from, how, unit !== undefined));
  }

  private addressOf({ placed: { line }, element }: Hit): [number, number] | undefined {
    const id = this.view.unpacker.idOf(line);
    return element && id !== undefined ? [id, allElements(line).indexOf(element)] : undefined;
  }

  /** @param isAtCursor The first click may have opened hidden text and so moved the word, which is still at the cursor. */
  private select(point: Point, how: Pointing, isAtCursor = false): Command | undefined {
    const { screen } = this.view;
    if (!screen) return undefined;
    const { version, selection, otherSelections } = screen.matrix;
    const { nearest, placed } = hitAt(screen, point);
    const rowEnd = screen.sheet.typesetter.areas.text.x + (placed.row.glyphs.at(-1)?.x ?? 0);
    const beyond = Math.max(0, Math.round((point.x - rowEnd) / screen.size.columnWidth));
    const position = isAtCursor ? (otherSelections.at(-1) ?? selection).head : nearest;
    return { kind: 'select', version, position, ...how, beyond };
  }

  private move(event: MouseEvent): void {
    const { gesture } = this;
    if (!gesture) return;
    if (event.buttons === 0) {
      this.gesture = undefined;
      return;
    }
    const { x, y } = (gesture.to = this.pointOf(event));
    if (gesture.isDrag || Math.hypot(x - gesture.from.x, y - gesture.from.y) < CLICK_SLACK) return;
    gesture.isDrag = true;
    if (gesture.selects) this.drag(gesture);
  }

  /** Extends the selection once a frame, and scrolls while the mouse is beyond the pane. */
  private drag(gesture: Gesture): void {
    const extend = (): Command | undefined => this.select(gesture.to, { ...gesture.how, extend: true });
    let last: Point | undefined;
    const step = (): void => {
      const { to } = gesture;
      const beyond = Math.min(to.y, 0) + Math.max(to.y - (this.view.screen?.size.height ?? 0), 0);
      if (beyond !== 0) this.view.scrollBy(beyond * DRAG_SCROLL_RATE);
      if (beyond !== 0 || to !== last) this.view.run(extend);
      last = to;
    };
    const eachFrame = (): void => {
      if (this.gesture !== gesture) return;
      step();
      requestAnimationFrame(eachFrame);
    };
    gesture.finish = step;
    eachFrame();
  }

  private release(): void {
    const { gesture } = this;
    this.gesture = undefined;
    if (gesture?.isDrag) gesture.finish?.();
    else if (gesture) this.view.run({ kind: 'click', press: this.presses });
  }

  private wheel({ deltaX, deltaY, deltaMode, shiftKey, ctrlKey }: WheelEvent): void {
    const size = this.view.screen?.size;
    if (!size || ctrlKey) return;
    const unit = [1, size.lineHeight, size.height][deltaMode];
    if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY))
      this.view.scrollColumnsBy(((deltaX || deltaY) * unit) / size.columnWidth);
    else this.view.scrollBy(deltaY * unit);
  }
}
