import * as vscode from 'vscode';
import type { Runtime } from '../../host/runtime';
import { removeIfEmpty, setMembers } from '../../host/settings/jsonc';
import { SavedState } from './saved-state';
import { editUserSettings, membersOf } from '../../host/settings/user-settings';
import { type AppliedColors, applyColors, COLOR_IDS, colorsOfFaces, undoColors } from './workbench-colors';

const SETTING = 'workbench.colorCustomizations';

export function appliedColors({ context }: Runtime): SavedState<AppliedColors> {
  return new SavedState(context.globalState, 'appliedColors');
}

export async function applyFaceColors(runtime: Runtime): Promise<void> {
  const colors = colorsOfFaces(runtime.display.faces);
  if (colors.size === 0) {
    void vscode.window.showInformationMessage(
      `None of these faces has a colour of its own: ${Object.keys(COLOR_IDS).join(', ')}. Import a theme or customize one first.`,
    );
    return;
  }
  const state = appliedColors(runtime);
  const earlier = state.get();
  const { applied } = await editUserSettings((text) => {
    const result = applyColors(membersOf(text, SETTING), earlier, colors);
    return { ...result, text: setMembers(text, [SETTING], result.changes) };
  });
  await state.set(applied);
}

export async function restoreColors(runtime: Runtime): Promise<void> {
  const state = appliedColors(runtime);
  const applied = state.get();
  if (!applied) {
    void vscode.window.showInformationMessage("No faces have been applied to VS Code's colours.");
    return;
  }
  await editUserSettings((text) => {
    const restored = setMembers(text, [SETTING], undoColors(membersOf(text, SETTING), applied));
    return { text: applied.madeSetting ? removeIfEmpty(restored, SETTING) : restored };
  });
  await state.set(undefined);
}
