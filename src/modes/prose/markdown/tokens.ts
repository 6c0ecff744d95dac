// Turns the syntax tree of a block of Markdown into tokens.

import type { SyntaxNode } from '@lezer/common';
import { decodeHTMLStrict } from 'entities/decode';
import type { Span } from '../../../api/types';
import type { Alignment, LookUp, Reading } from '../format';
import { keyOf } from './inline-syntax';

const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;
const ESCAPE_OR_ENTITY = /\\([!-/:-@[-`{-~])|&#?\w+;/g;
/** An entity stays as written if nothing could be seen of its character. */
const UNSEEN = /[\p{C}\p{M}\p{Zl}\p{Zp}\ufffd]/u;

const EMPHASIS_FACES: Readonly<Partial<Record<string, string>>> = {
  Emphasis: 'markdown-italic-face',
  StrongEmphasis: 'markdown-bold-face',
  Strikethrough: 'markdown-strike-through-face',
  InlineCode: 'markdown-inline-code-face',
};

/** The faces of what stays as written. */
const PLAIN_FACES: Readonly<Partial<Record<string, string>>> = {
  Math: 'markdown-math-face',
  MathBlock: 'markdown-math-face',
  Comment: 'markdown-comment-face',
  CommentBlock: 'markdown-comment-face',
  HorizontalRule: 'markdown-hr-face',
  LinkReference: 'markdown-reference-face',
  FootnoteLabel: 'markdown-footnote-marker-face',
  CodeMark: 'markdown-markup-face',
  CodeInfo: 'markdown-language-keyword-face',
};

const spanOf = ({ from, to }: SyntaxNode): Span => ({ start: from, end: to });

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** What a link's target means, without its angle brackets, escapes and entities. */
export function decodeTarget(written: string): string {
  return written
    .replace(/^<(.*)>$/, '$1')
    .replace(ESCAPE_OR_ENTITY, (entity, escaped?: string) => escaped ?? decodeHTMLStrict(entity));
}

function alignmentOf(dashes: string): Alignment {
  if (!dashes.endsWith(':')) return 'left';
  return dashes.startsWith(':') ? 'center' : 'right';
}

export class Tokenizer {
  /** The face of the bars of a quotation that is an alert. */
  private alertFace: string | undefined;
  private linkDepth = 0;

  constructor(
    private readonly reading: Reading,
    private readonly lookUp: LookUp,
  ) {}

  visit(node: SyntaxNode): void {
    const { name, from, to } = node;
    const [emphasis, face] = [EMPHASIS_FACES[name], PLAIN_FACES[name]];
    if (face) this.reading.face(from, to, face);
    if (emphasis) this.emphasis(node, emphasis);
    else if (name === 'Link' || name === 'Image') this.link(node);
    else if (name === 'Table') this.table(node);
    else {
      this.readOwn(node);
      for (const child of childrenOf(node)) this.visit(child);
    }
  }

  /** Adds the tokens of a node itself, without those of its children. */
  private readOwn(node: SyntaxNode): void {
    const { reading } = this;
    const { from: start, to: end } = node;
    switch (node.name) {
      case 'Paragraph':
      case 'Task':
        this.paragraph(node);
        return;
      case 'Blockquote':
        this.alert(node);
        return;
      case 'FencedCode':
      case 'CodeBlock': {
        const face = node.name === 'CodeBlock' ? 'markdown-pre-face' : 'markdown-code-face';
        reading.add(start, end, { kind: 'ground', face, extends: true });
        return;
      }
      case 'QuoteMark':
        reading.add(start, end, { kind: 'quote', face: this.alertFace ?? 'markdown-list-face' });
        return;
      case 'ListMark':
        // Parsers differ on a bullet with nothing after it, and a star may be about to open emphasis.
        if (end - start > 1 || !this.isFollowed(node)) reading.face(start, end, 'markdown-list-face');
        else reading.add(start, end, { kind: 'bullet' });
        return;
      case 'TaskMarker':
        if (this.isFollowed(node)) reading.add(start, end, { kind: 'box' });
        return;
      case 'Escape':
        reading.add(start, end, { kind: 'group' });
        reading.add(start, start + 1, { kind: 'mark' });
        return;
      case 'HardBreak':
        if (reading.text[start] === '\\') reading.add(start, start + 1, { kind: 'mark' });
        return;
      case 'Entity':
        this.entity(node);
        return;
      case 'Autolink':
      case 'BareUrl':
      case 'Email':
        this.address(node);
        return;
      case 'FootnoteReference': {
        const target = `#${reading.text.slice(start + 1, end - 1)}`;
        reading.add(start, end, { kind: 'group' });
        reading.add(start, end, { kind: 'link', target, face: 'markdown-footnote-marker-face' });
        reading.add(start + 1, start + 2, { kind: 'mark' });
        return;
      }
    }
  }

  private textOf({ from, to }: SyntaxNode): string {
    return this.reading.text.slice(from, to);
  }

  /** Whether anything stands after a node on its line. */
  private isFollowed({ to }: SyntaxNode): boolean {
    return /\S/.test(this.reading.text.slice(to, this.reading.spanOf(this.reading.lineAt(to)).end));
  }

  private emphasis(node: SyntaxNode, face: string): void {
    const [open, ...inner] = childrenOf(node);
    const close = inner.pop() ?? open;
    this.reading.enclose(spanOf(node), { start: open.to, end: close.from }, { kind: 'face', face });
    for (const child of inner) this.visit(child);
  }

  private entity(node: SyntaxNode): void {
    const written = this.textOf(node);
    const shown = decodeHTMLStrict(written);
    // A plain space stands in for a no-break one, which the display would mark.
    if (shown !== written && !UNSEEN.test(shown))
      this.reading.add(node.from, node.to, { kind: 'mark', shown: shown.replace(/\s/, ' ') });
  }

  private address(node: SyntaxNode): void {
    const margin = Number(node.name === 'Autolink');
    const content = { start: node.from + margin, end: node.to - margin };
    const written = this.reading.text.slice(content.start, content.end);
    if (written.includes('<')) return;
    const scheme = /^www\./i.test(written) ? 'https://' : written.includes(':') ? '' : 'mailto:';
    const link = { kind: 'link', target: scheme + written, face: 'markdown-plain-url-face' } as const;
    if (margin > 0) this.reading.enclose(spanOf(node), content, link);
    else if (this.linkDepth === 0) this.reading.add(content.start, content.end, link);
  }

  private link(node: SyntaxNode): void {
    const text = node.getChild('LinkText') ?? node;
    const [url, label] = [node.getChild('URL'), node.getChild('LinkLabel') ?? text];
    const target = url ? decodeTarget(this.textOf(url)) : (this.lookUp(keyOf(this.textOf(label))).at(0) ?? '');
    if (node.name === 'Image')
      this.reading.enclose(
        spanOf(node),
        spanOf(text),
        { kind: 'face', face: 'markup-image' },
        { kind: 'image', target },
      );
    // A link without text would vanish altogether, so it stays as written.
    else if (this.textOf(text).trim() !== '')
      this.reading.enclose(spanOf(node), spanOf(text), { kind: 'link', target, face: 'markdown-link-face' });
    this.linkDepth++;
    for (const child of childrenOf(node)) this.visit(child);
    this.linkDepth--;
  }

  private alert(quote: SyntaxNode): void {
    const paragraph = quote.parent?.name === 'Document' ? quote.firstChild?.nextSibling : undefined;
    const kind = paragraph?.name === 'Paragraph' ? ALERT.exec(this.textOf(paragraph))?.[1] : undefined;
    if (!paragraph || !kind) return;
    const face = (this.alertFace = `markdown-alert-${kind.toLowerCase()}-face`);
    const content = { start: paragraph.from + '[!'.length, end: paragraph.from + '[!'.length + kind.length };
    this.reading.enclose({ start: paragraph.from, end: content.end + 1 }, content, { kind: 'face', face });
  }

  private paragraph(node: SyntaxNode): void {
    const { reading } = this;
    if (node.parent?.name === 'Document') return;
    let quote = node.parent;
    while (quote && quote.name !== 'Blockquote') quote = quote.parent;
    const [first, last] = [reading.lineAt(node.from), reading.lineAt(node.to)];
    for (let line = first; line <= last; line++) {
      const { start, end } = reading.spanOf(line);
      const text =
        line === first
          ? node.from + (node.name === 'Task' ? '[ ] '.length : 0)
          : start + reading.lines[line].text.search(/[^\s>]|$/);
      reading.add(text, end, { kind: 'hang' });
      if (quote && !this.alertFace) reading.add(text, end, { kind: 'ground', face: 'markdown-blockquote-face' });
    }
  }

  private table(table: SyntaxNode): void {
    const { reading } = this;
    const indentOf = ({ from }: SyntaxNode): number =>
      reading.text.slice(reading.spanOf(reading.lineAt(from)).start, from).replaceAll('\t', '    ').length;
    const rows = childrenOf(table).filter(({ name }) => name !== 'QuoteMark');
    // The library takes indented code after a table for more of its rows.
    const code = rows.findIndex((row, index) => index > 1 && indentOf(row) >= indentOf(rows[0]) + 4);
    if (code >= 0) rows.length = code;
    for (const child of [...table.getChildren('QuoteMark'), ...rows]) this.visit(child);
    // A rule that does not reach into the list or quotation of the line above it is only more text.
    if (table.parent?.name !== 'Document' && indentOf(rows[1]) < indentOf(rows[0])) return;
    const alignments = (this.textOf(rows[1]).match(/:?-+:?/g) ?? []).map(alignmentOf);
    for (const row of rows) {
      const isRule = row === rows[1];
      const bars = isRule
        ? Array.from(this.textOf(row).matchAll(/\|/g), ({ index }) => index)
        : row.getChildren('TableDelimiter').map(({ from }) => from - row.from);
      this.reading.add(row.from, row.to, { kind: 'row', bars, isRule, alignments });
    }
    for (const { from, to } of rows[0].getChildren('TableCell')) this.reading.face(from, to, 'markup-table-header');
  }
}
