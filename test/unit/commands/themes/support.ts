import { spawnSync } from 'node:child_process';

export const hasEmacs = !spawnSync('emacs', ['--version']).error;
