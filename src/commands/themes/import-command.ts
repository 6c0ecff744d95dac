import * as vscode from 'vscode';
import { showReport } from '../../host/messages/show-report';
import type { Runtime } from '../../host/runtime';
import { removeIfEmpty, setMembers } from '../../host/settings/jsonc';
import { editUserSettings, FACES_SETTING, membersOf } from '../../host/settings/user-settings';
import { appliedColors, withColorsOfTheme, withoutColors } from './color-commands';
import { type ImportedFace, planImport, unchangedImports } from './import-plan';
import { importReport } from './import-report';
import { SavedState } from './saved-state';
import { fromChoice, fromFile, fromRunningEmacs, type ThemeSource } from './theme-sources';
import { COLOR_IDS } from './workbench-colors';

const removals = (names: readonly string[]) => names.map((name) => [name, undefined] as const);

function importedFaces({ context }: Runtime): SavedState<readonly ImportedFace[]> {
  return new SavedState(context.globalState, 'importedFaces');
}

/** Writes the faces and VS Code's colours in one change of the settings, and reports what was done. */
async function importFrom(runtime: Runtime, { name, file }: ThemeSource): Promise<void> {
  if (file.faces.size + file.skipped.length === 0) throw new Error(`${name} sets no face`);
  const [faceState, colorState] = [importedFaces(runtime), appliedColors(runtime)];
  const { faces } = runtime.display;
  const situation = { imported: faceState.get() ?? [], defined: faces.names().filter((face) => faces.isDefined(face)) };
  const earlierColors = colorState.get();
  // A theme that gave no face is not treated as a theme, or it would remove the one that was imported before it.
  const source = file.faces.size > 0 ? file : { ...file, theme: undefined };

  const { plan, applied } = await editUserSettings((before) => {
    const plan = planImport(source, { ...situation, entries: membersOf(before, FACES_SETTING) ?? new Map() });
    const changes = new Map<string, unknown>([...removals(plan.removed), ...plan.added]);
    const text = setMembers(before, [FACES_SETTING], changes);
    const changesColors = Object.keys(COLOR_IDS).some((face) => changes.has(face));
    return { plan, ...(changesColors ? withColorsOfTheme(text, earlierColors) : { text, applied: undefined }) };
  });
  await faceState.set(plan.imported);
  if (applied) await colorState.set(applied);

  const run = (command: string) => () => void vscode.commands.executeCommand(`emacsDisplay.${command}`);
  const actions = { undo: run('removeImportedFaces'), listFaces: run('listFaces') };
  await showReport(runtime, 'Theme Import', importReport(name, plan, applied, actions));
}

export async function importTheme(runtime: Runtime, given?: unknown): Promise<void> {
  const uri = typeof given === 'string' ? vscode.Uri.file(given) : given;
  const source = await (uri instanceof vscode.Uri ? fromFile(uri) : fromChoice());
  if (source) await importFrom(runtime, source);
}

export async function importRunningFaces(runtime: Runtime): Promise<void> {
  const source = await fromRunningEmacs();
  if (source) await importFrom(runtime, source);
}

export async function removeImportedFaces(runtime: Runtime): Promise<void> {
  const [faceState, colorState] = [importedFaces(runtime), appliedColors(runtime)];
  const [imported, applied] = [faceState.get() ?? [], colorState.get()];
  if (imported.length === 0) {
    void vscode.window.showInformationMessage('No faces have been imported.');
    return;
  }
  await editUserSettings((before) => {
    const text = applied ? withoutColors(before, applied) : before;
    const entries = membersOf(text, FACES_SETTING) ?? new Map();
    const names = unchangedImports({ imported, entries }).map(({ name }) => name);
    if (names.length === 0) return { text };
    return { text: removeIfEmpty(setMembers(text, [FACES_SETTING], new Map(removals(names))), FACES_SETTING) };
  });
  await faceState.set(undefined);
  await colorState.set(undefined);
}
