import { execFile, type ExecFileException } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { entriesOf, facesOf, type KnownTheme, themesOf } from './emacs-answers';
import { callOf, LIST_THEMES, LOAD_THEME, RUNNING_FACES } from './emacs-programs';
import type { List } from './lisp/values';
import type { ThemeFile } from './theme-file';

const TIMEOUT_SECONDS = 60;
const MAX_OUTPUT_BYTES = 16 * 1024 * 1024;

export interface EmacsOptions {
  /** The Emacs to run. */
  readonly emacs: string;
  /** The name or path of the server's socket, or on Windows of its server file. If empty, `emacsclient` chooses. */
  readonly server?: string;
  readonly signal?: AbortSignal;
}

interface Question {
  /** Completes "Emacs could not…". */
  readonly task: string;
  readonly program: string;
  readonly args?: readonly string[];
}

/** A program that evaluates the form which follows its arguments and `--eval`. */
interface Runner {
  readonly command: string;
  readonly args: readonly string[];
  /** The message for when the program is not there. */
  readonly missing: string;
}

/** Batch mode skips the user's init file, but reads the site's, by which Debian, Nix and Guix make their packages known. */
function batchEmacs({ emacs }: EmacsOptions): Runner {
  return {
    command: emacs,
    args: ['--batch'],
    missing: `Emacs was not found as "${emacs}". Set emacsDisplay.emacsPath to where it is`,
  };
}

/** Prefers the client that came with the user's Emacs. In a macOS bundle, that is in `bin` beside the program. */
function emacsClient({ emacs, server }: EmacsOptions): Runner {
  const isWindows = process.platform === 'win32';
  const name = isWindows ? 'emacsclient.exe' : 'emacsclient';
  const beside = path.isAbsolute(emacs) ? ['.', 'bin'].map((folder) => path.join(emacs, '..', folder, name)) : [];
  return {
    command: beside.find(existsSync) ?? name,
    args: server ? [`${isWindows ? '--server-file' : '--socket-name'}=${server}`] : [],
    missing: 'emacsclient was not found. Set emacsDisplay.emacsPath to the full path of the Emacs that it came with',
  };
}

function explain(runner: Runner, task: string, error: ExecFileException | null, stderr: string): string {
  if (error?.code === 'ENOENT') return runner.missing;
  if (error?.killed) return `Emacs did not answer within ${TIMEOUT_SECONDS} seconds`;
  if (/can't (?:find socket|connect)|error accessing|connection refused/i.test(stderr))
    return 'No Emacs server answered. Run M-x server-start in Emacs, or name its socket in emacsDisplay.emacsServer';
  return `Emacs could not ${task}: ${stderr.trim().split('\n').at(-1) || 'it stopped without an answer'}`;
}

async function ask(runner: Runner, { task, program, args = [] }: Question, signal?: AbortSignal): Promise<List[]> {
  const folder = await mkdtemp(path.join(tmpdir(), 'emacs-display-'));
  const answerFile = path.join(folder, 'answer.el');
  const options = {
    // Where no server answers, `emacsclient` would start whatever this variable names.
    env: { ...process.env, ALTERNATE_EDITOR: undefined },
    signal,
    cwd: homedir(),
    timeout: TIMEOUT_SECONDS * 1000,
    maxBuffer: MAX_OUTPUT_BYTES,
    windowsHide: true,
  };
  try {
    await new Promise<void>((resolve, reject) => {
      const form = callOf(program, args, answerFile);
      const child = execFile(runner.command, [...runner.args, '--eval', form], options, (error, _, stderr) => {
        if (!error && existsSync(answerFile)) resolve();
        else reject(new Error(explain(runner, task, error, stderr)));
      });
      // A theme that asks a question must fail, not wait.
      child.stdin?.end();
    });
    return entriesOf(await readFile(answerFile, 'utf8'), task);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

const questions = {
  async listThemes(options: EmacsOptions): Promise<KnownTheme[]> {
    return themesOf(await ask(batchEmacs(options), { task: 'list its themes', program: LIST_THEMES }, options.signal));
  },

  /** Runs the code of the theme in `file`. */
  async loadTheme(file: string, options: EmacsOptions): Promise<ThemeFile> {
    const question = { task: 'load the theme', program: LOAD_THEME, args: [file] };
    return facesOf(await ask(batchEmacs(options), question, options.signal), path.basename(file));
  },

  async runningFaces(options: EmacsOptions): Promise<ThemeFile> {
    const question = { task: 'give its faces', program: RUNNING_FACES };
    return facesOf(await ask(emacsClient(options), question, options.signal), 'the running Emacs');
  },
};

export type Emacs = typeof questions;

/** What the user's Emacs can be asked. It is undefined where no program can be run. */
export const localEmacs: Emacs | undefined = questions;
