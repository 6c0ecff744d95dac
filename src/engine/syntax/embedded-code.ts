import type { Grammar, GrammarState, Token } from './grammar';
import { MAX_LINE_LENGTH } from './line-tokens';

const MAX_REMEMBERED_LINES = 10_000;
const MAX_STATES_PER_LINE = 64;

interface Tokenized {
  readonly entry: GrammarState;
  readonly exit: GrammarState;
  readonly tokens: readonly Token[];
}

/**
 * Tokenizes pieces of code that stand in a text of another language. It remembers lines by their text and the state in
 * which they start, so it follows no edit, and asking about a piece again costs only the lines that have changed.
 */
export class EmbeddedCode {
  private remembered = new Map<string, Tokenized[]>();

  constructor(private readonly grammar: Grammar) {}

  /** Undefined if time ran out. Each call remembers at least one more line, so asking again comes to an end. */
  tokensOf(lines: readonly string[], hasTime: () => boolean): (readonly Token[])[] | undefined {
    const result: (readonly Token[])[] = [];
    let state = this.grammar.initial;
    let hasWorked = false;
    for (const line of lines) {
      const entry = state;
      const variants = this.remembered.get(line) ?? [];
      let found = variants.find((each) => each.entry === entry) ?? variants.find((each) => each.entry.equals(entry));
      if (!found) {
        if (hasWorked && !hasTime()) return undefined;
        const tokenized = this.grammar.tokenize(line.slice(0, MAX_LINE_LENGTH), entry);
        found = { entry, exit: line.length > MAX_LINE_LENGTH ? entry : tokenized.exit, tokens: tokenized.tokens() };
        if (variants.length < MAX_STATES_PER_LINE) {
          this.remembered.set(line, [...variants, found]);
          hasWorked = true;
        }
      }
      result.push(found.tokens);
      state = found.exit;
    }
    if (this.remembered.size > MAX_REMEMBERED_LINES + lines.length) this.remembered = new Map();
    return result;
  }
}
