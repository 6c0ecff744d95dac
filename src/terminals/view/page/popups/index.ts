import { heightOf } from '../../../../engine/rows/row';
import {
  type LanguageMessage,
  type PopupAction,
  type PopupMessage,
  type PopupName,
  REST_TIME,
} from '../../language/protocol';
import { type Box, create, place, px } from '../dom';
import { hitAt, type Point } from '../hit';
import type { Palette } from '../palette';
import type { Screen } from '../view';
import { listOf, SELECTED_ID } from './list';
import { nodesOf } from './rich-text';
import './popups.css';

/** The least room between a popup and the page's edges, in pixels. */
const MARGIN = 4;
/** The least width of the documentation beside the completion list, in pixels. */
const MIN_TEXT_WIDTH = 220;

interface Shown {
  readonly node: HTMLElement;
  message: PopupMessage;
  /** What the node was last filled from, and the box that it was last put beside. */
  drawn?: { readonly message: PopupMessage; readonly palette: Palette; readonly anchor: string };
}

/** Draws the popups of the language features, and tells the host where the mouse rests. */
export class Popups {
  private readonly shown = new Map<PopupName, Shown>();
  private restTimer: number | undefined;
  private restedAt: number | undefined;

  constructor(
    private readonly pane: HTMLElement,
    private readonly post: (message: LanguageMessage) => void,
  ) {}

  get takeKeys(): boolean {
    return [...this.shown.keys()].some((name) => name !== 'hover');
  }

  receive(message: PopupMessage): void {
    const { name, content } = message;
    const shown = this.shown.get(name);
    // A signature is asked for again after each key, and is mostly the same.
    if (JSON.stringify(message) === JSON.stringify(shown?.message)) return;
    if (content) this.shown.set(name, { node: shown?.node ?? this.open(name), drawn: shown?.drawn, message });
    else if (this.shown.delete(name)) shown?.node.remove();
  }

  paint(screen: Screen): void {
    for (const shown of this.shown.values()) this.draw(shown, screen);
    const input = this.pane.querySelector('.input');
    if (document.getElementById(SELECTED_ID)) input?.setAttribute('aria-activedescendant', SELECTED_ID);
    else input?.removeAttribute('aria-activedescendant');
  }

  /** @param point The mouse's place in the pane. It is undefined while the mouse is elsewhere. */
  followMouse(point: Point | undefined, screen: Screen | undefined): void {
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(() => {
      if (!screen || this.shown.get('hover')?.node.matches(':hover')) return;
      const hit = point && hitAt(screen, point);
      const position = hit?.area === 'text' && hit.element?.origin === 'buffer' ? hit.position : undefined;
      if (position !== undefined || this.restedAt !== undefined)
        this.post({ kind: 'rest', version: screen.matrix.version, position });
      this.restedAt = position;
    }, REST_TIME);
  }

  private open(name: PopupName): HTMLElement {
    const node = Object.assign(create('div', `popup ${name}`, document.body), { ariaLive: 'polite' });
    // The keys stay with the text, and the wheel with the popup.
    node.addEventListener('mousedown', (event) => event.preventDefault());
    node.addEventListener('wheel', (event) => event.stopPropagation(), { passive: true });
    return node;
  }

  /** The box of the character at an offset, as high as its row, in the page's pixels. */
  private boxAt({ rows, sheet }: Screen, position: number): Box | undefined {
    const cursor = sheet.cursorAt(position);
    const placed = rows.find(({ row }) => row === cursor?.placed.row);
    if (!placed) return undefined;
    const { x, y } = this.pane.getBoundingClientRect();
    const across = sheet.typesetter.areas.text.x + (cursor?.glyph?.x ?? 0);
    return { x: x + across, y: y + placed.y, width: 0, height: heightOf(placed.row) };
  }

  private draw(shown: Shown, screen: Screen): void {
    const { node, message, drawn } = shown;
    const { name, opening, content } = message;
    const { palette, fonts, setup } = screen;
    const box = content && this.boxAt(screen, content.position);
    const act = (action: PopupAction): void => this.post({ kind: 'inPopup', name, opening, action });
    node.hidden = !box;
    if (!box) {
      if (drawn) act({ kind: 'shows', isSeen: false });
      shown.drawn = undefined;
      return;
    }
    const anchor = JSON.stringify([box, innerWidth, innerHeight]);
    const isCurrent = drawn?.message === message && drawn.palette === palette;
    shown.drawn = { message, palette, anchor };
    if (!isCurrent) {
      const text = Object.assign(create('div', 'text'), { hidden: !content.text?.length });
      text.append(...nodesOf(content.text ?? [], palette, (address) => act({ kind: 'follow', address })));
      node.replaceChildren(text, ...(content.list ? [listOf(content.list, act)] : []));
      node.style.setProperty('--code-font', setup.font.family);
      node.style.setProperty('--code-size', px(setup.font.size));
      node.style.setProperty('--row-height', px(fonts.lineHeight));
    }
    if (!isCurrent || drawn.anchor !== anchor) this.put(node, box, content.list !== undefined);
    if (drawn?.message.opening !== opening) act({ kind: 'shows', isSeen: true });
  }

  /** A list goes below its row and the others above, unless they fit only on the other side. */
  private put(node: HTMLElement, { x, y, height }: Box, prefersBelow: boolean): void {
    // The labels of the completion list line up with the word that they complete, and its documentation gives way.
    const indent = node.querySelector<HTMLElement>('.completion .label')?.offsetLeft ?? 0;
    const list = node.querySelector<HTMLElement>('.completion .list');
    const across = Math.max(innerWidth - x + indent - MARGIN, (list?.offsetWidth ?? Infinity) + MIN_TEXT_WIDTH);
    Object.assign(node.style, { left: 0, maxHeight: '', maxWidth: px(Math.min(across, innerWidth - 2 * MARGIN)) });
    const [above, below] = [y - MARGIN, innerHeight - y - height - MARGIN];
    const needed = node.offsetHeight;
    const isBelow = needed <= (prefersBelow ? below : above) ? prefersBelow : below > above;
    const room = isBelow ? below : above;
    node.classList.toggle('above', !isBelow);
    node.style.maxHeight = px(room);
    place(node, {
      x: Math.max(0, Math.min(x - indent, innerWidth - node.offsetWidth - MARGIN)),
      y: isBelow ? y + height : y - Math.min(needed, room),
    });
  }
}
