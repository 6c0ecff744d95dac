import os from 'node:os';
import path from 'node:path';

export const root = path.dirname(__dirname);

/** The built extension, with its full manifest. */
export const extensionFolder = path.join(root, 'out/extension');

/** What went into each bundle of the last build, from which the third-party notices are made. */
export const metafiles = path.join(root, 'out/metafiles.json');

export const vsix = path.join(root, 'emacs-display.vsix');

/** Downloads and compiled code that every checkout on this machine shares. */
export const cache = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'emacs-display');

/** The extension that gives the tour what needs the API. */
export const showcase = path.join(root, 'examples/showcase');
