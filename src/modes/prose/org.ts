// Org's blocks, lines and markup.

import { type Block, type Emphasis, type Heading, type Inline, type Lead, PROSE, type ProseSyntax } from './syntax';

const HEADING_MARKS = /^(\*+) +/;
const BLOCK_EDGE = /^[ \t]*#\+(begin|end)_(src|example|export|comment)\b/i;
/** Keywords, comments, drawers, fixed-width lines and rules. */
const KEYWORD = /^[ \t]*(?:#\+|#(?: |$)|:[\w-]*:?(?: |$)|-{5,}\s*$)/;
const PREFIX = /^(?<indent>[ \t]*)(?<item>(?:(?<bullet>[-+*])|\d{1,9}[.)])[ \t]+)?/;

const LINK = /\[\[(?<target>[^\][\n]+)\](?:\[(?<description>[^\][]+)\])?\]/;
/** A mark counts only at the edge of a word. The bound on its reach keeps the search linear. */
const EMPHASIS = /(?<=^|[\s\-({'"])(?<mark>[*/_+=~])(?!\k<mark>)\S(?:[^]{0,300}?\S)??\k<mark>(?=$|[\s\-.,;:!?'")}[])/;
const INLINE = new RegExp(`${LINK.source}|${EMPHASIS.source}`, 'g');
/** After `::` comes a line's number, or something to search for. */
const FILE_LINK = /^file:(?<path>.*?)(?:::(?:(?<line>\d+)|.*))?$/;
const IMAGE_FILE = /\.(?:png|jpe?g|gif|svg|webp|bmp|tiff?|x[bp]m|p[bgp]m)$/i;

const KINDS: Readonly<Record<string, Emphasis>> = {
  '*': 'bold',
  '/': 'italic',
  _: 'underline',
  '+': 'strike',
  '=': 'code',
  '~': 'code',
};

function blockAfter(block: Block, text: string): Block {
  // In Org a heading is a heading even in a block.
  if (HEADING_MARKS.test(text)) return PROSE;
  const [, edge = '', name = ''] = BLOCK_EDGE.exec(text.toLowerCase()) ?? [];
  if (block === PROSE) return edge === 'begin' ? name : PROSE;
  return edge === 'end' && name === block ? PROSE : block;
}

function headingOf(text: string): Heading | undefined {
  const marks = HEADING_MARKS.exec(text);
  return marks ? { level: marks[1].length, markLength: marks[0].length } : undefined;
}

function leadOf(text: string): Lead {
  const heading = headingOf(text);
  if (heading) return { kind: 'heading', length: heading.markLength };
  if (KEYWORD.test(text)) return { kind: 'keyword', length: 0 };
  const { indent = '', item = '', bullet = '' } = PREFIX.exec(text)?.groups ?? {};
  const length = indent.length + item.length;
  if (item) return { kind: 'item', length, ...(bullet && { bullet: indent.length }) };
  if (length === text.length) return { kind: 'blank', length };
  return { kind: text[length] === '|' ? 'row' : 'text', length };
}

/** Writes an Org link's target as Markdown would: a URL, a path, or `#` and a heading. */
function targetOf(link: string): string {
  const file = FILE_LINK.exec(link)?.groups;
  if (file) {
    const path = file.path.replace(/[%#?]/g, encodeURIComponent).replace(/^\/+/, 'file:///');
    return file.line ? `${path}#L${file.line}` : path;
  }
  if (/^[a-z][\w+.-]+:/i.test(link)) return link;
  return /^\.{0,2}\//.test(link) ? targetOf(`file:${link}`) : `#${link.replace(/^[*#]/, '')}`;
}

function inlinesOf(text: string, offset = 0): Inline[] {
  return [...text.matchAll(INLINE)].flatMap((match): Inline[] => {
    const { mark = '', target = '', description = '' } = match.groups ?? {};
    const start = offset + match.index;
    const end = start + match[0].length;
    if (mark) {
      const inner = KINDS[mark] === 'code' ? [] : inlinesOf(match[0].slice(1, -1), start + 1);
      return [{ kind: KINDS[mark], start, end, content: { start: start + 1, end: end - 1 } }, ...inner];
    }
    const kind = !description && IMAGE_FILE.test(target) ? 'image' : 'link';
    const content = { start: end - ']]'.length - (description || target).length, end: end - ']]'.length };
    return [{ kind, target: targetOf(target), start, end, content }, ...inlinesOf(description, content.start)];
  });
}

export const ORG: ProseSyntax = {
  blocks: { initial: PROSE, trigger: /#\+|^\*/gm, after: blockAfter },
  indentsCode: false,
  headingOf,
  leadOf,
  inlinesOf,
};
