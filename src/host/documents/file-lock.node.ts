import { stat } from 'node:fs/promises';

const OWNER_MAY_WRITE = 0o200;

/** Whether a file's permissions forbid writing it. VS Code's own `stat` does not tell extensions. */
export async function isLocked(path: string): Promise<boolean> {
  return ((await stat(path)).mode & OWNER_MAY_WRITE) === 0;
}
