import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { extensionFolder, root } from '../../../scripts/paths';

const INPUTS = ['src', 'media', 'scripts', 'package.json', 'package-lock.json'];

/** When a file, or anything in a folder, last changed. */
function lastChange(file: string): number {
  const stats = statSync(file);
  const inside = stats.isDirectory() ? readdirSync(file).map((name) => lastChange(path.join(file, name))) : [];
  return Math.max(stats.ctimeMs, ...inside);
}

/**
 * Builds the extension, unless nothing that goes into it has changed since the last build. The processes that this one
 * starts inherit a mark that says so, and a file that is saved during a run therefore causes no second build.
 */
export function buildOnce(): void {
  if (process.env.WORKBENCH_BUILT === root) return;
  const built = statSync(path.join(extensionFolder, 'package.json'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (INPUTS.some((input) => lastChange(path.join(root, input)) >= built))
    execSync('npm run --silent build', { cwd: root, stdio: 'inherit' });
  process.env.WORKBENCH_BUILT = root;
}
