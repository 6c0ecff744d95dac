import * as vscode from 'vscode';
import type { Runtime } from '../runtime';
import { GrammarFiles } from './grammars';
import type { GrammarFile } from './textmate';

interface Manifest {
  readonly contributes?: { readonly grammars?: unknown };
}

function grammarsOf({ packageJSON, extensionUri }: vscode.Extension<unknown>): GrammarFile[] {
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

/** Gives the engine the grammars of the installed extensions. */
export function activateFontLock({ display }: Runtime): vscode.Disposable {
  const update = (): void =>
    display.syntax.setGrammars(new GrammarFiles(() => vscode.extensions.all.flatMap(grammarsOf)));
  update();
  return vscode.extensions.onDidChange(update);
}
