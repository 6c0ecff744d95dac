// The inline markup that @lezer/markdown does not know, or knows too loosely to hide anything by. It takes any brackets
// for a link, whether or not their label is defined, and ends a bare URL at a query or a host without a dot.

import { InlineContext, type InlineParser, type MarkdownConfig } from '@lezer/markdown';
import { remember } from '../../../engine/remember';
import { MAX_LINE_LENGTH } from '../../lines';
import { isTangled, type LookUp } from '../format';

const MARKS = /[*_~`<[\]$]/g;

/** As in Pandoc, the dollars hug their formula and no digit follows, so that two prices are not math. */
const MATH = /\$\$[^]+?\$\$|\$`[^`]+`\$|\$(?![\s$])(?:\\[^]|[^\\$`])+?(?<!\s)\$(?!\d)/y;
const BARE_URL = /(?<![a-z\d])(?:https?:\/\/|www\.)[\p{L}\p{N}](?:(?!\][([\s]|\]$)[^\s<])*/iuy;
const EMAIL = /(?<![\w.+/-])[a-z\d][\w.+-]{0,99}@[\w-]+(?:\.[\w-]*[a-z\d])+(?![\w-])/iy;
const URL_TRAIL = /(?:[?!.,:;*_~'"\]]|&[a-z]+;)$/i;
/** Only a run of exactly two tildes strikes text through. */
const TILDES = /~{3,}/y;
const FOOTNOTE = /\[(\^[^\s[\]]{1,999})\]/y;
const LABEL = /\[((?:\\[^]|[^\\[\]]){0,999})\]/y;
const BRACKETED_TARGET = /<(?:\\.|[^\\<>\n])*>/y;
const TITLE_AND_END = /(?:[ \t\n]+(?:"(?:\\[^]|[^\\"])*"|'(?:\\[^]|[^\\'])*'|\((?:\\[^]|[^\\()])*\)))?[ \t\n]*\)/y;

/** The key of the fact that defines a label. Labels match whatever their case and blanks. */
export const keyOf = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase().toUpperCase();

function matchAt(pattern: RegExp, context: InlineContext, position: number): RegExpExecArray | null {
  pattern.lastIndex = position - context.offset;
  return pattern.exec(context.text);
}

/** A parser that makes an element of whatever `find` gives at one of some first characters. */
function simple(
  name: string,
  first: RegExp,
  find: (context: InlineContext, position: number) => string | undefined,
): InlineParser {
  return {
    name,
    before: 'Escape',
    parse(context, next, start) {
      const found = first.test(String.fromCharCode(next)) ? find(context, start) : undefined;
      return found ? context.addElement(context.elt(name, start, start + found.length)) : -1;
    },
  };
}

/** Has a paragraph show as written if it fails a test. */
export const onlyIf = (test: (paragraph: string) => boolean): InlineParser => ({
  name: 'Plain',
  before: 'Escape',
  parse: (context, _, position) => (position === context.offset && !test(context.text) ? context.end : -1),
});

/** Drops the punctuation that belongs to the sentence around a URL. */
function trimUrl(url: string): string {
  let unopened = url.split(')').length - url.split('(').length;
  for (let end = url.length; ;) {
    const trail = URL_TRAIL.exec(url.slice(Math.max(0, end - 32), end))?.[0];
    if (trail) end -= trail.length;
    else if (url[end - 1] === ')' && unopened-- > 0) end--;
    else return url.slice(0, end);
  }
}

/** Where the target that starts at a position ends. One outside angle brackets must balance its parentheses. */
function endOfTarget(context: InlineContext, start: number): number | undefined {
  if (context.slice(start, start + 1) === '<') {
    const found = matchAt(BRACKETED_TARGET, context, start);
    return found ? start + found[0].length : undefined;
  }
  let [end, depth] = [start, 0];
  for (; context.char(end) > 32; end++) {
    const char = context.slice(end, end + 1);
    if (char === ')' && depth === 0) break;
    if (char === '\\' && context.char(end + 1) > 32) end++;
    else depth += Number(char === '(') - Number(char === ')');
  }
  return depth === 0 ? end : undefined;
}

/** What follows the text of a link: where it ends, and the stretch that is its target or label. */
interface Tail {
  readonly end: number;
  readonly part: readonly [name: 'URL' | 'LinkLabel', start: number, end: number];
}

function inlineTail(context: InlineContext, after: number): Tail | undefined {
  if (context.slice(after, after + 1) !== '(') return undefined;
  const start = context.skipSpace(after + 1);
  const end = endOfTarget(context, start);
  const rest = end !== undefined && matchAt(TITLE_AND_END, context, end);
  return rest ? { end: end + rest[0].length, part: ['URL', start, end] } : undefined;
}

function referenceTail(context: InlineContext, open: number, after: number, lookUp: LookUp): Tail | undefined {
  const second = matchAt(LABEL, context, after);
  // Parsers differ on a label before a bracket that is never closed.
  if (!second && context.slice(after, after + 1) === '[') return undefined;
  const label = second?.[1] ? second : matchAt(LABEL, context, open);
  if (!label || (label !== second && open + label[0].length !== after)) return undefined;
  if (label[1].startsWith('^') || lookUp(keyOf(label[1])).length === 0) return undefined;
  const start = context.offset + label.index + 1;
  return { end: after + (second?.[0].length ?? 0), part: ['LinkLabel', start, start + label[1].length] };
}

interface Opener {
  readonly start: number;
  readonly isImage: boolean;
  /** Its index among the delimiters and elements of the paragraph. */
  readonly index: number;
  /** A link cannot hold another, so finding one spends the brackets around it. */
  isSpent: boolean;
}

function linkParsers(lookUp: LookUp): InlineParser[] {
  const openers = new WeakMap<InlineContext, Opener[]>();
  const opening = (name: string, mark: string): InlineParser => ({
    name,
    parse(context, next, start) {
      if (next !== mark.charCodeAt(0) || context.slice(start, start + mark.length) !== mark) return -1;
      const end = context.addDelimiter(InlineContext.linkStart, start, start + mark.length, true, false);
      const index = context.findOpeningDelimiter(InlineContext.linkStart) ?? 0;
      remember(openers, context, () => []).push({ start, isImage: name === 'Image', index, isSpent: false });
      return end;
    },
  });
  const closing: InlineParser = {
    name: 'LinkEnd',
    parse(context, next, close) {
      const opener = next === ']'.charCodeAt(0) ? openers.get(context)?.pop() : undefined;
      if (!opener || opener.isSpent) return -1;
      const { start, isImage, index } = opener;
      const open = start + Number(isImage);
      const tail = inlineTail(context, close + 1) ?? referenceTail(context, open, close + 1, lookUp);
      if (!tail) return -1;
      if (!isImage) for (const outer of openers.get(context) ?? []) outer.isSpent = !outer.isImage;
      const text = context.elt('LinkText', open + 1, close, context.takeContent(index));
      return context.addElement(
        context.elt(isImage ? 'Image' : 'Link', start, tail.end, [text, context.elt(...tail.part)]),
      );
    },
  };
  return [opening('Link', '['), opening('Image', '!['), closing];
}

export function inlineSyntax(lookUp: LookUp): MarkdownConfig {
  const isInBrackets = (context: InlineContext, position: number): boolean =>
    context.hasOpenLink && /\[[^\]]*$/.test(context.slice(Math.max(context.offset, position - 200), position));
  return {
    defineNodes: ['Math', 'BareUrl', 'Email', 'Tildes', 'FootnoteReference', 'LinkText'],
    parseInline: [
      onlyIf((paragraph) => paragraph.length <= MAX_LINE_LENGTH && !isTangled(paragraph, MARKS)),
      simple('Math', /\$/, (context, start) => matchAt(MATH, context, start)?.[0]),
      simple('BareUrl', /[hw]/i, (context, start) => {
        const found = matchAt(BARE_URL, context, start)?.[0];
        return found && trimUrl(isInBrackets(context, start) ? found.split(']')[0] : found);
      }),
      simple('Email', /[a-z\d]/i, (context, start) => matchAt(EMAIL, context, start)?.[0]),
      simple('Tildes', /~/, (context, start) => matchAt(TILDES, context, start)?.[0]),
      simple('FootnoteReference', /\[/, (context, start) => {
        const found = matchAt(FOOTNOTE, context, start);
        return found && lookUp(keyOf(found[1])).length > 0 ? found[0] : undefined;
      }),
      ...linkParsers(lookUp),
    ],
  };
}
