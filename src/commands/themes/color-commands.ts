import { parse } from 'jsonc-parser';
import * as vscode from 'vscode';
import type { Runtime } from '../../host/runtime';
import { removeIfEmpty, setMembers } from '../../host/settings/jsonc';
import { editUserSettings, FACES_SETTING, membersOf } from '../../host/settings/user-settings';
import { SavedState } from './saved-state';
import {
  type AppliedColors,
  applyColors,
  type Background,
  COLOR_IDS,
  colorsOfEntries,
  colorsOfFaces,
  undoColors,
} from './workbench-colors';

const COLORS = 'workbench.colorCustomizations';
const COLOR_THEME = 'workbench.colorTheme';

/** The text of the settings after a change, and the record from which the change can be undone. */
interface Change {
  readonly text: string;
  readonly applied: AppliedColors;
}

export function appliedColors({ context }: Runtime): SavedState<AppliedColors> {
  return new SavedState(context.globalState, 'appliedColors');
}

const colorThemeIn = (text: string): unknown => (parse(text) as Record<string, unknown> | undefined)?.[COLOR_THEME];
const withColorTheme = (text: string, id: unknown): string => setMembers(text, [], new Map([[COLOR_THEME, id]]));

function withColors(text: string, earlier: AppliedColors | undefined, colors: ReadonlyMap<string, string>): Change {
  const { changes, applied } = applyColors(membersOf(text, COLORS), earlier, colors);
  return { text: setMembers(text, [COLORS], changes), applied };
}

/**
 * Switches VS Code between its light and dark themes, since all that no face colours would be hard to read on the other
 * kind of background. A second switch leads back to the user's own theme.
 */
function withOtherColorTheme({ text, applied }: Change, background: Background): Change {
  const { colorTheme: earlier, ...rest } = applied;
  const before = colorThemeIn(text);
  if (earlier && earlier.applied === before) return { text: withColorTheme(text, earlier.before), applied: rest };
  const preferred = `workbench.preferred${background === 'dark' ? 'Dark' : 'Light'}ColorTheme`;
  const id = vscode.workspace.getConfiguration().get<string>(preferred);
  if (!id) return { text, applied };
  return { text: withColorTheme(text, id), applied: { ...rest, colorTheme: { applied: id, before } } };
}

/** Gives VS Code the colours of the faces in `text`, over a colour theme that suits their background. */
export function withColorsOfTheme(text: string, earlier: AppliedColors | undefined): Change {
  const { kind } = vscode.window.activeColorTheme;
  const { Light, Dark, HighContrastLight } = vscode.ColorThemeKind;
  const current = kind === Light || kind === HighContrastLight ? 'light' : 'dark';
  const { colors, background } = colorsOfEntries(membersOf(text, FACES_SETTING) ?? new Map(), current);
  const change = withColors(text, earlier, colors);
  // A person who needs high contrast keeps it, and a theme that follows the system cannot be set.
  const followsSystem = vscode.workspace.getConfiguration().get('window.autoDetectColorScheme');
  const canSwitch = (kind === Light || kind === Dark) && !followsSystem;
  return canSwitch && background !== current ? withOtherColorTheme(change, background) : change;
}

export function withoutColors(text: string, applied: AppliedColors): string {
  const { colorTheme, madeSetting } = applied;
  const switchedBack =
    colorTheme && colorTheme.applied === colorThemeIn(text) ? withColorTheme(text, colorTheme.before) : text;
  const restored = setMembers(switchedBack, [COLORS], undoColors(membersOf(text, COLORS), applied));
  return madeSetting ? removeIfEmpty(restored, COLORS) : restored;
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
  const { applied } = await editUserSettings((text) => withColors(text, earlier, colors));
  await state.set(applied);
}

export async function restoreColors(runtime: Runtime): Promise<void> {
  const state = appliedColors(runtime);
  const applied = state.get();
  if (!applied) {
    void vscode.window.showInformationMessage("No faces have been applied to VS Code's colours.");
    return;
  }
  await editUserSettings((text) => ({ text: withoutColors(text, applied) }));
  await state.set(undefined);
}
