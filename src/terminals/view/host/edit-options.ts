import { guessIndentation } from 'monaco-editor/editor/common/model/indentationGuesser.js';
import * as vscode from 'vscode';
import {
  type EditOptions,
  type EditSettings,
  type Indentation,
  USUAL_SETTINGS,
  WITHOUT_PAIRS,
} from '../editing/options';
import { hasEmacsKeys } from './keymaps';

const USUAL_TAB_SIZE = 4;

/** As in VS Code, a document's indentation is found once, and again only when the settings for it change. */
const found = new WeakMap<vscode.TextDocument, { readonly settingsKey: string; readonly indentation: Indentation }>();

function guess(document: vscode.TextDocument, { tabSize, insertSpaces }: Indentation): Indentation {
  const textOf = (line: number): string => document.lineAt(line - 1).text;
  const lines = {
    getLineCount: () => document.lineCount,
    getLineContent: textOf,
    getLineLength: (line: number) => textOf(line).length,
    getLineCharCode: (line: number, index: number) => textOf(line).charCodeAt(index),
  };
  const guessed = guessIndentation(lines, tabSize, insertSpaces);
  return { ...guessed, indentSize: guessed.tabSize };
}

function indentationFrom(tabSize: unknown, indentSize: unknown, insertSpaces: unknown): Indentation {
  const size = (value: unknown, usual: number): number => Math.max(1, Math.floor(Number(value)) || usual);
  const tab = size(tabSize, USUAL_TAB_SIZE);
  return { tabSize: tab, indentSize: insertSpaces ? size(indentSize, tab) : tab, insertSpaces: Boolean(insertSpaces) };
}

/** @param editor A text editor of the document, which knows what the person or another extension has chosen. */
export function indentationIn(
  document: vscode.TextDocument,
  editor = vscode.window.visibleTextEditors.find((each) => each.document === document),
): Indentation {
  const settings = vscode.workspace.getConfiguration('editor', document);
  const set = indentationFrom(settings.get('tabSize'), settings.get('indentSize'), settings.get('insertSpaces'));
  const detects = settings.get('detectIndentation', true);
  const settingsKey = JSON.stringify([set, detects]);
  const known = found.get(document);
  if (!editor && known?.settingsKey === settingsKey) return known.indentation;
  const { tabSize, indentSize, insertSpaces } = editor?.options ?? (detects ? guess(document, set) : set);
  const indentation = indentationFrom(tabSize, indentSize, insertSpaces);
  found.set(document, { settingsKey, indentation });
  return indentation;
}

/** A value of the wrong type counts as the usual one. Emacs closes no pairs, so neither do its keys. */
export function editSettingsOf(document: vscode.TextDocument): EditSettings {
  const settings = vscode.workspace.getConfiguration('editor', document);
  const entries = Object.entries(USUAL_SETTINGS).map(([name, usual]) => {
    const value = settings.get(name);
    return [name, value !== null && typeof value === typeof usual ? value : usual];
  });
  return { ...(Object.fromEntries(entries) as EditSettings), ...(hasEmacsKeys(document) && WITHOUT_PAIRS) };
}

export const editOptionsOf = (document: vscode.TextDocument, settings: EditSettings): EditOptions => ({
  ...settings,
  ...indentationIn(document),
  lineEnding: document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n',
});
