import type { DisplayBufferOptions, MessageOptions } from '../../engine/messages/messages';
import type { ProgressOptions } from '../../engine/messages/progress';
import type { WarningLevel, WarningOptions, WarningType } from '../../engine/messages/warnings';
import type { Buffer, ScratchBuffer } from './buffers';
import type { Disposable, DisplayString, Event } from './values';

export type { DisplayBufferOptions, MessageOptions, ProgressOptions, WarningLevel, WarningOptions, WarningType };

/** Tells how far some work has come. Disposing it ends it with no last word. */
export interface ProgressReporter extends Disposable {
  /** Shows the value if enough has changed and enough time has passed. It is cheap enough to call on every step. */
  update(value?: number, suffix?: string): void;
  /** Shows the value now. `message` replaces the reporter's own. */
  forceUpdate(value?: number, options?: { readonly message?: string; readonly suffix?: string }): void;
  done(): void;
}

export interface HelpWindowOptions extends DisplayBufferOptions {
  readonly languageId?: string;
}

/** A string that is on show. Disposing it takes it away. */
export interface MomentaryDisplay extends Disposable {
  /** Resolves when the string has gone, for whatever reason. */
  readonly ended: Promise<void>;
}

/** Times are in milliseconds. The echo area, notifications and tooltips show a string's text without its properties. */
export interface MessageMethods {
  /** Shows text in the echo area and logs it. `null` or `""` takes the last message away. */
  message(text: DisplayString | null, options?: MessageOptions): void;
  /** Undefined while the echo area is empty. */
  currentMessage(): string | undefined;
  readonly onDidChangeMessage: Event<string | undefined>;
  /** Shows a message until `body` returns or its promise settles, and then what was there before. */
  withTempMessage<Result>(text: DisplayString, body: () => Result): Result;
  /** Like `withTempMessage`, but the message shows only if the work is still going on after `timeout`. */
  withDelayedMessage<Result>(timeout: number, text: DisplayString, body: () => Result): Result;
  /** Shows text in a notification and logs it. */
  messageBox(text: DisplayString): void;
  /** Shows one short line in the echo area, and anything more in a help buffer, by default *Message*. */
  displayMessageOrBuffer(text: DisplayString, bufferName?: string): Promise<void>;
  /** The *Messages* log. */
  messagesBuffer(): Buffer;

  /** Shows `message` at once. With no `max`, it shows a spinner and no percentage. */
  makeProgressReporter(message: string, options?: ProgressOptions): ProgressReporter;

  /** Logs a warning and notifies the user, as far as levels and suppression allow. `level` defaults to `"warning"`. */
  displayWarning(type: WarningType, message: string, level?: WarningLevel): void;
  /** A warning whose type is the client's name. */
  warn(message: string): void;
  /** Like `displayWarning`, but once the current work is over, and with repeats in a row merged. */
  delayWarning(type: WarningType, message: string, level?: WarningLevel): void;
  /** The latest minimum level holds, be it the user's or a client's. Lists of types add up. */
  setWarningOptions(options: WarningOptions): Disposable;
  /** The *Warnings* log. */
  warningsBuffer(): Buffer;

  /** Shows a buffer in an editor beside the current one. One with no file is read-only there, and closes when disposed. */
  displayBuffer(buffer: Buffer, options?: DisplayBufferOptions): Promise<void>;
  /** Empties the client's help buffer of that name, fills it, and displays it. A function fills the buffer itself. */
  withHelpWindow(
    name: string,
    content: DisplayString | ((buffer: ScratchBuffer) => void),
    options?: HelpWindowOptions,
  ): Promise<ScratchBuffer>;

  /** Shows text by the cursor, in place of the last tooltip. Outside a text editor it goes to the echo area. */
  tooltipShow(text: DisplayString, options?: { readonly timeout?: number }): Disposable;
  /** Takes this client's tooltip away, and says whether there was one. */
  tooltipHide(): boolean;
  /** Rings the visible bell. */
  ding(): void;
}

export interface BufferMessageMethods {
  /** Shows a string at a position until the user moves the cursor, edits or presses Escape. `message` shows in the echo area meanwhile. */
  momentaryStringDisplay(
    string: DisplayString,
    position: number,
    options?: { readonly message?: string },
  ): MomentaryDisplay;
}
