// A line's tokens depend on its text and on the state that the line above left. Each record keeps the state it was
// made from, so it stays right for as long as the line above still ends in that state. The first `verified` records
// form a chain from the top of the file. Those further down began with a guess, and `verify` works its way to them.

import type { Edit } from '../buffer/edit';
import type { Rope } from '../buffer/rope';
import type { Grammar, GrammarState, Token } from './grammar';

/** Only this much of a line is read. The rest continues the token at the cut, and the line leaves the state as it was. */
export const MAX_LINE_LENGTH = 2000;
/** How far above a line tokenizing may start, for an answer that cannot wait. */
export const REACH = 60;
/** Below this line, a state that was guessed is never checked against the text above it. */
const MAX_VERIFIED_LINES = 300_000;
/** An edit that adds or alters more lines drops all records below it, which are made again only where they show. */
const MAX_REPAIRED_LINES = 16;

interface LineRecord {
  readonly entry: GrammarState;
  readonly exit: GrammarState;
  /** Kept only for the lines that someone may have asked about. */
  readonly tokens?: readonly Token[];
}

/** Line numbers, both included. */
interface Lines {
  readonly first: number;
  readonly last: number;
}

function sameState(a: GrammarState, b: GrammarState): boolean {
  return a === b || a.equals(b);
}

/** The tokens of one text, made as they are asked for and kept up to date through edits. */
export class LineTokens {
  private readonly records: (LineRecord | undefined)[] = [];
  private verified = 0;
  /** The lines that span all edits since the last repair. */
  private edited: Lines | undefined;
  /** The first line whose record was dropped since the last repair. */
  private dropped = Infinity;

  /** @param onChange Told of the lines whose tokens may differ from those given out. `last` can be Infinity. */
  constructor(
    private text: Rope,
    private readonly grammar: Grammar,
    private readonly onChange: (lines: Lines) => void,
  ) {}

  get hasGuesses(): boolean {
    return this.verified < Math.min(this.records.length, MAX_VERIFIED_LINES);
  }

  /** Returns only what is already known, and tokenizes nothing. */
  known(line: number): readonly Token[] | undefined {
    return this.records[line]?.tokens;
  }

  /** Undefined if time ran out first. Each call gets at least one line further. */
  tokensOf(line: number, hasTime: () => boolean): readonly Token[] | undefined {
    this.repair();
    const record = this.records[line];
    if (record) return record.tokens ?? this.tokenize(line, record.entry, true).tokens;
    const start = this.startFor(line);
    let state = this.entryOf(start) ?? this.grammar.initial;
    for (let above = start; above < line; above++) {
      state = this.tokenize(above, state, false).exit;
      if (!hasTime()) return undefined;
    }
    return this.tokenize(line, state, true).tokens;
  }

  /** The tokens that a line would have with other content. Nothing is recorded of that. */
  tokensIfWere(line: number, content: string): readonly Token[] | undefined {
    const own = Math.min(line, this.text.lineCount - 1);
    const tokens = this.tokensOf(own, () => true);
    const [start, read] = [this.text.startOfLine(own), content.slice(0, MAX_LINE_LENGTH)];
    if (read === this.text.slice(start, Math.min(this.text.endOfLine(own), start + MAX_LINE_LENGTH))) return tokens;
    return this.grammar.tokenize(read, this.records[own]?.entry ?? this.grammar.initial).tokens();
  }

  /** Checks one more line. */
  verify(): void {
    this.repair();
    if (!this.hasGuesses) return;
    const line = this.verified++;
    const [old, entry] = [this.records[line], this.entryOf(line) ?? this.grammar.initial];
    if (old && sameState(old.entry, entry)) return;
    this.tokenize(line, entry, false);
    if (old?.tokens) this.onChange({ first: line, last: line });
  }

  /** Records an edit without tokenizing or announcing anything, since edits come in batches. */
  applyEdit({ start, oldEnd, newEnd }: Edit, text: Rope): void {
    const [first, oldLast, last] = [
      text.lineNumberAt(start),
      this.text.lineNumberAt(oldEnd),
      text.lineNumberAt(newEnd),
    ];
    this.text = text;
    if (this.dropped < Infinity) this.dropped = Math.min(this.dropped, first);
    if (first >= this.records.length) return;
    if (last - first >= MAX_REPAIRED_LINES) {
      this.dropFrom(first);
      return;
    }
    const shift = last - oldLast;
    this.records.splice(first, oldLast - first + 1, ...new Array<undefined>(last - first + 1));
    this.verified = this.verified > oldLast ? this.verified + shift : Math.min(this.verified, first);
    const earlier = this.edited ?? { first, last: first };
    this.edited = { first: Math.min(first, earlier.first), last: earlier.last > oldLast ? earlier.last + shift : last };
  }

  /** Catches up with the edits. */
  repair(): void {
    if (this.edited) this.retokenize(this.edited);
    if (this.dropped < Infinity) this.onChange({ first: this.dropped, last: Infinity });
    this.edited = undefined;
    this.dropped = Infinity;
  }

  /** Goes on below the edited lines until the state is again what it was. */
  private retokenize({ first, last }: Lines): void {
    for (let line = first, repaired = 0; line < this.records.length; line++) {
      const [old, entry] = [this.records[line], this.entryOf(line)];
      const isRight = old && entry && sameState(old.entry, entry);
      if (line > last && (isRight || !old || !entry)) return;
      if (isRight || !entry) continue;
      if (repaired++ === MAX_REPAIRED_LINES) {
        this.dropFrom(line);
        return;
      }
      this.tokenize(line, entry, true);
      if (!old || old.tokens) this.onChange({ first: line, last: line });
    }
  }

  private dropFrom(line: number): void {
    this.records.length = line;
    this.verified = Math.min(this.verified, line);
    this.dropped = Math.min(this.dropped, line);
  }

  private entryOf(line: number): GrammarState | undefined {
    return line === 0 ? this.grammar.initial : this.records[line - 1]?.exit;
  }

  /**
   * Where to start tokenizing: the nearest line whose entry state is known, or else an unindented one, which is
   * probably at the top level.
   */
  private startFor(line: number): number {
    const furthest = Math.max(0, line - REACH);
    for (let start = line; start >= furthest; start--) if (this.entryOf(start)) return start;
    for (let start = furthest; start < line; start++)
      if (/\w/.test(this.text.charAt(this.text.startOfLine(start)))) return start;
    return furthest;
  }

  private tokenize(line: number, entry: GrammarState, keepsTokens: boolean): LineRecord {
    const [start, end] = [this.text.startOfLine(line), this.text.endOfLine(line)];
    const result = this.grammar.tokenize(this.text.slice(start, Math.min(end, start + MAX_LINE_LENGTH)), entry);
    // Lines that share one state object take less memory, and compare at once.
    const exit = end - start > MAX_LINE_LENGTH || sameState(entry, result.exit) ? entry : result.exit;
    // The array is filled up to the line first, because a store far past its end would turn it into a hash table.
    if (line >= this.records.length) this.records.length = line + 1;
    return (this.records[line] = { entry, exit, tokens: keepsTokens ? result.tokens() : undefined });
  }
}
