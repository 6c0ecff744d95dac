// Balanced expressions. The grammar says what is a string or a comment, so the brackets in those do not count.

import { symbolCharacterOf } from '../../../rules/symbols';
import { charBeside, type Direction, edgeOf, repeat, skip, step } from './characters';
import { type Draft, Signal } from './draft';
import { type KindAt, kindsIn } from './syntax';

/** How far a bracket's partner is looked for, in UTF-16 units. */
const REACH = 250_000;
/** What Emacs's Text mode takes for part of a symbol. */
const IN_PROSE_SYMBOL = /[\p{L}\p{M}\p{N}'$%_\-+*/&|<=>]/u;

/** Reads the text in one direction. Inside a string or comment, it reads that as if it were plain text. */
class Scanner {
  private readonly entering: string;
  private readonly leaving: string;
  private readonly kindAt: KindAt;

  constructor(
    private readonly draft: Draft,
    private position: number,
    private readonly direction: Direction,
  ) {
    [this.entering, this.leaving] = direction > 0 ? ['([{', ')]}'] : [')]}', '([{'];
    const kindAt: KindAt = draft.mode.isProse ? () => 'code' : kindsIn(draft);
    const before = position > 0 ? kindAt(position - 1) : 'code';
    const endsComment = before === 'comment' && position === draft.text.lineEndAt(position);
    const isInside = before !== 'code' && (before === kindAt(position) || endsComment);
    this.kindAt = isInside ? () => 'code' : kindAt;
  }

  /** Passes one expression, if there is one before the edge of the text. */
  overExpression(): number {
    const { mode } = this.draft;
    const inSymbol = mode.isProse ? IN_PROSE_SYMBOL : new RegExp(symbolCharacterOf(mode.languageId), 'u');
    this.pass((char, kind) => kind === 'comment' || (kind === 'code' && !inSymbol.test(char) && !this.depthOf(char)));
    const kind = this.kindBeside(this.position);
    const depth = kind === 'code' ? this.depthOf(this.char) : 0;
    if (depth < 0) throw new Signal(`No ${this.direction > 0 ? 'next' : 'previous'} sexp`);
    if (depth > 0) return this.overList();
    if (kind === 'string') this.overString();
    else this.pass((char, own) => own === 'code' && inSymbol.test(char));
    return this.position;
  }

  overList(): number {
    this.toBracket();
    if (this.char === '') return this.position;
    this.intoList();
    return this.outOfList();
  }

  intoList(): number {
    this.toBracket();
    if (this.depthOf(this.char) <= 0) throw new Signal(`No ${this.direction > 0 ? 'next' : 'previous'} list`);
    return (this.position = step(this.draft.text, this.position, this.direction));
  }

  outOfList(): number {
    for (let depth = 1; depth > 0; this.position = step(this.draft.text, this.position, this.direction)) {
      this.toBracket();
      if (this.char === '') throw new Signal('Unbalanced parentheses');
      depth += this.depthOf(this.char);
    }
    return this.position;
  }

  /** Goes from a quote to its partner, which may lie past line breaks and embedded code. */
  private overString(): void {
    const { char: quote, position: from } = this;
    const isString = (at: number): boolean => this.kindBeside(at) === 'string';
    const isEscaped = (at: number): boolean => (at - skip(this.draft.text, at, -1, /\\/)) % 2 === 1;
    const ends = (char: string, at: number): boolean =>
      char === quote && at !== from && isString(at) && !isEscaped(this.direction > 0 ? at : at - 1);
    if (/["'`]/.test(quote)) this.passTo(ends);
    this.pass((_, kind) => kind === 'string');
  }

  private get char(): string {
    return charBeside(this.draft.text, this.position, this.direction);
  }

  private depthOf(char: string): number {
    return char === '' ? 0 : Number(this.entering.includes(char)) - Number(this.leaving.includes(char));
  }

  private kindBeside(position: number): string {
    if (position === edgeOf(this.draft.text, this.direction)) return 'code';
    return this.kindAt(this.direction > 0 ? position : position - 1);
  }

  private pass(accepts: (char: string, kind: string) => boolean): number {
    const test = (char: string, at: number): boolean => accepts(char, this.kindBeside(at));
    return (this.position = skip(this.draft.text, this.position, this.direction, { test }));
  }

  /** The grammar is asked only about brackets, since a list may be long. */
  private toBracket(): void {
    this.passTo((char, at) => this.depthOf(char) !== 0 && this.kindBeside(at) === 'code');
  }

  private passTo(isGoal: (char: string, position: number) => boolean): void {
    const test = (char: string, at: number): boolean => {
      if (Math.abs(at - this.draft.point) > REACH) throw new Signal('No matching bracket is near');
      return !isGoal(char, at);
    };
    this.position = skip(this.draft.text, this.position, this.direction, { test });
  }
}

const scanning =
  (move: 'overExpression' | 'overList' | 'intoList' | 'outOfList') =>
  (draft: Draft, position: number, count: number): number =>
    repeat(position, count, (from, direction) => new Scanner(draft, from, direction)[move]());

export const forwardSexp = scanning('overExpression');
export const forwardList = scanning('overList');
export const downList = scanning('intoList');
export const upList = scanning('outOfList');
