import * as vscode from 'vscode';
import { type Edit, mapPosition } from '../../../../engine/buffer/edit';
import { regionOf } from '../../editing/state';
import type { Feature } from '../../host/feature';
import { CANCEL } from '../../keys/names';
import type { Command, PageMessage } from '../../protocol';
import { Inquiry, SILENTLY } from '../inquiry';
import { List } from '../list';
import { type LanguageNeeds, nameOfCommand, positionIn, setting, typedBy } from '../needs';
import { Popup } from '../popup';
import type { Snippets } from '../snippets';
import { asTemplate } from '../snippets/expansion';
import { replacementsOf } from '../text-edits';
import { accept, templateOf } from './accepting';
import {
  type Candidate,
  candidatesOf,
  type Details,
  preselected,
  Ranking,
  rowOf,
  type SuggestOptions,
} from './candidates';
import { askForItems, detailsOf } from './resolving';
import { isInWord, type Trigger, triggerAtPoint } from './triggers';

const TRIGGER = 'editor.action.triggerSuggest';
/** How long the selection must rest on an item before its documentation is asked for, in milliseconds. */
const DETAILS_DELAY = 150;
/** How many characters before the cursor an item can be matched against. */
const REACH = 500;

const { Text, Snippet, Keyword, Value } = vscode.CompletionItemKind;

/** An answer of the providers, for as long as the person only types on at the place that it is about. */
interface Offer {
  readonly ranking: Ranking;
  /** Whether the providers must be asked again as the word grows. */
  readonly isIncomplete: boolean;
  /** The place that was asked about. */
  origin: number;
  /** The candidates that have extra edits. */
  readonly editors: Set<Candidate>;
  list: List<Candidate>;
}

/** The completion list. It opens as the person types, and takes only the keys that were pressed while it showed. */
export class Completion implements Feature {
  readonly commands = { [TRIGGER]: () => this.needs.editing.putBack().then(() => this.open({ isByKey: true })) };
  private readonly popup: Popup;
  private readonly inquiry: Inquiry;
  private readonly resolving: Inquiry;
  private readonly subscriptions: vscode.Disposable;
  /** Why the list is open, or will be once the providers have answered. */
  private trigger: Trigger | undefined;
  private offered: Offer | undefined;

  constructor(
    private readonly needs: LanguageNeeds,
    private readonly snippets: Snippets,
  ) {
    [this.inquiry, this.resolving] = [new Inquiry(needs), new Inquiry(needs)];
    this.popup = new Popup(needs, 'completion', {
      pick: (index) => this.accept(this.offered?.list.items[index]),
      scroll: (rows) => {
        this.offered?.list.scroll(rows);
        this.show();
      },
    });
    this.subscriptions = vscode.Disposable.from(
      needs.window.buffer.onEdit((edit) => this.follow(edit)),
      needs.panel.onDidChangeViewState(() => needs.panel.active || this.close()),
    );
  }

  /** Lists the choices of a snippet's field, which is selected. */
  offer(choices: readonly string[]): void {
    const items = choices.map((label, index) =>
      Object.assign(new vscode.CompletionItem(label, Value), { sortText: 'a'.repeat(index + 1) }),
    );
    this.close();
    this.trigger = { isByKey: true };
    this.take(new vscode.CompletionList(items), this.trigger, (item) => ({ item, text: [], isResolved: true }));
  }

  async intercept(command: Command): Promise<boolean> {
    const list = this.popup.isSeen ? this.offered?.list : undefined;
    if (!list) return false;
    const [name, typed, { selected }] = [nameOfCommand(command), typedBy(command), list];
    if (typed && selected?.item.commitCharacters?.includes(typed)) {
      // A character that the item names, such as `(`, accepts it and is then typed.
      if (setting(this.needs, 'acceptSuggestionOnCommitCharacter', true)) await this.accept(selected);
      return false;
    }
    if (name === CANCEL) this.close();
    else if (selected && (name === 'tab' || (name === 'newline' && this.acceptsOnEnter(selected))))
      await this.accept(selected);
    else if (list.move(name)) {
      // A later answer would move the selection from under the person's hand.
      this.inquiry.cancel();
      this.show();
    } else return false;
    return true;
  }

  followCommand(command: Command): void {
    const { needs, trigger, offered } = this;
    const name = nameOfCommand(command);
    const isTyping = Boolean(typedBy(command));
    if (name === TRIGGER) return;
    const fresh = isTyping ? triggerAtPoint(needs) : undefined;
    const staysAtPlace = trigger !== undefined && !fresh?.character && (isTyping || name === 'deleteLeft');
    // What ends a word may still be part of an item, as the hyphen of a file's name is, so an offer gets its chance.
    const matches = staysAtPlace && offered && this.narrow(offered);
    const needsMore = !offered || offered.isIncomplete || (!matches && !isTyping);
    if (staysAtPlace && needsMore && isInWord(needs)) {
      if (!this.inquiry.isOpen) this.ask();
    } else if (!matches) {
      if (fresh) this.open(fresh);
      else this.close();
    }
  }

  receive(message: PageMessage): void {
    this.popup.receive(message);
  }

  dispose(): void {
    this.close();
    this.subscriptions.dispose();
  }

  private get options(): SuggestOptions {
    const { needs } = this;
    return { ...setting(needs, 'suggest', {}), snippetSuggestions: setting(needs, 'snippetSuggestions', 'inline') };
  }

  private get cursor(): number {
    return regionOf(this.needs.window.selections[0]).start;
  }

  private open(trigger: Trigger): void {
    this.close();
    if (this.needs.editing.readOnly.reason) return;
    this.trigger = trigger;
    this.ask(trigger.character, trigger.isByKey ? 0 : setting(this.needs, 'quickSuggestionsDelay', 0));
  }

  private close(): void {
    this.trigger = undefined;
    this.inquiry.cancel();
    this.withdraw();
  }

  private withdraw(): void {
    this.offered = undefined;
    this.resolving.cancel();
    this.popup.hide();
  }

  /** No question can be taken back, so while one is out the typing asks no other. An outdated answer then does. */
  private ask(character?: string, delay = 0): void {
    const { needs, trigger = {} } = this;
    this.inquiry.start({
      delay,
      isAboutPoint: true,
      ask: () => askForItems(needs, positionIn(needs, this.cursor), character),
      apply: (answer = new vscode.CompletionList()) => {
        this.take(answer, trigger);
        if (this.popup.isOpen) return;
        if (trigger.isByKey) needs.echoArea.message('No suggestions');
        this.close();
      },
      outdated: () => (isInWord(needs) ? this.ask() : this.close()),
      failed: () => this.close(),
    });
  }

  /** @param knownDetails Gives the details of items that no provider need be asked about. */
  private take(
    { items, isIncomplete = false }: vscode.CompletionList,
    { character, isGuess }: Trigger,
    knownDetails?: (item: vscode.CompletionItem) => Details,
  ): void {
    const { needs, options, cursor } = this;
    // VS Code has asked every provider, and those of words and snippets would not have answered a character.
    const unasked = character ? [Text, Snippet, ...(isGuess ? [Keyword] : [])] : [];
    const candidates = candidatesOf(items, positionIn(needs, cursor), options).filter(
      ({ item: { kind } }) => kind === undefined || !unasked.includes(kind),
    );
    const ranking = new Ranking(candidates, options);
    const offered: Offer = { ranking, isIncomplete, origin: cursor, editors: new Set(), list: new List([]) };
    for (const candidate of candidates) {
      candidate.details = knownDetails?.(candidate.item);
      this.noteExtras(offered, candidate, candidate.item);
    }
    this.offered = offered;
    this.narrow(offered);
  }

  private noteExtras({ editors }: Offer, candidate: Candidate, { additionalTextEdits }: vscode.CompletionItem): void {
    if (!additionalTextEdits) return;
    const { window, document } = this.needs;
    const lineEnding = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
    candidate.extras = replacementsOf(window.buffer.text, additionalTextEdits, lineEnding);
    editors.add(candidate);
  }

  /** An offer outlasts only the edits at the cursors that leave alone the text which it was made for. */
  private follow(edit: Edit): void {
    const { offered } = this;
    if (!offered) return;
    const { start, oldEnd, newEnd } = edit;
    const isAtCursor = this.needs.window.selections.some(({ head }) => start <= head && head <= newEnd);
    if (!isAtCursor || (start < offered.origin && oldEnd >= offered.origin)) {
      this.withdraw();
      return;
    }
    offered.origin = mapPosition(offered.origin, edit, false);
    for (const candidate of offered.editors)
      candidate.extras = candidate.extras.map((extra) => ({
        ...extra,
        start: mapPosition(extra.start, edit, extra.start > offered.origin),
        end: mapPosition(extra.end, edit, extra.start > offered.origin),
      }));
  }

  /** Shows the candidates that match what is typed, and says whether there are any. */
  private narrow(offered: Offer): boolean {
    const { cursor, trigger = {} } = this;
    const { text } = this.needs.window.buffer;
    const leading = text.slice(Math.max(text.lineStartAt(cursor), cursor - REACH), cursor);
    const typed = cursor - offered.origin;
    const hasLeft = typed < 0 || typed > leading.length || (typed > 0 && /\s$/.test(leading));
    const matching = hasLeft ? [] : offered.ranking.matching(leading, typed);
    const mode = setting<string>(this.needs, 'suggest.selectionMode', 'always');
    const selects =
      trigger.isByKey ?? ['always', trigger.character ? 'whenTriggerCharacter' : 'whenQuickSuggestion'].includes(mode);
    offered.list = new List(matching, selects ? preselected(matching) : -1);
    this.show();
    return matching.length > 0;
  }

  private show(): void {
    const { offered, needs } = this;
    this.resolving.cancel();
    if (!offered?.list.items.length) {
      this.popup.hide();
      return;
    }
    const { selected, items } = offered.list;
    const position = offered.origin - (selected ?? items[0]).before;
    this.popup.show({ position, list: offered.list.content(rowOf), text: selected?.details?.text });
    if (!selected || selected.details) return;
    this.resolving.start({
      ...SILENTLY,
      delay: DETAILS_DELAY,
      ask: () => detailsOf(needs, selected, this.cursor, offered.isIncomplete),
      apply: (details) => {
        selected.details = details;
        if (details.isResolved) this.noteExtras(offered, selected, details.item);
        this.show();
      },
    });
  }

  private acceptsOnEnter({ item, before, after }: Candidate): boolean {
    const { needs, offered, cursor } = this;
    const choice = setting<string>(needs, 'acceptSuggestionOnEnter', 'on');
    const replaced = needs.handle.buffer.getText((offered?.origin ?? cursor) - before, cursor + after);
    const changesText = item.additionalTextEdits !== undefined || templateOf(item) !== asTemplate(replaced);
    return choice === 'on' || (choice === 'smart' && changesText);
  }

  private async accept(candidate: Candidate | undefined): Promise<void> {
    const typed = this.cursor - (this.offered?.origin ?? 0);
    this.close();
    if (candidate) await accept(this.needs, this.snippets, candidate, typed);
  }
}
