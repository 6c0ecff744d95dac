import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'jsonc-parser';
import type { Companion } from './companion';

export type Settings = Record<string, unknown>;

/** With these settings nothing appears, moves or changes the text unless a test asks for it. */
export const quietSettings: Settings = {
  'breadcrumbs.enabled': false,
  'chat.disableAIFeatures': true,
  'css.validate': false,
  'editor.autoClosingBrackets': 'never',
  'editor.autoClosingQuotes': 'never',
  'editor.bracketPairColorization.enabled': false,
  'editor.colorDecorators': false,
  'editor.cursorBlinking': 'solid',
  'editor.fontFamily': '"DejaVu Sans Mono", monospace',
  'editor.fontSize': 14,
  'editor.guides.indentation': false,
  'editor.lightbulb.enabled': 'off',
  'editor.matchBrackets': 'never',
  'editor.minimap.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.parameterHints.enabled': false,
  'editor.quickSuggestions': { other: 'off', comments: 'off', strings: 'off' },
  'editor.renderLineHighlight': 'none',
  'editor.renderWhitespace': 'none',
  'editor.selectionHighlight': false,
  'editor.semanticHighlighting.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.suggestOnTriggerCharacters': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'javascript.validate.enable': false,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'typescript.disableAutomaticTypeAcquisition': true,
  'typescript.tsserver.useSyntaxServer': 'always',
  'typescript.validate.enable': false,
  'workbench.editor.enablePreview': false,
  'workbench.reduceMotion': 'on',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
};

/**
 * A settings.json, written as a person would write it. VS Code's API would refuse the unknown keys
 * that tests of bad input need.
 */
export class SettingsFile {
  constructor(
    private readonly file: string,
    private readonly target: 'Global' | 'Workspace',
    private readonly initial: Settings,
    private readonly companion: Companion,
  ) {
    mkdirSync(path.dirname(file), { recursive: true });
    this.write(initial);
  }

  /** Replaces the given top-level keys, and removes those given as undefined. */
  update(changes: Settings): Promise<void> {
    return this.replace({ ...this.read(), ...changes });
  }

  async reset(): Promise<void> {
    if (!isDeepStrictEqual(this.read(), this.initial)) await this.replace(this.initial);
  }

  /** code-server does not watch the user's settings. It reads them again after any update, even one that changes nothing. */
  reread(): Promise<void> {
    return this.companion.call(
      ({ vscode }, target) =>
        vscode.workspace.getConfiguration().update('companion.absent', undefined, vscode.ConfigurationTarget[target]),
      this.target,
    );
  }

  private read(): Settings {
    return (existsSync(this.file) && parse(readFileSync(this.file, 'utf8'))) || {};
  }

  private write(settings: Settings): void {
    writeFileSync(this.file, JSON.stringify(settings, null, 2));
  }

  private replace(settings: Settings): Promise<void> {
    this.write(settings);
    return this.reread();
  }
}
