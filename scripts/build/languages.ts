/** Writes the grammars and language configurations that the extension falls back on. */
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isRegExp } from 'node:util/types';
import { runInNewContext } from 'node:vm';
import { bundledContributions } from '../../src/host/grammars/bundled';
import { extensionFolder, root } from '../paths';

export const GRAMMARS_PACKAGE = path.join(root, 'node_modules/tm-grammars');
export const CONFIGURATIONS_PACKAGE = path.join(root, 'node_modules/monaco-editor');

/** Stands in for Monaco's enumeration, with the words that a `language-configuration.json` has for its members. */
const IndentAction = { None: 'none', Indent: 'indent', IndentOutdent: 'indentOutdent', Outdent: 'outdent' };

function inFileForm(key: string, value: unknown): unknown {
  if (isRegExp(value)) return { pattern: value.source, flags: value.flags };
  if (key !== 'action') return value;
  const { indentAction: indent, ...rest } = value as { indentAction: string };
  return { indent, ...rest };
}

/** A definition is run without its import, which would load the whole editor. */
function configurationOf(name: string): string {
  const file = path.join(CONFIGURATIONS_PACKAGE, `esm/vs/languages/definitions/${name}/${name}.js`);
  const code = readFileSync(file, 'utf8').replace(/^(?:import|export) .*$/gm, '');
  const configuration: unknown = runInNewContext(`${code};conf`, { languages: { IndentAction } });
  return JSON.stringify(configuration, inFileForm);
}

export function writeLanguages(): void {
  const { grammars, languages } = bundledContributions();
  for (const { path: file } of grammars)
    cpSync(path.join(GRAMMARS_PACKAGE, 'grammars', path.basename(file)), path.join(extensionFolder, file));
  for (const file of new Set(languages.map(({ configuration }) => path.join(extensionFolder, configuration)))) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, configurationOf(path.basename(file, '.json')));
  }
}
