import * as vscode from 'vscode';
import type { Services } from '../../api/context';
import type { Appearance } from '../../engine/faces/registry';
import { EditorClicks } from './clicks';
import type { Editors } from './editors';
import { hoverAt } from './hover';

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
  editors.start();
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveColorTheme((theme) => (display.faces.appearance = appearanceOf(theme))),
    vscode.languages.registerHoverProvider('*', {
      provideHover: (document, position) => hoverAt(editors, document, position),
    }),
    clicks,
    editors,
  );
}
