import * as vscode from 'vscode';
import type { Edit } from '../../../engine/buffer/edit';
import type { Rope } from '../../../engine/buffer/rope';
import { DisposableSet } from '../../../engine/events';
import type { Owner } from '../../../engine/owner';
import type { Selection } from '../../../engine/redisplay/terminal';
import type { Window } from '../../../engine/redisplay/window';
import { ReadOnly } from '../../../host/documents/read-only';
import { refine } from '../../../host/documents/text-diff';
import { withoutLinks } from '../../../host/messages/plain-text';
import { addsFinalLineBreak, followLineEndings } from '../editing/foreign-edits';
import { History, type Travel } from '../editing/history';
import { type Language, PLAIN_TEXT } from '../editing/language';
import type { EditSettings } from '../editing/options';
import { areSame, type AutoClosed, cursorAt, type EditCommand, type EditState } from '../editing/state';
import { followPairs, type Step, stepOf } from '../editing/step';
import { putBack } from '../editing/trimmed';
import { Cursor } from './cursor';
import { editOptionsOf, editSettingsOf } from './edit-options';
import type { Panel } from './panel';
import { SaveGuard } from './save-guard';
import { applyEdits, catchUpWithWorkbench, nameOf } from './workbench';

const TRAVELS: Readonly<Record<vscode.TextDocumentChangeReason, Travel>> = {
  [vscode.TextDocumentChangeReason.Undo]: 'undo',
  [vscode.TextDocumentChangeReason.Redo]: 'redo',
};

const TYPING: readonly unknown[] = ['typing', 'firstSpace', 'moreSpaces'];

/** The view or its buffer has closed before a command could take effect. */
export class Interrupted extends Error {}

/** A step on its way to the document. */
interface Flight {
  readonly step: Step;
  /** Called once the buffer has the step's text. */
  readonly land: () => void;
  wasDirty: boolean;
}

/** A state that commands can go on from, and the text that the document has in it. */
export interface Settled {
  readonly state: EditState;
  /** It differs from the state's text by what a save has trimmed. */
  readonly text: Rope;
  /** The version of the buffer in which offsets are those of the state, if there is one. */
  readonly version?: number;
}

export interface EditingNeeds {
  readonly owner: Owner;
  readonly language: Promise<Language>;
}

type Snapshot = Pick<EditState, 'text' | 'selections'>;

const withoutBlanks = (text: Rope): string => text.slice().replace(/\s+/g, '');

const editingTo = ({ text }: Snapshot, destination: Snapshot): ReturnType<EditCommand> => ({
  edits: refine(text.slice(), destination.text.slice(), 0).reverse(),
  selections: destination.selections,
});

/** Carries out commands on a document at a view's cursors. Call one method at a time, and wait for it. */
export class Editing {
  readonly cursor: Cursor;
  readonly readOnly: ReadOnly;
  readonly guard: SaveGuard;
  /** The state in which the last command found or left the text. It outlasts the buffer. */
  settled: Settled;
  private readonly history: History;
  /** Resolves once a command can do what it would in the editor. */
  private readonly ready: Promise<unknown>;
  private language = PLAIN_TEXT;
  private settings: EditSettings;
  /** These count in the buffer's text, and so outlast the edits of a save. */
  private autoClosed: readonly AutoClosed[] = [];
  private flight: Flight | undefined;
  /** The text and selections before the buffer's next edit. */
  private beforeEdit: Snapshot;
  /** The buffer's edits that make up the document's current change. */
  private edits: { readonly edit: Edit; readonly before: Snapshot; readonly after: Rope }[] = [];

  constructor(
    readonly document: vscode.TextDocument,
    private readonly window: Window,
    private readonly panel: Panel,
    { owner, language }: EditingNeeds,
  ) {
    const { buffer } = window;
    const isWatched = (): boolean => panel.visible && vscode.window.activeTextEditor?.document !== document;
    this.cursor = new Cursor(window);
    this.readOnly = new ReadOnly(document, panel, buffer);
    this.guard = new SaveGuard(document, window, { owner, isWatched });
    this.history = new History(buffer.text);
    this.ready = Promise.all([this.readOnly.known, language.then((loaded) => (this.language = loaded))]);
    this.settings = editSettingsOf(document);
    this.beforeEdit = this.snapshot;
    this.settled = { state: this.actualState, text: buffer.text };

    const subscriptions = new DisposableSet();
    subscriptions.add(this.readOnly);
    subscriptions.add(this.guard);
    subscriptions.add(window.onDidChangeSelections(() => (this.beforeEdit = this.snapshot)));
    subscriptions.add(
      buffer.onEdit((edit) => {
        this.edits.push({ edit, before: this.beforeEdit, after: buffer.text });
        this.beforeEdit = this.snapshot;
        const { start, oldEnd: end, newEnd } = edit;
        if (this.autoClosed.length > 0)
          this.autoClosed = followPairs(this.autoClosed, [{ start, end, text: buffer.text.slice(start, newEnd) }]);
      }),
    );
    window.onDidClose(() => subscriptions.dispose());
  }

  /** Whether an undo or redo has stopped inside a group. */
  get isMidGroup(): boolean {
    return this.history.unfinished !== undefined;
  }

  /** The state as the person sees it, with what a save has trimmed at the cursors. */
  get state(): EditState {
    const { state: last } = this.settled;
    const state = this.restoration()?.after ?? this.actualState;
    if (!last.text.equals(state.text)) return state;
    const { autoIndented, activity, box } = last;
    return { ...state, autoIndented, ...(areSame(last.selections, state.selections) && { activity, box }) };
  }

  followSettings(): void {
    this.settings = editSettingsOf(this.document);
  }

  /** Notes the state that a command starts from, in case the view closes before it is done. */
  settle(): EditState {
    const { state } = this;
    const { text, version } = this.window.buffer;
    this.settled = { state, text, version: state.text === text ? version : undefined };
    return state;
  }

  /** Moves the cursors for something other than a command, which leaves behind whatever was trimmed at them. */
  select(selections: readonly Selection[]): void {
    this.guard.forget();
    this.cursor.select(selections);
  }

  /** VS Code refuses an edit of a version that it has left. The cursors have then followed, so the command runs again. */
  async run(command: EditCommand): Promise<void> {
    await this.ready;
    for (;;) {
      this.checkOpen();
      const step = stepOf(this.settle(), command);
      const { before, after } = step;
      const changesText = !after.text.equals(before.text);
      const land = (): void => {
        this.history.addOwn(step);
        if (TYPING.includes(step.activity)) this.guard.noteTyped(step.edits[step.edits.length - 1].text);
      };
      if (step.top && (!this.guard.missing || areSame(before.selections, after.selections)))
        this.cursor.scrollTo(step.top);
      if (!changesText) this.history.pass(step);
      if (!changesText && areSame(before.selections, after.selections)) {
        this.settled = { ...this.settled, state: after };
        return;
      }
      if (this.guard.missing) await this.putBack();
      else if (!changesText) {
        this.takeCursors(this.arriveAt(after));
        return;
      } else if (this.refuses() || (await this.apply(step, land))) return;
    }
  }

  /** Gives the cursors back what an automatic save has trimmed at them. */
  async putBack(): Promise<void> {
    const { guard, history } = this;
    while (guard.missing) {
      this.checkOpen();
      const [{ text }, after, step] = [guard.missing, this.settle(), this.restoration()];
      const land = (): void => {
        guard.forget();
        history.addForeign(after.text, after.selections, after.selections);
        history.joinSince(text);
      };
      if (step?.edits.length && !this.readOnly.reason) await this.apply({ ...step, after }, land);
      else guard.forget();
    }
  }

  /** Undoes or redoes a group, or with no direction the rest of one. */
  async travel(direction = this.history.unfinished): Promise<void> {
    const { history, panel } = this;
    await this.putBack();
    if (!direction || this.refuses()) return;
    const destination = this.isMidGroup ? undefined : history.destination(direction);
    // VS Code's commands act on the active editor, which a busy host may not yet know to be another.
    await catchUpWithWorkbench();
    this.checkOpen();
    do {
      history.unfinished = undefined;
      const selections = history.skip(direction);
      if (selections) this.cursor.select(selections);
      else if (panel.active) await vscode.commands.executeCommand(direction);
      else await this.run((state) => this.travelByEditing(state, direction));
    } while (this.isMidGroup);
    // An automatic save that trims in the middle of a group cuts it short. Only blanks are then left to put right.
    const { text } = this.state;
    if (destination && !text.equals(destination.text) && withoutBlanks(text) === withoutBlanks(destination.text))
      await this.run((state) => editingTo(state, destination));
  }

  /** Hears of every change to the document. Says whether it moved the cursor to an undo or redo. */
  follow(event: vscode.TextDocumentChangeEvent): boolean {
    const hasTravelled = this.followChange(event);
    this.guard.update();
    return hasTravelled;
  }

  private followChange({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): boolean {
    const { flight, history, edits } = this;
    const { text } = this.window.buffer;
    this.edits = [];
    if (flight) flight.wasDirty ||= document.isDirty;
    // A save ends a group, so that an undo can come back to the saved text.
    if (contentChanges.length === 0 && !document.isDirty) history.closeGroup();
    if (edits.length === 0) return false;

    if (reason) return this.followTravel(TRAVELS[reason], edits[edits.length - 1].edit);
    if (flight?.step.after.text.equals(text)) {
      flight.land();
      this.takeCursors(flight.step.after);
      return false;
    }
    for (const { edit, before } of edits) this.guard.follow(edit, before);
    const [{ edit, before, after }] = edits;
    const follow = followLineEndings(edit, before.text, after);
    if (edits.length === 1 && addsFinalLineBreak(edit, before.text, after)) this.cursor.select(before.selections);
    if (edits.length === 1 && follow)
      this.select(before.selections.map(({ anchor, head }) => ({ anchor: follow(anchor), head: follow(head) })));
    history.addForeign(text, before.selections, this.window.selections);
    return false;
  }

  private get snapshot(): Snapshot {
    return { text: this.window.buffer.text, selections: this.window.selections };
  }

  private get actualState(): EditState {
    const { document, settings, language, cursor: shown, autoClosed } = this;
    return {
      ...this.snapshot,
      options: editOptionsOf(document, settings),
      language,
      shown,
      autoIndented: [],
      autoClosed,
    };
  }

  private restoration(): Step | undefined {
    const { missing } = this.guard;
    return missing && stepOf(this.actualState, putBack(missing.trimmed));
  }

  private arriveAt(state: EditState): EditState {
    this.settled = { state, text: state.text };
    return state;
  }

  /** Takes the cursors of a state whose text the buffer has. */
  private takeCursors({ selections, autoClosed = [] }: EditState): void {
    this.autoClosed = autoClosed;
    this.cursor.select(selections);
  }

  private checkOpen(): void {
    if (!this.window.isLive || this.panel.isClosed) throw new Interrupted();
  }

  private refuses(): boolean {
    const { reason } = this.readOnly;
    const message = `${withoutLinks(nameOf(this.document.uri))} is read-only, because ${reason ?? ''}`;
    if (reason) void vscode.window.showWarningMessage(message);
    return reason !== undefined;
  }

  /** Resolves to false if the document changed before the step could reach it. */
  private async apply(step: Step, land: () => void): Promise<boolean> {
    const { document, window } = this;
    const { version } = document;
    const flight = (this.flight = { step, land, wasDirty: document.isDirty || document.isUntitled });
    const isApplied = await applyEdits(document.uri, step.before.text, step.edits);
    this.flight = undefined;
    if (!isApplied && document.version === version && window.isLive && !this.panel.isClosed)
      throw new Error('VS Code refused the change');
    if (!isApplied) return false;
    this.arriveAt(step.after);
    if (!flight.wasDirty && window.isLive && window.buffer.text.equals(step.after.text)) await this.takeBack(step);
    return true;
  }

  /** An edit that leaves a file clean shows that it was set read-only before any view was open to hear of it. */
  private async takeBack({ before, after }: Step): Promise<void> {
    this.readOnly.setInSession(true);
    this.refuses();
    await applyEdits(this.document.uri, after.text, refine(after.text.slice(), before.text.slice(), 0));
    this.cursor.select(before.selections);
  }

  private followTravel(travel: Travel, { newEnd }: Edit): boolean {
    const selections = this.history.follow(travel, this.window.buffer.text);
    this.guard.forget();
    if (this.panel.active) this.cursor.select(selections ?? [cursorAt(newEnd)]);
    else this.history.unfinished = undefined;
    return this.panel.active;
  }

  /** An undo that is carried out after the person has left the view becomes an edit back to the earlier text. */
  private travelByEditing({ text, selections }: EditState, direction: Travel): ReturnType<EditCommand> {
    return editingTo({ text, selections }, this.history.destination(direction) ?? { text, selections });
  }
}
