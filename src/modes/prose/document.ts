// A buffer read as Org, or else as Markdown. The outline and markup modes of a buffer share one reading.

import type { Buffer, Disposable, LineInfo, Span } from '../../api/types';
import { remember } from '../../engine/remember';
import { MAX_LINE_LENGTH } from '../lines';
import { languageOf } from '../mode';
import { type Block, Blocks } from './blocks';
import type { Enclosure, Format, Heading, ReadLine } from './format';
import { markdown } from './markdown';
import { org } from './org';
import { startupWord } from './org/structure';

/** How many blocks' readings are kept, which is a good deal more than a screen shows. */
const MAX_READINGS = 500;

/** The first and last line of a heading or an enclosure. */
export interface Placed {
  readonly line: LineInfo;
  readonly last: LineInfo;
}

/** A line among the others of its block. */
export interface LineInBlock {
  readonly lines: readonly ReadLine[];
  readonly index: number;
}

/** A mode that draws from a document. */
export interface Reader {
  /** Called for text that now reads differently, by default all. */
  redraw(span?: Span): void;
  /** Called whenever all of the text has been scanned. */
  settled?(): void;
}

const documents = new WeakMap<Buffer, ProseDocument>();

export class ProseDocument {
  readonly isOrg: boolean;
  private readonly format: Format;
  private readonly blocks: Blocks;
  private readonly readers = new Set<Reader>();
  private readonly readings = new Map<Block, readonly ReadLine[]>();
  private readonly blocksWithFact = new Map<string, Set<Block>>();
  /** What `lookUp` has answered since all was last redrawn. */
  private readonly answers = new Map<string, readonly string[]>();
  private drawsLevels = false;

  /** @param buffer The handle that the buffer's modes share. */
  static of(buffer: Buffer): ProseDocument {
    return remember(documents, buffer, () => new ProseDocument(buffer));
  }

  private constructor(private readonly buffer: Buffer) {
    this.isOrg = languageOf(buffer) === 'org';
    this.format = (this.isOrg ? org : markdown)((key) => this.lookUp(key));
    this.blocks = new Blocks(buffer, this.format, {
      replaced: (span, removed, added) => this.follow(span, removed, added),
      settled: () => this.readers.forEach((reader) => reader.settled?.()),
    });
  }

  /** The document goes with its last reader. */
  addReader(reader: Reader): Disposable {
    this.readers.add(reader);
    return {
      dispose: () => {
        if (!this.readers.delete(reader) || this.readers.size > 0) return;
        this.blocks.dispose();
        documents.delete(this.buffer);
      },
    };
  }

  /** Scans the text near a position, and says whether all the text has now been scanned. */
  scanNear(position: number): boolean {
    this.blocks.scanNear(position);
    return this.blocks.isSettled;
  }

  /** Whether the scan has reached a line. If not, the line is redrawn when it does. */
  knows(line: LineInfo): boolean {
    return this.blockAt(line).stale !== 'text';
  }

  /** Undefined for a line that must show as written. */
  read(line: LineInfo): LineInBlock | undefined {
    const index = this.blocks.indexAt(line.number);
    const block = this.blocks.all[index];
    if (block.stale === 'text' || block.isPiece || line.end - line.start > MAX_LINE_LENGTH) return undefined;
    if (this.readings.size > MAX_READINGS) this.readings.clear();
    const lines = remember(this.readings, block, () => this.format.read(this.blocks.textOf(index), index === 0));
    return { lines, index: line.number - this.blocks.firstOf(block) };
  }

  /** The heading of which a line is a part. */
  headingAt(line: LineInfo): (Heading & Placed) | undefined {
    const block = this.blockAt(line);
    const heading = block.stale === 'text' ? undefined : block.heading && this.place(block, block.heading);
    return heading && line.number <= heading.last.number ? heading : undefined;
  }

  /** The drawer or block that a line opens. */
  enclosureAt(line: LineInfo): (Enclosure & Placed) | undefined {
    const block = this.blockAt(line);
    const isOpening = block.stale !== 'text' && line.number === this.blocks.firstOf(block);
    return isOpening ? block.enclosure && this.place(block, block.enclosure) : undefined;
  }

  /** The level of the last heading at or above a line, or 0. */
  levelAt({ number }: LineInfo): number {
    this.drawsLevels = true;
    const { all } = this.blocks;
    let index = this.blocks.indexAt(number);
    while (index > 0 && !all[index].heading) index--;
    return all[index].heading?.level ?? 0;
  }

  /** The headings from the block of a line on, or back from it. For commands, since it scans the whole buffer first. */
  *headingsFrom(line: number, step: 1 | -1 = 1): Generator<Heading & Placed, undefined> {
    this.blocks.scanAll();
    const { all } = this.blocks;
    for (let index = this.blocks.indexAt(line); index >= 0 && index < all.length; index += step) {
      const { heading } = all[index];
      if (heading) yield this.place(all[index], heading);
    }
  }

  /** For commands, as `headingsFrom` is. */
  enclosures(): (Enclosure & Placed)[] {
    this.blocks.scanAll();
    return this.blocks.all.flatMap((block) => (block.enclosure ? this.place(block, block.enclosure) : []));
  }

  /** Where the first block with a fact starts. For commands, as `headingsFrom` is. */
  positionOf(key: string): number | undefined {
    this.blocks.scanAll();
    const block = this.blocksWith(key).at(0);
    return block && this.buffer.line(this.blocks.firstOf(block)).start;
  }

  /** The values of the facts with a key, as far as the scan has come. If they change, everything is redrawn. */
  private lookUp(key: string): readonly string[] {
    return remember(this.answers, key, () => this.valuesOf(key));
  }

  /** Which of some words Org's `#+STARTUP:` lines give last. */
  startup(words: readonly string[]): string | undefined {
    return startupWord((key) => this.lookUp(key), words);
  }

  private blockAt({ number }: LineInfo): Block {
    return this.blocks.all[this.blocks.indexAt(number)];
  }

  private blocksWith(key: string): Block[] {
    return [...(this.blocksWithFact.get(key) ?? [])].sort((a, b) => this.blocks.firstOf(a) - this.blocks.firstOf(b));
  }

  private valuesOf(key: string): string[] {
    return this.blocksWith(key).flatMap(({ facts = [] }) =>
      facts.flatMap(([own, value]) => (own === key ? value : [])),
    );
  }

  private place<Part extends Heading | Enclosure>(block: Block, part: Part): Part & Placed {
    const first = this.blocks.firstOf(block);
    return { ...part, line: this.buffer.line(first), last: this.buffer.line(first + part.lineCount - 1) };
  }

  private follow(span: Span, removed: readonly Block[], added: readonly Block[]): void {
    const keys = new Set<string>();
    for (const block of removed) {
      this.readings.delete(block);
      for (const [key] of block.facts ?? []) {
        keys.add(key);
        const others = this.blocksWithFact.get(key);
        if (others?.delete(block) && others.size === 0) this.blocksWithFact.delete(key);
      }
    }
    for (const block of added) {
      for (const [key] of block.facts ?? []) {
        keys.add(key);
        remember(this.blocksWithFact, key, () => new Set<Block>()).add(block);
      }
    }

    const hasChanged = (key: string): boolean =>
      this.answers.has(key) && JSON.stringify(this.answers.get(key)) !== JSON.stringify(this.valuesOf(key));
    const levelsOf = (blocks: readonly Block[]): string => blocks.flatMap(({ heading }) => heading?.level ?? []).join();
    let changed: Span | undefined = span;
    if ([...keys].some(hasChanged)) {
      this.answers.clear();
      this.readings.clear();
      changed = undefined;
    } else if (this.drawsLevels && levelsOf(removed) !== levelsOf(added))
      changed = { ...span, end: this.buffer.length };
    for (const reader of this.readers) reader.redraw(changed);
  }
}
