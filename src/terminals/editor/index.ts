import * as vscode from 'vscode';
import type { Services } from '../../api/context';
import type { Appearance } from '../../engine/faces/registry';
import { EditorClicks } from './clicks';
import type { Editors } from './editors';
import { hoverAt } from './hover';
import { Ruler } from './ruler/ruler';
import { EditorTerminal } from './terminal';

function appearanceOf({ kind }: vscode.ColorTheme): Appearance {
  const { Light, HighContrast, HighContrastLight } = vscode.ColorThemeKind;
  return {
    background: kind === Light || kind === HighContrastLight ? 'light' : 'dark',
    contrast: kind === HighContrast || kind === HighContrastLight ? 'high' : 'normal',
  };
}

/** Starts drawing in VS Code's text editors. */
export function activateEditor(services: Services, editors: Editors): vscode.Disposable {
  const { display } = services;
  display.faces.appearance = appearanceOf(vscode.window.activeColorTheme);
  const clicks = new EditorClicks(services, editors);
  const rulers = display.onDidOpenWindow((window) => {
    if (window.terminal instanceof EditorTerminal) new Ruler(window, window.terminal, display);
  });
  editors.start();
  return vscode.Disposable.from(
    rulers,
    vscode.window.onDidChangeActiveColorTheme((theme) => (display.faces.appearance = appearanceOf(theme))),
    vscode.languages.registerHoverProvider('*', {
      provideHover: (document, position) => hoverAt(editors, document, position),
    }),
    clicks,
    editors,
  );
}
