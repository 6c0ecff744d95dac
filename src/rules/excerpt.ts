import { bisect } from '../engine/bisect';
import type { Span } from '../engine/values/properties';

/** No character below this code joins the one before it. */
const FIRST_MARK = 0x300;
/** How far to look for the ends of a character, in UTF-16 units. */
const MAX_CLUSTER = 32;
/** Holds at a position that may lie inside what a reader takes for one character. */
const MAY_JOIN = /(?<=\u200d)|[\p{M}\u200d\p{Emoji_Modifier}\p{Regional_Indicator}\u1160-\u11ff\u{e0020}-\u{e007f}]/uy;

export const LAST_BMP = 0xffff;
export const isSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdfff;

/** The part of a buffer that a search reads. */
export interface Searchable {
  readonly length: number;
  /** Changes with each edit. */
  readonly version: number;
  getText(start: number, end: number): string;
  lineAt(position: number): Span;
}

let segmenter: Intl.Segmenter | undefined;

/** The number of the sorted values that are below `bound`. */
const countBelow = (values: readonly number[], bound: number): number => bisect(values, (value) => value >= bound);

/** A part of a buffer as patterns see it: each CRLF is a newline. Positions count in `text`, offsets in the buffer. */
export class Excerpt {
  readonly text: string;
  /** Which of its ends are ends of the buffer. */
  readonly edges: { readonly start: boolean; readonly end: boolean };
  /** These two lists say where each carriage return that was left out lies, in the buffer and in `text`. */
  private readonly offsets: number[] = [];
  private readonly positions: number[] = [];

  constructor(
    buffer: Pick<Searchable, 'length' | 'getText'>,
    readonly span: Span,
  ) {
    this.edges = { start: span.start === 0, end: span.end === buffer.length };
    const raw = buffer.getText(span.start, span.end);
    for (let index = raw.indexOf('\r\n'); index >= 0; index = raw.indexOf('\r\n', index + 1)) {
      this.positions.push(index - this.offsets.length);
      this.offsets.push(span.start + index);
    }
    this.text = this.offsets.length > 0 ? raw.replaceAll('\r\n', '\n') : raw;
  }

  offsetOf(position: number): number {
    return this.span.start + position + countBelow(this.positions, position);
  }

  positionOf(offset: number): number {
    return offset - this.span.start - countBelow(this.offsets, offset);
  }

  /** The position, or if it lies inside a character, that end of the character. */
  snap(position: number, side: keyof Span): number {
    const { text } = this;
    if (!(text.charCodeAt(position) >= FIRST_MARK)) return position;
    const splitsPair = (text.codePointAt(position - 1) ?? 0) > LAST_BMP;
    const whole = splitsPair ? position + (side === 'start' ? -1 : 1) : position;
    MAY_JOIN.lastIndex = whole;
    if (!MAY_JOIN.test(text)) return whole;
    const from = Math.max(0, whole - MAX_CLUSTER);
    segmenter ??= new Intl.Segmenter();
    const cluster = segmenter.segment(text.slice(from, whole + MAX_CLUSTER)).containing(whole - from);
    if (!cluster || from + cluster.index === whole) return whole;
    return from + cluster.index + (side === 'start' ? 0 : cluster.segment.length);
  }
}
