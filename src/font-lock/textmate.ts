import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import onigurumaBytes from 'vscode-oniguruma/release/onig.wasm';
import { type IGrammar, INITIAL, type IToken, parseRawGrammar, Registry, type StateStack } from 'vscode-textmate';
import { remember } from '../engine/remember';
import type { Grammar, GrammarState, Scopes, Token, TokenizedLine } from '../engine/syntax/grammar';

/** A line that takes longer, in milliseconds, is left unfinished. */
const TIME_PER_LINE = 50;
/** Time spent compiling patterns is not the line's fault, so it gets this many tries while that goes on. */
const MAX_TRIES = 20;
const MAX_SHARED_SCOPES = 10_000;

/** One entry of an extension's `contributes.grammars`. */
export interface GrammarFile {
  readonly scopeName: string;
  readonly language?: string;
  readonly injectTo?: readonly string[];
  /** Its ending tells JSON from a property list. */
  readonly path: string;
  read(): Promise<string>;
}

let compilations = 0;

const oniguruma = loadWASM(onigurumaBytes).then(() => ({
  createOnigString,
  createOnigScanner(patterns: string[]) {
    compilations++;
    return createOnigScanner(patterns);
  },
}));

class TextMateGrammar implements Grammar {
  readonly initial: GrammarState = INITIAL;
  private readonly shared = new Map<string, Scopes>();

  constructor(private readonly grammar: IGrammar) {}

  tokenize(line: string, entry: GrammarState): TokenizedLine {
    for (let tries = 1; ; tries++) {
      const before = compilations;
      const { tokens, ruleStack, stoppedEarly } = this.grammar.tokenizeLine(line, entry as StateStack, TIME_PER_LINE);
      // The first overrun may be a pause of the whole process.
      if (stoppedEarly && tries < MAX_TRIES && (tries === 1 || compilations > before)) continue;
      return { exit: stoppedEarly ? entry : ruleStack, tokens: () => this.convert(tokens) };
    }
  }

  private convert(tokens: readonly IToken[]): Token[] {
    if (this.shared.size > MAX_SHARED_SCOPES) this.shared.clear();
    return tokens.map(({ endIndex, scopes }, index) => ({
      end: index === tokens.length - 1 ? Infinity : endIndex,
      scopes: remember(this.shared, scopes.join(' '), () => Object.freeze([...scopes])),
    }));
  }
}

/** Makes a function that loads a grammar by its scope name, with those that it embeds and those injected into it. */
export function createGrammarLoader(files: readonly GrammarFile[]): (scopeName: string) => Promise<Grammar> {
  const byScope = new Map(files.map((file) => [file.scopeName, file]));
  const failures = new Map<string, unknown>();
  const registry = new Registry({
    onigLib: oniguruma,
    getInjections: (scopeName) => files.filter(({ injectTo }) => injectTo?.some((target) => `${scopeName}.`.startsWith(`${target}.`))).map((file) => file.scopeName),
    async loadGrammar(scopeName) {
      const file = byScope.get(scopeName);
      try {
        return file && parseRawGrammar(await file.read(), file.path);
      } catch (error) {
        // One broken injection or embedded language must not take its host down.
        failures.set(scopeName, error);
        return undefined;
      }
    },
  });

  const load = async (scopeName: string): Promise<Grammar> => {
    const grammar = await registry.loadGrammar(scopeName).catch((error: unknown) => {
      throw failures.get(scopeName) ?? error;
    });
    if (!grammar) throw new Error(`No extension provides ${scopeName}`);
    return new TextMateGrammar(grammar);
  };

  const loaded = new Map<string, Promise<Grammar>>();
  return (scopeName) => remember(loaded, scopeName, () => load(scopeName));
}
