import * as vscode from 'vscode';
import type { Window } from '../../engine/redisplay/window';
import { commandWindow } from '../../host/command-window';
import type { Runtime } from '../../host/runtime';
import type { Editors } from '../../terminals/editor/editors';
import { editorSettings } from '../../terminals/editor/settings';

/** How long the status bar tells of a toggle, in milliseconds. */
const STATUS_TIME = 4000;

function isColumns(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** Offers to hide what is indented further than the cursor's line. */
async function askForColumns({ buffer: { text, variables }, point }: Window): Promise<number | undefined> {
  const { selectiveDisplay, tabWidth } = variables.values;
  const indentation = /^[ \t]*/.exec(text.slice(text.lineStartAt(point), text.lineEndAt(point)))?.[0] ?? '';
  const column = indentation
    .split('')
    .reduce((sum, char) => (char === '\t' ? sum + tabWidth - (sum % tabWidth) : sum + 1), 0);
  const answer = await vscode.window.showInputBox({
    title: 'Set Selective Display',
    prompt: 'Hide the lines indented by this many columns or more. Leave it empty to show all lines.',
    value: typeof selectiveDisplay === 'number' ? '' : String(column + 1),
    validateInput: (value) => (isColumns(Number(value)) ? undefined : 'Enter a whole number of columns, or nothing.'),
  });
  return answer === undefined ? undefined : Number(answer);
}

async function copyAsDisplayed(
  { display }: Runtime,
  { buffer, selections }: Window,
  document: vscode.TextDocument,
): Promise<void> {
  const selected = selections
    .filter(({ anchor, head }) => anchor !== head)
    .map(({ anchor, head }) => ({ start: Math.min(anchor, head), end: Math.max(anchor, head) }))
    .sort((a, b) => a.start - b.start);
  const spans = selected.length > 0 ? selected : [{ start: 0, end: buffer.length }];
  const { displayedText } = await import('./displayed-text');
  const progress = { location: vscode.ProgressLocation.Window, title: 'Copying as displayed' };
  const texts = await vscode.window.withProgress(progress, () =>
    displayedText(display, buffer, spans, editorSettings(document).columns),
  );
  if (texts) await vscode.env.clipboard.writeText(texts.join('\n'));
  else void vscode.window.showWarningMessage('Nothing was copied, because the text changed meanwhile.');
}

/** Registers the commands that change or copy what a file's editors show. */
export function activateEditorCommands(runtime: Runtime, editors: Editors): vscode.Disposable {
  const { display, documents } = runtime;
  const owner = display.createOwner('Set Selective Display');
  const register = (
    name: string,
    run: (window: Window, document: vscode.TextDocument, argument: unknown) => unknown,
  ): vscode.Disposable =>
    vscode.commands.registerCommand(`emacsDisplay.${name}`, (argument: unknown) => {
      const window = commandWindow(runtime);
      const document = window && documents.documentOf(window.buffer);
      return document && run(window, document, argument);
    });

  return vscode.Disposable.from(
    register('setSelectiveDisplay', async (window, _, argument) => {
      const columns = argument === undefined ? await askForColumns(window) : (argument ?? 0);
      if (columns === undefined) return;
      if (!isColumns(columns))
        throw new TypeError(`Set Selective Display takes a whole number of columns, not ${JSON.stringify(columns)}`);
      window.buffer.variables.set(owner, { selectiveDisplay: columns || null });
    }),
    register('copyAsDisplayed', (window, document) => copyAsDisplayed(runtime, window, document)),
    register('toggleDisplay', (_, document) => {
      vscode.window.setStatusBarMessage(
        `Emacs Display is ${editors.toggle(document) ? 'on' : 'off'} for this file`,
        STATUS_TIME,
      );
    }),
    vscode.commands.registerCommand('emacsDisplay.editorCounters', () => editors.counters),
  );
}
