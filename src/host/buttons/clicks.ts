import * as vscode from 'vscode';
import { actionOf, runAction } from '../../api/actions';
import { pushButton } from '../../api/buttons';
import type { Services } from '../../api/context';
import type { Buffer } from '../../engine/buffer/buffer';
import { getCharProperty } from '../../engine/buffer/char-properties';
import { BUTTON } from '../../engine/buttons/buttons';
import type { Element } from '../../engine/layout/elements';
import type { Click } from '../../engine/redisplay/terminal';
import type { Window } from '../../engine/redisplay/window';
import { isNil } from '../../engine/values/properties';

/** Whether an element can be pushed. An xwidget can, since the editor shows it as a button that opens it. */
export function isButton({ kind, style }: Element): boolean {
  return kind === 'xwidget' || (kind !== 'newline' && kind !== 'end' && !isNil(style.property?.(BUTTON)));
}

/** Schemes that have no file system, though their text can be edited. */
const EDITABLE_SCHEMES = ['untitled', 'vscode-notebook-cell', 'vscode-interactive-input', 'vscode-scm', 'comment'];

export function isReadOnly({ identity }: Buffer): boolean {
  const scheme = identity.uri?.slice(0, identity.uri.indexOf(':')) ?? '';
  return !EDITABLE_SCHEMES.includes(scheme) && vscode.workspace.fs.isWritableFileSystem(scheme) !== true;
}

/** Pushes the button that an element shows: one in a string, or else the one in the buffer. */
export function clickElement(services: Services, window: Window, element: Element, position: number): void {
  const { buffer } = window;
  const { property = () => undefined, owner } = element.style;
  const action = actionOf(property, true);
  const isOwn =
    element.origin !== 'buffer' &&
    !isNil(action) &&
    action !== actionOf((name) => getCharProperty(buffer, position, name, window).value, true);
  if (element.kind === 'xwidget') void vscode.commands.executeCommand('emacsDisplay.openView');
  else if (isOwn || !pushButton(services, buffer, position, window, true)) {
    runAction(services, action, { buffer, window, position, owner: owner?.(), data: property('buttonData') });
  }
}

/** Whether a click without Ctrl pushes a button. */
export function takesPlainClick({ kind, style }: Element, isEditable: boolean): boolean {
  const followLink = kind === 'xwidget' || style.property?.('followLink');
  return followLink === 'always' || (!isEditable && !isNil(followLink));
}

/** Pushes a button that is clicked in Emacs View. A plain click counts only where it cannot be meant to place the cursor. */
export function followClick(
  services: Services,
  window: Window,
  { element, position, area, mouseButton, hasModifier }: Click,
): void {
  if (!element || element.kind === 'xwidget' || !isButton(element) || mouseButton === 'right') return;
  const isEditable = area === 'text' && element.end > element.start && !isReadOnly(window.buffer);
  if (hasModifier || mouseButton === 'middle' || takesPlainClick(element, isEditable))
    clickElement(services, window, element, position);
}
