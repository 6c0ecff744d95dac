// Org as Emacs shows it with `org-hide-emphasis-markers`, line by line.

import { type Alignment, type Format, type LookUp, Reading, type Style } from '../format';
import { readInline } from './inline';
import { BLOCK_EDGE, DRAWER, endsBlock, ITEM, KEYWORD, scan, STARS } from './structure';

export const ORG_STYLE: Style = {
  mark: 'markup-mark',
  bullet: 'markup-bullet',
  box: 'org-checkbox',
  tick: 'X',
  table: 'org-table',
};

const VERBATIM_BLOCK = /^(?:src|example|export|comment)$/i;
const QUOTED_BLOCK = /^(?:quote|verse)$/i;
const DOCUMENT_INFO = /^(?:title|subtitle|author|email|date)$/i;
const ROW = /^[ \t]*\|/;
const PROPERTY = /^([ \t]*)(:\S+:)(?:[ \t]+|$)/;
const PLANNING = /^[ \t]*(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):/;
const TAGS = /(?<=[ \t]):[\p{L}\p{N}_@#%:]+:(?=[ \t]*$)/u;
const PRIORITY = /\[#(?:[A-Z]|\d{1,2})\]/;
const BOX = /^(\[@(?:start:)?\w+\][ \t]*)?\[[ X-]\](?: |$)/;

/** The lines that have one face all over, and no markup. */
const PLAIN_LINES: readonly (readonly [RegExp, string])[] = [
  [/^[ \t]*#(?: |$)/, 'font-lock-comment-face'],
  [/^[ \t]*#\+/, 'org-meta-line'],
  [/^[ \t]*:(?: |$)/, 'org-code'],
  [DRAWER, 'org-drawer'],
  [/^[ \t]*-{5,}[ \t]*$/, 'markup-mark'],
];

/** Whether each TODO keyword means that a task is done: those after the bar, or without a bar the last. */
function keywordsOf(sequences: readonly string[]): Map<string, boolean> {
  const keywords = new Map<string, boolean>();
  for (const sequence of sequences.length > 0 ? sequences : ['TODO DONE']) {
    const words = sequence.trim().split(/\s+/);
    const firstDone = words.includes('|') ? words.indexOf('|') : words.length - 1;
    for (const [index, word] of words.entries())
      if (word !== '|') keywords.set(word.replace(/\(.*\)$/, ''), index >= firstDone);
  }
  return keywords;
}

/** Org writes no alignment down, so it is read from the side on which a cell has been padded. */
function alignmentOf(cell: string): Alignment | undefined {
  if (!/^ {2,}\S/.test(cell)) return /\S {2,}$/.test(cell) ? 'left' : undefined;
  return cell.endsWith('  ') ? 'center' : 'right';
}

/** Reads one block. Each method that takes a line's number returns the number of the line after those that it has read. */
class OrgReader {
  /** The line at which the last quotation ends. One inside it gets no face of its own, which keeps reading linear. */
  private quotedUntil = 0;

  constructor(
    private readonly reading: Reading,
    private readonly lookUp: LookUp,
  ) {}

  read(): void {
    for (let line = 0; line < this.reading.lines.length;) line = this.readSpecial(line) ?? this.paragraph(line);
  }

  /** Reads what starts on a line, unless that is a paragraph or a list's item. */
  private readSpecial(line: number): number | undefined {
    const { text } = this.reading.lines[line];
    const { start, end } = this.reading.spanOf(line);
    if (ROW.test(text)) return this.table(line);
    if (BLOCK_EDGE.test(text)) return this.block(line);
    const face = PLAIN_LINES.find(([pattern]) => pattern.test(text))?.[1];
    if (STARS.test(text)) this.heading(text, start);
    else if (KEYWORD.test(text)) this.keyword(text, start);
    else if (face) this.reading.face(start, end, face);
    else if (PROPERTY.test(text)) this.property(text, start);
    else if (PLANNING.test(text)) this.planning(text, start);
    else if (text.trim() !== '') return undefined;
    return line + 1;
  }

  private inline(start: number, end: number): void {
    readInline(this.reading, start, end, this.lookUp);
  }

  private heading(text: string, start: number): void {
    const { reading } = this;
    let title = STARS.exec(text)?.[0].length ?? 0;
    const [word] = text.slice(title).split(/[ \t]/, 1);
    const isDone = keywordsOf(this.lookUp('todo')).get(word);
    if (isDone !== undefined) {
      reading.face(start + title, start + title + word.length, isDone ? 'org-done' : 'org-todo');
      title += word.length;
    }
    if (isDone) reading.face(start + title, start + text.length, 'org-headline-done');
    const [priority, tags] = [PRIORITY.exec(text), TAGS.exec(text)];
    if (priority) reading.face(start + priority.index, start + priority.index + priority[0].length, 'org-priority');
    if (tags) reading.face(start + tags.index, start + tags.index + tags[0].length, 'org-tag');
    this.inline(start + title, start + (tags?.index ?? text.length));
  }

  private keyword(text: string, start: number): void {
    const [, key = '', name = '', value = ''] = KEYWORD.exec(text) ?? [];
    const end = start + text.length;
    if (/^caption\b/i.test(name)) this.inline(end - value.length, end);
    if (!DOCUMENT_INFO.test(name)) {
      this.reading.add(start, end, { kind: 'ground', face: 'org-meta-line' });
      return;
    }
    this.reading.face(start, start + key.length, 'org-document-info-keyword');
    this.reading.face(end - value.length, end, /^title$/i.test(name) ? 'org-document-title' : 'org-document-info');
  }

  private property(text: string, start: number): void {
    const [whole = '', indent = '', key = ''] = PROPERTY.exec(text) ?? [];
    this.reading.face(start + indent.length, start + indent.length + key.length, 'org-special-keyword');
    this.reading.add(start + whole.length, start + text.length, { kind: 'ground', face: 'org-property-value' });
    this.inline(start + whole.length, start + text.length);
  }

  private planning(text: string, start: number): void {
    for (const { index, 0: word } of text.matchAll(/\b[A-Z]+:/g))
      this.reading.face(start + index, start + index + word.length, 'org-special-keyword');
    this.inline(start, start + text.length);
  }

  private block(first: number): number {
    const { reading } = this;
    const [, edge = '', name = '', language = ''] = BLOCK_EDGE.exec(reading.lines[first].text.toLowerCase()) ?? [];
    const ground = (from: number, to: number, face: string): void =>
      reading.add(reading.spanOf(from).start, reading.spanOf(to).end, { kind: 'ground', face, extends: true });
    ground(first, first, `org-block-${edge}-line`);
    const isQuoted = QUOTED_BLOCK.test(name) && first >= this.quotedUntil;
    if (edge === 'end' || !(isQuoted || VERBATIM_BLOCK.test(name))) return first + 1;

    // As in Emacs, a block that is left open lasts until the next heading.
    let last = first + 1;
    while (last < reading.lines.length && !endsBlock(reading.lines[last].text, name)) last++;
    if (last === first + 1) return last;
    if (isQuoted) {
      this.quotedUntil = last;
      ground(first + 1, last - 1, `org-${name}`);
      return first + 1;
    }
    ground(first + 1, last - 1, 'org-block');
    if (language && (name === 'src' || name === 'export'))
      reading.add(reading.spanOf(first + 1).start, reading.spanOf(last - 1).end, { kind: 'code', language });
    return last;
  }

  private table(first: number): number {
    const { reading } = this;
    const alignments: Alignment[] = [];
    let line = first;
    for (; line < reading.lines.length && ROW.test(reading.lines[line].text); line++) {
      const { end } = reading.spanOf(line);
      const row = reading.lines[line].text.trimStart();
      const start = end - row.length;
      const isRule = row.startsWith('|-');
      const bars = Array.from(row.matchAll(isRule ? /[|+]/g : /\|/g), ({ index }) => index);
      reading.add(start, start + row.trimEnd().length, { kind: 'row', bars, isRule, alignments });
      reading.add(start, end, { kind: 'ground', face: 'org-table' });
      for (const [column, bar] of isRule ? [] : bars.entries()) {
        const cell = row.slice(bar + 1, bars.at(column + 1));
        const alignment = alignmentOf(cell);
        // A centred cell that nearly fills its column is padded on one side only, so `center` is never overruled.
        if (alignment && alignments[column] !== 'center') alignments[column] = alignment;
        this.inline(start + bar + 1, start + bar + 1 + cell.length);
      }
    }
    return line;
  }

  /** Reads a paragraph, and with it the special line that ends it. */
  private paragraph(first: number): number {
    const { reading } = this;
    const start = this.item(first);
    let [line, next]: [number, number | undefined] = [first + 1, undefined];
    for (; line < reading.lines.length && !ITEM.test(reading.lines[line].text); line++) {
      next = this.readSpecial(line);
      if (next !== undefined) break;
      this.item(line);
    }
    this.inline(start, reading.spanOf(line - 1).end);
    return next ?? line;
  }

  /** Reads the indentation, bullet, box and term that a line may have, and returns where its text starts. */
  private item(line: number): number {
    const { reading } = this;
    const { text } = reading.lines[line];
    const { start, end } = reading.spanOf(line);
    const [marks = /^\s*/.exec(text)?.[0] ?? '', indent = '', bullet = ''] = ITEM.exec(text) ?? [];
    const [box = '', counter = ''] = (bullet && BOX.exec(text.slice(marks.length))) || [];
    const [mark, body] = [start + indent.length, start + marks.length + box.length];
    if (bullet.length === 1) reading.add(mark, mark + 1, { kind: 'bullet' });
    else reading.face(mark, mark + bullet.length, ORG_STYLE.bullet);
    const opening = start + marks.length + counter.length;
    if (box) reading.add(opening, opening + '[ ]'.length, { kind: 'box' });
    const term = bullet.length === 1 ? reading.text.slice(body, end).search(/(?<=[ \t]::)(?:[ \t]|$)/) : -1;
    if (term > 0) reading.add(body, body + term, { kind: 'ground', face: 'org-list-dt' });
    if (body > start) reading.add(body, end, { kind: 'hang' });
    return body;
  }
}

export const org = (lookUp: LookUp): Format => ({
  scan,
  read(text) {
    const reading = new Reading(text);
    new OrgReader(reading, lookUp).read();
    return reading.lines;
  },
});
