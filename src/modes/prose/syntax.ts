// What the outline and markup modes need to know of a format.

import type { Span } from '../../api/types';
import type { LineGrammar } from '../line-states';

/** What closes the verbatim block that a line is in, or `PROSE` outside one. */
export type Block = string;
export const PROSE: Block = '';

export interface Heading {
  /** From 1. */
  readonly level: number;
  /** The length of the marks before the title. A heading that is underlined instead has none. */
  readonly markLength: number;
}

export type Emphasis = 'bold' | 'italic' | 'underline' | 'strike' | 'code' | 'escape';

/** A stretch of markup. What lies outside `content` is its marks. */
export type Inline = Span & { readonly content: Span } & (
    { readonly kind: Emphasis } | { readonly kind: 'link' | 'image'; readonly target: string }
  );

/** How a line of prose begins. Offsets count from its start. */
export interface Lead {
  /** Where the text starts, after any marks of a list, quotation or heading. */
  readonly length: number;
  /** `blank` and `keyword` lines hold no markup. A `heading` or a table's `row` stands alone, and an `item` starts a paragraph. */
  readonly kind: 'blank' | 'keyword' | 'heading' | 'row' | 'item' | 'text';
  /** Where the bullet of an unordered list is. */
  readonly bullet?: number;
  /** The length of the marks of a quotation. */
  readonly quote?: number;
}

export interface ProseSyntax {
  readonly blocks: LineGrammar<Block>;
  /** Whether text that is indented by four columns, outside a list, is code. */
  readonly indentsCode: boolean;
  /** @param next The line below, which may underline this one. */
  headingOf(text: string, next: string): Heading | undefined;
  leadOf(text: string): Lead;
  /** The markup of one paragraph. */
  inlinesOf(text: string): Inline[];
}
