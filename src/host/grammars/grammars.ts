import type { Grammar, Grammars } from '../../engine/syntax/grammar';
import type { GrammarFile } from './textmate';

/** The grammars in some files. The list is not made until it is needed, nor the tokenizer loaded. */
export class GrammarFiles implements Grammars {
  private index:
    | { readonly files: readonly GrammarFile[]; readonly byLanguage: ReadonlyMap<string | undefined, string> }
    | undefined;
  private loader: Promise<(scopeName: string) => Promise<Grammar>> | undefined;

  /** @param list Of two grammars for one language or scope, the later wins. */
  constructor(private readonly list: () => readonly GrammarFile[]) {}

  has(languageId: string): boolean {
    return this.indexed().byLanguage.has(languageId);
  }

  async load(languageId: string): Promise<Grammar> {
    const { files, byLanguage } = this.indexed();
    this.loader ??= import('./textmate').then(({ createGrammarLoader }) => createGrammarLoader(files));
    return (await this.loader)(byLanguage.get(languageId) ?? languageId);
  }

  private indexed(): NonNullable<GrammarFiles['index']> {
    if (this.index) return this.index;
    const files = this.list();
    return (this.index = { files, byLanguage: new Map(files.map((file) => [file.language, file.scopeName])) });
  }
}
