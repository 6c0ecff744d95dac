/** An action as data, which settings can hold. In an untrusted workspace none runs a command or opens a file outside it. */
export type Link =
  /** `http`, `https`, `ftp` or `mailto`. */
  | { readonly url: string }
  /** A path or URI. A relative path starts from the buffer's folder, and then from each workspace folder. `line` counts from 1. */
  | { readonly file: string; readonly line?: number }
  | { readonly command: string; readonly args?: readonly unknown[] };

const NAMED_KEYS = ['enter', 'tab', 'up', 'down', 'left', 'right'];

/** The keys that a keymap can bind. VS Code has only static keybindings, so the manifest holds one for each. */
export const KEYMAP_KEYS: readonly string[] = [
  ...NAMED_KEYS.flatMap((key) => ['', 'shift+', 'ctrl+', 'alt+'].map((modifier) => modifier + key)),
  'space',
  'escape',
  'backspace',
  'delete',
  ...'abcdefghijklmnopqrstuvwxyz0123456789-=,./'.split(''),
];
