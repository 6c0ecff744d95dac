import { bindingsOf, meaningOf } from '../keys/keymap';
import { FIND } from '../keys/names';
import { spellingsOf } from '../keys/spellings';
import { FIND_KEYS } from '../keys/vscode-keys';
import type { FindBarContent } from '../protocol';
import { create, IS_MAC, PLATFORM } from './dom';
import type { Screen, View } from './view';

const KEYS = bindingsOf(
  {
    ...FIND_KEYS,
    [FIND.close]: ['escape', 'shift+escape'],
    [FIND.next]: ['enter', 'f3'],
    [FIND.previous]: ['shift+enter', 'shift+f3'],
    [FIND.replaceAll]: { key: 'ctrl+alt+enter', mac: ['cmd+alt+enter', 'cmd+enter'] },
    [FIND.selectMatches]: 'alt+enter',
    // These act on the field. VS Code must not see them, or it would undo in the document, or act after the next key.
    field: {
      key: ['a', 'z', 'shift+z', 'y', 'x', 'c', 'v'].map((key) => `ctrl+${key}`),
      mac: ['cmd+a', 'cmd+z', 'cmd+shift+z'],
    },
  },
  PLATFORM,
);

const TOGGLES = [
  { option: 'matchesCase', label: 'Aa', title: 'Match Case', name: FIND.toggleCase },
  { option: 'isWholeWord', label: 'ab', title: 'Match Whole Word', name: FIND.toggleWord },
  { option: 'isRegex', label: '.*', title: 'Use Regular Expression', name: FIND.toggleRegex },
] as const;

function statusOf({ problem, count }: FindBarContent): string {
  if (!count) return problem ?? '';
  const { current, total, isPartial } = count;
  return total === 0 && !isPartial ? 'No results' : `${current ?? '?'} of ${total}${isPartial ? '+' : ''}`;
}

/** The fields of find and replace, below the mode line. They take the focus at once, so no key of a query is typed in the text. */
export class FindBar {
  readonly node: HTMLElement;
  private readonly query: HTMLInputElement;
  private readonly replacement: HTMLInputElement;
  private readonly replaceRow: HTMLElement;
  private readonly status: HTMLElement;
  private readonly toggles: readonly HTMLElement[];
  /** Whether the keys come here when the page gets the focus back. */
  hasKeys = false;

  /** @param leave Gives the keys back to the text. */
  constructor(
    parent: HTMLElement,
    private readonly view: View,
    private readonly leave: () => void,
  ) {
    this.node = Object.assign(create('div', 'find-bar', parent), { role: 'search', hidden: true });
    const row = create('div', 'find-row', this.node);
    this.query = this.field(row, 'Find');
    this.status = Object.assign(create('span', 'find-status', row), { role: 'status' });
    this.toggles = TOGGLES.map(({ label, title, name }) => this.button(row, label, title, name));
    this.button(row, '↑', 'Previous Match', FIND.previous);
    this.button(row, '↓', 'Next Match', FIND.next);
    this.button(row, '×', 'Close', FIND.close);
    this.replaceRow = Object.assign(create('div', 'find-row', this.node), { hidden: true });
    this.replacement = this.field(this.replaceRow, 'Replace');
    this.button(this.replaceRow, 'Replace', 'Replace', FIND.replaceOne);
    this.button(this.replaceRow, 'All', 'Replace All', FIND.replaceAll);
    this.node.addEventListener('keydown', (event) => this.keyDown(event));
  }

  focus(): void {
    if (!this.node.contains(document.activeElement)) this.query.focus({ preventScroll: true });
  }

  /** Runs a command if it is one that moves the focus, and says whether it was. */
  run(name: string): boolean {
    const opens = name === FIND.open || name === FIND.openReplace;
    if (!opens && name !== FIND.close && name !== FIND.selectMatches) return false;
    this.view.run({ kind: 'named', name, args: [this.node.contains(document.activeElement)] });
    if (name !== FIND.selectMatches) this.node.hidden = !opens;
    if (opens) this.replaceRow.hidden = name === FIND.open;
    const field = name === FIND.openReplace && this.hasQuery ? this.replacement : this.query;
    if (opens) field.focus({ preventScroll: true });
    else this.leave();
    // What the field had is there to be used again, or typed over.
    if (opens) field.select();
    return true;
  }

  /** Whether the query has been typed, or is about to be taken from a selection within one line. */
  private get hasQuery(): boolean {
    const { screen } = this.view;
    if (!screen || document.activeElement === this.query) return screen !== undefined;
    const { anchor, head } = screen.content.selection;
    const lineOf = (position: number): unknown => screen.sheet.source.lineAt(position)?.start;
    return anchor !== head && lineOf(anchor) === lineOf(head);
  }

  /** What the host says counts only once it has heard all that was typed. */
  paint({ matrix: { findBar } }: Screen): void {
    const { node, query, status } = this;
    if (this.view.outbox.pending.length > 0) return;
    if (!findBar && node.contains(document.activeElement)) this.leave();
    node.hidden = !findBar;
    if (!findBar) return;
    if (query.value !== findBar.text) {
      query.value = findBar.text;
      if (document.activeElement === query) query.select();
    }
    const text = statusOf(findBar);
    if (status.textContent !== text) status.textContent = status.title = text;
    status.classList.toggle('failing', findBar.problem !== undefined || text === 'No results');
    for (const [index, { option }] of TOGGLES.entries()) this.toggles[index].ariaPressed = String(findBar[option]);
  }

  private field(row: HTMLElement, name: string): HTMLInputElement {
    const input = Object.assign(create('input', 'find-field', row), {
      spellcheck: false,
      placeholder: name,
      ariaLabel: name,
    });
    input.addEventListener('focus', () => (this.hasKeys = true));
    input.addEventListener('input', () => {
      const text = input === this.query ? input.value : undefined;
      this.view.run({ kind: 'find', text, replacement: this.replacement.value });
    });
    return input;
  }

  private button(row: HTMLElement, label: string, title: string, name: string): HTMLElement {
    const button = create('button', 'find-button', row);
    button.addEventListener('click', () => this.send(name));
    return Object.assign(button, { textContent: label, title, ariaLabel: title, tabIndex: -1 });
  }

  private send(name: string): void {
    if (!this.run(name)) this.view.run({ kind: 'named', name });
  }

  private keyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const spellings = spellingsOf(event, IS_MAC);
    const meaning = meaningOf(KEYS, '', spellings);
    const name = meaning?.kind === 'command' ? meaning.binding.name : undefined;
    const isTab = event.key === 'Tab' && !event.ctrlKey && !event.altKey;
    if (!name && !isTab) return;
    event.stopPropagation();
    if (name === 'field') return;
    event.preventDefault();
    const isReplacing = event.target === this.replacement;
    if (name) this.send(isReplacing && spellings[0] === 'enter' ? FIND.replaceOne : name);
    else if (isReplacing === event.shiftKey && !this.replaceRow.hidden)
      (isReplacing ? this.query : this.replacement).select();
    else this.leave();
  }
}
