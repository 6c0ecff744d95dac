import type { PageMessage } from '../protocol';
import { followAddress } from './links';
import type { LanguageNeeds } from './needs';
import type { PopupAction, PopupContent, PopupName, RichText } from './protocol';

export interface PopupListener {
  pick?(index: number): unknown;
  scroll?(rows: number): void;
}

const hasLink = (text: readonly RichText[], address: string): boolean =>
  text.some(
    (part) =>
      typeof part !== 'string' &&
      ((part.tag === 'a' && part.address === address) || hasLink(part.children ?? [], address)),
  );

/** The host's end of one of the page's popups. */
export class Popup {
  /**
   * Whether the popup was on the screen when the key that now has its turn was pressed. The page's word of that takes a
   * turn itself, so an Enter that was typed ahead of the popup stays an Enter, however late it runs.
   */
  isSeen = false;
  private content: PopupContent | undefined;
  private opening = 0;

  constructor(
    private readonly needs: LanguageNeeds,
    private readonly name: PopupName,
    private readonly listener: PopupListener = {},
  ) {}

  get isOpen(): boolean {
    return this.content !== undefined;
  }

  show(content: PopupContent): void {
    if (!this.content) this.opening++;
    this.send(content);
  }

  hide(): void {
    this.isSeen = false;
    if (this.content) this.send(undefined);
  }

  receive(message: PageMessage): void {
    if (message.kind !== 'inPopup' || message.name !== this.name) return;
    this.needs.enqueue(async () => {
      if (this.content && message.opening === this.opening) await this.act(message.action, this.content);
    });
  }

  private send(content: PopupContent | undefined): void {
    this.content = content;
    this.needs.post({ kind: 'popup', name: this.name, opening: this.opening, content });
  }

  private async act(action: PopupAction, { list, text = [] }: PopupContent): Promise<void> {
    switch (action.kind) {
      case 'shows':
        this.isSeen = action.isSeen;
        break;
      case 'scroll':
        this.listener.scroll?.(action.rows);
        break;
      case 'pick':
        // The list may have changed under the click.
        if (list?.rows[action.index - list.first]?.label === action.label) await this.listener.pick?.(action.index);
        break;
      case 'follow':
        if (hasLink(text, action.address)) await followAddress(this.needs, action.address);
    }
  }
}
