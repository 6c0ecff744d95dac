// Emacs's window dividers. Both belong to the window, and so take their room from it. The bottom one lies between the
// mode line and the echo area and has the full width, and the right one ends above it.

import { create, place, px } from './dom';
import type { Screen } from './view';
import './dividers.css';

/** A narrower divider is drawn in one colour. */
const LEAST_WIDTH_FOR_EDGES = 3;

function paintDivider(node: HTMLElement, width: number, { setup, palette }: Screen): void {
  const [first, middle, last] = setup.dividerFaces.map((face) => palette.inkOf(face).foreground);
  node.classList.toggle('has-edges', width >= LEAST_WIDTH_FOR_EDGES);
  node.style.backgroundColor = middle;
  node.style.borderColor = `${first} ${last} ${last} ${first}`;
}

export class Dividers {
  private readonly right: HTMLElement;
  private readonly bottom: HTMLElement;
  private painted: Screen['palette'] | undefined;

  /** The dividers must be made just after the mode line. */
  constructor(private readonly root: HTMLElement) {
    const corner = create('div', 'dividers', root);
    this.right = create('div', 'right-divider', corner);
    this.bottom = create('div', 'bottom-divider', corner);
  }

  paint(screen: Screen): void {
    // A new setup or theme makes a new palette, and nothing else can change a divider.
    if (this.painted === screen.palette) return;
    this.painted = screen.palette;
    const { rightDividerWidth, bottomDividerWidth } = screen.setup.variables;
    this.root.style.setProperty('--right-divider', px(rightDividerWidth));
    place(this.bottom, { height: bottomDividerWidth });
    paintDivider(this.right, rightDividerWidth, screen);
    paintDivider(this.bottom, bottomDividerWidth, screen);
  }
}
