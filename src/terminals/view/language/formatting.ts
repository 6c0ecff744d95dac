// VS Code gives a document with no text editor the edits of whichever formatter answers first, and does not say which
// that was. So where `editor.defaultFormatter` names one and another might answer, the view does not guess.

import * as vscode from 'vscode';
import { positionAfter, regionOf } from '../editing/state';
import type { Feature } from '../host/feature';
import { Inquiry } from './inquiry';
import type { Menu } from './menu';
import { type LanguageNeeds, positionIn, provide, setting } from './needs';
import { replacementsOf } from './text-edits';
import { refuses } from './workspace-edits';

const DOCUMENT = 'editor.action.formatDocument';
const SELECTION = 'editor.action.formatSelection';

interface Manifest {
  readonly displayName?: string;
  readonly categories?: readonly string[];
  readonly activationEvents?: readonly string[];
}

/** Whether an extension might format a language, as far as its manifest tells. */
function mayFormat({ id, isActive, packageJSON }: vscode.Extension<unknown>, languageId: string): boolean {
  const { categories = [], activationEvents = [] } = packageJSON as Manifest;
  const servesLanguage = activationEvents.includes(`onLanguage:${languageId}`);
  if (id.startsWith('vscode.')) return servesLanguage && /(?<!markdown)-language-features$/.test(id);
  return isActive && (servesLanguage || categories.includes('Formatters'));
}

async function formatInTextEditor(command: string): Promise<void> {
  for (const each of ['emacsDisplay.toggleView', command, 'emacsDisplay.toggleView'])
    await vscode.commands.executeCommand(each);
}

export function formatting(needs: LanguageNeeds, menu: Menu): Feature {
  const { document, echoArea, editing, window } = needs;
  const inquiry = new Inquiry(needs);
  const outdated = (): void => echoArea.message('Not formatted, because the text has changed meanwhile');

  function editsFor(command: string): Thenable<vscode.TextEdit[] | undefined> {
    const { tabSize, insertSpaces } = editing.state.options;
    if (command === DOCUMENT) return provide(needs, 'executeFormatDocumentProvider', { tabSize, insertSpaces });
    const { start, end } = regionOf(window.selections[0]);
    const range =
      start < end
        ? new vscode.Range(positionIn(needs, start), positionIn(needs, end))
        : document.lineAt(positionIn(needs)).range;
    return provide(needs, 'executeFormatRangeProvider', range, { tabSize, insertSpaces });
  }

  async function format(command: string): Promise<void> {
    await editing.putBack();
    const asked = window.buffer.text;
    inquiry.start({
      ask: () => editsFor(command),
      apply: (found = []) =>
        found.length === 0
          ? echoArea.message('No formatter has anything to change')
          : editing.run(({ text, selections, options }) => {
              const edits = text.equals(asked) ? replacementsOf(text, found, options.lineEnding) : [];
              if (edits.length === 0) outdated();
              const follow = (position: number): number => positionAfter(position, edits);
              return {
                edits,
                selections: selections.map(({ anchor, head }) => ({ anchor: follow(anchor), head: follow(head) })),
              };
            }),
      outdated,
    });
  }

  async function formatAsChosen(command: string): Promise<void> {
    if (refuses(needs)) return;
    const id = setting<string | null>(needs, 'defaultFormatter', null);
    if (!id) return format(command);
    const chosen = vscode.extensions.getExtension(id);
    if (!chosen) {
      echoArea.message(`Not formatted, because the default formatter, ${id}, is not installed`);
      return;
    }
    if (!vscode.extensions.all.some((other) => other.id !== chosen.id && mayFormat(other, document.languageId)))
      return format(command);
    const { displayName = id } = chosen.packageJSON as Manifest;
    menu.open('Emacs View cannot choose the default formatter', [
      { label: `Format with ${displayName}, by way of the text editor`, pick: () => void formatInTextEditor(command) },
      { label: 'Format with whichever formatter answers first', pick: () => format(command) },
    ]);
  }

  return { commands: { [DOCUMENT]: () => formatAsChosen(DOCUMENT), [SELECTION]: () => formatAsChosen(SELECTION) } };
}
