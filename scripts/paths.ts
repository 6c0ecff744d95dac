import os from 'node:os';
import path from 'node:path';

export const root = path.dirname(__dirname);

export const vsix = path.join(root, 'emacs-display.vsix');

/** Downloads that every checkout on this machine shares. */
export const cache = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'emacs-display');

/** The extension that gives the tour what needs the API. */
export const showcase = path.join(root, 'examples/showcase');
