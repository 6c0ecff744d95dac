import type * as vscode from 'vscode';
import { type Edit, mapPosition } from '../../engine/buffer/edit';
import { PIECE_LENGTH } from '../../engine/buffer/pieces';
import type { Rope } from '../../engine/buffer/rope';
import type { LayoutContext } from '../../engine/layout/context';
import { layOutLine, lineStartAt } from '../../engine/layout/iterator';
import type { Clock, LineRange, Viewport } from '../../engine/redisplay/terminal';
import type { Span } from '../../engine/values/properties';
import { hidesBreak } from './folding/search';
import { spanOf } from '../../host/documents/positions';
import type { EditorSettings } from './settings';
import { enclosingLines } from './standing/enclosing';

/** How many pages are kept ready above and below the screen. */
const NEARBY_PAGES = 4;
/** How many pages are kept ready ahead of a moving screen, so that it does not outrun us while the workbench is busy. */
const PAGES_AHEAD = 16;
/** The part of those lines that the screen may use up before they are chosen anew. */
const LEEWAY = 1 / 4;
/** A page has at least this many lines, since a short file or a folded one says nothing of the editor's height. */
const LEAST_PAGE = 40;
/** After a jump only the screen is drawn for this many milliseconds. More work would compete with painting it. */
const LANDING_TIME = 100;

/** The span without the part of any line that lies more than `reach` into it. */
function withoutLongTails(text: Rope, { start, end }: Span, reach: number): Span[] {
  const spans: Span[] = [];
  let from = start;
  for (let position = start; position + reach < end;) {
    const lineStart = text.lineStartAt(position + reach);
    if (lineStart > position) position = lineStart;
    else {
      spans.push({ start: from, end: position + reach - 1 });
      if (text.lineEndAt(position) >= end) return spans;
      from = position = text.nextLineStart(position);
    }
  }
  return [...spans, { start: from, end }];
}

function linesUp(context: LayoutContext, from: number, count: number): number {
  const { text } = context.buffer;
  let position = text.lineStartAt(from);
  for (let done = 0; done < count && position > 0; done++)
    position = text.lineStartAt(lineStartAt(context, text.lineStartAt(position - 1)));
  return position;
}

/** The start of the line that lies `count` lines down. Hidden line breaks do not count. */
function linesDown(context: LayoutContext, from: number, count: number): number {
  const { text } = context.buffer;
  let position = from;
  for (let done = 0; done < count && position < text.length; done++) {
    const lineEnd = text.lineEndAt(position);
    position = hidesBreak(context, lineEnd)
      ? lineEnd + layOutLine(context, lineEnd).length
      : text.nextLineStart(lineEnd);
  }
  return position;
}

/** `nearby` holds for as long as the screen stays inside `leeway`, and edits have not stretched them by a page. */
interface Choice {
  readonly nearby: Span;
  readonly leeway: Span;
  /** The starts of the lines above `nearby` that sticky scroll may show. */
  readonly enclosing: readonly Span[];
  readonly pages: { readonly above: number; readonly below: number };
  /** The lines in a page. */
  readonly page: number;
  readonly lineCount: number;
}

type Ranges = readonly vscode.Range[];

/** The range with its end moved past text that is typed into its last line. Its lines stay, as they do on the screen. */
function stretch(shown: vscode.Range, { range, text }: vscode.TextDocumentContentChangeEvent): vscode.Range {
  const { end } = shown;
  const isInLastLine = range.isSingleLine && range.start.line === end.line && range.start.isBeforeOrEqual(end);
  const growth = text.length - (range.end.character - range.start.character);
  return isInLastLine && growth > 0 && !text.includes('\n') ? shown.with({ end: end.translate(0, growth) }) : shown;
}

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Whether the screen is too far from the lines that were drawn to have been scrolled there. */
function isJump({ nearby }: Choice, screen: Span): boolean {
  const slack = nearby.end - nearby.start;
  return screen.start > nearby.end + slack || screen.end < nearby.start - slack;
}

/** A screen that has been scrolled may well go on in the same direction. */
function pagesAfter(last: Choice | undefined, screen: Span): Choice['pages'] {
  return {
    above: last && screen.start < last.leeway.start ? PAGES_AHEAD : NEARBY_PAGES,
    below: last && screen.end > last.leeway.end ? PAGES_AHEAD : NEARBY_PAGES,
  };
}

/** What an editor shows, and what it may show soon. The latter seldom changes, as each change resends the types in it. */
export class EditorViewport {
  /** Whether the screen has just jumped, and so has no nearby lines yet. */
  isLanding = false;
  private chosen: Choice | undefined;
  /** The visible ranges as VS Code last reported them, and as typing has stretched them since. */
  private stretched: { readonly reported: Ranges; readonly ranges: Ranges } | undefined;

  constructor(
    private readonly editor: vscode.TextEditor,
    private readonly clock: Clock,
    private readonly onLanded: () => void,
  ) {}

  /** The span from the first offset on the screen to the last. */
  screen(text: Rope): Span {
    const [{ visibleRanges }, { selection }] = [this, this.editor];
    const [first = selection, last = first] = [visibleRanges.at(0), visibleRanges.at(-1)];
    return { start: spanOf(text, first).start, end: spanOf(text, last).end };
  }

  get(context: LayoutContext, { reach, hasStickyScroll }: EditorSettings): Viewport {
    const { text } = context.buffer;
    const screen = this.screen(text);
    const isWrapped = ({ start, end }: Span): boolean => text.lineStartAt(start) < start || end < text.lineEndAt(end);
    const visible = this.visibleRanges
      .map((range) => spanOf(text, range))
      .flatMap((span) => (isWrapped(span) ? [span] : withoutLongTails(text, span, reach)));

    const [top, bottom] = [text.lineStartAt(screen.start), text.lineEndAt(screen.end)];
    // VS Code's visible ranges leave out a line that shows only in part.
    const edges = [
      ...(top > 0 && top === screen.start ? [text.lineStartAt(top - 1)] : []),
      ...(bottom < text.length && bottom === screen.end ? [text.nextLineStart(bottom)] : []),
    ].map((start) => ({ start, end: start }));
    if (this.chosen && isJump(this.chosen, screen)) this.land();
    if (this.isLanding) return { visible, edges };

    const { nearby, enclosing, pages, page } = this.choose(context, screen, hasStickyScroll);
    const maxLines = 2 * Math.max(pages.above, pages.below) * page;
    const around = (span: Span): LineRange[] =>
      withoutLongTails(text, span, PIECE_LENGTH).map((part) => ({ ...part, maxLines }));
    const above = nearby.start < top ? around({ start: nearby.start, end: top - 1 }) : [];
    const below = bottom < nearby.end ? around({ start: text.nextLineStart(bottom), end: nearby.end }) : [];
    const restOfWrapped = [
      { start: Math.max(top, screen.start - reach), end: screen.start },
      { start: screen.end, end: Math.min(bottom, screen.end + reach) },
    ];
    return {
      visible,
      edges,
      nearby: [...enclosing, ...above, ...restOfWrapped.filter(({ start, end }) => start < end), ...below],
    };
  }

  /** VS Code reports new visible ranges only some time after an edit, and clients ask for them at once. */
  followChanges(changes: readonly vscode.TextDocumentContentChangeEvent[]): void {
    const ranges = this.visibleRanges.map((shown) => changes.reduce(stretch, shown));
    this.stretched = { reported: this.editor.visibleRanges, ranges };
  }

  followEdit(edit: Edit): void {
    const follow = ({ start, end }: Span): Span => ({
      start: mapPosition(start, edit, false),
      end: mapPosition(end, edit, true),
    });
    const isBig = Math.max(edit.oldEnd, edit.newEnd) - edit.start > PIECE_LENGTH;
    this.chosen =
      this.chosen && !isBig
        ? {
            ...this.chosen,
            nearby: follow(this.chosen.nearby),
            leeway: follow(this.chosen.leeway),
            enclosing: this.chosen.enclosing.map(follow),
          }
        : undefined;
  }

  /** Has the nearby lines chosen anew, since hiding or showing lines changes how far a page reaches. */
  reconsider(): void {
    this.chosen = undefined;
  }

  private get visibleRanges(): Ranges {
    const { visibleRanges } = this.editor;
    return this.stretched?.reported === visibleRanges ? this.stretched.ranges : visibleRanges;
  }

  private land(): void {
    this.chosen = undefined;
    this.isLanding = true;
    this.clock.after(LANDING_TIME, () => {
      this.isLanding = false;
      this.onLanded();
    });
  }

  private choose(context: LayoutContext, screen: Span, hasStickyScroll: boolean): Choice {
    const { chosen } = this;
    const { text, identity } = context.buffer;
    const { lineCount } = text;
    if (chosen && contains(chosen.leeway, screen) && Math.abs(lineCount - chosen.lineCount) < chosen.page)
      return chosen;
    const shown = this.visibleRanges.reduce((sum, { start, end }) => sum + end.line - start.line + 1, 0);
    const page = Math.max(LEAST_PAGE, shown);
    const pages = pagesAfter(chosen, screen);
    const grow = ({ start, end }: Span, share: number): Span => ({
      start: linesUp(context, start, Math.ceil(share * pages.above * page)),
      end: linesDown(context, end, Math.ceil(share * pages.below * page)),
    });
    const leeway = grow(screen, LEEWAY);
    const nearby = grow(leeway, 1 - LEEWAY);
    const enclosing = (hasStickyScroll ? enclosingLines(text, nearby.start, identity.languageId) : [])
      .filter(({ start }) => start < nearby.start)
      .map(({ start }) => ({ start, end: start }));
    return (this.chosen = { leeway, nearby, enclosing, pages, page, lineCount });
  }
}
