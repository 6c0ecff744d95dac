// Folding is the only way to take whole lines off an editor's screen. The invariant is that, once no run is due, the
// collapsed folds of ours are exactly the hidden lines near the screen, apart from any that a selection ends in.
//
// VS Code's folding commands act on the active editor only, finish a while after they are called, and then scroll to
// the cursor. So one run at a time brings the folds in line, checks after each wait that the text and the active editor
// are still the same, and starts over if not.
//
// A matrix whose folds are already collapsed costs one comparison. A run searches a bounded number of lines around the
// screen, in slices, and makes at most two folding commands and a few round trips.

import * as vscode from 'vscode';
import type { Clock } from '../../../engine/redisplay/terminal';
import type { RowRange } from '../drawing';
import { collect, pause, roundTrip } from '../waiting';
import { areSameFolds, firstReaching, type Fold, foldHiding, foldsOver, overlap } from './fold';
import type { Offer, OfferedFold } from './offers';
import type { Search } from './search';

/** The most folds kept in an editor: those nearest to the screen. VS Code has room for 5,000, the language's included. */
const MAX_FOLDS = 1000;
const MAX_ATTEMPTS = 3;
/** How long the screen must have stood still before a command that scrolls it, in milliseconds. */
const STILL_TIME = 300;

export interface FolderNeeds {
  readonly clock: Clock;
  canFold(): boolean;
  /** Starts a search for the hidden lines. There is none while the editor draws nothing. */
  search(): Search | undefined;
  /** Hears that the user has opened one of our folds. */
  onUnfold(fold: Fold): void;
  onError(error: unknown): void;
}

/** Collapses the hidden lines of one editor. */
export class Folder {
  /** The folds that are collapsed here. It starts with all the document's, since a new editor may inherit any. */
  private readonly collapsed: Set<OfferedFold>;
  /** Whether `collapsed` is known, and not only possible. */
  private isCertain: boolean;
  private isStale = false;
  private isRunning = false;
  private isLive = true;
  /** How often folding has failed in this run. */
  private failures = 0;
  /** Whether a selection has kept a fold open. */
  private isBlocked = false;
  /** How the last matrix differed from the editor, if it did. */
  private difference: string | undefined;
  private lastScroll = -Infinity;

  constructor(
    private readonly editor: vscode.TextEditor,
    private readonly offer: Offer,
    private readonly needs: FolderNeeds,
  ) {
    this.collapsed = new Set(offer.folds);
    this.isCertain = offer.folds.length === 0;
    offer.holders.add(this.collapsed);
  }

  /** Compares the folds of a matrix with those in the editor. Only a difference that is new starts a run. */
  follow(folds: readonly Fold[], covered: readonly RowRange[]): void {
    const actual = [...new Set(covered.flatMap((lines) => this.collapsedIn(lines)))];
    const difference = areSameFolds(actual, folds)
      ? undefined
      : JSON.stringify([folds, actual.map(({ header, last }) => [header, last])]);
    this.isStale ||=
      (difference !== undefined && difference !== this.difference) || !(this.isCertain || this.isRunning);
    this.difference = difference;
    this.request();
  }

  followCursors(): void {
    this.isStale ||= this.isBlocked;
    this.isBlocked = false;
    this.request();
  }

  followScroll(): void {
    this.lastScroll = this.needs.clock.now();
    void this.noticeUnfolding();
  }

  /** Starts a run, if one is due and can be made. */
  request(): void {
    if (this.isStale && !this.isRunning && this.isActive()) void this.run();
  }

  dispose(): void {
    this.isLive = false;
    this.offer.holders.delete(this.collapsed);
  }

  private isActive(): boolean {
    return this.isLive && vscode.window.activeTextEditor === this.editor && this.needs.canFold();
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    this.failures = 0;
    try {
      while (this.isStale && this.isActive()) {
        this.isStale = false;
        if (!(await this.reconcile())) this.isStale = true;
      }
      this.offer.save();
    } catch (error) {
      this.needs.onError(error);
    } finally {
      this.isRunning = false;
    }
    // A scroll during the run may have brought up lines that Unfold All has opened.
    await this.noticeUnfolding();
  }

  /** Makes one attempt to bring the folds in line, and says whether it got to the end. */
  private async reconcile(): Promise<boolean> {
    const {
      editor: { document },
      offer,
      collapsed,
    } = this;
    const { version } = document;
    const holds = (): boolean => !this.isStale && document.version === version && this.isActive();
    // The matrix that called us is still being published.
    await Promise.resolve();
    const search = this.needs.search();
    const steps = await collect(search?.steps ?? [], this.needs.clock, holds);
    if (!steps) return false;
    const wanted = this.nearest(foldsOver(steps.flat()));
    const headers = new Set(wanted.map(({ header }) => header));
    const { first, last } = search?.lines ?? { first: 0, last: Infinity };

    const surplus = [...collapsed].filter(
      (fold) => fold.last >= first && fold.header < last && !headers.has(fold.header),
    );
    if (!(await this.command('editor.unfold', () => surplus, holds))) return false;
    for (const fold of surplus) collapsed.delete(fold);
    if (!holds()) return false;

    const isHeld = (fold: OfferedFold): boolean =>
      fold.header < fold.last && [...offer.holders].some((holder) => holder.has(fold));
    const others = offer.folds.filter(
      (fold) => !headers.has(fold.header) && isHeld(fold) && !wanted.some((each) => overlap(each, fold)),
    );
    const all = [...wanted, ...others].sort((a, b) => a.header - b.header);
    if (!areSameFolds(all, offer.folds)) offer.set(all);
    const offered = new Set(offer.folds);
    for (const fold of collapsed) if (!offered.has(fold)) collapsed.delete(fold);

    // Folds on the screen show that this editor has inherited them. Folding again would scroll it at every switch of tabs.
    const isKnown = this.isCertain || (this.editor.visibleRanges.length > 1 && this.unfolded().length === 0);
    const missing = offer.folds.filter((fold) => headers.has(fold.header) && !(isKnown && collapsed.has(fold)));
    const accepted = missing.length > 0 ? await offer.accepted() : new Set();
    let folded: OfferedFold[] = [];
    // Folding would move the end of a selection out of the lines.
    const isFree = (fold: Fold): boolean =>
      this.editor.selections.every(
        ({ anchor, active }) => !foldHiding([fold], anchor.line) && !foldHiding([fold], active.line),
      );
    if (
      !(await this.command(
        'editor.fold',
        () => (folded = missing.filter((fold) => accepted.has(fold.header) && isFree(fold))),
        holds,
      ))
    )
      return false;
    for (const fold of folded) collapsed.add(fold);
    this.isBlocked = !missing.every(isFree);
    this.isCertain = true;
    return this.confirm(missing.filter(isFree));
  }

  /** Checks the folds, which fail silently while VS Code is between two sets of ranges, and says whether the run is over. */
  private async confirm(folds: readonly OfferedFold[]): Promise<boolean> {
    if (folds.length === 0) return true;
    await roundTrip();
    const unfolded = new Set(this.unfolded());
    const failed = folds.filter((fold) => unfolded.has(fold) || !this.collapsed.has(fold));
    for (const fold of failed) this.collapsed.delete(fold);
    return failed.length === 0 || ++this.failures >= MAX_ATTEMPTS;
  }

  private nearest(folds: readonly Fold[]): readonly Fold[] {
    const top = this.topLine();
    const above = folds.filter(({ header }) => header < top).length;
    const first = Math.max(0, Math.min(above - MAX_FOLDS / 2, folds.length - MAX_FOLDS));
    return folds.slice(first, first + MAX_FOLDS);
  }

  /** Runs a folding command and takes back the scrolling that it does. It gives false if things changed before it could run. */
  private async command(id: string, choose: () => readonly Fold[], holds: () => boolean): Promise<boolean> {
    const {
      editor,
      needs: { clock },
    } = this;
    if (choose().length === 0) return true;
    if (!this.showsCursor()) {
      do await pause(clock, STILL_TIME);
      while (holds() && clock.now() - this.lastScroll < STILL_TIME);
    }
    await roundTrip();
    const folds = choose();
    if (!holds()) return false;
    if (folds.length === 0) return true;
    const [top, { selection }] = [this.topLine(), editor];
    // VS Code also loses its place when the line at the top of the screen is folded away.
    const scrolls = !this.showsCursor() || (id === 'editor.fold' && foldHiding(folds, top) !== undefined);
    const selectionLines = folds.map(({ header }) => header);
    await vscode.commands.executeCommand(id, { selectionLines, levels: 1, direction: 'down' });
    if (scrolls && this.isActive() && editor.selection.isEqual(selection)) await this.scrollTo(top);
    return true;
  }

  private async scrollTo(line: number): Promise<void> {
    this.editor.revealRange(new vscode.Range(line, 0, line, 0), vscode.TextEditorRevealType.AtTop);
    await roundTrip();
    // Revealing leaves room above the line for sticky scroll. An animated scroll has not got there yet.
    const short = line - this.topLine();
    if (short <= 0 || !this.isActive() || vscode.workspace.getConfiguration('editor').get('smoothScrolling') === true)
      return;
    await vscode.commands.executeCommand('editorScroll', { to: 'down', by: 'line', value: short, revealCursor: false });
  }

  private topLine(): number {
    return this.editor.visibleRanges.at(0)?.start.line ?? 0;
  }

  private showsCursor(): boolean {
    const {
      visibleRanges,
      selection: { start },
    } = this.editor;
    return this.topLine() <= start.line && start.line <= (visibleRanges.at(-1)?.end.line ?? Infinity);
  }

  private collapsedIn({ first, last }: RowRange): OfferedFold[] {
    const { folds } = this.offer;
    const reached = folds.slice(firstReaching(folds, first), firstReaching(folds, last + 1) + 1);
    return reached.filter((fold) => this.collapsed.has(fold) && fold.header <= last);
  }

  /** The folds that we collapsed and that show all the same: their first hidden line does, or the screen starts in them. */
  private unfolded(): OfferedFold[] {
    return this.editor.visibleRanges.flatMap(({ start, end }, index) =>
      this.collapsedIn({ first: start.line, last: end.line - 1 }).filter(
        ({ header }) => index === 0 || header + 1 >= start.line,
      ),
    );
  }

  private async noticeUnfolding(): Promise<void> {
    const { document } = this.editor;
    // Around an edit, the visible ranges and the text can be a step apart.
    for (let version = -1; version !== document.version;) {
      if (!this.isLive || !this.isCertain || this.isRunning || this.unfolded().length === 0) return;
      version = document.version;
      await roundTrip();
    }
    if (!this.isLive || this.isRunning) return;
    for (const fold of this.unfolded()) {
      this.collapsed.delete(fold);
      this.isStale = true;
      // A fold that has just grown shows its last lines too. So one that starts above the screen is only folded again.
      if (fold.header + 1 >= this.topLine()) this.needs.onUnfold(fold);
      else this.request();
    }
  }
}
