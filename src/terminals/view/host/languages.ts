// VS Code has no getter for a language's configuration, so it is read from the files that extensions contribute.

import { parse } from 'jsonc-parser';
import { ResolvedLanguageConfiguration } from 'monaco-editor/editor/common/languages/languageConfigurationRegistry.js';
import * as vscode from 'vscode';
import { remember } from '../../../engine/remember';
import type { Scopes } from '../../../engine/syntax/grammar';
import { isKindOf, parseScopeSelector, type ScopeSelector } from '../../../engine/syntax/selectors';
import type { BufferSyntax } from '../../../engine/syntax/syntax';
import { languageSources } from '../../../host/grammars';
import { configurationFrom } from '../editing/configuration';
import { type Language, type LanguageRules, PLAIN_TEXT, type Run, RUN_KINDS } from '../editing/language';

interface Contributions {
  readonly languages?: readonly { readonly id?: string; readonly configuration?: string }[];
  readonly grammars?: readonly {
    readonly language?: string;
    readonly embeddedLanguages?: Readonly<Record<string, string>>;
    readonly tokenTypes?: Readonly<Record<string, string>>;
    readonly unbalancedBracketScopes?: readonly string[];
  }[];
}

/** What the extensions say of a language. */
interface Description {
  /** The rules of the language and of those embedded in it. */
  readonly rules: ReadonlyMap<string, LanguageRules>;
  readonly classify: (scopes: Scopes) => Omit<Run, 'end'>;
}

const NO_RULES = new ResolvedLanguageConfiguration('', {});
const KIND_IN_SCOPE = /\b(comment|string|regex|meta\.embedded)\b/;

const kindNamed = (name: string | undefined): Run['kind'] => RUN_KINDS.find((kind) => kind === name) ?? 'code';

const areAlike = (one: Omit<Run, 'end'>, other: Omit<Run, 'end'>): boolean =>
  one.kind === other.kind && one.languageId === other.languageId && one.isUnbalanced === other.isUnbalanced;

function contributions(context: vscode.ExtensionContext): (Contributions & { readonly folder: vscode.Uri })[] {
  return languageSources(context).map(({ packageJSON, extensionUri: folder }) => {
    const { languages, grammars } = (packageJSON as { contributes?: Contributions }).contributes ?? {};
    return {
      folder,
      languages: [languages ?? []].flat().filter(Boolean),
      grammars: [grammars ?? []].flat().filter(Boolean),
    };
  });
}

/** Of several files for one language, a later one overrides an earlier one's keys. Ours serve only where there is no other. */
async function readRules(context: vscode.ExtensionContext, languageId: string): Promise<LanguageRules> {
  const [ours, ...others] = contributions(context).map(({ folder, languages = [] }) =>
    languages.flatMap(({ id, configuration }) =>
      id === languageId && typeof configuration === 'string' ? vscode.Uri.joinPath(folder, configuration) : [],
    ),
  );
  const files = others.flat().length > 0 ? others.flat() : ours;
  if (files.length === 0) return languageId === PLAIN_TEXT.id ? PLAIN_TEXT.rulesOf(languageId) : NO_RULES;
  const read = async (file: vscode.Uri): Promise<unknown> =>
    parse(new TextDecoder().decode(await vscode.workspace.fs.readFile(file)), [], { allowTrailingComma: true });
  // VS Code itself passes over a file that it cannot read, and logs why.
  const contents = await Promise.all(files.map((file) => read(file).catch(() => undefined)));
  return new ResolvedLanguageConfiguration(languageId, configurationFrom(Object.assign({}, ...contents) as object));
}

function selectorOf(text: string): ScopeSelector {
  try {
    return parseScopeSelector(text);
  } catch {
    return () => false;
  }
}

async function describe(context: vscode.ExtensionContext, languageId: string): Promise<Description> {
  const grammars = contributions(context).flatMap(({ grammars = [] }) => grammars);
  const grammar = grammars.findLast(({ language }) => language === languageId);
  const [embeddedLanguages, tokenTypes] = [{ ...grammar?.embeddedLanguages }, { ...grammar?.tokenTypes }];
  const ids = [...new Set([languageId, ...Object.values(embeddedLanguages)])];
  const rules = await Promise.all(ids.map(async (id) => [id, await readRules(context, id)] as const));
  const embedded = Object.keys(embeddedLanguages).sort().reverse();
  const overrides = Object.entries(tokenTypes).map(([selector, type]) => ({ matches: selectorOf(selector), type }));
  const unbalanced = [grammar?.unbalancedBracketScopes ?? []].flat().map(selectorOf);
  const known = new WeakMap<Scopes, Omit<Run, 'end'>>();
  const classify = (scopes: Scopes): Omit<Run, 'end'> => {
    const scope = scopes.flatMap((each) => embedded.find((name) => isKindOf(each, name)) ?? []).at(-1);
    const type = scopes.flatMap((each) => KIND_IN_SCOPE.exec(each)?.[1] ?? []).at(-1);
    return {
      kind: kindNamed(overrides.findLast(({ matches }) => matches(scopes))?.type ?? type),
      languageId: scope === undefined ? languageId : embeddedLanguages[scope],
      isUnbalanced: unbalanced.some((matches) => matches(scopes)),
    };
  };
  return { rules: new Map(rules), classify: (scopes) => remember(known, scopes, () => classify(scopes)) };
}

const described = new Map<string, Promise<Description>>();

/** Call it when the installed extensions have changed. */
export const forgetLanguages = (): void => described.clear();

export async function languageOf(
  context: vscode.ExtensionContext,
  id: string,
  syntax: BufferSyntax,
): Promise<Language> {
  const [{ rules, classify }] = await Promise.all([
    remember(described, id, () => describe(context, id)),
    syntax.load(),
  ]);
  return {
    id,
    rulesOf: (languageId) => rules.get(languageId) ?? NO_RULES,
    runsOf(line, content) {
      const runs: Run[] = [];
      for (const { end, scopes } of syntax.tokensIfWere(line, content)) {
        const [run, last] = [classify(scopes), runs.at(-1)];
        if (last && areAlike(last, run)) runs.pop();
        runs.push({ ...run, end });
      }
      return runs;
    },
  };
}
