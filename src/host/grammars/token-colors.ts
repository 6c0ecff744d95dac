// VS Code tells an extension only the kind of its colour theme. The theme itself is found through the settings that
// choose it, and read from the extension that has it.

import * as vscode from 'vscode';
import { messageOf } from '../../engine/owner';
import { TokenTheme } from '../../engine/syntax/token-theme';
import type { Runtime } from '../runtime';
import { customTokenColors, type ThemeFile, tokenColorsIn } from './theme-file';

/** For each kind of theme, its `uiTheme` in a manifest, and the setting that names the one to follow the OS with. */
const KINDS = {
  [vscode.ColorThemeKind.Light]: ['vs', 'workbench.preferredLightColorTheme'],
  [vscode.ColorThemeKind.Dark]: ['vs-dark', 'workbench.preferredDarkColorTheme'],
  [vscode.ColorThemeKind.HighContrast]: ['hc-black', 'workbench.preferredHighContrastColorTheme'],
  [vscode.ColorThemeKind.HighContrastLight]: ['hc-light', 'workbench.preferredHighContrastLightColorTheme'],
};
const PREFERRED = Object.values(KINDS).map(([, setting]) => setting);

const [SOURCE, CHOSEN, FOLLOWS_OS, CUSTOMIZATIONS] = [
  'emacsDisplay.view.tokenColors',
  'workbench.colorTheme',
  'window.autoDetectColorScheme',
  'editor.tokenColorCustomizations',
];

interface Contribution {
  readonly id?: string;
  readonly label?: string;
  readonly uiTheme?: string;
  readonly path?: string;
}

interface Theme {
  readonly name: string;
  readonly kind: string;
  readonly file: ThemeFile;
}

const fileAt = (uri: vscode.Uri): ThemeFile => ({
  path: uri.path,
  read: async () => new TextDecoder().decode(await vscode.workspace.fs.readFile(uri)),
  beside: (path) => fileAt(vscode.Uri.joinPath(uri, '..', path)),
});

function installedThemes(): Theme[] {
  return vscode.extensions.all.flatMap(({ packageJSON, extensionUri }) => {
    const { themes } = (packageJSON as { contributes?: { themes?: unknown } }).contributes ?? {};
    return (Array.isArray(themes) ? (themes as (Contribution | null)[]) : []).flatMap((theme) => {
      const { label, id: name = label, uiTheme: kind = 'vs-dark', path } = theme ?? {};
      return name && typeof path === 'string'
        ? { name, kind, file: fileAt(vscode.Uri.joinPath(extensionUri, path)) }
        : [];
    });
  });
}

const isOfActiveKind = ({ kind }: Theme): boolean => kind === KINDS[vscode.window.activeColorTheme.kind][0];

/** The themes that the settings may mean, the likeliest first. A remote window has none of those on its local side. */
function chosenThemes(): Theme[] {
  const settings = vscode.workspace.getConfiguration();
  const [kind, preferred] = KINDS[vscode.window.activeColorTheme.kind];
  const choices = settings.get(FOLLOWS_OS) ? [preferred, ...PREFERRED] : [CHOSEN];
  // VS Code follows the OS into high contrast even where it does not follow its light and dark.
  if (kind.startsWith('hc')) choices.push(preferred);
  const themes = installedThemes();
  // The names of the built-in themes once started with "Default", and VS Code still takes those.
  const isNamed = ({ name }: Theme, choice: string): boolean =>
    [name, `Default ${name}`].includes(settings.get(choice, ''));
  return choices.flatMap((choice) => themes.filter((theme) => isNamed(theme, choice)));
}

async function readTheme(): Promise<TokenTheme | undefined> {
  const settings = vscode.workspace.getConfiguration();
  const theme = settings.get(SOURCE) === 'faces' ? undefined : chosenThemes().find(isOfActiveKind);
  if (!theme) return undefined;
  const rules = await tokenColorsIn(theme.file);
  return new TokenTheme([...rules, ...customTokenColors(settings.get(CUSTOMIZATIONS), theme.name)]);
}

/** Gives font lock the token colours of whichever theme is active. */
export function followTokenColors({ display }: Runtime): vscode.Disposable {
  let latest = 0;
  async function update(): Promise<void> {
    const turn = ++latest;
    const theme = await readTheme().catch((error: unknown) => {
      display.report({ message: `The colour theme's token colours cannot be read: ${messageOf(error)}`, quiet: true });
      return undefined;
    });
    if (turn === latest) display.fontLock.setTheme(theme);
  }

  void update();
  const watched = [SOURCE, CHOSEN, FOLLOWS_OS, CUSTOMIZATIONS, ...PREFERRED];
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveColorTheme(update),
    vscode.extensions.onDidChange(update),
    vscode.workspace.onDidChangeConfiguration((event) => {
      // The setting changes before the theme does, and the faces must not flash up in between.
      const chosen = event.affectsConfiguration(CHOSEN) ? chosenThemes() : [];
      const isAhead = chosen.length > 0 && !chosen.some(isOfActiveKind);
      if (!isAhead && watched.some((name) => event.affectsConfiguration(name))) void update();
    }),
  );
}
