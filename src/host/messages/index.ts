import * as vscode from 'vscode';
import type { Surfaces } from '../../engine/messages/messages';
import type { Runtime } from '../runtime';
import { notifier } from './notifications';
import { withoutLinks } from './plain-text';
import { followSettings } from './settings';
import { ShownBuffers } from './shown-buffers';
import { StatusBar } from './status-bar';
import { closeTabs } from './tabs';
import { showTooltip } from './tooltip';

/** Shows the display's messages on VS Code's own surfaces, each of which is made when it is first needed. */
export function activateMessages(runtime: Runtime): vscode.Disposable {
  const { messages, clock } = runtime.display;
  const { registerCommand, executeCommand } = vscode.commands;
  const statusBar = new StatusBar(clock);
  let buffers: ShownBuffers | undefined;
  let hasBell = true;

  const surfaces: Surfaces = {
    displayBuffer: (buffer, options) => (buffers ??= new ShownBuffers(runtime)).show(buffer, options),
    showBox: (text) => void vscode.window.showInformationMessage(withoutLinks(text)),
    showTooltip,
    ding() {
      if (hasBell) statusBar.flash();
    },
    setDismissible: (isDismissible) =>
      void executeCommand('setContext', 'emacsDisplay.hasMomentaryDisplay', isDismissible),
  };
  messages.surfaces = surfaces;
  // VS Code restores the tabs of the last session. Those of our logs and reports are closed, since their buffers are gone.
  closeTabs();

  return vscode.Disposable.from(
    messages.warnings.onDidDisplay(notifier(runtime.display)),
    messages.echoArea.onDidChange((text) => statusBar.show(text)),
    followSettings(runtime, (isOn) => (hasBell = isOn)),
    registerCommand('emacsDisplay.showMessages', () => surfaces.displayBuffer(messages.log.buffer, { atEnd: true })),
    registerCommand('emacsDisplay.showWarnings', () =>
      surfaces.displayBuffer(messages.warnings.log.buffer, { atEnd: true }),
    ),
    registerCommand('emacsDisplay.dismissMomentaryDisplay', () => messages.dismiss()),
    statusBar,
    { dispose: () => buffers?.dispose() },
  );
}
