import * as vscode from 'vscode';
import type { Clock } from '../../engine/redisplay/terminal';
import { shorten } from '../../engine/messages/log';
import { statusText } from './plain-text';

/** The item comes last on the left, so that no other moves when its text changes. */
const PRIORITY = -1_000_000;
const MAX_TOOLTIP_LENGTH = 2000;
const FLASH_MILLISECONDS = 250;
/** The least time from the start of one flash to the next, in milliseconds. Faster flashing can bring on seizures. */
const BELL_INTERVAL = 600;

/** The echo area, which also flashes for the bell. */
export class StatusBar implements vscode.Disposable {
  private item: vscode.StatusBarItem | undefined;
  private text: string | undefined;
  private lastRing = -Infinity;
  private cancelFlash: (() => void) | undefined;

  constructor(private readonly clock: Clock) {}

  show(text: string | undefined): void {
    this.text = text;
    this.draw();
  }

  flash(): void {
    const now = this.clock.now();
    if (now - this.lastRing < BELL_INTERVAL) return;
    this.lastRing = now;
    this.cancelFlash = this.clock.after(FLASH_MILLISECONDS, () => {
      this.cancelFlash = undefined;
      this.draw();
    });
    this.draw();
  }

  dispose(): void {
    this.cancelFlash?.();
    this.item?.dispose();
  }

  private draw(): void {
    const isFlashing = this.cancelFlash !== undefined;
    if (this.text === undefined && !isFlashing) {
      this.item?.hide();
      return;
    }
    const item = (this.item ??= vscode.window.createStatusBarItem(
      'echoArea',
      vscode.StatusBarAlignment.Left,
      PRIORITY,
    ));
    item.name = 'Echo Area';
    item.command = 'emacsDisplay.showMessages';
    item.text = `${isFlashing ? '$(bell) ' : ''}${statusText(this.text ?? '')}`;
    item.tooltip = this.text && shorten(this.text, MAX_TOOLTIP_LENGTH);
    item.backgroundColor = isFlashing ? new vscode.ThemeColor('statusBarItem.warningBackground') : undefined;
    item.show();
  }
}
