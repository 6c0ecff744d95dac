/** TextMate scope names, outermost first. */
export type Scopes = readonly string[];

/** A stretch of a line. It starts where the one before it ends. */
export interface Token {
  readonly end: number;
  readonly scopes: Scopes;
}

/** All that a grammar remembers from one line to the next. */
export interface GrammarState {
  equals(other: GrammarState): boolean;
}

export interface TokenizedLine {
  readonly exit: GrammarState;
  /** At least one, and the last ends at Infinity. Most lines are read only for their exit, so these are made on request. */
  tokens(): readonly Token[];
}

export interface Grammar {
  readonly initial: GrammarState;
  /** @param line Without its line break. */
  tokenize(line: string, entry: GrammarState): TokenizedLine;
}

/** Where grammars come from. */
export interface Grammars {
  /** Whether a language has a grammar. Asking does not load it. */
  has(languageId: string): boolean;
  load(languageId: string): Promise<Grammar>;
}
