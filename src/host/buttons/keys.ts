import * as vscode from 'vscode';
import { runAction } from '../../api/actions';
import type { Services } from '../../api/context';
import { getCharProperty } from '../../engine/buffer/char-properties';
import { BUTTON } from '../../engine/buttons/buttons';
import { bindingsAtPoint } from '../../engine/buttons/keymaps';
import { isNil } from '../../engine/values/properties';
import { BOUND_KEYS, ON_BUTTON, RUN_KEY } from './names';

const TYPED: Readonly<Record<string, string>> = { enter: '\n', 'shift+enter': '\n', space: ' ' };
const USUAL_COMMANDS: Readonly<Record<string, string>> = {
  tab: 'tab',
  'shift+tab': 'outdent',
  backspace: 'deleteLeft',
  delete: 'deleteRight',
  up: 'cursorUp',
  down: 'cursorDown',
  left: 'cursorLeft',
  right: 'cursorRight',
};

/** Gives a key its usual effect. Context keys lag behind the cursor, so we can catch a key that is no longer bound. */
function passOn(key: string): Thenable<unknown> | undefined {
  const text = key.length === 1 ? key : TYPED[key];
  if (text) return vscode.commands.executeCommand('type', { text });
  return USUAL_COMMANDS[key] ? vscode.commands.executeCommand(USUAL_COMMANDS[key]) : undefined;
}

/** Tells VS Code's keybindings what holds at point, and runs the keys of `keymap` and `localMap`. */
export function activateKeys(services: Services): vscode.Disposable {
  const { display } = services;
  const context: Record<string, unknown> = { [ON_BUTTON]: false, [BOUND_KEYS]: '' };
  const setContext = (name: string, value: unknown): void => {
    if (context[name] !== value) void vscode.commands.executeCommand('setContext', name, (context[name] = value));
  };
  const update = (): void => {
    const window = display.selectedWindow;
    setContext(
      ON_BUTTON,
      window !== undefined && !isNil(getCharProperty(window.buffer, window.point, BUTTON, window).value),
    );
    setContext(BOUND_KEYS, window ? [...bindingsAtPoint(window).keys()].map((key) => `<${key}>`).join('') : '');
  };

  return vscode.Disposable.from(
    display.onDidSelectWindow(update),
    display.scheduler.onDidPublish(({ window }) => window === display.selectedWindow && update()),
    vscode.commands.registerCommand(RUN_KEY, (key: string) => {
      const window = display.selectedWindow;
      const binding = window && bindingsAtPoint(window).get(key);
      if (!window || !binding) return passOn(key);
      runAction(services, binding.action, {
        buffer: window.buffer,
        window,
        position: window.point,
        owner: binding.owner,
      });
      return undefined;
    }),
  );
}
