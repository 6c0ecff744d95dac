// Divides a buffer into blocks, such as paragraphs, tables and list items, which can each be read alone.
//
// A block is stale if it has been edited or never scanned. All blocks above the first stale one are right. Scanning
// starts at that one, and stops where it meets the start of a block that is not stale, so an edit costs its own block
// unless it opens or closes something. Drawing waits only for the text NEAR its lines; the rest is scanned between
// keys, and what it changes is redrawn.
//
// The blocks below the last change count their lines from the end of the buffer, so a new line renumbers none of them.

import type { Buffer, Disposable, Edit, Span } from '../../api/types';
import { bisect } from '../../engine/bisect';
import { MAX_LINE_LENGTH } from '../lines';
import type { BlockStart, Format } from './format';

/** A longer block is cut into pieces of this many characters, which show as written. */
const MAX_BLOCK_LENGTH = 40_000;
/** How many characters to each side of a line are scanned before it is drawn, at most. */
const NEAR = 30_000;
/** How many characters are scanned at once. */
const STEP = 16_000;
const STEPS_PER_TASK = 3;
/** Only its end tells front matter from a rule, so a file that may have some is scanned this far at once. */
const FRONT_MATTER_LENGTH = 8000;

export interface Block extends BlockStart {
  /** Its first line, which counts back from the end if negative. Read it with `firstOf`. It lasts until the next block. */
  line: number;
  /** Set while it is stale. With `end`, its text is unchanged, and only where it ends is in doubt. */
  stale?: 'text' | 'end' | undefined;
  /** Whether it is a piece of a block that is too long. */
  readonly isPiece?: boolean;
  /** After a piece, the first line of the long block, which tells the scanner what it may be in the middle of. */
  readonly opening?: string | undefined;
}

export interface BlockNeeds {
  /** Called when blocks have taken the place of others. `span` is the text to redraw. */
  replaced(span: Span, removed: readonly Block[], added: readonly Block[]): void;
  /** Called whenever the last stale block has been scanned. */
  settled(): void;
}

export class Blocks implements Disposable {
  readonly all: Block[] = [{ line: 0, stale: 'text' }];
  private staleCount = 1;
  /** No block before this index is stale. */
  private frontier = 0;
  /** The blocks from this index on count from the end. */
  private gap = 1;
  private lineCount: number;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly subscription: Disposable;

  constructor(
    private readonly buffer: Buffer,
    private readonly format: Format,
    private readonly needs: BlockNeeds,
  ) {
    this.lineCount = buffer.lineCount;
    this.subscription = buffer.onDidChangeText((edit) => this.follow(edit));
    this.scanLater();
  }

  get isSettled(): boolean {
    return this.staleCount === 0;
  }

  /** The number of a block's first line. */
  firstOf({ line }: Block): number {
    return line < 0 ? this.lineCount + line : line;
  }

  indexAt(line: number): number {
    return bisect(this.all, (block) => this.firstOf(block) > line) - 1;
  }

  /** The number of the line after a block. */
  endOf(index: number): number {
    return index + 1 < this.all.length ? this.firstOf(this.all[index + 1]) : this.lineCount;
  }

  /** A block's lines, with `\n` between them. */
  textOf(index: number): string {
    return this.textBetween(this.firstOf(this.all[index]), this.endOf(index) - 1);
  }

  /** Scans what is stale near a position, for drawing. */
  scanNear(position: number): void {
    const distance = (): number => Math.abs(this.startOf(this.firstOf(this.all[this.firstStale()])) - position);
    while (!this.isSettled && distance() < NEAR) this.step();
  }

  /** Scans all that is stale, for commands, which cannot act on a guess. */
  scanAll(): void {
    while (!this.isSettled) this.step();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscription.dispose();
  }

  private scanLater(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      for (let count = 0; count < STEPS_PER_TASK && !this.isSettled; count++) this.step();
      if (!this.isSettled) this.scanLater();
    });
  }

  private follow({ start, newEnd }: Edit): void {
    const { buffer, all } = this;
    const growth = buffer.lineCount - this.lineCount;
    const first = buffer.lineAt(start).number;
    const [from, to] = [this.indexAt(first), this.indexAt(buffer.lineAt(newEnd).number - growth) + 1];
    this.moveGap(to);
    this.lineCount = buffer.lineCount;
    // The old heading and facts stay until the scan, which tells by them whether anything else must be redrawn.
    this.replace(from, [{ ...all[from], stale: 'text' }], this.endOf(to - 1));

    // Where a block starts can depend on its first two lines, so an edit there may move the end of the one above.
    for (let index = this.indexAt(Math.max(0, first - 2)); index < from; index++) this.doubt(index);
    if (start < FRONT_MATTER_LENGTH && this.mayHaveFrontMatter()) this.doubt(0);
    this.scanLater();
  }

  private moveGap(index: number): void {
    for (; this.gap < index; this.gap++) this.all[this.gap].line += this.lineCount;
    for (; this.gap > index; this.gap--) this.all[this.gap - 1].line -= this.lineCount;
  }

  private doubt(index: number): void {
    if (this.all[index].stale) return;
    this.all[index].stale = 'end';
    this.staleCount++;
    this.frontier = Math.min(this.frontier, index);
  }

  private firstStale(): number {
    while (!this.all[this.frontier].stale) this.frontier++;
    return this.frontier;
  }

  /** Scans the first stale block, and perhaps more. */
  private step(): void {
    const from = this.firstStale();
    this.moveGap(from + 1);
    const block = this.all[from];
    // Two lines of the next block are enough to see that an edit has changed nothing further down.
    const likely = this.startOf(this.endOf(from) + 2) - this.startOf(block.line);
    const least = from === 0 && this.mayHaveFrontMatter() ? FRONT_MATTER_LENGTH : 1;
    let found: Block[] = [];
    for (let length = Math.max(least, Math.min(likely, STEP)); found.length < 2; length *= 4)
      found = this.scan(block, Math.min(length, MAX_BLOCK_LENGTH));

    if (block.stale === 'end' && found[1].line === this.endOf(from) && this.isKnown(found[1], true)) {
      block.stale = undefined;
      this.staleCount--;
    } else {
      const met = found.findIndex((each, index) => index > 0 && this.isKnown(each, false));
      const { line: first } = found[met < 0 ? found.length - 1 : met];
      // The end of the last block found has not been seen, so the next step starts with that block.
      if (met < 0) found[found.length - 1].stale = 'text';
      const to = bisect(this.all, (old) => this.firstOf(old) >= first + Number(met < 0));
      this.moveGap(to);
      this.replace(from, met < 0 ? found : found.slice(0, met), first);
    }
    if (this.isSettled) this.needs.settled();
  }

  /** Whether a block that a scan has found starts as one that is there already, or is the end of the buffer. */
  private isKnown({ line: first, opening }: Block, mayBeStale: boolean): boolean {
    const old = this.all[this.indexAt(first)];
    return (
      first === this.lineCount || (this.firstOf(old) === first && old.opening === opening && (mayBeStale || !old.stale))
    );
  }

  /** The blocks that start within about `length` characters. The end of the buffer counts as one more. */
  private scan({ line: first, opening }: Block, length: number): Block[] {
    const { buffer } = this;
    const last = buffer.lineAt(Math.min(this.startOf(first) + length, buffer.length)).number;
    const text = this.textBetween(first, last);
    const [input, base] = opening === undefined ? [text, first] : [`${opening}\n${text}`, first - 1];
    const found = this.format
      .scan(input, first === 0)
      .map((start): Block => ({ ...start, line: base + start.line }))
      .filter((block) => block.line >= first);
    const goesOn = found.at(0)?.line !== first;
    const piece = { line: first, isPiece: true, opening };
    if (goesOn) found.unshift(piece);
    else found[0] = { ...found[0], opening };

    if (last + 1 === this.lineCount) return [...found, { line: this.lineCount }];
    if (found.length > 1 || length < MAX_BLOCK_LENGTH) return found;
    return [piece, { line: last + 1, opening: goesOn ? opening : this.textBetween(first, first) }];
  }

  /** Replaces the blocks from an index up to the gap. Redrawing stops at the line `until`. */
  private replace(from: number, added: readonly Block[], until: number): void {
    const removed = this.all.splice(from, this.gap - from, ...added);
    this.gap = from + added.length;
    const countStale = (blocks: readonly Block[]): number => blocks.filter(({ stale }) => stale).length;
    this.staleCount += countStale(added) - countStale(removed);
    this.frontier = Math.min(this.frontier, from);
    this.needs.replaced({ start: this.startOf(added[0].line), end: this.startOf(until) }, removed, added);
  }

  private mayHaveFrontMatter(): boolean {
    return this.buffer.getText(0, 3) === '---';
  }

  private startOf(line: number): number {
    return line < this.lineCount ? this.buffer.line(line).start : this.buffer.length;
  }

  /** Of a last line that is too long to read, only the two ends are taken, which is where it opens and closes things. */
  private textBetween(first: number, last: number): string {
    const { buffer } = this;
    const { start, end } = buffer.line(last);
    const cut = Math.min(end, start + MAX_LINE_LENGTH);
    const text = buffer.getText(this.startOf(first), cut) + buffer.getText(Math.max(cut, end - 100), end);
    return text.replaceAll('\r\n', '\n');
  }
}
