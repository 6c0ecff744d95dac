import type { Buffer, Disposable, LineInfo, Span } from '../../api/types';
import { LineStates } from '../line-states';
import { textOf } from '../lines';
import { languageOf } from '../mode';
import { MARKDOWN } from './markdown';
import { ORG } from './org';
import { type Block, type Heading, PROSE, type ProseSyntax } from './syntax';

/** Whether a line is prose, code, or the edge of a block of code. */
export type Role = 'prose' | 'edge' | 'code';

export interface PlacedHeading extends Heading {
  readonly line: LineInfo;
  /** Its last line: the underline, if it has one. */
  readonly last: LineInfo;
}

/** A buffer read as Org, or else as Markdown. */
export class ProseDocument implements Disposable {
  readonly syntax: ProseSyntax;
  private readonly blocks: LineStates<Block>;

  /** @param redraw Called for text that may have gone into or out of a block. */
  constructor(
    readonly buffer: Buffer,
    redraw: (span: Span) => void,
  ) {
    this.syntax = languageOf(buffer) === 'org' ? ORG : MARKDOWN;
    this.blocks = new LineStates(buffer, this.syntax.blocks, redraw);
  }

  roleOf(line: LineInfo): Role {
    const before = this.blocks.at(line.start);
    const after = this.syntax.blocks.after(before, textOf(this.buffer, line), line.start);
    if (before !== after) return 'edge';
    return before === PROSE ? 'prose' : 'code';
  }

  headingAt(line: LineInfo): PlacedHeading | undefined {
    const { buffer, syntax } = this;
    const next = line.number + 1 < buffer.lineCount ? buffer.line(line.number + 1) : undefined;
    const text = textOf(buffer, line);
    const heading = syntax.headingOf(text, next ? textOf(buffer, next) : '');
    if (!heading || syntax.blocks.after(this.blocks.at(line.start), text, line.start) !== PROSE) return undefined;
    // The line that closes a block is no title, whatever follows it.
    if (heading.markLength === 0 && this.roleOf(line) !== 'prose') return undefined;
    return { ...heading, line, last: heading.markLength === 0 && next ? next : line };
  }

  /** The headings from a line on, or back from it. For commands: it may read the whole buffer. */
  *headingsFrom(number: number, step: 1 | -1 = 1): Generator<PlacedHeading, undefined> {
    for (let at = number; at >= 0 && at < this.buffer.lineCount; at += step) {
      const line = this.buffer.line(at);
      this.blocks.exactlyAt(line.start);
      const heading = this.headingAt(line);
      if (heading) yield heading;
    }
  }

  dispose(): void {
    this.blocks.dispose();
  }
}
