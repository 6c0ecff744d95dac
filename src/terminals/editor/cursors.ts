// A cursor never rests in hidden text. One that walked in is moved on, as in Emacs. One that got there any other way
// (a search, a jump, an edit, another extension's keys) stays where it is, and the text opens around it.

import * as vscode from 'vscode';
import { type Edit, mapPosition } from '../../engine/buffer/edit';
import { concealedFrom } from '../../engine/layout/concealment';
import { adjustPoint } from '../../engine/redisplay/point-adjustment';
import type { Clock, Matrix, Selection } from '../../engine/redisplay/terminal';
import type { Window } from '../../engine/redisplay/window';
import type { Span } from '../../engine/values/properties';
import { type Fold, foldHiding } from './folding/fold';
import { offsetOf, positionOf } from '../../host/documents/positions';
import { roundTrip } from './waiting';

/** How long the keys must rest before a cursor is moved, in milliseconds. A held key repeats sooner. */
const SETTLE_TIME = 50;
/** A move of this many characters need not wait, since a held key cannot take the cursor that far meanwhile. */
const SAFE_LEAP = 16;
/** The move that an edit causes is reported within this many milliseconds of it. */
const EDIT_ECHO = 100;
/** A selection of more characters than this is not taken for a search's match, and opens nothing. */
const LONGEST_MATCH = 4096;

export interface CursorsNeeds {
  readonly clock: Clock;
  conceals(): boolean;
  /** Whether the editor is a peek. Its cursor is put on each reference, which must not open the text there. */
  isPeek(): boolean;
  /** The folds of the last matrix. */
  folds(): readonly Fold[];
}

/** `match` stays open for as long as a cursor is in `extent`. */
interface Opening {
  readonly match: Span;
  readonly extent: Span;
}

/** The stretches that are hidden or replaced, in the lines of a matrix that have a selection in them. */
function concealedIn({ lines, selections }: Matrix): Span[] {
  const spans: Span[] = [];
  for (const { start, line } of lines) {
    if (
      !selections.some(
        ({ anchor, head }) => Math.min(anchor, head) <= start + line.length && Math.max(anchor, head) >= start,
      )
    )
      continue;
    for (const element of line.elements) {
      if (element.kind === 'hidden' && element.reason !== 'character')
        spans.push({ start: start + element.start, end: start + element.end });
    }
  }
  return spans;
}

/** Tells a window where its editor's cursors are, and keeps them out of hidden text. */
export class Cursors {
  private openings: readonly Opening[] = [];
  /** How the cursors got where they are. It is forgotten once a matrix has shown what lies there. */
  private arrival: 'jump' | 'step' | undefined;
  /** Counts moves and edits, each of which calls off an adjustment that waits. */
  private changes = 0;
  private isAdjusting = false;
  private lastMove = -Infinity;
  /** When the text was edited, if it has been since the last move. */
  private lastEdit = -Infinity;

  constructor(
    private readonly editor: vscode.TextEditor,
    private readonly window: Window,
    private readonly needs: CursorsNeeds,
  ) {}

  follow(kind: vscode.TextEditorSelectionChangeKind | undefined): void {
    const {
      window,
      needs: { clock },
    } = this;
    const { text } = window.buffer;
    const before = window.selections;
    const selections = this.editor.selections.map(({ anchor, active }) => ({
      anchor: offsetOf(text, anchor),
      head: offsetOf(text, active),
    }));
    const isByHand =
      kind === vscode.TextEditorSelectionChangeKind.Keyboard || kind === vscode.TextEditorSelectionChangeKind.Mouse;
    const isStep = isByHand && clock.now() - this.lastEdit > EDIT_ECHO;
    const isPlaced = this.needs.isPeek() && !isByHand && clock.now() - this.lastEdit > EDIT_ECHO;
    const isRepeat = clock.now() - this.lastMove < SETTLE_TIME;
    this.lastEdit = -Infinity;
    this.lastMove = clock.now();
    this.arrival = isStep || isPlaced ? 'step' : 'jump';
    this.callOff();

    const holds = ({ start, end }: Span, position: number): boolean => start <= position && position <= end;
    this.openings = this.openings.filter(({ extent }) =>
      selections.some(({ anchor, head }) => holds(extent, anchor) || holds(extent, head)),
    );
    this.select(selections);
    if (!isStep || !this.needs.conceals() || selections.some(({ anchor, head }) => anchor !== head)) return;

    const origins = before.length === selections.length ? before : selections.map(() => before[0]);
    const targets = selections.map(({ head }, index) => this.restingPlace(origins[index].head, head));
    const leaps = targets.map((target, index) => Math.abs(target - selections[index].head));
    if (leaps.some((leap) => leap > 0)) this.adjust(targets, isRepeat && leaps.every((leap) => leap >= SAFE_LEAP));
  }

  followEdit(edit: Edit): void {
    const follow = ({ start, end }: Span): Span => ({
      start: mapPosition(start, edit, false),
      end: mapPosition(end, edit, true),
    });
    this.openings = this.openings.map(({ match, extent }) => ({ match: follow(match), extent: follow(extent) }));
    this.lastEdit = this.needs.clock.now();
    this.callOff();
  }

  /** Opens what the matrix hides of a match or around a cursor, and says whether there was any. */
  openReached(matrix: Matrix): boolean {
    if (this.isAdjusting || !this.needs.conceals()) return false;
    const { arrival, window } = this;
    if (!arrival && this.needs.folds().length === 0) return false;
    const last = matrix.lines.at(-1);
    if (last && matrix.lines[0].start <= window.point && window.point <= last.start + last.line.length)
      this.arrival = undefined;

    const concealed = concealedIn(matrix);
    const isKnown = ({ match }: Opening): boolean =>
      this.openings.some((old) => old.match.start === match.start && old.match.end === match.end);
    const found = window.selections
      .flatMap((selection) => this.reachedBy(selection, concealed, arrival))
      .filter((opening) => !isKnown(opening));
    if (found.length > 0) this.open(found);
    return found.length > 0;
  }

  /** Shows the text of a fold that the user has opened, until the cursor next moves outside it. */
  openFold({ header, last }: Fold): void {
    const { text } = this.window.buffer;
    const start = text.startOfLine(header + 1);
    this.open([
      { match: { start, end: start + 1 }, extent: { start: text.startOfLine(header), end: text.endOfLine(last) } },
    ]);
  }

  dispose(): void {
    this.callOff();
  }

  private reachedBy({ anchor, head }: Selection, concealed: readonly Span[], arrival: Cursors['arrival']): Opening[] {
    const {
      buffer: { text },
      variables,
    } = this.window;
    const [start, end] = [Math.min(anchor, head), Math.max(anchor, head)];
    const opens =
      arrival === 'jump' && (start < end ? end - start <= LONGEST_MATCH : !variables.values.disablePointAdjustment);
    const crossed = opens ? concealed.filter((span) => span.start < end && span.end > start) : [];
    if (start < end && crossed.length > 0) return crossed.map((extent) => ({ match: { start, end }, extent }));

    // Folding would move a cursor out of hidden lines, so they open even at their very edge.
    const isFolded = foldHiding(this.needs.folds(), text.lineNumberAt(anchor)) !== undefined;
    const around = isFolded ? concealed.filter((span) => span.start <= anchor && anchor <= span.end) : crossed;
    return around.map((extent) => {
      const from = Math.min(anchor, extent.end - 1);
      return { match: { start: from, end: from + 1 }, extent };
    });
  }

  private open(openings: readonly Opening[]): void {
    this.openings = [...this.openings, ...openings];
    this.select(this.window.selections);
  }

  private select(selections: readonly Selection[]): void {
    this.window.select(
      selections,
      this.openings.map(({ match }) => match),
    );
  }

  private restingPlace(from: number, to: number): number {
    const {
      context,
      buffer: { text },
    } = this.window;
    if (context.variables.disablePointAdjustment) return to;
    const isConcealed = (position: number): boolean =>
      position >= 0 && position < text.length && concealedFrom(context, position) !== undefined;
    // A longer move that ends at an edge is left alone: End stays in its line, and Down keeps its goal column.
    const position =
      Math.abs(to - from) === 1 || (isConcealed(to - 1) && isConcealed(to)) ? adjustPoint(context, from, to) : to;
    const fold = foldHiding(this.needs.folds(), text.lineNumberAt(position));
    if (!fold) return position;
    // VS Code's own motion steps over folds, so a move into one that is not to its neighbour was meant to go there.
    if (position === to && Math.abs(text.lineNumberAt(to) - text.lineNumberAt(from)) > 1) return to;
    return to > from && fold.last + 1 < text.lineCount ? text.startOfLine(fold.last + 1) : text.endOfLine(fold.header);
  }

  /** Moves the cursors once the keys rest. A move takes time to reach the editor, and would undo any key pressed meanwhile. */
  private adjust(targets: readonly number[], isUrgent: boolean): void {
    const { changes } = this;
    const move = async (): Promise<void> => {
      if (!isUrgent) await roundTrip();
      if (this.changes !== changes) return;
      const { text } = this.window.buffer;
      this.editor.selections = targets.map(
        (target) => new vscode.Selection(positionOf(text, target), positionOf(text, target)),
      );
      this.editor.revealRange(this.editor.selection);
    };
    this.isAdjusting = true;
    this.needs.clock.after(isUrgent ? 0 : SETTLE_TIME, () => void move());
  }

  private callOff(): void {
    this.changes++;
    this.isAdjusting = false;
  }
}
