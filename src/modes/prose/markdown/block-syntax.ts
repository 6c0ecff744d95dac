// The blocks that @lezer/markdown does not know, such as math and footnotes, and where it ends one otherwise than GitHub.

import {
  type BlockContext,
  type BlockParser,
  type Element,
  type Line,
  type MarkdownConfig,
  Table,
} from '@lezer/markdown';

/** Whatever lies in more lists and quotations than this shows as written. A list and its item count as two. */
const MAX_DEPTH = 64;
const FOOTNOTE_INDENT = 4;

/** A line of dashes that is never closed is a rule, and so is one with a blank line after it. */
const FRONT_MATTER = /^---[ \t]*\n(?![ \t]*\n)(?:.*\n)*?(?:---|\.\.\.)[ \t]*(?=\n|$)/;
const FOOTNOTE = /^\[\^[^\s[\]]{1,999}\]:/;
const ITEM = /^(?:[-+*]|\d{1,9}[.)])(?:[ \t]|$)/;
const OPENS_MATH = /^\$\$(?!.*\$\$)/;

const restOf = (line: Line): string => line.text.slice(line.pos);

/** Blanks out the front matter, which keeps all offsets, and says how long it was. */
export function withoutFrontMatter(text: string): { readonly body: string; readonly length: number } {
  const [matter = ''] = FRONT_MATTER.exec(text) ?? [];
  return { body: matter.replace(/[^\n]/g, ' ') + text.slice(matter.length), length: matter.length };
}

const tooDeep: BlockParser = {
  name: 'TooDeep',
  before: 'LinkReference',
  parse(context) {
    if (context.depth <= MAX_DEPTH) return false;
    context.nextLine();
    return true;
  },
};

/** Whether a line still lies in all the lists and quotations that are open. The library's typings leave `depth` out. */
const staysInside = (context: BlockContext, line: Line): boolean =>
  (line as Line & { readonly depth: number }).depth >= context.depth;

/** Only some items may interrupt a paragraph, but any may follow a paragraph of a list or quotation that has ended. */
const itemAfterContainer: BlockParser = {
  name: 'ItemAfterContainer',
  endLeaf: (context, line) => !staysInside(context, line) && ITEM.test(restOf(line)),
};

/** A table cannot start on a line that belongs to a paragraph in a list or quotation only by following it. */
const tables = (Table.parseBlock ?? []).map((table): BlockParser => ({
  ...table,
  endLeaf: (context, line, leaf) => staysInside(context, line) && table.endLeaf?.(context, line, leaf) === true,
}));

const math: BlockParser = {
  name: 'MathBlock',
  before: 'Blockquote',
  endLeaf: (_, line) => OPENS_MATH.test(restOf(line)),
  parse(context, line) {
    if (!OPENS_MATH.test(restOf(line))) return false;
    const start = context.lineStart + line.pos;
    const marks: Element[] = [];
    for (let isClosed = false; context.nextLine() && !isClosed && staysInside(context, line);) {
      marks.push(...line.markers);
      isClosed = line.text.includes('$$');
    }
    context.addElement(context.elt('MathBlock', start, context.prevLineEnd(), marks));
    return true;
  },
};

const footnote: BlockParser = {
  name: 'Footnote',
  before: 'Blockquote',
  endLeaf: (_, line) => FOOTNOTE.test(restOf(line)),
  parse(context, line) {
    const [label] = FOOTNOTE.exec(restOf(line)) ?? [];
    if (label === undefined) return false;
    const start = context.lineStart + line.pos;
    context.startComposite('Footnote', line.pos);
    context.addElement(context.elt('FootnoteLabel', start, start + label.length));
    line.moveBase(line.skipSpace(line.pos + label.length));
    return null;
  },
};

function continuesFootnote(_: BlockContext, line: Line): boolean {
  const isInside = line.next < 0 || line.indent >= line.baseIndent + FOOTNOTE_INDENT;
  if (isInside) line.moveBaseColumn(line.baseIndent + FOOTNOTE_INDENT);
  return isInside;
}

export const BLOCK_SYNTAX: MarkdownConfig = {
  defineNodes: [
    ...(Table.defineNodes ?? []),
    { name: 'MathBlock', block: true },
    { name: 'Footnote', block: true, composite: continuesFootnote },
    'FootnoteLabel',
  ],
  parseBlock: [...tables, tooDeep, itemAfterContainer, math, footnote],
};
