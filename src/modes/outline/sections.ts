// Hides and shows sections, drawers and blocks. What is hidden is one overlay, called a fold, from the end of the line
// that stays to the end of the last line that goes.

import type { Buffer, Overlay, OverlayProperties, Span } from '../../api/types';
import { textOf } from '../lines';
import type { Placed, ProseDocument } from '../prose/document';
import type { Heading } from '../prose/format';

type PlacedHeading = Heading & Placed;

/** A heading, and the headings of all the sections inside its own. */
interface Subtree {
  readonly heading: PlacedHeading;
  readonly inner: readonly PlacedHeading[];
  /** The heading that ends it. */
  readonly next: PlacedHeading | undefined;
}

/** The deepest level of heading that each word of `#+STARTUP:` leaves in sight, of those that hide the text. */
const LEVELS_SHOWN: Readonly<Partial<Record<string, number>>> = {
  fold: 1,
  overview: 1,
  show2levels: 2,
  show3levels: 3,
  show4levels: 4,
  show5levels: 5,
  content: Infinity,
};

const isSection = (overlay: Overlay): boolean => overlay.get('fold') === 'section';

/** The outline of one buffer. */
export class Sections {
  // `invisible` with an ellipsis would need an entry in the invisibility spec, which shows other clients' hidden text.
  private readonly fold: OverlayProperties = {
    display: { text: ' …', face: 'outline-mark' },
    source: 'outline',
    evaporate: true,
    modificationHooks: [(overlay) => this.open(overlay)],
  };

  /** @param redraw Called for text whose headings may have opened or closed. */
  constructor(
    private readonly buffer: Buffer,
    private readonly document: ProseDocument,
    private readonly redraw: (span?: Span) => void,
  ) {}

  /** The fold that starts on a line. */
  foldOn({ start, end }: Span): Overlay | undefined {
    return this.buffer
      .overlaysIn(start, end + 1)
      .find((overlay) => overlay.get('fold') && (overlay.start ?? 0) >= start);
  }

  toggle(position: number): void {
    if (this.toggleEnclosure(position)) return;
    const subtree = this.subtreeAt(position);
    const { heading } = subtree;
    const wasHidden = this.foldOn(heading.last) !== undefined;
    this.showSubtree(subtree);
    if (!wasHidden) this.hideBodies([heading], subtree.next);
    this.releasePoints();
  }

  /** Goes from hidden, to the headings one level down, to everything, and round again. */
  cycle(position: number): void {
    if (this.toggleEnclosure(position)) return;
    const subtree = this.subtreeAt(position);
    const { heading } = subtree;
    const isHidden = this.foldOn(heading.last) !== undefined;
    const hasHiddenParts = subtree.inner.some(({ last }) => this.foldOn(last));
    this.showSubtree(subtree);
    if (isHidden) this.hideBodies(upToLevel(subtree.inner, 0), subtree.next);
    else if (!hasHiddenParts) this.hideBodies([heading], subtree.next);
    this.releasePoints();
  }

  /** Goes from everything, to the outermost headings, to all headings, and round again. */
  cycleBuffer(): void {
    const all = [...this.document.headingsFrom(0)];
    const hidesText = this.buffer.overlaysIn(0, this.buffer.length).some(isSection);
    const hidesHeadings = all.some(({ line }) => this.buffer.overlaysAt(line.start).some(isSection));
    this.buffer.removeOverlays({ name: 'fold', value: 'section' });
    this.redraw();
    if (!hidesText) this.hideBodies(upToLevel(all, 0), undefined);
    else if (hidesHeadings) this.hideBodies(all, undefined);
    this.releasePoints();
  }

  showAll(): void {
    for (const value of ['section', 'enclosure']) this.buffer.removeOverlays({ name: 'fold', value });
    this.redraw();
  }

  /** Hides what Org's `#+STARTUP:` asks for. A file that opens at a search result, say, keeps that place in sight. */
  startUp(): void {
    const { document } = this;
    const word = document.startup([...Object.keys(LEVELS_SHOWN), 'showall', 'nofold', 'showeverything']);
    if (word === undefined || word === 'showeverything') return;
    const level = LEVELS_SHOWN[word];
    if (level !== undefined) this.hideBodies(upToLevel([...document.headingsFrom(0)], level), undefined);
    const hides = {
      drawer: document.startup(['hidedrawers', 'nohidedrawers']) !== 'nohidedrawers',
      block: document.startup(['hideblocks', 'nohideblocks']) === 'hideblocks',
    };
    for (const enclosure of document.enclosures()) if (hides[enclosure.kind]) this.hideEnclosure(enclosure);
    for (const { point } of this.buffer.windows) for (const fold of this.foldsAround(point)) fold.delete();
    this.redraw();
  }

  private foldsAround(point: number): Overlay[] {
    return point === 0 ? [] : this.buffer.overlaysAt(point - 1).filter((overlay) => overlay.get('fold'));
  }

  /** Moves each cursor that a fold has swallowed to the line before the fold. */
  private releasePoints(): void {
    for (const window of this.buffer.windows) {
      const start = this.foldsAround(window.point).at(0)?.start;
      if (start !== undefined) window.gotoChar(start);
    }
  }

  private open(fold: Overlay): void {
    const { start } = fold;
    fold.delete();
    if (start === undefined) return;
    const line = this.buffer.lineAt(start);
    this.redraw({ start: (this.document.headingAt(line)?.line ?? line).start, end: start });
  }

  /** Hides or shows the drawer or block that opens on the line of a position, and says whether there is one. */
  private toggleEnclosure(position: number): boolean {
    this.document.scanNear(position);
    const enclosure = this.document.enclosureAt(this.buffer.lineAt(position));
    if (!enclosure) return false;
    const fold = this.foldOn(enclosure.line);
    if (fold) fold.delete();
    else this.hideEnclosure(enclosure);
    this.redraw(enclosure.line);
    this.releasePoints();
    return true;
  }

  private hideEnclosure({ line, last }: Placed): void {
    this.buffer.makeOverlay(line.end, last.end, { ...this.fold, fold: 'enclosure' }, { frontAdvance: true });
  }

  private subtreeAt(position: number): Subtree {
    const heading = this.document.headingsFrom(this.buffer.lineAt(position).number, -1).next().value;
    if (!heading) throw new Error('There is no heading above the cursor.');
    const inner: PlacedHeading[] = [];
    for (const next of this.document.headingsFrom(heading.line.number)) {
      if (next.line.number === heading.line.number) continue;
      if (next.level <= heading.level) return { heading, inner, next };
      inner.push(next);
    }
    return { heading, inner, next: undefined };
  }

  private showSubtree({ heading, next }: Subtree): void {
    const span = { start: heading.line.start, end: next?.line.start ?? this.buffer.length };
    this.buffer.removeOverlays({ ...span, name: 'fold', value: 'section' });
    this.redraw(span);
  }

  /** Hides all between each heading and the next, but for one blank line before that next one. */
  private hideBodies(headings: readonly PlacedHeading[], after: PlacedHeading | undefined): void {
    const { buffer } = this;
    // A section's fold wins over those of the drawers inside it, whose ellipses would show otherwise.
    const fold = { ...this.fold, fold: 'section', priority: 1 };
    for (const [index, { last }] of headings.entries()) {
      const next = headings.at(index + 1) ?? after;
      const final = buffer.line((next?.line.number ?? buffer.lineCount) - 1);
      const { end } =
        final.number > last.number && textOf(buffer, final).trim() === '' ? buffer.line(final.number - 1) : final;
      if (end > last.end) buffer.makeOverlay(last.end, end, fold, { frontAdvance: true });
    }
  }
}

/** The headings of a level or a higher one, and those that lie inside no other of the list. */
function upToLevel(headings: readonly PlacedHeading[], deepest: number): PlacedHeading[] {
  let highest = Infinity;
  return headings.filter(({ level }) => {
    highest = Math.min(highest, level);
    return level <= Math.max(highest, deepest);
  });
}
