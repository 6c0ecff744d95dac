import { regionOf } from '../../editing/state';
import { BLANK, forwardLine, indentationEnd, isOnBlankLine, skip, WHITESPACE } from '../characters';
import { blanksBetween, columnOf, placeAt } from '../columns';
import { type Draft, type EmacsCommand, Signal } from '../draft';
import { withKill } from '../kill-ring';
import { commentTokensAt, kindsIn } from '../syntax';

/** Emacs's `comment-column`. */
const COMMENT_COLUMN = 32;

/** What starts a comment and what ends it, which for a line comment is nothing. */
type Delimiters = readonly [opener: string, closer: string];

function delimitersOf(draft: Draft): Delimiters {
  const { lineComment, blockComment } = commentTokensAt(draft, draft.point);
  const delimiters = lineComment === undefined ? blockComment : ([lineComment, ''] as const);
  if (!delimiters) throw new Signal('No comment syntax is defined');
  return delimiters;
}

/** Where a comment opens in the line that holds a position, if one does. */
function commentStartIn(draft: Draft, position: number, opener: string): number | undefined {
  const [start, kindAt] = [draft.text.lineStartAt(position), kindsIn(draft)];
  const line = draft.text.slice(start, draft.text.lineEndAt(position));
  for (let index = line.indexOf(opener); index >= 0; index = line.indexOf(opener, index + 1))
    if (line.slice(0, index).trim() === '' || kindAt(start + index) === 'comment') return start + index;
  return undefined;
}

/** A comment's start may have its last sign several times, as `///` has. */
const afterOpener = ({ text }: Draft, start: number, opener: string): number =>
  skip(text, start + opener.length, 1, { test: (char) => opener.endsWith(char) });

/** Comments the text of each line of a span, or uncomments it if all of it is commented. */
function toggleComments(draft: Draft, from: number, to: number): void {
  const [opener, closer] = delimitersOf(draft);
  const { text } = draft;
  const first = skip(text, from, 1, WHITESPACE);
  const [start, end] = [Math.max(from, text.lineStartAt(first)), skip(text, to, -1, WHITESPACE)];
  if (first >= end) return;
  const parts: { start: number; textStart: number; end: number }[] = [];
  for (let at = start; at < end; at = text.nextLineStart(at)) {
    const part = { start: at, textStart: skip(text, at, 1, BLANK), end: Math.min(text.lineEndAt(at), to) };
    if (part.textStart < part.end) parts.push(part);
  }
  const contents = parts.map((part) => text.slice(part.textStart, part.end).trimEnd());
  const isCommented = contents.every((content) => content.startsWith(opener) && content.endsWith(closer));
  const column = parts.reduce((least, part) => Math.min(least, columnOf(draft, part.textStart)), Infinity);
  // Code that follows the region in its line must stay out of a line comment.
  const endsInCode = skip(text, end, 1, BLANK) < text.lineEndAt(end);
  if (!isCommented && endsInCode && closer === '') draft.replace(to, to, '\n');

  for (const [index, part] of [...parts.entries()].reverse()) {
    const textEnd = part.textStart + contents[index].length;
    if (isCommented) {
      const inner = contents[index].slice(opener.length, contents[index].length - closer.length);
      const opened = closer === '' ? afterOpener(draft, part.textStart, opener) : part.textStart + opener.length;
      if (closer !== '') draft.delete(textEnd - closer.length - Number(/. $/.test(inner)), textEnd);
      draft.delete(part.textStart, opened + Number(text.charAt(opened) === ' '));
    } else {
      const at = Math.max(part.start, placeAt(draft, text.lineStartAt(part.start), column).position);
      if (closer !== '') draft.replace(textEnd, textEnd, ` ${closer}`);
      draft.replace(at, at, `${opener} `);
    }
  }
}

/** @param count Above one, it lengthens the comment's start, as for a heading. */
function insertComment(draft: Draft, [opener, closer]: Delimiters, count = 1): void {
  draft.insert(`${opener}${opener.slice(-1).repeat(Math.max(0, count - 1))} `);
  if (closer !== '') draft.replace(draft.point, draft.point, ` ${closer}`);
}

/** The column of the comment in the line before point's, or else zero. */
function commentColumnAbove(draft: Draft, opener: string): number {
  const lineStart = draft.text.lineStartAt(draft.point);
  return columnOf(draft, (lineStart > 0 ? commentStartIn(draft, lineStart - 1, opener) : undefined) ?? 0);
}

/** Aligns the comment that follows the line's code, with the one above if it can, or starts one, and goes to its text. */
function indentComment(draft: Draft): void {
  const delimiters = delimitersOf(draft);
  const [opener] = delimiters;
  const { text, point } = draft;
  const found = commentStartIn(draft, point, opener);
  const start = found ?? text.lineEndAt(point);
  const codeEnd = skip(text, start, -1, BLANK);
  draft.point = start;
  if (codeEnd > text.lineStartAt(point)) {
    const column = columnOf(draft, codeEnd);
    const width =
      found === undefined ? opener.length + 1 : columnOf(draft, text.lineEndAt(point)) - columnOf(draft, start);
    const most = draft.mode.fillColumn - width;
    const above = commentColumnAbove(draft, opener);
    const goal = above > column && above <= most ? above : Math.max(column + 1, Math.min(COMMENT_COLUMN, most));
    if (goal !== columnOf(draft, start)) {
      draft.delete(codeEnd, start);
      draft.insert(blanksBetween(draft, column, goal));
    }
  }
  if (found === undefined) {
    insertComment(draft, delimiters);
    return;
  }
  draft.point = skip(draft.text, afterOpener(draft, draft.point, opener), 1, BLANK);
}

function killComment(draft: Draft): void {
  const { text, point } = draft;
  const found = commentStartIn(draft, point, delimitersOf(draft)[0]);
  if (found === undefined) return;
  const [start, end] = [skip(text, found, -1, BLANK), text.lineEndAt(point)];
  draft.kills = withKill(draft.kills, { text: draft.read(start, end) });
  draft.delete(start, end);
}

export const commentDwim: EmacsCommand = (draft, count) => {
  const { text, point } = draft;
  if (draft.isActive && draft.mark !== point) {
    toggleComments(draft, draft.region.start, draft.region.end);
    return;
  }
  if (!isOnBlankLine(text, point)) {
    (draft.argument ? killComment : indentComment)(draft);
    return;
  }
  draft.point = text.lineEndAt(point);
  insertComment(draft, delimitersOf(draft), count);
};

/** Comments or uncomments the lines of the region, or else `count` lines, which it then passes. */
export const commentLine: EmacsCommand = (draft, count) => {
  const { text, point } = draft;
  const isOnRegion = draft.isActive && draft.mark !== point;
  const last = forwardLine(text, point, count - Math.sign(count));
  const { start, end } = isOnRegion ? draft.region : regionOf({ anchor: point, head: last });
  toggleComments(draft, text.lineStartAt(start), text.lineEndAt(end));
  if (!isOnRegion) draft.point = indentationEnd(draft.text, forwardLine(draft.text, draft.point, count));
};
