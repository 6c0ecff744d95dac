// Hiding and showing sections. A hidden body is one overlay, from the end of its heading to the end of its last line.

import type { Buffer, Overlay, OverlayProperties, Span } from '../../api/types';
import { textOf } from '../lines';
import type { PlacedHeading, ProseDocument } from '../prose/document';

/** A heading, and the headings of all the sections inside its own. */
interface Subtree {
  readonly heading: PlacedHeading;
  readonly inner: readonly PlacedHeading[];
  /** The heading that ends it. */
  readonly next: PlacedHeading | undefined;
}

/** The outline of one buffer. */
export class Sections {
  private readonly buffer: Buffer;
  private readonly fold: OverlayProperties;

  /** @param redraw Called for text whose headings may have opened or closed. */
  constructor(
    private readonly document: ProseDocument,
    private readonly redraw: (span?: Span) => void,
  ) {
    this.buffer = document.buffer;
    // `invisible` with an ellipsis would need an entry in the invisibility spec, which shows other clients' hidden text.
    const display = { text: ' …', face: 'outline-mark' };
    this.fold = {
      display,
      source: 'outline',
      isFold: true,
      evaporate: true,
      modificationHooks: [(overlay) => this.open(overlay)],
    };
  }

  /** The fold that starts on a line. */
  foldOn({ start, end }: Span): Overlay | undefined {
    return this.buffer
      .overlaysIn(start, end + 1)
      .find((overlay) => overlay.get('isFold') && (overlay.start ?? 0) >= start);
  }

  toggle(position: number): void {
    const subtree = this.subtreeAt(position);
    const { heading } = subtree;
    const wasHidden = this.foldOn(heading.last) !== undefined;
    this.showSubtree(subtree);
    if (!wasHidden) this.hideBodies([heading], subtree.next);
  }

  /** From hidden, to the headings one level down, to everything, and round. */
  cycle(position: number): void {
    const subtree = this.subtreeAt(position);
    const { heading } = subtree;
    const isHidden = this.foldOn(heading.last) !== undefined;
    const hasHiddenParts = subtree.inner.some(({ last }) => this.foldOn(last));
    this.showSubtree(subtree);
    if (isHidden) this.hideBodies(outermost(subtree.inner), subtree.next);
    else if (!hasHiddenParts) this.hideBodies([heading], subtree.next);
  }

  /** From everything, to the outermost headings, to all headings, and round. */
  cycleBuffer(): void {
    const all = [...this.document.headingsFrom(0)];
    const top = outermost(all);
    const folds = this.buffer.overlaysIn(0, this.buffer.length).filter((overlay) => overlay.get('isFold'));
    const hidesHeadings = all.some(({ line }) =>
      this.buffer.overlaysAt(line.start).some((overlay) => overlay.get('isFold')),
    );
    this.showAll();
    if (folds.length === 0) this.hideBodies(top, undefined);
    else if (hidesHeadings) this.hideBodies(all, undefined);
  }

  showAll(): void {
    this.buffer.removeOverlays({ name: 'isFold', value: true });
    this.redraw();
  }

  /** Moves each cursor that a fold has swallowed to the fold's heading. */
  private releasePoints(): void {
    for (const window of this.buffer.windows.filter(({ point }) => point > 0)) {
      const fold = this.buffer.overlaysAt(window.point - 1).find((overlay) => overlay.get('isFold'));
      if (fold?.start !== undefined) window.gotoChar(fold.start);
    }
  }

  private open(fold: Overlay): void {
    const { start } = fold;
    fold.delete();
    if (start !== undefined) this.redraw({ start, end: start });
  }

  private subtreeAt(position: number): Subtree {
    const heading = this.document.headingsFrom(this.buffer.lineAt(position).number, -1).next().value;
    if (!heading) throw new Error('There is no heading above the cursor.');
    const inner: PlacedHeading[] = [];
    for (const next of this.document.headingsFrom(heading.last.number + 1)) {
      if (next.level <= heading.level) return { heading, inner, next };
      inner.push(next);
    }
    return { heading, inner, next: undefined };
  }

  private showSubtree({ heading, next }: Subtree): void {
    const span = { start: heading.line.start, end: next?.line.start ?? this.buffer.length };
    this.buffer.removeOverlays({ ...span, name: 'isFold', value: true });
    this.redraw(span);
  }

  /** Hides all between each heading and the next, but for one blank line before that next one. */
  private hideBodies(headings: readonly PlacedHeading[], after: PlacedHeading | undefined): void {
    const { buffer } = this;
    for (const [index, { last }] of headings.entries()) {
      const next = headings.at(index + 1) ?? after;
      const final = buffer.line((next?.line.number ?? buffer.lineCount) - 1);
      const { end } =
        final.number > last.number && textOf(buffer, final).trim() === '' ? buffer.line(final.number - 1) : final;
      if (end > last.end) buffer.makeOverlay(last.end, end, this.fold, { frontAdvance: true });
    }
    this.releasePoints();
  }
}

/** The headings that lie inside no other of the list. */
function outermost(headings: readonly PlacedHeading[]): PlacedHeading[] {
  let level = Infinity;
  return headings.filter((heading) => {
    level = Math.min(level, heading.level);
    return heading.level === level;
  });
}
