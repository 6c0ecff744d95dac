import { create, place } from './dom';
import { FIND } from '../keys/names';
import { keyOf, PRIMARY } from './keys';
import type { Screen, View } from './view';

/** The room above and below the prompt together, in pixels. */
const PADDING = 6;

const DIRECTIONS: Readonly<Partial<Record<string, 'forward' | 'backward'>>> = {
  'editor.action.nextMatchFindAction': 'forward',
  'editor.action.previousMatchFindAction': 'backward',
  f3: 'forward',
  'shift+f3': 'backward',
  enter: 'forward',
  'shift+enter': 'backward',
  [`${PRIMARY}+f`]: 'forward',
};
/** These act on the query, and must not reach VS Code, which would undo in the document. */
const OWN_KEYS = new Set([`${PRIMARY}+z`, 'ctrl+shift+z', 'shift+cmd+z', 'ctrl+y']);

/** The prompt of incremental search, below the mode line. */
export class SearchBar {
  private readonly node: HTMLElement;
  private readonly prompt: HTMLElement;
  private readonly input: HTMLInputElement;

  /** @param leave Gives the keys back to the text. */
  constructor(
    parent: HTMLElement,
    private readonly view: View,
    private readonly leave: () => void,
  ) {
    this.node = Object.assign(create('label', 'search-bar', parent), { hidden: true });
    this.prompt = Object.assign(create('span', 'prompt', this.node), { ariaLive: 'polite' });
    this.input = Object.assign(create('input', 'query', this.node), { spellcheck: false });
    this.input.addEventListener('input', () => view.run({ kind: 'search', query: this.input.value }));
    this.input.addEventListener('keydown', (event) => this.keyDown(event));
  }

  /** Runs a command if it is one of the search's, and says whether it was. */
  run(name: string): boolean {
    const direction = DIRECTIONS[name];
    if (!direction && name !== FIND) return false;
    if (!this.isOpen) this.open();
    if (direction) this.view.run({ kind: 'search', query: this.input.value, direction });
    return true;
  }

  get isOpen(): boolean {
    return !this.node.hidden;
  }

  get height(): number {
    return this.isOpen ? (this.view.screen?.fonts.lineHeight ?? 0) + PADDING : 0;
  }

  focus(): void {
    this.input.focus({ preventScroll: true });
  }

  /** Leaves the match selected. */
  close(): void {
    if (!this.isOpen) return;
    this.node.hidden = true;
    this.view.run({ kind: 'endSearch' });
    this.leave();
  }

  paint({ matrix, setup, fonts, palette }: Screen): void {
    const { node, prompt, input } = this;
    if (!this.isOpen) return;
    place(node, { height: this.height });
    Object.assign(node.style, fonts.fontOf(setup.faces.base).style);
    const text = matrix.isSearchFailing ? 'Failing I-search: ' : 'I-search: ';
    if (prompt.textContent !== text) prompt.textContent = text;
    palette.fill(prompt, setup.faces.prompt);
    palette.fill(input, matrix.isSearchFailing ? setup.faces.searchFailure : setup.faces.base);
  }

  private open(): void {
    this.node.hidden = false;
    this.focus();
    // The last query is there to be repeated, or typed over.
    this.input.select();
    this.view.resized();
  }

  private keyDown(event: KeyboardEvent): void {
    if (event.isComposing || event.defaultPrevented) return;
    const key = keyOf(event);
    if (OWN_KEYS.has(key)) event.stopPropagation();
    if (key === 'escape' || key === 'tab') this.close();
    else if (!this.run(key)) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
