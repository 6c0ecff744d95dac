// Markdown's blocks and lines, after CommonMark.

import { markdownInlines } from './markdown-inline';
import { type Block, type Heading, type Lead, PROSE, type ProseSyntax } from './syntax';

const FRONT_MATTER: Block = '---';
const MATH: Block = '$$';

/** A fence may stand in a quotation or a list item. A backtick after its name makes it a code span instead. */
const FENCE = /^[ \t>]*(?<item>(?:[-+*]|\d+[.)]) +)?(?<fence>`{3,}(?=[^`]*$)|~{3,})(?<name>.*)/;
const HEADING_MARKS = /^ {0,3}(#{1,6})(?:[ \t]+|$)/;
const UNDERLINE = /^ {0,3}(?:(=+)|--+)[ \t]*$/;
const RULE = /^ {0,3}([-*_])(?:[ \t]*\1){2,}[ \t]*$/;
const DEFINITION = /^ {0,3}\[[^\]^]+\]: /;
const PREFIX = /^(?<quote>(?: {0,3}>)+)?(?<indent>[ \t]*)(?<item>(?:(?<bullet>[-+*])|\d{1,9}[.)])[ \t]+)?/;

function blockAfter(block: Block, text: string, start: number): Block {
  const bare = text.trim();
  if (block === FRONT_MATTER) return bare === '---' || bare === '...' ? PROSE : block;
  if (block === MATH) return bare.endsWith(MATH) ? PROSE : block;
  const { item = '', fence = '', name = '' } = FENCE.exec(text)?.groups ?? {};
  const isBare = item === '' && name.trim() === '';
  if (block !== PROSE) return isBare && fence.startsWith(block) ? PROSE : block;
  if (start === 0 && bare === '---') return FRONT_MATTER;
  return bare === MATH ? MATH : fence;
}

function leadOf(text: string): Lead {
  if (RULE.test(text) || UNDERLINE.test(text) || DEFINITION.test(text)) return { kind: 'keyword', length: 0 };
  const heading = HEADING_MARKS.exec(text);
  if (heading) return { kind: 'heading', length: heading[0].length };

  const { quote = '', indent = '', item = '', bullet = '' } = PREFIX.exec(text)?.groups ?? {};
  const length = quote.length + indent.length + item.length;
  const marks = { length, ...(quote && { quote: quote.length }), ...(bullet && { bullet: length - item.length }) };
  if (item) return { kind: 'item', ...marks };
  if (length === text.length) return { kind: 'blank', ...marks };
  return { kind: text[length] === '|' ? 'row' : 'text', ...marks };
}

function headingOf(text: string, next: string): Heading | undefined {
  const marks = HEADING_MARKS.exec(text);
  if (marks) return { level: marks[1].length, markLength: marks[0].length };
  const underline = UNDERLINE.exec(next);
  if (!underline) return undefined;
  const { kind, length } = leadOf(text);
  return kind === 'text' && length === 0 ? { level: underline[1] ? 1 : 2, markLength: 0 } : undefined;
}

export const MARKDOWN: ProseSyntax = {
  blocks: { initial: PROSE, trigger: /```|~~~|\$\$|---|\.\.\./g, after: blockAfter },
  indentsCode: true,
  headingOf,
  leadOf,
  inlinesOf: markdownInlines,
};
