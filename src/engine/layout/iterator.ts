// Walks one line from stop position to stop position, the places where an overlay or a text property starts or ends.
// Hidden and replaced text is skipped by searching, so the cost follows what shows and not what is hidden.

import type { OverlayArrow } from '../buffer/buffer';
import { pieceAround } from '../buffer/pieces';
import type { Face } from '../faces/face';
import { indicatorBitmap } from '../fringes/indicators';
import type { DisplaySpec, Span } from '../values/properties';
import { concealedFrom, displayEnd, displayIdentity, skipInvisible, specsAt, visibilityAt } from './concealment';
import type { LayoutContext } from './context';
import { ElementWriter } from './element-writer';
import type { Line, Origin, Place, Style } from './elements';
import { overlayStringsAt } from './overlay-strings';
import { isRightToLeftParagraph } from './paragraphs';
import { selectiveEnd, selectiveStart } from './selective';
import { type Stop, stopAt, StopCursor } from './stops';
import { replacesText } from './strings';

/** The start of the line, or of the piece of a long one, that `position` shows in or is hidden in. */
export function lineStartAt(context: LayoutContext, position: number): number {
  const { text } = context.buffer;
  for (let { start } = pieceAround(text, position); ; ) {
    const shown = text.charAt(start - 1) === '\n' ? selectiveStart(context, start) : start;
    const earlier = shown < start ? shown : start > 0 ? concealedFrom(context, start - 1) : undefined;
    if (earlier === undefined) return start;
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
  /** The face of the last text before the position, which an ellipsis takes. */
  private lastFace: Face | undefined;
  /** The text under a `minWidth` that has not ended yet. */
  private padded: { readonly identity: unknown; readonly specs: readonly DisplaySpec[]; readonly first: number; style: Style } | undefined;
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
    while (!this.isDone) this.step();
    return { length: this.position - this.start, elements: this.writer.elements, rightToLeft: isRightToLeftParagraph(this.context, this.start) };
  }

  private step(): void {
    const { context } = this;
    const stop = this.moveTo(this.position);
    if (this.padded && this.padded.identity !== displayIdentity(stop)) this.endPadding();
    if (this.position >= context.buffer.length) {
      this.overlayStrings(stop);
      this.writer.add(this.place(this.position, 'buffer', this.styleAt(stop, [])), { kind: 'end' });
      this.isDone = true;
      return;
    }
    const specs = specsAt(stop);
    const replacement = specs.find(replacesText);
    if (!replacement && visibilityAt(context, stop) !== 'visible') {
      this.invisibleText(stop);
      return;
    }
    this.overlayStrings(stop);
    const style = this.styleAt(stop, specs);
    if (specs.length > 0) this.padded ??= { identity: displayIdentity(stop), specs, first: this.writer.elements.length, style };
    if (replacement) this.replacedText(stop, style, replacement);
    else this.plainText(style);
    this.lastFace = style.face;
  }

  private invisibleText(stop: Stop): void {
    const { end, hasEllipsis } = skipInvisible(this.context, this.position);
    if (!stop.find('invisible')?.overlay) this.overlayStrings(stop);
    const style = this.styleAt(stop, []);
    this.writer.add(this.place(end, 'buffer', style), { kind: 'hidden', reason: 'invisible' });
    if (hasEllipsis) this.writer.ellipsis(this.place(end, 'ellipsis', { ...style, face: this.lastFace ?? this.context.faces.base }));
    this.position = end;
  }

  private replacedText(stop: Stop, style: Style, spec: DisplaySpec): void {
    const { context, position } = this;
    const end = displayEnd(context, stop);
    this.writer.add(this.place(end, 'buffer', style), { kind: 'hidden', reason: 'display' });
    const source = { place: this.place(end, 'display', style), position, owner: stop.find('display')?.owner, face: style.face };
    this.writer.replacement(source, spec, context.buffer.text.slice(position, position + 2));
    this.position = end;
  }

  private plainText(style: Style): void {
    const { text } = this.context.buffer;
    const lineEnd = Math.max(text.lineEndAt(this.position), this.position);
    if (this.position === lineEnd) {
      this.lineBreak(style);
      return;
    }
    const blank = this.trailingWhitespace(lineEnd);
    const end = Math.min(this.cursor.nextPosition(), lineEnd, this.position < blank ? blank : Infinity);
    const place = this.place(end, 'buffer', style);
    const content = text.slice(this.position, end);
    const carriageReturn = this.context.variables.selectiveDisplay === true ? content.indexOf('\r') : -1;
    if (carriageReturn >= 0) {
      this.writer.text(place, content.slice(0, carriageReturn));
      this.position += carriageReturn;
      this.selectiveText(lineEnd, style);
      return;
    }
    const isBlank = this.position >= blank;
    this.writer.text(isBlank ? { ...place, style: { ...style, face: this.context.faces.merge(this.context.faces.base, 'trailing-whitespace') } } : place, content);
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
    this.position = end;
    // A display table can show a newline as something else, and the line then goes on.
    this.isDone = this.writer.elements.at(-1)?.kind === 'newline';
  }

  private selectiveText(end: number, style: Style): void {
    this.writer.add(this.place(end, 'buffer', style), { kind: 'hidden', reason: 'selective' });
    if (this.context.variables.selectiveDisplayEllipses) this.writer.ellipsis(this.place(end, 'ellipsis', style));
    this.position = end;
  }

  /** Where the blanks start that are marked at the end of the line; Infinity if none are, as while point is there. */
  private trailingWhitespace(lineEnd: number): number {
    const { variables, point, buffer } = this.context;
    if (!variables.showTrailingWhitespace || point === lineEnd || lineEnd > this.cursor.limit) return Infinity;
    const rest = buffer.text.slice(this.position, lineEnd);
    let length = rest.length;
    while (rest[length - 1] === ' ' || rest[length - 1] === '\t') length--;
    return this.position + length;
  }

  private overlayStrings(stop: Stop): void {
    const { context, position } = this;
    for (const { overlay, origin, string } of overlayStringsAt(context, position, this.cursor.atBoundary())) {
      const face = stop.textFace();
      const property = (name: string): unknown => (name === 'linePrefix' || name === 'wrapPrefix' ? stop.get(name) : context.buffer.overlays.get(overlay, name));
      const place = { ...this.place(position, origin, { face, property }), string: this.writer.elements.length };
      this.writer.string({ place, position, owner: overlay.owner, face }, string, true);
    }
  }

  private arrows(): void {
    const { buffer, faces, variables, bitmaps } = this.context;
    const isHere = ({ marker }: OverlayArrow): boolean => buffer.markers.positionOf(marker) === this.start;
    const arrow = buffer.arrows.size > 0 ? [...buffer.arrows].findLast(isHere) : undefined;
    if (!arrow) return;
    const place = this.place(this.start, 'arrow', this.styleAt(stopAt(this.context, this.start), []));
    const string = new ElementWriter(this.context);
    string.string({ place, position: this.start, owner: arrow.marker.owner, face: faces.base }, arrow.string ?? variables.overlayArrowString, false);
    const bitmap = arrow.bitmap ?? indicatorBitmap(variables, 'overlay-arrow', 'left');
    const face = faces.merge(faces.merge(faces.base, 'fringe'), bitmap === null ? undefined : bitmaps.faceOf(bitmap));
    this.writer.add(place, { kind: 'arrow', bitmap, face, elements: string.elements });
  }

  private finish(): void {
    this.endPadding();
    this.isDone = true;
  }

  private endPadding(): void {
    if (this.padded) this.writer.pad(this.place(this.position, 'display', this.padded.style), this.padded.specs, this.padded.first);
    this.padded = undefined;
  }

  private styleAt(stop: Stop, specs: readonly DisplaySpec[]): Style {
    return this.writer.styleOf(stop.face(), stop.get, specs, { position: stop.position, owner: stop.find('helpEcho')?.owner });
  }

  /** From the position to `end`. */
  private place(end: number, origin: Origin, style: Style): Place {
    const overBlank = origin !== 'buffer' && origin !== 'ellipsis' && /[ \t]/.test(this.context.buffer.text.charAt(this.position));
    return { start: this.position - this.start, end: end - this.start, origin, style, ...(overBlank && { overBlank }) };
  }

  private moveTo(position: number): Stop {
    if (position >= this.cursor.limit) this.cursor = this.cursorFrom(position);
    return this.cursor.moveTo(position);
  }

  private cursorFrom(position: number): StopCursor {
    const piece: Span = pieceAround(this.context.buffer.text, position);
    return new StopCursor(this.context, position, piece.end);
  }
}
