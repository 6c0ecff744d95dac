// Quick fixes, refactorings and source actions.

import * as vscode from 'vscode';
import type { Feature } from '../host/feature';
import { Inquiry } from './inquiry';
import type { Menu } from './menu';
import { type LanguageNeeds, positionIn, provide, runCommand } from './needs';
import { applyWorkspaceEdit, type ChangeWatch, refuses } from './workspace-edits';

const { QuickFix, Refactor, Source, SourceOrganizeImports } = vscode.CodeActionKind;

/** Older providers give a bare command for an action. */
const actionOf = (found: vscode.CodeAction | vscode.Command): vscode.CodeAction =>
  found instanceof vscode.CodeAction ? found : Object.assign(new vscode.CodeAction(found.title), { command: found });

const rankOf = ({ kind, isPreferred }: vscode.CodeAction): number =>
  (kind && !QuickFix.contains(kind) ? 2 : 0) + (isPreferred ? 0 : 1);

export function codeActions(needs: LanguageNeeds, menu: Menu, watch: ChangeWatch): Feature {
  const { echoArea, window } = needs;
  const inquiry = new Inquiry(needs);
  const outdated = (): void => echoArea.message('The action was not carried out, because the text has changed');

  /** @param resolved How many of the first actions must have their edits worked out. */
  async function actionsOf(kind: vscode.CodeActionKind | undefined, resolved = 0): Promise<vscode.CodeAction[]> {
    const [{ anchor, head }] = window.selections;
    const selection = new vscode.Selection(positionIn(needs, anchor), positionIn(needs, head));
    type Found = (vscode.CodeAction | vscode.Command | undefined)[];
    const found = await provide<Found>(needs, 'executeCodeActionProvider', selection, kind?.value, resolved);
    return (found ?? []).map((each) => actionOf(each ?? new vscode.CodeAction('')));
  }

  /** The action is asked for again, which gives it its edit, and gives that for the text as it is now. */
  function carryOut({ title, kind }: vscode.CodeAction, listed: readonly vscode.CodeAction[]): void {
    const peers = listed.filter((other) => !kind || (other.kind && kind.contains(other.kind)));
    const index = peers.findIndex((other) => other.title === title);
    inquiry.start({
      ask() {
        watch.reset();
        return actionsOf(kind, index + 1);
      },
      async apply(actions) {
        const action = actions.slice(0, index + 1).find((other) => other.title === title);
        if (!action || watch.outdates(action.edit)) {
          outdated();
          return;
        }
        if (action.edit && !(await applyWorkspaceEdit(needs, action.edit))) return;
        if (action.command) await runCommand(needs, action.command);
      },
      outdated,
    });
  }

  /** @param isDirect Whether a single action is carried out with no menu. */
  function offer(title: string, kind?: vscode.CodeActionKind, isDirect = false): void {
    if (refuses(needs)) return;
    inquiry.start({
      isAboutPoint: true,
      ask: () => actionsOf(kind),
      apply(listed) {
        const choices = listed
          .filter((action) => action.title !== '' && (kind ?? !(action.kind && Source.contains(action.kind))))
          .sort((a, b) => rankOf(a) - rankOf(b))
          .map((action) => ({ label: action.title, pick: () => carryOut(action, listed) }));
        if (choices.length === 0) echoArea.message('No code actions available');
        else if (choices.length === 1 && isDirect) choices[0].pick();
        else menu.open(title, choices);
      },
    });
  }

  return {
    commands: {
      'editor.action.quickFix': () => offer('Quick fix'),
      'editor.action.refactor': () => offer('Refactor', Refactor),
      'editor.action.sourceAction': () => offer('Source action', Source),
      'editor.action.organizeImports': () => offer('Organize imports', SourceOrganizeImports, true),
    },
  };
}
