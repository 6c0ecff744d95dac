// What the host and the page say to each other about popups. The host decides all that a popup holds, as plain data
// with no HTML in it, and the page only draws that and reports the mouse.

export type PopupName = 'completion' | 'menu' | 'signature' | 'hover';

export type Tag =
  | 'a'
  | 'blockquote'
  | 'br'
  | 'code'
  | 'del'
  | 'em'
  | 'h4'
  | 'hr'
  | 'img'
  | 'li'
  | 'mark'
  | 'ol'
  | 'p'
  | 'pre'
  | 'section'
  | 'span'
  | 'strong'
  | 'table'
  | 'td'
  | 'th'
  | 'tr'
  | 'ul';

export interface RichElement {
  readonly tag: Tag;
  readonly children?: readonly RichText[];
  /** A colour, as a face has it. */
  readonly color?: string;
  /** Where a link leads, or the `data:` URI of an image. */
  readonly address?: string;
}

export type RichText = string | RichElement;

export interface ListRow {
  readonly label: string;
  /** The parts of the label that match what was typed. */
  readonly matches?: readonly { readonly start: number; readonly end: number }[];
  /** It follows the label directly, as a function's parameters do. */
  readonly suffix?: string;
  /** It stands at the far side of the row. */
  readonly note?: string;
  /** The name of a `CompletionItemKind` or a `SymbolKind`. */
  readonly kind?: string;
  readonly isDeprecated?: boolean;
}

/** The rows of a list that show. Indexes count in the whole list. */
export interface ListContent {
  readonly rows: readonly ListRow[];
  readonly first: number;
  readonly selected: number;
  readonly total: number;
}

export interface PopupContent {
  /** The offset that the popup stands beside. */
  readonly position: number;
  readonly list?: ListContent;
  readonly text?: readonly RichText[];
}

export interface PopupMessage {
  readonly kind: 'popup';
  readonly name: PopupName;
  /** It grows each time that the popup opens, and stays while only its content changes. */
  readonly opening: number;
  /** Without content the popup closes. */
  readonly content?: PopupContent;
}

export type PopupAction =
  /** The popup has come onto the screen, or has been scrolled off it. */
  | { readonly kind: 'shows'; readonly isSeen: boolean }
  | { readonly kind: 'pick'; readonly index: number; readonly label: string }
  | { readonly kind: 'scroll'; readonly rows: number }
  | { readonly kind: 'follow'; readonly address: string };

/** How long the mouse stays in one place before the page says so, in milliseconds. */
export const REST_TIME = 100;

export type LanguageMessage =
  | { readonly kind: 'inPopup'; readonly name: PopupName; readonly opening: number; readonly action: PopupAction }
  /** The mouse rests on the character at that offset, or with none on no text. */
  | { readonly kind: 'rest'; readonly version: number; readonly position?: number };
