import { inEmacsNotation } from '../keys/keymap';
import type { EchoAreaContent } from '../protocol';
import { create, place } from './dom';
import type { Screen } from './view';

/** The room above and below the text together, in pixels. */
const PADDING = 4;

/** The line under the mode line. It shows a prompt, a message, or the keys of a chord that has begun. */
export class EchoArea {
  /** The keys of the chord that has begun, or the empty string. */
  prefix = '';
  /** A message of the page's own, which stays until the next key. */
  message = '';
  private readonly node: HTMLElement;
  private readonly prompt: HTMLElement;
  private readonly text: HTMLElement;
  private readonly failed: HTMLElement;
  private readonly rest: HTMLElement;

  constructor(parent: HTMLElement) {
    this.node = Object.assign(create('div', 'echo-area', parent), { role: 'status', hidden: true });
    [this.prompt, this.text, this.failed, this.rest] = ['prompt', 'text', 'failed', 'rest'].map((name) =>
      create('span', name, this.node),
    );
  }

  get height(): number {
    return this.node.hidden ? 0 : parseFloat(this.node.style.height);
  }

  paint({ matrix, setup, fonts, palette }: Screen): void {
    const { node } = this;
    const content = this.ownContent(setup.keymap.style === 'emacs') ?? matrix.echoArea;
    // With Emacs's keys the area is in use all the time, and coming and going would move the text.
    node.hidden = !content && setup.keymap.style !== 'emacs';
    if (node.hidden) return;
    place(node, { height: fonts.lineHeight + PADDING });
    Object.assign(node.style, fonts.fontOf(setup.faces.base).style);
    const { prompt = '', text = '', cursor = text.length, failsFrom = cursor } = content ?? {};
    const parts = [prompt, text.slice(0, failsFrom), text.slice(failsFrom, cursor), text.slice(cursor)];
    for (const [index, part] of [this.prompt, this.text, this.failed, this.rest].entries()) {
      const shown = parts[index].replace(/\r?\n/g, '^J');
      if (part.textContent !== shown) part.textContent = shown;
    }
    this.rest.classList.toggle('has-cursor', content?.cursor !== undefined);
    palette.fill(node, setup.faces.base);
    palette.fill(this.prompt, setup.faces.prompt);
    palette.fill(this.failed, setup.faces.searchFailure);
  }

  private ownContent(isEmacs: boolean): EchoAreaContent | undefined {
    const text = this.prefix === '' ? this.message : `${this.prefix}-`;
    return text === '' ? undefined : { text: isEmacs ? inEmacsNotation(text) : text };
  }
}
