// Turns one line of a buffer into elements. It walks from stop position to stop position, the places where an overlay,
// a text property or a token starts or ends, and merges faces once for each stretch between two of them.
//
// Invariant: the elements cover every offset of the line, in order, and those for hidden text are no exception. They
// depend only on the `LayoutContext`, and count offsets from the line's start, so a line stays right until it is damaged.
//
// Cost: one search of the overlays for each line, then O(log n) for each stop. Hidden and replaced text is skipped by
// searching, so the cost follows what shows and not what is hidden. A long line is cut into pieces of bounded length.

import type { OverlayArrow } from '../buffer/buffer';
import { CONCEALS } from '../buffer/categories';
import { pieceAround } from '../buffer/pieces';
import type { Face } from '../faces/face';
import { indicatorBitmap } from '../fringes/indicators';
import type { DisplaySpec } from '../values/properties';
import {
  concealedFrom,
  displayEnd,
  displayIdentity,
  nextDisplayChange,
  skipInvisible,
  specsAt,
  visibilityAt,
} from './concealment';
import type { LayoutContext } from './context';
import { ElementWriter } from './element-writer';
import type { Line, Origin, Place, Style } from './elements';
import { overlayStringsAt } from './overlay-strings';
import { isRightToLeftParagraph } from './paragraphs';
import { selectiveEnd, selectiveStart } from './selective';
import { type Stop, stopAt, StopCursor } from './stops';
import { replacesText } from './strings';
import { markTrailingWhitespace } from './trailing-whitespace';

/** How far into hidden text its first letter is looked for. */
const LETTER_REACH = 64;
/** Hidden newlines can join a whole file into one line. These two cut such a line into pieces. */
const MAX_ELEMENTS = 16_384;
const MAX_JOINED_LINES = 4096;

/** The start of the line, or of the piece of a long one, that `position` shows in or is hidden in. */
export function lineStartAt(context: LayoutContext, position: number): number {
  const { text } = context.buffer;
  for (let { start } = pieceAround(text, position), joined = 0; ; joined++) {
    const shown = text.charAt(start - 1) === '\n' ? selectiveStart(context, start) : start;
    const earlier = shown < start ? shown : start > 0 ? concealedFrom(context, start - 1) : undefined;
    if (earlier === undefined || joined === MAX_JOINED_LINES) return start;
    start = pieceAround(text, earlier).start;
  }
}

/** Lays out the line that starts at `start`. */
export function layOutLine(context: LayoutContext, start: number): Line {
  return new LineIterator(context, start).run();
}

class LineIterator {
  private readonly writer: ElementWriter;
  private position: number;
  private cursor: StopCursor;
  /** The end of the buffer's line that the stop cursor is in. */
  private lineEnd = 0;
  /** The face of the last text before the position, which an ellipsis takes. */
  private lastFace: Face | undefined;
  /** The text under a `minWidth` that has not ended yet. */
  private padded:
    | { readonly identity: unknown; readonly specs: readonly DisplaySpec[]; readonly first: number; style: Style }
    | undefined;
  private isDone = false;

  constructor(
    private readonly context: LayoutContext,
    private readonly start: number,
  ) {
    this.writer = new ElementWriter(context);
    this.position = start;
    this.cursor = this.cursorFrom(start);
  }

  run(): Line {
    this.arrows();
    while (!this.isDone && this.writer.elements.length < MAX_ELEMENTS) this.step();
    return {
      length: this.position - this.start,
      elements: this.writer.elements,
      rightToLeft: isRightToLeftParagraph(this.context, this.start),
    };
  }

  private step(): void {
    const { context } = this;
    const stop = this.moveTo(this.position);
    if (this.padded && this.padded.identity !== displayIdentity(stop)) this.endPadding();
    if (this.position >= context.buffer.length) {
      this.overlayStrings(stop);
      this.writer.add(this.place(this.position, 'buffer', this.styleAt(stop, [])), { kind: 'end' });
      this.markBlanks(this.position);
      this.isDone = true;
      return;
    }
    const specs = specsAt(stop);
    const replacement = specs.find(replacesText);
    if (replacement && this.isInsideReplaced(stop)) {
      this.restOfReplacedText(stop);
      return;
    }
    if (!replacement && visibilityAt(context, stop) !== 'visible') {
      this.invisibleText(stop);
      return;
    }
    this.overlayStrings(stop);
    const style = this.styleAt(stop, specs);
    if (specs.length > 0)
      this.padded ??= { identity: displayIdentity(stop), specs, first: this.writer.elements.length, style };
    if (replacement) this.replacedText(stop, style, replacement);
    else this.plainText(style);
    this.lastFace = style.face;
  }

  private invisibleText(stop: Stop): void {
    const { end, hasEllipsis } = skipInvisible(this.context, this.position);
    if (!stop.find('invisible')?.overlay) this.overlayStrings(stopAt(this.context, end));
    const style = this.styleAt(stop, []);
    // A line has the prefix of its first character, hidden or not. At the top, Emacs first skips what is hidden.
    const { linePrefix } = this.position === 0 ? this.styleAt(stopAt(this.context, end), []) : style;
    this.hide(end, { ...style, linePrefix }, 'invisible', this.firstLetter(end));
    if (hasEllipsis) this.writer.ellipsis(this.place(end, 'ellipsis', { ...style, face: this.precedingFace() }));
    this.position = end;
  }

  /** A replacement shows where its text starts. If that is itself hidden or replaced, it shows only from the start of a line. */
  private isInsideReplaced(stop: Stop): boolean {
    const { context, position } = this;
    if (context.buffer.text.lineStartAt(position) === position) return false;
    return displayIdentity(stopAt(context, position - 1, CONCEALS)) === displayIdentity(stop);
  }

  private restOfReplacedText(stop: Stop): void {
    const end = nextDisplayChange(this.context, stop);
    this.hide(end, this.styleAt(stop, []), 'display');
    this.position = end;
  }

  private replacedText(stop: Stop, style: Style, spec: DisplaySpec): void {
    const { context, position } = this;
    const end = displayEnd(context, stop);
    this.hide(end, style, 'display');
    const source = {
      place: this.place(end, 'display', style),
      position,
      owner: stop.find('display')?.owner,
      face: context.faces.extended(style.face),
    };
    this.writer.replacement(source, spec, context.buffer.text.slice(position, position + 2));
    this.position = end;
  }

  private plainText(style: Style): void {
    const { text } = this.context.buffer;
    const { lineEnd } = this;
    if (this.position >= lineEnd) {
      this.lineBreak(style);
      return;
    }
    const end = Math.min(this.cursor.nextPosition(), lineEnd);
    const place = this.place(end, 'buffer', style);
    const content = text.slice(this.position, end);
    const carriageReturn = this.context.variables.selectiveDisplay === true ? content.indexOf('\r') : -1;
    if (carriageReturn >= 0) {
      this.writer.text(place, content.slice(0, carriageReturn));
      this.position += carriageReturn;
      this.selectiveText(lineEnd, style);
      return;
    }
    this.writer.text(place, content);
    this.position = end;
    if (end === this.cursor.limit && end < lineEnd) this.finish();
  }

  private lineBreak(style: Style): void {
    const { text } = this.context.buffer;
    const hiddenEnd = selectiveEnd(this.context, this.position);
    if (hiddenEnd > this.position) {
      this.selectiveText(hiddenEnd, style);
      if (hiddenEnd === text.length) return;
    }
    this.endPadding();
    const end = text.nextLineStart(this.position);
    this.writer.text(this.place(end, 'buffer', style), text.slice(this.position, end));
    this.markBlanks(this.position);
    this.position = end;
    // A display table can show a newline as something else, and the line then goes on.
    this.isDone = this.writer.elements.at(-1)?.kind === 'newline';
  }

  private selectiveText(end: number, style: Style): void {
    this.hide(end, style, 'selective');
    if (this.context.variables.selectiveDisplayEllipses) this.writer.ellipsis(this.place(end, 'ellipsis', style));
    this.position = end;
  }

  private hide(end: number, style: Style, reason: 'invisible' | 'selective' | 'display', character?: string): void {
    const { text } = this.context.buffer;
    const newlines = end > this.lineEnd ? text.lineNumberAt(end) - text.lineNumberAt(this.position) : undefined;
    this.writer.add(this.place(end, 'buffer', style), { kind: 'hidden', reason, character, newlines });
  }

  /** Blanks are not marked while point is after them, as it is during typing. */
  private markBlanks(lineEnd: number): void {
    const { variables, point, faces } = this.context;
    if (!variables.showTrailingWhitespace || point === lineEnd) return;
    markTrailingWhitespace(this.writer.elements, faces.merge(faces.base, 'trailing-whitespace'));
  }

  private overlayStrings(stop: Stop): void {
    const { context, position } = this;
    for (const { overlay, origin, string } of overlayStringsAt(context, position, this.cursor.atBoundary())) {
      const [face, precedingFace] = [stop.textFace(), this.precedingFace()];
      const innerFace = position < context.buffer.length ? stop.face() : precedingFace;
      const property = (name: string): unknown =>
        name === 'linePrefix' || name === 'wrapPrefix' ? stop.get(name) : context.buffer.overlays.get(overlay, name);
      const place = { ...this.place(position, origin, { face, property }), string: this.writer.elements.length };
      this.writer.string({ place, position, owner: overlay.owner, face, innerFace, precedingFace }, string, true);
    }
  }

  private arrows(): void {
    const { buffer, faces, variables, bitmaps } = this.context;
    const isHere = ({ marker, window = this.context.window }: OverlayArrow): boolean =>
      window === this.context.window && buffer.markers.positionOf(marker) === this.start;
    const arrow = buffer.arrows.size > 0 ? [...buffer.arrows].findLast(isHere) : undefined;
    if (!arrow) return;
    const place = this.place(this.start, 'arrow', this.styleAt(stopAt(this.context, this.start), []));
    const string = new ElementWriter(this.context);
    string.string(
      { place, position: this.start, owner: arrow.marker.owner, face: faces.base },
      arrow.string ?? variables.overlayArrowString,
      false,
    );
    const bitmap = arrow.bitmap ?? indicatorBitmap(variables, 'overlay-arrow', 'left');
    const face = faces.merge(faces.merge(faces.base, 'fringe'), bitmap === null ? undefined : bitmaps.faceOf(bitmap));
    this.writer.add(place, { kind: 'arrow', bitmap, face, elements: string.elements });
  }

  /**
   * The first letter of some hidden text, which is needed because that text still affects the direction of its
   * neighbours.
   */
  private firstLetter(end: number): string | undefined {
    const { text, mayHaveRightToLeft } = this.context.buffer;
    return mayHaveRightToLeft
      ? /\p{L}|\d/u.exec(text.slice(this.position, Math.min(end, this.position + LETTER_REACH)))?.[0]
      : undefined;
  }

  private precedingFace(): Face {
    return this.lastFace ?? stopAt(this.context, this.position - 1).face();
  }

  private finish(): void {
    this.endPadding();
    this.isDone = true;
  }

  private endPadding(): void {
    if (this.padded)
      this.writer.pad(this.place(this.position, 'display', this.padded.style), this.padded.specs, this.padded.first);
    this.padded = undefined;
  }

  private styleAt(stop: Stop, specs: readonly DisplaySpec[]): Style {
    return this.writer.styleOf(stop.face(), stop.get, specs, {
      position: stop.position,
      owner: stop.find('helpEcho')?.owner,
    });
  }

  /** The place of an element that covers the text from the iterator's position to `end`. */
  private place(end: number, origin: Origin, style: Style): Place {
    const overBlank =
      origin === 'buffer'
        ? undefined
        : /[ \t]/.test(this.context.buffer.text.charAt(origin === 'ellipsis' ? end : this.position));
    return { start: this.position - this.start, end: end - this.start, origin, style, overBlank };
  }

  private moveTo(position: number): Stop {
    if (position >= this.cursor.limit) this.cursor = this.cursorFrom(position);
    return this.cursor.moveTo(position);
  }

  private cursorFrom(position: number): StopCursor {
    this.lineEnd = this.context.buffer.text.lineEndAt(position);
    return new StopCursor(this.context, position, pieceAround(this.context.buffer.text, position).end);
  }
}
