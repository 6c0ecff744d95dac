import * as vscode from 'vscode';
import type { Appearance } from '../../engine/faces/registry';
import type { Runtime } from '../../host/runtime';
import { registerCommands } from './commands';
import { hoverAt } from './hover';

function appearanceOf({ kind }: vscode.ColorTheme): Appearance {
  const { Light, HighContrast, HighContrastLight } = vscode.ColorThemeKind;
  return {
    background: kind === Light || kind === HighContrastLight ? 'light' : 'dark',
    contrast: kind === HighContrast || kind === HighContrastLight ? 'high' : 'normal',
  };
}

/** Starts drawing in VS Code's text editors. */
export function activateEditor(runtime: Runtime): vscode.Disposable {
  const { display, documents } = runtime;
  display.faces.appearance = appearanceOf(vscode.window.activeColorTheme);
  documents.start();
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveColorTheme((theme) => (display.faces.appearance = appearanceOf(theme))),
    vscode.languages.registerHoverProvider('*', {
      provideHover: (document, position) => hoverAt(documents, document, position),
    }),
    registerCommands(runtime),
  );
}
