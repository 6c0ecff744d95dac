import { execFile, type ExecFileOptions } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Runs a program to its end, and returns all that it printed. That is shown only if it fails. */
export function run(program: string, args: string[], options: ExecFileOptions = {}): Promise<string> {
  // On Windows, npm and code are batch files.
  const shell = process.platform === 'win32';
  return new Promise((resolve, reject) => {
    execFile(program, args, { shell, maxBuffer: Infinity, ...options }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(`${stdout}${stderr}`);
    });
  });
}

export function findProgram(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find((file) => existsSync(file));
}

const scratchFolders: string[] = [];

/** A new folder that is removed when this process ends, on a signal too. */
export function scratchFolder(prefix: string): string {
  const folder = mkdtempSync(prefix);
  scratchFolders.push(folder);
  return folder;
}

process.on('exit', () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  // A signal would otherwise skip every exit handler. The status is the one a shell would report.
  process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
}

// npm passes a signal on to its shell alone, which dies of it and leaves us running.
if (process.env.npm_lifecycle_event) {
  const shell = process.ppid;
  const checkInterval = 500;
  setInterval(() => {
    if (process.ppid !== shell) process.exit(1);
  }, checkInterval).unref();
}
