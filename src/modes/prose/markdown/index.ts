// Markdown as GitHub reads it. @lezer/markdown does the parsing.

import type { SyntaxNode } from '@lezer/common';
import { parser, Strikethrough, TaskList } from '@lezer/markdown';
import { type BlockStart, type Fact, type Format, type Heading, type LookUp, Reading, type Style } from '../format';
import { BLOCK_SYNTAX, withoutFrontMatter } from './block-syntax';
import { inlineSyntax, keyOf, onlyIf } from './inline-syntax';
import { childrenOf, decodeTarget, Tokenizer } from './tokens';

export const MARKDOWN_STYLE: Style = {
  mark: 'markdown-markup-face',
  bullet: 'markdown-list-face',
  box: 'markdown-gfm-checkbox-face',
  tick: 'x',
  table: 'markdown-table-face',
};

const common = parser.configure([TaskList, Strikethrough, BLOCK_SYNTAX]);
const blocksOnly = common.configure({ parseInline: [onlyIf(() => false)] });

/** The text to parse, with the same offsets as the reading, and the length of the front matter that it leaves out. */
function prepare(text: string, isTop: boolean): { reading: Reading; body: string; matterLength: number } {
  // The library takes blanks after the last bar of a table's rule for text. Dropping them moves nothing in its line.
  const reading = new Reading(text.replace(/\|[ \t]+$/gm, '|'));
  const { body, length } = isTop ? withoutFrontMatter(reading.text) : { body: reading.text, length: 0 };
  // The library knows a declaration, such as `<!doctype`, only by a capital.
  return { reading, body: body.replace(/<![a-z]/g, '<!X'), matterLength: length };
}

function headingOf({ name, from, to }: SyntaxNode, reading: Reading): Heading | undefined {
  const [, kind, level] = /^(ATX|Setext)Heading(\d)$/.exec(name) ?? [];
  if (!kind) return undefined;
  const line = reading.lineAt(from);
  const markLength = kind === 'ATX' ? (/^\s*#+\s*/.exec(reading.lines[line].text)?.[0].length ?? 0) : 0;
  return { level: Number(level), markLength, lineCount: reading.lineAt(to) - line + 1 };
}

/** The definitions of links and footnotes in a block. */
function factsOf(node: SyntaxNode, text: string): Fact[] {
  const written = (part: SyntaxNode | null): string => (part ? text.slice(part.from, part.to) : '');
  if (node.name === 'FootnoteLabel') return [[keyOf(written(node).slice(1, -2)), '']];
  if (node.name === 'LinkReference')
    return [[keyOf(written(node.getChild('LinkLabel')).slice(1, -1)), decodeTarget(written(node.getChild('URL')))]];
  return node.type.is('BlockContext') ? childrenOf(node).flatMap((child) => factsOf(child, text)) : [];
}

function scan(text: string, isTop: boolean): BlockStart[] {
  const { reading, body } = prepare(text, isTop);
  // Each item of a list is a block of its own, since lists can be as long as their file.
  const nodes = childrenOf(blocksOnly.parse(body).topNode).flatMap((node) =>
    node.name.endsWith('List') ? childrenOf(node) : [node],
  );
  const starts = nodes.map((node): BlockStart => {
    const [heading, facts] = [headingOf(node, reading), factsOf(node, body)];
    return { line: reading.lineAt(node.from), ...(heading && { heading }), ...(facts.length > 0 && { facts }) };
  });
  return starts.at(0)?.line === 0 ? starts : [{ line: 0 }, ...starts];
}

export function markdown(lookUp: LookUp): Format {
  const whole = common.configure(inlineSyntax(lookUp));
  return {
    scan,
    read(text, isTop) {
      const { reading, body, matterLength } = prepare(text, isTop);
      if (matterLength > 0)
        reading.add(0, matterLength, { kind: 'ground', face: 'markdown-metadata-value-face', extends: true });
      new Tokenizer(reading, lookUp).visit(whole.parse(body).topNode);
      return reading.lines;
    },
  };
}
