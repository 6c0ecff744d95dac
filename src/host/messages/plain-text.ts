// VS Code reads markup in notifications and in the status bar, and has no way to quote it. A zero-width space breaks
// the markup and leaves the text looking as it was written.

import { MAX_ECHO_LENGTH } from '../../engine/messages/echo-area';
import { shorten } from '../../engine/messages/log';

const BREAK = '\u200b';

/** Text for a notification, in which `[label](command:id)` would be a link that runs a command. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', `]${BREAK}(`);
}

/** One short line for the status bar, in which `$(name)` would be an icon. */
export function statusText(text: string): string {
  return shorten(text, MAX_ECHO_LENGTH)
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replaceAll('$(', `$${BREAK}(`);
}
