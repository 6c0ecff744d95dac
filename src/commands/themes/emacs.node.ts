import { execFile, type ExecFileException } from 'node:child_process';
import { homedir } from 'node:os';

const TIMEOUT_SECONDS = 60;
const MAX_OUTPUT_BYTES = 16 * 1024 * 1024;
const MARK = '\n;;; The theme as data\n';

/**
 * Loads a theme and prints its faces as a theme of plain data. Batch mode has no display, so the functions by which
 * themes ask about one, or mix colours for it, are told to assume true colour.
 */
const PROGRAM = `
(let* ((file (getenv "EMACS_DISPLAY_THEME"))
       (custom--inhibit-theme-enable t)
       (coding-system-for-write 'utf-8-unix)
       (known custom-known-themes))
  (package-initialize)
  (fset 'display-graphic-p (lambda (&rest _) t))
  (fset 'display-color-cells (lambda (&rest _) 16777216))
  (fset 'color-values (lambda (color &rest _) (tty-color-standard-values (tty-color-canonicalize color))))
  (add-to-list 'load-path (file-name-directory file))
  (add-to-list 'custom-theme-load-path (file-name-directory file))
  (load file nil t t)
  (when (eq known custom-known-themes) (error "The file defines no theme"))
  (let ((theme (car custom-known-themes)) (print-escape-multibyte t) (print-length nil) (print-level nil))
    (princ (getenv "EMACS_DISPLAY_MARK"))
    (print (list 'deftheme theme))
    (dolist (setting (reverse (get theme 'theme-settings)))
      (when (eq (car setting) 'theme-face)
        (print (list 'custom-theme-set-faces (list 'quote theme) (list 'quote (list (nth 1 setting) (nth 3 setting)))))))))`;

export interface EmacsRequest {
  /** The program to run. */
  readonly emacs: string;
  readonly file: string;
  readonly signal?: AbortSignal;
}

function explain(emacs: string, error: ExecFileException | null, stderr: string): string {
  if (error?.code === 'ENOENT') return `Emacs was not found as "${emacs}". Set emacsDisplay.emacsPath to where it is`;
  if (error?.killed) return `Emacs did not finish within ${TIMEOUT_SECONDS} seconds`;
  const lastWords = stderr.trim().split('\n').at(-1);
  return `Emacs could not load the theme: ${lastWords || (error?.code ?? 'it printed nothing')}`;
}

async function run({ emacs, file, signal }: EmacsRequest): Promise<string> {
  const program = `(condition-case failure ${PROGRAM} (error (message "%s" (error-message-string failure)) (kill-emacs 1)))`;
  const env = { ...process.env, EMACS_DISPLAY_THEME: file, EMACS_DISPLAY_MARK: MARK };
  const options = {
    env,
    signal,
    cwd: homedir(),
    timeout: TIMEOUT_SECONDS * 1000,
    maxBuffer: MAX_OUTPUT_BYTES,
    windowsHide: true,
  };
  const args = ['--quick', '--batch', '--eval', program.replace(/\n\s*/g, ' ')];
  return new Promise((resolve, reject) => {
    const child = execFile(emacs, args, options, (error, stdout, stderr) => {
      const data = stdout.replaceAll('\r\n', '\n').split(MARK).at(1);
      if (data && !error) resolve(data);
      else reject(new Error(explain(emacs, error, stderr)));
    });
    // A theme that asks a question must fail, not wait.
    child.stdin?.end();
  });
}

/** Runs a theme's code in Emacs, and gives Lisp that sets the same faces with plain data. Undefined where no program can be run. */
export const askEmacs: typeof run | undefined = run;
