// Reads a provider's Markdown into elements of a few known kinds. No HTML is ever made or parsed, so there is none to
// sanitize: whatever this file does not turn into an element stays text.

import { decodeHTMLStrict } from 'entities/decode';
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import type { RichElement, RichText, Tag } from './protocol';

export interface MarkdownOptions {
  /** Whether HTML tags are markup, which is left out, and not text. */
  readonly supportHtml?: boolean;
  /** Whether `$(name)` is an icon, which is left out. */
  readonly supportThemeIcons?: boolean;
  /** Where a link leads. One that leads nowhere shows as its text. */
  addressOf(href: string): string | undefined;
  codeBlock(code: string, languageId: string | undefined): RichText;
}

/** The tokens that only wrap others. */
const TAGS: Readonly<Partial<Record<string, Tag>>> = {
  paragraph: 'p',
  heading: 'h4',
  blockquote: 'blockquote',
  list_item: 'li',
  strong: 'strong',
  em: 'em',
  del: 'del',
  br: 'br',
  hr: 'hr',
};

const ICON = /\$\([\w~-]+\) ?/g;

export function readMarkdown(markdown: string, options: MarkdownOptions): RichText[] {
  const readAll = (tokens: readonly Token[] = []): RichText[] => tokens.flatMap((token) => read(token as MarkedToken));
  const plain = (text: string): string => decodeHTMLStrict(options.supportThemeIcons ? text.replace(ICON, '') : text);
  const row = (tag: Tag, cells: readonly Tokens.TableCell[]): RichElement => ({
    tag: 'tr',
    children: cells.map(({ tokens }) => ({ tag, children: readAll(tokens) })),
  });

  function read(token: MarkedToken): RichText | RichText[] {
    switch (token.type) {
      case 'text':
        return token.tokens ? readAll(token.tokens) : plain(token.text);
      case 'escape':
        return token.text;
      case 'checkbox':
        return token.checked ? '☑ ' : '☐ ';
      case 'codespan':
        return { tag: 'code', children: [token.text] };
      case 'code':
        return options.codeBlock(token.text, token.lang?.match(/\S+/)?.[0]);
      case 'list':
        return { tag: token.ordered ? 'ol' : 'ul', children: readAll(token.items) };
      case 'table':
        return { tag: 'table', children: [row('th', token.header), ...token.rows.map((cells) => row('td', cells))] };
      case 'link': {
        const address = options.addressOf(token.href);
        return address ? { tag: 'a', address, children: readAll(token.tokens) } : readAll(token.tokens);
      }
      case 'image':
        // The page loads nothing from the network.
        return token.href.startsWith('data:image/') ? { tag: 'img', address: token.href } : plain(token.text);
      case 'html':
        if (!options.supportHtml) return token.block ? { tag: 'p', children: [token.text] } : token.text;
        return /^<br\b/i.test(token.text) ? { tag: 'br' } : plain(token.text.replace(/<[^<>]*>/g, ''));
      default: {
        const tag = TAGS[token.type];
        return tag ? { tag, children: 'tokens' in token ? readAll(token.tokens) : [] } : [];
      }
    }
  }

  return readAll(Lexer.lex(markdown));
}
