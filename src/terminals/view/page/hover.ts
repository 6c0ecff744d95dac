import type { Element } from '../../../engine/layout/elements';
import { CURSORS } from '../../../engine/values/pointers';
import type { Pointer } from '../../../engine/values/properties';
import { allElements } from '../wire';
import { create, place } from './dom';
import { type Hit, hitAt, type Point } from './hit';
import type { Screen } from './view';

/** How long the mouse rests before a tooltip shows, in milliseconds. */
const TOOLTIP_DELAY = 500;
/** A tooltip's distance from the pointer and from the page's edges, in pixels. */
const TOOLTIP_GAP = 16;

function pointerOf({ area, element, hotSpot }: Hit): Pointer {
  const picture = element?.kind === 'image' ? element.picture : undefined;
  const own = (hotSpot && (hotSpot.pointer ?? 'hand')) ?? picture?.pointer ?? element?.style.pointer;
  if (own) return own;
  if (element?.style.mouseFace) return 'hand';
  return area === 'text' && !picture ? 'text' : 'arrow';
}

function helpOf({ element, hotSpot }: Hit): string | undefined {
  return (
    (element?.kind === 'image' ? element.picture.problem : undefined) ?? hotSpot?.helpEcho ?? element?.style.helpEcho
  );
}

/** The element with the neighbours that light up with it: those of one string that have a mouse face and the same help. */
function litWith({ element, placed }: Hit): Set<Element> {
  if (!element?.style.mouseFace) return new Set();
  const elements = allElements(placed.line).filter(({ kind, origin }) => kind !== 'hidden' && origin !== 'prefix');
  const isAlike = (other: Element | undefined): boolean =>
    other?.style.mouseFace !== undefined &&
    other.string === element.string &&
    other.style.helpEcho === element.style.helpEcho;
  let [first, last] = [elements.indexOf(element), elements.indexOf(element)];
  if (first < 0) return new Set([element]);
  while (isAlike(elements[first - 1])) first--;
  while (isAlike(elements[last + 1])) last++;
  return new Set(elements.slice(first, last + 1));
}

/** What follows the mouse: its shape, the mouse face and the tooltip. */
export class Hover {
  /** The mouse's place in the pane. It is undefined while the mouse is elsewhere, or a button is down. */
  point: Point | undefined;
  private readonly tooltip: HTMLElement;
  private help: string | undefined;
  private timer: number | undefined;

  constructor(private readonly pane: HTMLElement) {
    this.tooltip = Object.assign(create('div', 'tooltip', document.body), { role: 'tooltip', hidden: true });
  }

  /** Returns the elements that show their mouse face. */
  paint(screen: Screen): Set<Element> {
    const hit = this.point && hitAt(screen, this.point);
    if (hit) this.pane.style.cursor = CURSORS[pointerOf(hit)];
    const help = hit && helpOf(hit);
    if (help !== this.help) {
      this.help = help;
      this.tooltip.hidden = true;
      clearTimeout(this.timer);
      if (help) this.timer = setTimeout(() => this.showTooltip(help, screen), TOOLTIP_DELAY);
    }
    return hit ? litWith(hit) : new Set();
  }

  private showTooltip(text: string, { setup, palette }: Screen): void {
    const { tooltip, point } = this;
    if (!point) return;
    const { foreground: color, background: backgroundColor } = palette.inkOf(setup.faces.tooltip);
    Object.assign(tooltip.style, { color, backgroundColor, left: 0, top: 0 });
    Object.assign(tooltip, { textContent: text, hidden: false });
    const pane = this.pane.getBoundingClientRect();
    const [x, y] = [pane.x + point.x, pane.y + point.y];
    const fitsBelow = y + TOOLTIP_GAP + tooltip.offsetHeight <= innerHeight;
    place(tooltip, {
      x: Math.max(0, Math.min(x, innerWidth - tooltip.offsetWidth - TOOLTIP_GAP)),
      y: fitsBelow ? y + TOOLTIP_GAP : Math.max(0, y - TOOLTIP_GAP - tooltip.offsetHeight),
    });
  }
}
