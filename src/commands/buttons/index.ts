import * as vscode from 'vscode';
import type { Window } from '../../api/types';
import { BACKWARD_BUTTON, FORWARD_BUTTON, PUSH_BUTTON } from '../../host/buttons/names';
import type { Runtime } from '../../host/runtime';

/** How far the first search for a button reaches, in characters. */
const FIRST_REACH = 4096;
const NOTICE_MILLISECONDS = 3000;

/** Rules make their buttons only in text that is fontified, so the search fontifies ever further until it finds one. */
async function moveToButton(window: Window, direction: 1 | -1): Promise<boolean> {
  const { buffer, point } = window;
  for (let reach = FIRST_REACH; reach < 2 * (buffer.length + FIRST_REACH); reach *= 2) {
    await buffer.ensureFontified({ start: point - reach, end: point + reach });
    if (!window.isLive || window.point !== point) return true;
    const found = direction > 0 ? buffer.nextButton(point) : buffer.previousButton(point);
    if (found && Math.abs(found.start - point) < reach) break;
  }
  return window.forwardButton(direction, { wrap: true }) !== undefined;
}

export function activateButtonCommands({ api }: Runtime): vscode.Disposable {
  const client = api.createClient('Buttons');
  const command = (
    id: string,
    run: (window: Window) => boolean | Promise<boolean>,
    failure: string,
  ): vscode.Disposable =>
    vscode.commands.registerCommand(id, async () => {
      const window = client.selectedWindow();
      if (!window || !(await run(window))) vscode.window.setStatusBarMessage(failure, NOTICE_MILLISECONDS);
    });
  return vscode.Disposable.from(
    client,
    command(PUSH_BUTTON, (window) => window.pushButton(), 'No button at the cursor'),
    command(FORWARD_BUTTON, (window) => moveToButton(window, 1), 'No buttons'),
    command(BACKWARD_BUTTON, (window) => moveToButton(window, -1), 'No buttons'),
  );
}
