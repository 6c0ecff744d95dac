// Filling changes only the gaps between words, so point and the marks stay with their words.

import type { Span } from '../../../../engine/values/properties';
import { escapeCharacters } from '../../../../rules/symbols';
import { widthOf } from '../../editing/indentation';
import { runAt } from '../../editing/language';
import { forwardLine, indentationEnd, skip, WHITESPACE } from '../characters';
import { type Draft, type EmacsCommand, Signal } from '../draft';
import { commentTokensAt, kindsIn } from '../syntax';

/** The signs that Emacs's Adaptive Fill mode takes for a prefix. */
const PREFIX = /^[-–!|#%;>*·•‣⁃◦ \t]*/;
const ENDS_SENTENCE = /[.?!…‽][\]"'”’)}»›]*$/;
/** The start of an item of a list, and of a tag in a documentation comment. */
const ITEM = /^[ \t]*(?:(?:[-+*]|\d+[.)]) +|(?=@\w))/;
/** A heading, fence, rule or table row, which would break if it were filled. */
const STANDS_ALONE = /^(?:\*+ |[ \t]*(?:#|\||```|~~~|:\w+:|([-=*_])\1\1+\s*$))/;
/** A line may break between two of these, and is joined there without a space. */
const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
const WORD = new RegExp(`[${UNSPACED}][、。，．！？）」』ー]*|[^ \\t${UNSPACED}]+`, 'gu');
const IS_UNSPACED = new RegExp(`[${UNSPACED}、。，]`, 'u');

/** How lines make paragraphs. */
interface Layout {
  /** The margin that each line has before its text, such as a comment's start. */
  readonly margin: RegExp;
  /** Whether the text has lists, headings and tables. */
  readonly isMarkup: boolean;
}

const lineText = ({ text }: Draft, line: number): string => text.slice(text.startOfLine(line), text.endOfLine(line));

function layoutAt(draft: Draft, line: number): Layout | undefined {
  const { isProse, languageId } = draft.mode;
  const { lineComment } = commentTokensAt(draft, draft.text.startOfLine(line));
  const content = lineText(draft, line);
  if (lineComment !== undefined) {
    // A longer run of the comment's last sign, as in `///`, makes another kind of comment.
    const last = escapeCharacters(lineComment.slice(-1));
    const opener = new RegExp(`^[ \\t]*(${escapeCharacters(lineComment)}${last}*!?)`, 'u').exec(content)?.[1];
    if (opener) return { margin: new RegExp(`^[ \\t]*${escapeCharacters(opener)}(?!${last})`, 'u'), isMarkup: true };
  }
  const isEmbedded = runAt(draft.state, draft.text.startOfLine(line)).languageId !== draft.state.language.id;
  if (isProse && !isEmbedded) return { margin: /^/, isMarkup: languageId !== 'plaintext' };
  const isInComment = kindsIn(draft)(indentationEnd(draft.text, draft.text.startOfLine(line))) === 'comment';
  return isInComment && /^\s*\*(?!\/)/.test(content) ? { margin: /^[ \t]*\*(?!\/)/, isMarkup: true } : undefined;
}

/** A line's text after its margin. It is undefined if the line belongs to no paragraph. */
function bodyOf(draft: Draft, line: number, { margin, isMarkup }: Layout): string | undefined {
  const content = line >= 0 && line < draft.text.lineCount ? lineText(draft, line) : '';
  const body = margin.test(content) ? content.replace(margin, '') : '';
  const isHeading = isMarkup && STANDS_ALONE.test(body) && (draft.mode.languageId === 'org' || !/^\* /.test(body));
  return /^[ \t]*$/.test(body) || isHeading ? undefined : body;
}

/** What the lines after the first start with: the second line's prefix if the first has its signs, or else a guess. */
function fillPrefix([first, second]: readonly string[], { isMarkup }: Layout, tabSize: number): string {
  const item = isMarkup ? ITEM.exec(first)?.[0] : undefined;
  const own = item ?? PREFIX.exec(first)?.[0] ?? '';
  const asSpaces = /^[ \t]*$/.test(own) ? own : ' '.repeat(widthOf(own, tabSize));
  if (isMarkup) {
    const [margin] = /^[ \t>]*/.exec(second ?? first) ?? [''];
    return item !== undefined && second === undefined ? asSpaces : margin;
  }
  if (second === undefined) return asSpaces;
  const next = PREFIX.exec(second)?.[0] ?? '';
  const signs = next.split(/[ \t]+/).map(escapeCharacters);
  if (new RegExp(signs.join('.*'), 'u').test(own)) return next;
  let shared = 0;
  while (shared < own.length && own[shared] === next[shared]) shared++;
  return own.slice(0, shared);
}

interface Word extends Span {
  readonly text: string;
}

function fillLines(draft: Draft, first: number, bodies: readonly string[], layout: Layout): void {
  const { text, mode, state } = draft;
  const { tabSize } = state.options;
  const marginOf = (index: number): string => layout.margin.exec(lineText(draft, first + index))?.[0] ?? '';
  const prefix = fillPrefix(bodies, layout, tabSize);
  const lead = marginOf(0) + prefix;
  const prefixPattern = new RegExp(
    `^[ \\t]*${prefix
      .trim()
      .split(/[ \t]+/)
      .map(escapeCharacters)
      .join('[ \\t]*')}`,
    'u',
  );
  const words = bodies.flatMap((body, index): Word[] => {
    const firstPrefix = layout.isMarkup ? (ITEM.exec(body) ?? /^[ \t>]*/.exec(body)) : PREFIX.exec(body);
    const skipped = (index === 0 ? firstPrefix : prefixPattern.exec(body))?.[0].length ?? 0;
    const offset = text.startOfLine(first + index) + marginOf(index).length + skipped;
    return Array.from(body.slice(skipped).matchAll(WORD), ({ 0: word, index: at }) => ({
      start: offset + at,
      end: offset + at + word.length,
      text: word,
    }));
  });
  if (words.length === 0) return;
  if (bodies.length > 1) draft.activate(undefined);

  const gaps = words.slice(1).map((word, index): string => {
    const before = words[index];
    const old = draft.read(before.end, word.start);
    const isJoined = old.includes('\n') && IS_UNSPACED.test(before.text) && IS_UNSPACED.test(word.text);
    if (old === '' || isJoined) return '';
    return old !== ' ' && ENDS_SENTENCE.test(before.text) && !(layout.isMarkup && old.includes('\n')) ? '  ' : ' ';
  });
  // A full stop with one space is taken for an abbreviation's, which would look like a sentence's at the end of a line.
  const canBreak = (index: number): boolean =>
    layout.isMarkup
      ? !/^(?:[-+*>]|#+|\d+[.)]|@\w+)$/.test(words[index + 1].text)
      : !(gaps[index] === ' ' && words[index].text.endsWith('.'));
  let column = widthOf(text.slice(text.startOfLine(first), words[0].end), tabSize);
  for (let index = 0; index < gaps.length;) {
    let [width, next] = [widthOf(words[index + 1].text, tabSize), index + 1];
    for (; next < gaps.length && !canBreak(next); next++) width += widthOf(gaps[next] + words[next + 1].text, tabSize);
    const breaks = canBreak(index) && column + gaps[index].length + width > mode.fillColumn;
    column = (breaks ? widthOf(lead, tabSize) : column + gaps[index].length) + width;
    if (breaks) gaps[index] = `\n${lead}`;
    index = next;
  }

  const growth = (): number => draft.text.length - text.length;
  for (const [index, gap] of gaps.entries()) {
    const [start, end] = [words[index].end + growth(), words[index + 1].start + growth()];
    if (draft.read(start, end) !== gap) draft.replace(start, end, gap);
  }
  draft.delete(words[words.length - 1].end + growth(), text.endOfLine(first + bodies.length - 1) + growth());
}

/** Fills the paragraph that holds a line, and gives its first line. It is undefined if there is none. */
function fillAround(draft: Draft, line: number, limits = { first: 0, last: Infinity }): number | undefined {
  const layout = layoutAt(draft, line);
  const bodyAt = (each: number): string | undefined =>
    layout && each >= limits.first && each <= limits.last ? bodyOf(draft, each, layout) : undefined;
  if (!layout || bodyAt(line) === undefined) return undefined;
  const startsItem = (each: number): boolean => layout.isMarkup && ITEM.test(bodyAt(each) ?? '');
  let first = line;
  while (!startsItem(first) && bodyAt(first - 1) !== undefined) first--;
  const bodies: string[] = [];
  for (let body; (body = bodyAt(first + bodies.length)) !== undefined; bodies.push(body))
    if (bodies.length > 0 && startsItem(first + bodies.length)) break;
  fillLines(draft, first, bodies, layout);
  return first;
}

/** Fills the paragraph at or after point, or each one in an active region. In code it fills only comments. */
export const fillParagraph: EmacsCommand = (draft) => {
  const { text, point } = draft;
  if (draft.isActive && draft.mark !== point) {
    const { start, end } = draft.region;
    const limits = { first: text.lineNumberAt(start), last: text.lineNumberAt(end - 1) };
    // Going upward keeps the numbers of the lines that are left, and what the grammar has said of them.
    while (limits.last >= limits.first) limits.last = (fillAround(draft, limits.last, limits) ?? limits.last) - 1;
    return;
  }
  const next = skip(text, forwardLine(text, point, 0), 1, WHITESPACE);
  if (fillAround(draft, text.lineNumberAt(next)) === undefined && !draft.mode.isProse)
    throw new Signal('In code, only comments on lines of their own are filled');
};
