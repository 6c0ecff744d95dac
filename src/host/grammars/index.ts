import * as vscode from 'vscode';
import type { Runtime } from '../runtime';
import { bundledContributions } from './bundled';
import { GrammarFiles } from './grammars';
import type { GrammarFile } from './textmate';

interface Manifest {
  readonly contributes?: { readonly grammars?: unknown };
}

type LanguageSource = Pick<vscode.Extension<unknown>, 'packageJSON' | 'extensionUri'>;

/** Whatever may contribute grammars and language configurations: our own files, and then the extensions that override them. */
export function languageSources({ extensionUri }: vscode.ExtensionContext): LanguageSource[] {
  return [{ packageJSON: { contributes: bundledContributions() }, extensionUri }, ...vscode.extensions.all];
}

function grammarsOf({ packageJSON, extensionUri }: LanguageSource): GrammarFile[] {
  const entries = (packageJSON as Manifest).contributes?.grammars;
  if (!Array.isArray(entries)) return [];
  return entries.flatMap((entry: Partial<GrammarFile> | null) => {
    const { scopeName, language, path, injectTo } = entry ?? {};
    if (typeof scopeName !== 'string' || typeof path !== 'string') return [];
    const read = async (): Promise<string> =>
      new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, path)));
    return { scopeName, language, path, injectTo: Array.isArray(injectTo) ? injectTo : undefined, read };
  });
}

/** Gives the engine the grammars of the installed extensions, and ours for the built-in languages that have none. */
export function activateFontLock({ context, display }: Runtime): vscode.Disposable {
  const update = (): void =>
    display.syntax.setGrammars(new GrammarFiles(() => languageSources(context).flatMap(grammarsOf)));
  update();
  return vscode.extensions.onDidChange(update);
}
