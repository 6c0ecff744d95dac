import * as vscode from 'vscode';
import { OWN_TYPE, type Warning } from '../engine/messages/warnings';
import type { Clock } from '../engine/redisplay/terminal';
import { withoutLinks } from './plain-text';

const MAX_BURST = 12;
const BURST_MILLISECONDS = 500;
const SHOW_LOG = 'Show Warnings';

async function notify({ type: [name], level, message }: Warning): Promise<void> {
  const { showInformationMessage, showWarningMessage, showErrorMessage } = vscode.window;
  const show = { debug: showInformationMessage, warning: showWarningMessage, error: showErrorMessage, emergency: showErrorMessage }[level];
  const answer = await show(withoutLinks(name === OWN_TYPE ? message : `${name}: ${message}`), SHOW_LOG);
  if (answer === SHOW_LOG) await vscode.commands.executeCommand('emacsDisplay.showWarnings');
}

/** Shows warnings as notifications. Those beyond the first few of a burst are left to the log. */
export function notifier(clock: Clock): (warning: Warning) => void {
  const burst = new Set<string>();
  return (warning) => {
    const key = JSON.stringify(warning);
    if (burst.has(key) || burst.size > MAX_BURST) return;
    if (burst.size === 0) clock.after(BURST_MILLISECONDS, () => burst.clear());
    burst.add(key);
    void notify(burst.size > MAX_BURST ? { type: [OWN_TYPE], level: 'warning', message: 'There are more warnings in the *Warnings* log.' } : warning);
  };
}
