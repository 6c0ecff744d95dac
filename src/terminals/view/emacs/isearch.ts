import { type Edit, mapPosition } from '../../../engine/buffer/edit';
import type { Span } from '../../../engine/values/properties';
import { CANCEL, PASTE } from '../keys/names';
import type { Command } from '../protocol';
import { charBeside, edgeOf, step } from './characters';
import { markJump } from './commands/motion';
import { Signal } from './draft';
import type { Editor } from './editor';
import { foldsCase, Matcher, type Query, regexpQuote } from './matcher';
import { type EmacsNeeds, type KeyReader, nameOf, textOf } from './needs';
import { forwardWord, wordCharacterOf } from './words';

/** Emacs's `search-ring-max`. */
const SEARCH_RING_MAX = 16;

/** Where a search stands after one key. Backspace goes back to the stage before. */
interface Stage extends Query {
  readonly isForward: boolean;
  /** Where the search last set out from: its origin, or the place of a repeat or a wrap. */
  readonly from: number;
  /** The last match that was found, which is empty and at the origin until there is one. */
  readonly match: Span;
  readonly point: number;
  readonly matcher?: Matcher;
  /** How much of the text has a match, if not all of it. */
  readonly failsFrom?: number;
  readonly isWrapped?: boolean;
  /** What is wrong with the regexp. */
  readonly error?: string;
}

export class Isearch implements KeyReader {
  isDone = false;
  private stages: Stage[];
  /** The entry of the history that `M-p` or `M-n` has last brought up. */
  private recalled = -1;

  constructor(
    private readonly needs: EmacsNeeds,
    private readonly editor: Editor,
    kind: Pick<Stage, 'isForward' | 'isRegexp'>,
    /** Goes on to `query-replace`, with the search's text as what to replace. */
    private readonly replace: (query: Query, from: number) => void,
  ) {
    const { point } = editor.draft;
    this.stages = [{ ...kind, text: '', isLax: true, from: point, point, match: { start: point, end: point } }];
    this.prompt();
  }

  get found(): KeyReader['found'] {
    const { matcher, match } = this.stage;
    return matcher && { matcher, match };
  }

  get isFailing(): boolean {
    return this.stage.failsFrom !== undefined;
  }

  async take(command: Command): Promise<boolean> {
    const name = nameOf(command);
    const isKnown = await this.obey(command);
    if (isKnown) await this.show();
    else if (name === CANCEL) await this.abort();
    else await this.finish();
    if (name?.startsWith('query-replace') && this.stage.text !== '') this.replace(this.stage, this.stage.match.start);
    else if (!isKnown && name !== 'newline') return false;
    return true;
  }

  followEdit(edit: Edit): void {
    const follow = (position: number): number => mapPosition(position, edit, false);
    this.stages = this.stages.map((stage) => ({
      ...stage,
      from: follow(stage.from),
      point: follow(stage.point),
      match: { start: follow(stage.match.start), end: follow(stage.match.end) },
    }));
  }

  private get stage(): Stage {
    return this.stages[this.stages.length - 1];
  }

  private get history(): string[] {
    return this.needs.shared.searches[this.stage.isRegexp ? 'regexp' : 'literal'];
  }

  /** Keys come by the names of their usual commands. It says whether this one means something in a search. */
  private async obey(command: Command): Promise<boolean> {
    const { stage, stages } = this;
    const { killRing } = this.needs.shared;
    const [name = '', text] = [nameOf(command), textOf(command)];
    if (text !== undefined && command.kind === 'insert' && !command.isTyped) this.yank(text);
    else if (text !== undefined) this.extend(text);
    else if (name === 'isearch-toggle-regexp') this.search({ ...stage, isRegexp: !stage.isRegexp });
    else if (name.startsWith('isearch-')) this.repeat(name.startsWith('isearch-forward'));
    else if (name === 'deleteLeft') stages.length = Math.max(1, stages.length - 1);
    else if (name === 'kill-region') this.yank(this.wordAhead());
    else if (name === 'yank' || name === PASTE) {
      await killRing.readClipboard();
      this.yank(killRing.kills.ring.at(killRing.kills.index)?.text ?? '');
    } else if (name === 'capitalize-word') this.search({ ...stage, foldsCase: !foldsCase(stage) });
    else if (name.endsWith('-history-element')) this.recall(name.startsWith('previous') ? 1 : -1);
    else if (name === CANCEL && (stage.failsFrom ?? stage.error) !== undefined)
      stages.length = stages.findLastIndex(({ failsFrom, error }) => (failsFrom ?? error) === undefined) + 1;
    else return false;
    return true;
  }

  private extend(added: string, isYanked = false): void {
    const { stage, stages } = this;
    const next = { ...stage, text: stage.text + added };
    // Text that has no match has none when it is longer, and its match lies no nearer, unless a regexp is loosened.
    if (this.isFailing && !stage.isRegexp) return void stages.push(next);
    if (stage.isForward) {
      this.search(next, stage.isRegexp ? stage.from : stage.match.start);
      return;
    }
    const limit = Math.min(stages[0].from, stage.from);
    const isLoosened = stage.isRegexp && /[*?}|]/.test(added);
    if (isLoosened) {
      this.search(next, limit);
      return;
    }
    this.search(next, Math.min(limit, step(this.needs.buffer.text, stage.match.end, 1)), isYanked ? Infinity : limit);
  }

  /** Adds text as it stands, in small letters so that case goes on not counting. */
  private yank(text: string): void {
    const { stage } = this;
    if (text === '' && !this.isFailing) return;
    const cased = foldsCase(stage) ? text.toLowerCase() : text;
    this.extend(stage.isRegexp ? regexpQuote(cased) : cased, true);
  }

  /** The word after the match, with one character before it, or else that character alone. */
  private wordAhead(): string {
    const { draft } = this.editor;
    const { end } = this.stage.match;
    const next = step(draft.text, end, 1);
    const isWord = [end, next].some((at) => wordCharacterOf(draft.mode).test(charBeside(draft.text, at, 1)));
    return draft.read(end, isWord ? forwardWord(draft, end, 1) : next);
  }

  private recall(by: number): void {
    const { history } = this;
    if (history.length === 0) return;
    this.recalled = (Math.max(this.recalled, -by) + by + history.length) % history.length;
    this.search({ ...this.stage, text: history[this.recalled] });
  }

  private repeat(isForward: boolean): void {
    const { stage } = this;
    const { text } = this.needs.buffer;
    const { point, match } = stage;
    const isTurning = isForward !== stage.isForward;
    if (stage.text === '') {
      this.search({ ...stage, isForward, text: isTurning ? '' : (this.history.at(0) ?? '') });
      return;
    }
    if (this.isFailing && !isTurning) {
      this.search({ ...stage, isWrapped: true, from: edgeOf(text, isForward ? -1 : 1) });
      return;
    }
    // An empty match would be found again where it is.
    const isEmpty = match.start === match.end && !this.isFailing && stage.matcher !== undefined;
    const from = isEmpty ? step(text, point, isForward ? 1 : -1) : point;
    if (isEmpty && from === point) this.stages.push({ ...stage, isForward, failsFrom: stage.text.length });
    else this.search({ ...stage, isForward, from });
  }

  /** @param reach How far the last match of a backward search may grow where it is. */
  private search(wanted: Stage, from = wanted.from, reach?: number): void {
    const { stage, stages, needs } = this;
    const { text } = needs.buffer;
    if (wanted.text === '') return void stages.push(wanted);
    try {
      const matcher = new Matcher(wanted, needs.mode().languageId);
      const grown = reach === undefined ? undefined : matcher.at(text, wanted.match.start);
      const match =
        grown && grown.end <= (reach ?? 0)
          ? grown
          : wanted.isForward
            ? matcher.after(text, from)
            : matcher.before(text, from);
      const matched = stage.failsFrom ?? (wanted.text.startsWith(stage.text) ? stage.text.length : 0);
      const found = match && { match, point: wanted.isForward ? match.end : match.start, failsFrom: undefined };
      stages.push({ ...wanted, matcher, error: undefined, ...(found ?? { failsFrom: matched }) });
    } catch (error) {
      if (!(error instanceof Signal)) throw error;
      // While a regexp is incomplete, point waits where the search will go on from.
      const point = wanted.isForward ? wanted.match.start : from;
      stages.push({ ...wanted, point, error: error.message });
    }
  }

  private async show(): Promise<void> {
    await this.editor.run((draft) => (draft.point = this.stage.point));
    this.needs.reveal(this.stage.match);
    this.prompt();
  }

  private prompt(): void {
    const { text, isRegexp, isForward, isWrapped, failsFrom, error, foldsCase } = this.stage;
    const words = [
      failsFrom !== undefined && 'failing',
      isWrapped && 'wrapped',
      foldsCase !== undefined && (foldsCase ? 'case-insensitive' : 'case-sensitive'),
      isRegexp && 'regexp',
      isForward ? 'I-search' : 'I-search backward',
    ];
    const prompt = `${words.filter(Boolean).join(' ')}: `.replace(/^./, (first) => first.toUpperCase());
    const note = error === undefined ? '' : ` [${error}]`;
    this.needs.echoArea.show({ prompt, text: text + note, cursor: text.length, failsFrom });
  }

  private async abort(): Promise<void> {
    this.stages.length = 1;
    await this.show();
    throw new Signal('Quit');
  }

  private async finish(): Promise<void> {
    const { history, stage } = this;
    this.isDone = true;
    this.needs.echoArea.show(undefined);
    if (stage.text !== '' && stage.text !== history[0]) history.unshift(stage.text);
    history.splice(SEARCH_RING_MAX);
    await this.editor.run((draft) => {
      const [{ from: origin }] = this.stages;
      if (draft.point !== origin) markJump(draft, origin, 'Mark saved where search started');
    });
  }
}
