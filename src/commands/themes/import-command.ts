import * as vscode from 'vscode';
import { messageOf } from '../../engine/owner';
import { showReport } from '../../host/messages/show-report';
import type { Runtime } from '../../host/runtime';
import { appliedColors, restoreColors } from './color-commands';
import { askEmacs } from './emacs.node';
import { type ImportedFace, planImport, unchangedImports } from './import-plan';
import { importReport } from './import-report';
import { removeIfEmpty, setMembers } from '../../host/settings/jsonc';
import { checkFileSize, decodeLisp } from './lisp/decode';
import { SavedState } from './saved-state';
import { readThemeFile, type ThemeFile } from './theme-file';
import { editUserSettings, FACES_SETTING, membersOf } from '../../host/settings/user-settings';

const ASK = 'Run It in Emacs';
const AS_READ = 'Import the Rest';

const nameOf = (uri: vscode.Uri): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);
const removals = (names: readonly string[]) => names.map((name) => [name, undefined] as const);

function importedFaces({ context }: Runtime): SavedState<readonly ImportedFace[]> {
  return new SavedState(context.globalState, 'importedFaces');
}

function uriOf(argument: unknown): vscode.Uri | undefined {
  if (typeof argument === 'string') return vscode.Uri.file(argument);
  return argument instanceof vscode.Uri ? argument : undefined;
}

async function chooseFile(): Promise<vscode.Uri | undefined> {
  const active = vscode.window.activeTextEditor?.document.uri;
  const defaultUri = active?.path.endsWith('.el') ? active : undefined;
  return (
    await vscode.window.showOpenDialog({
      title: 'Import an Emacs theme, custom.el or init file',
      openLabel: 'Import',
      defaultUri,
    })
  )?.[0];
}

async function readFile(uri: vscode.Uri): Promise<ThemeFile> {
  try {
    checkFileSize((await vscode.workspace.fs.stat(uri)).size);
    return readThemeFile(decodeLisp(await vscode.workspace.fs.readFile(uri)));
  } catch (error) {
    throw new Error(`${nameOf(uri)} cannot be read. ${messageOf(error)}`, { cause: error });
  }
}

function withObstacle(file: ThemeFile, obstacle: string): ThemeFile {
  return { ...file, skipped: [...file.skipped, { what: 'Asking Emacs for the rest', reason: obstacle }] };
}

/** Offers to have Emacs work out what a theme computes. Undefined if the user cancels. */
async function complete(file: ThemeFile, uri: vscode.Uri): Promise<ThemeFile | undefined> {
  const ask = askEmacs;
  if (!file.skipped.some(({ needsEmacs }) => needsEmacs) || !(file.theme ?? uri.path.endsWith('-theme.el')))
    return file;
  if (!ask || uri.scheme !== 'file') return withObstacle(file, 'needs a file on a machine that can run Emacs');
  if (!vscode.workspace.isTrusted) return withObstacle(file, 'needs a trusted workspace');

  const emacs = vscode.workspace.getConfiguration('emacsDisplay').get<string>('emacsPath') || 'emacs';
  const message = `${nameOf(uri)} computes ${file.faces.size > 0 ? 'some of ' : ''}its faces. Ask your Emacs for them?`;
  const detail = `This runs the theme's code in "${emacs}", with your installed packages but without your init file. That code can do all that you can, so agree only for a theme that you trust.`;
  const answer = await vscode.window.showWarningMessage(
    message,
    { modal: true, detail },
    ASK,
    ...(file.faces.size > 0 ? [AS_READ] : []),
  );
  if (answer !== ASK) return answer === AS_READ ? file : undefined;

  return vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: 'Asking Emacs', cancellable: true },
    async (_, token) => {
      const controller = new AbortController();
      token.onCancellationRequested(() => controller.abort());
      try {
        return readThemeFile(await ask({ emacs, file: uri.fsPath, signal: controller.signal }));
      } catch (error) {
        if (token.isCancellationRequested) return undefined;
        throw error;
      }
    },
  );
}

export async function importTheme(runtime: Runtime, given?: unknown): Promise<void> {
  const uri = uriOf(given) ?? (await chooseFile());
  const file = uri && (await complete(await readFile(uri), uri));
  if (!uri || !file) return;
  if (file.faces.size + file.skipped.length === 0) throw new Error(`${nameOf(uri)} sets no face`);

  const state = importedFaces(runtime);
  const { faces } = runtime.display;
  const situation = { imported: state.get() ?? [], defined: faces.names().filter((name) => faces.isDefined(name)) };
  // A theme that gave no face must not take the last one away.
  const source = file.faces.size > 0 ? file : { ...file, theme: undefined };
  const { plan } = await editUserSettings((text) => {
    const plan = planImport(source, { ...situation, entries: membersOf(text, FACES_SETTING) ?? new Map() });
    return {
      plan,
      text: setMembers(text, [FACES_SETTING], new Map<string, unknown>([...removals(plan.removed), ...plan.added])),
    };
  });
  await state.set(plan.imported);
  await showReport(
    runtime,
    'Theme Import',
    importReport(nameOf(uri), plan, {
      applyColors: () => void vscode.commands.executeCommand('emacsDisplay.applyFaceColors'),
      listFaces: () => void vscode.commands.executeCommand('emacsDisplay.listFaces'),
    }),
  );
}

export async function removeImportedFaces(runtime: Runtime): Promise<void> {
  const state = importedFaces(runtime);
  const imported = state.get() ?? [];
  if (imported.length === 0) {
    void vscode.window.showInformationMessage('No faces have been imported.');
    return;
  }
  await editUserSettings((text) => {
    const entries = membersOf(text, FACES_SETTING) ?? new Map();
    const names = unchangedImports({ imported, entries }).map(({ name }) => name);
    if (names.length === 0) return { text };
    const without = setMembers(text, [FACES_SETTING], new Map(removals(names)));
    return { text: removeIfEmpty(without, FACES_SETTING) };
  });
  await state.set(undefined);
  if (appliedColors(runtime).get()) await restoreColors(runtime);
}
