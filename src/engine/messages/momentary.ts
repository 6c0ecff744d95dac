import type { Buffer } from '../buffer/buffer';
import type { Display } from '../display';
import { type Disposable, DisposableSet } from '../events';
import type { Window } from '../redisplay/window';

/** Calls back whenever the user does something in a buffer: edits it, moves a cursor, leaves it, or asks to go on. */
export function onInput(display: Display, buffer: Buffer, listener: () => void): Disposable {
  const subscriptions = new DisposableSet();
  const watch = (window: Window): void => {
    if (window.buffer !== buffer) return;
    // A terminal also announces selections that have not moved, and those are no action of the user.
    const before = JSON.stringify(window.selections);
    subscriptions.add(window.onDidChangeSelections(() => JSON.stringify(window.selections) === before || listener()));
    subscriptions.add(window.onDidClose(listener));
  };
  display.windowsOf(buffer).forEach(watch);
  subscriptions.add(display.onDidOpenWindow(watch));
  subscriptions.add(buffer.onDidChangeText(listener));
  subscriptions.add(display.messages.onDismiss(listener));
  return subscriptions;
}
