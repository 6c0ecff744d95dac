import * as vscode from 'vscode';
import type { Display } from '../../engine/display';
import { OWN_TYPE, type Warning } from '../../engine/messages/warnings';
import { messageOf } from '../../engine/owner';
import { withoutLinks } from './plain-text';
import { suppress } from './settings';

const MAX_BURST = 12;
const BURST_MILLISECONDS = 500;
const OVERFLOW: Warning = {
  type: [OWN_TYPE],
  level: 'warning',
  message: 'There are more warnings in the *Warnings* log.',
};
const SHOW_LOG = 'Show Warnings';
const SUPPRESS = "Don't Show Again";

async function notify({ type, level, message }: Warning): Promise<void> {
  const { showInformationMessage, showWarningMessage, showErrorMessage } = vscode.window;
  const show = {
    debug: showInformationMessage,
    warning: showWarningMessage,
    error: showErrorMessage,
    emergency: showErrorMessage,
  }[level];
  // Our own warnings cannot be suppressed here, since one click would silence every fault in the user's settings.
  const answer = await (type[0] === OWN_TYPE
    ? show(withoutLinks(message), SHOW_LOG)
    : show(withoutLinks(`${type[0]}: ${message}`), SHOW_LOG, SUPPRESS));
  if (answer === SHOW_LOG) await vscode.commands.executeCommand('emacsDisplay.showWarnings');
  if (answer === SUPPRESS) await suppress(type.length === 1 ? type[0] : type);
}

/** Shows warnings as notifications. Those beyond the first few of a burst are left to the log. */
export function notifier({ clock, report }: Display): (warning: Warning) => void {
  const burst = new Set<string>();
  return (warning) => {
    const key = JSON.stringify(warning);
    if (burst.has(key) || burst.size > MAX_BURST) return;
    if (burst.size === 0) clock.after(BURST_MILLISECONDS, () => burst.clear());
    burst.add(key);
    notify(burst.size > MAX_BURST ? OVERFLOW : warning).catch((error: unknown) =>
      report({ message: messageOf(error), quiet: true }),
    );
  };
}
