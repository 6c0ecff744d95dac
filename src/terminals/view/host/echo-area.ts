import { Rope } from '../../../engine/buffer/rope';
import type { Window } from '../../../engine/redisplay/window';
import { editCommandOf } from '../editing/replay';
import { plainState } from '../editing/plain';
import { cursorAt, type EditCommand, type EditState } from '../editing/state';
import { stepOf } from '../editing/step';
import { insert } from '../editing/typing';
import { CANCEL, PASTE } from '../keys/names';
import type { Command, EchoAreaContent } from '../protocol';
import type { Feature } from './feature';

/** Emacs's `history-length`. */
const HISTORY_LENGTH = 100;

/** The commands that bring up an earlier or a later answer. */
const RECALLS: ReadonlyMap<string | undefined, number> = new Map([
  ['cursorUp', 1],
  ['previous-history-element', 1],
  ['cursorDown', -1],
  ['next-history-element', -1],
]);

export interface Question {
  readonly prompt: string;
  /** The answer starts as this, and typing replaces it. */
  readonly initial?: string;
  /** The earlier answers, with the latest first. The new one is added to them. */
  readonly history?: string[];
  /** It is called in the turn of the key that ends the answer. */
  accept(answer: string): unknown;
}

interface Reading {
  readonly question: Question;
  state: EditState;
  /** The index in the history of the answer that shows, or -1 for a new one. */
  recalled: number;
}

function accept({ question, state }: Reading): unknown {
  const [answer, history = []] = [state.text.slice(), question.history];
  if (answer !== '' && answer !== history[0]) history.unshift(answer);
  history.splice(HISTORY_LENGTH);
  return question.accept(answer);
}

function recall(reading: Reading, by: number): void {
  const { history = [] } = reading.question;
  const index = reading.recalled + by;
  if (index < -1 || index >= history.length) return;
  const text = Rope.of(index < 0 ? '' : history[index]);
  [reading.recalled, reading.state] = [index, plainState(text, [cursorAt(text.length)])];
}

/**
 * Holds what the line under the mode line shows, and reads answers there. An answer is typed in order with all other
 * keys, so none of it can go to the document, as it could before an input box had taken the focus.
 */
export class EchoArea implements Feature {
  private shown: EchoAreaContent | undefined;
  private note: string | undefined;
  private reading: Reading | undefined;

  constructor(
    private readonly window: Pick<Window, 'viewportChanged'>,
    private readonly clipboard: { readText(): PromiseLike<string> },
  ) {}

  get content(): EchoAreaContent | undefined {
    if (!this.reading) return this.note === undefined ? this.shown : { text: this.note };
    const { question, state } = this.reading;
    return { prompt: question.prompt, text: state.text.slice(), cursor: state.selections[0].head };
  }

  get takesTyping(): boolean {
    return this.reading !== undefined;
  }

  /** Shows something until it is called again. */
  show(content: EchoAreaContent | undefined): void {
    [this.shown, this.note] = [content, undefined];
    this.window.viewportChanged();
  }

  /** Shows a message until the next command. */
  message(text: string | undefined): void {
    this.note = text;
    this.window.viewportChanged();
  }

  read(question: Question): void {
    const text = Rope.of(question.initial ?? '');
    this.reading = { question, state: plainState(text, [{ anchor: 0, head: text.length }]), recalled: -1 };
    this.window.viewportChanged();
  }

  /** Carries out a command on the answer that is being typed. */
  edit(command: EditCommand): void {
    if (this.reading) this.reading.state = stepOf(this.reading.state, command).after;
  }

  async intercept(command: Command): Promise<boolean> {
    const { reading } = this;
    this.note = undefined;
    if (!reading) return false;
    const name = command.kind === 'named' ? command.name : undefined;
    // The mouse ends the question, and then does what it always does.
    const isKey = command.kind === 'named' || command.kind === 'insert';
    if (!isKey || name === CANCEL || name === 'newline') this.reading = undefined;
    if (name === 'newline') await accept(reading);
    else if (RECALLS.has(name)) recall(reading, RECALLS.get(name) ?? 0);
    else {
      const edit = name === PASTE ? insert(await this.clipboard.readText()) : editCommandOf(command, () => undefined);
      if (edit) this.edit(edit);
    }
    return isKey;
  }
}
