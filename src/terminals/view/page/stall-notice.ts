import { create } from './dom';

/** How long the host may be silent before the person is told, in milliseconds. */
const PATIENCE = 2000;

/** Says so when keys have been echoed for a while without reaching the document. */
export class StallNotice {
  private readonly node: HTMLElement;
  private timer: number | undefined;

  constructor(parent: HTMLElement) {
    this.node = Object.assign(create('div', 'stall-notice', parent), {
      hidden: true,
      role: 'status',
      textContent: 'Waiting for the extension host. What you type is kept, also if you reload the window.',
    });
  }

  expectAnswer(): void {
    this.timer ??= setTimeout(() => (this.node.hidden = false), PATIENCE);
  }

  heardFromHost(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.node.hidden = true;
  }
}
