import * as vscode from 'vscode';
import type { Services } from '../../api/context';
import { followClick } from './clicks';
import { activateKeys } from './keys';

/** Runs the actions of buttons and keymaps, for the clicks that terminals report and for keys. */
export function activateButtons(services: Services): vscode.Disposable {
  return vscode.Disposable.from(
    activateKeys(services),
    services.display.onDidOpenWindow((window) => window.clicks.event((click) => followClick(services, window, click))),
  );
}
