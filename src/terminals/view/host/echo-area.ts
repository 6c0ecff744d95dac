import * as vscode from 'vscode';
import { Rope } from '../../../engine/buffer/rope';
import type { Window } from '../../../engine/redisplay/window';
import { editCommandOf } from '../editing/replay';
import { type EditState, plainState } from '../editing/state';
import { stepOf } from '../editing/step';
import { insert } from '../editing/typing';
import { CANCEL, PASTE } from '../keys/names';
import type { Command, EchoAreaContent } from '../protocol';
import type { Feature } from './feature';

export interface Question {
  readonly prompt: string;
  /** The answer starts as this, and typing replaces it. */
  readonly initial?: string;
  /** It is called in the turn of the key that ends the answer. */
  accept(answer: string): unknown;
}

/**
 * Holds what the line under the mode line shows, and reads answers there. An answer is typed in order with all other
 * keys, so none of it can go to the document, as it could before an input box had taken the focus.
 */
export class EchoArea implements Feature {
  private shown: EchoAreaContent | undefined;
  private note: string | undefined;
  private reading: { readonly question: Question; state: EditState } | undefined;

  constructor(private readonly window: Window) {}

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
  message(text: string): void {
    this.note = text;
    this.window.viewportChanged();
  }

  read(question: Question): void {
    const text = Rope.of(question.initial ?? '');
    this.reading = { question, state: plainState(text, [{ anchor: 0, head: text.length }]) };
    this.window.viewportChanged();
  }

  async intercept(command: Command): Promise<boolean> {
    const { reading } = this;
    this.note = undefined;
    if (!reading) return false;
    const name = command.kind === 'named' ? command.name : undefined;
    // The mouse ends the question, and then does what it always does.
    const isKey = command.kind === 'named' || command.kind === 'insert';
    if (!isKey || name === CANCEL || name === 'newline') this.reading = undefined;
    if (name === 'newline') await reading.question.accept(reading.state.text.slice());
    const edit =
      name === PASTE ? insert(await vscode.env.clipboard.readText()) : editCommandOf(command, () => undefined);
    if (this.reading === reading && edit) reading.state = stepOf(reading.state, edit).after;
    return isKey;
  }
}
