import type { IGrammar, IToken, StateStack } from 'vscode-textmate';
import moduleBytes from 'vscode-textmate/release/wasm/vscode-textmate.wasm';
import { loadWASM, type Registry } from 'vscode-textmate/wasm';
import { remember } from '../../engine/remember';
import type { Grammar, GrammarState, Scopes, Token, TokenizedLine } from '../../engine/syntax/grammar';
import { isKindOf } from '../../engine/syntax/selectors';
import { rehearse } from './rehearsal.node';

/** A long line that takes longer, in milliseconds, is left unfinished. */
const TIME_PER_LINE = 100;
/** A shorter line can be slow only because patterns are compiled or the process is paused, and is always finished. */
const LONG_LINE = 200;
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

/** What another thread needs to run the tokenizer with one grammar. */
export interface Rehearsal extends Pick<GrammarFile, 'scopeName' | 'path'> {
  readonly moduleBytes: Uint8Array;
  readonly content: string;
}

const textMate = loadWASM(moduleBytes);
/** The first grammar of a session is enough to have the tokenizer compiled. */
let rehearsal: Promise<void> | undefined;

class TextMateGrammar implements Grammar {
  private readonly shared = new Map<string, Scopes>();

  constructor(
    private readonly grammar: IGrammar,
    readonly initial: GrammarState,
  ) {}

  tokenize(line: string, entry: GrammarState): TokenizedLine {
    const attempt = () =>
      this.grammar.tokenizeLine(line, entry as StateStack, line.length < LONG_LINE ? 0 : TIME_PER_LINE);
    const first = attempt();
    // The first attempt may have spent its time compiling.
    const { tokens, ruleStack, stoppedEarly } = first.stoppedEarly ? attempt() : first;
    return { exit: stoppedEarly ? entry : ruleStack, tokens: () => this.convert(tokens) };
  }

  private convert(tokens: readonly IToken[]): Token[] {
    if (this.shared.size > MAX_SHARED_SCOPES) this.shared.clear();
    return tokens.map(({ endIndex, scopes }, index) => ({
      end: index === tokens.length - 1 ? Infinity : endIndex,
      scopes: remember(this.shared, scopes.join(' '), () => Object.freeze([...scopes])),
    }));
  }
}

async function isSound(file: GrammarFile): Promise<boolean> {
  try {
    const content = await file.read();
    if (file.path.endsWith('.json')) JSON.parse(content);
    return true;
  } catch {
    return false;
  }
}

/** Makes a function that loads a grammar by its scope name, with those that it embeds and those injected into it. */
export async function createGrammarLoader(
  files: readonly GrammarFile[],
): Promise<(scopeName: string) => Promise<Grammar>> {
  const library = await textMate;
  const byScope = new Map(files.map((file) => [file.scopeName, file]));
  const createRegistry = (isUsable: (file: GrammarFile) => boolean | Promise<boolean>): Registry =>
    new library.Registry({
      getInjections: (scopeName) =>
        files
          .filter(({ injectTo }) => injectTo?.some((target) => isKindOf(scopeName, target)))
          .map((file) => file.scopeName),
      async loadGrammar(scopeName) {
        const file = byScope.get(scopeName);
        if (!file || !(await isUsable(file))) return undefined;
        const [{ path }, content] = [file, await file.read()];
        await (rehearsal ??= rehearse({ moduleBytes, scopeName, path, content }));
        return library.parseRawGrammar(content, path);
      },
    });
  const registry = createRegistry(() => true);

  const load = async (scopeName: string): Promise<Grammar> => {
    // A broken injection or embedded language must not take the whole grammar down. Finding it takes time, so it is
    // searched for only after a failure.
    const grammar = await registry
      .loadGrammar(scopeName)
      .catch(() => createRegistry((file) => file.scopeName === scopeName || isSound(file)).loadGrammar(scopeName));
    if (!grammar) throw new Error(`No extension provides ${scopeName}`);
    return new TextMateGrammar(grammar, library.INITIAL);
  };

  const loaded = new Map<string, Promise<Grammar>>();
  return (scopeName) => remember(loaded, scopeName, () => load(scopeName));
}
