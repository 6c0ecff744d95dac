import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** Options for a program that runs Emacs: UTF-8, all colours, and no link to a tmux around this process. */
export const quietRun = {
  env: { ...process.env, LC_ALL: 'C.UTF-8', COLORTERM: 'truecolor', TMUX: '' },
  stdio: 'ignore',
};

/** Runs Emacs to its end in a terminal of its own, which has a row more than the window for the echo area. */
export function runInTmux(emacs, { folder, width, height, timeout }) {
  const script = 'TERM=tmux-256color "$@" -nw; tmux wait-for -S done';
  const commands = [
    ['set', '-g', 'status', 'off', ';'],
    ['new-session', '-d', '-x', `${width}`, '-y', `${height + 1}`, 'sh', '-c', script, 'sh', ...emacs, ';'],
    ['wait-for', 'done'],
  ];
  const server = ['-u', '-S', join(folder, 'tmux'), '-f', '/dev/null'];
  execFileSync('tmux', [...server, ...commands.flat()], { ...quietRun, timeout });
}
