import type { Event, Span } from './values';

/** A stretch of a line of code, counted from the line's start. */
export interface FontLockRun extends Span {
  /** The first wins. */
  readonly faces: readonly string[];
}

/**
 * What the TextMate grammar of the buffer's language says about its text. The first question loads the grammar, and
 * until that is done the answer is undefined. Far from any text that has been read, an answer is a guess that is
 * corrected later. A fontification function that asks is called again whenever an answer arrives or changes, and no
 * frame shows a missing answer once the grammar is loaded.
 */
export interface SyntaxMethods {
  /** Loads nothing. Without a grammar, text has no scopes and is all `code`. */
  readonly hasGrammar: boolean;
  /** For those who ask outside a fontification function. Edited text may change its scopes without this event. */
  readonly onDidChangeScopes: Event<Span>;

  /** The scopes of a character, outermost first. */
  scopesAt(position: number): readonly string[] | undefined;
  /**
   * @param selector `comment`, which takes in docstrings; `string`; `code`, which is neither; or a TextMate selector,
   * in which those three words work too. A malformed one throws.
   */
  matchesScope(position: number, selector: string): boolean | undefined;
  /**
   * The `font-lock-*` faces of each line of a piece of code in any language, such as a source block in a text. The list
   * is empty for a language that has no grammar. Lines are remembered, so asking again costs only those that changed.
   */
  fontLockLines(lines: readonly string[], languageId: string): FontLockRun[][] | undefined;
}
