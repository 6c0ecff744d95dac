import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { extensionFolder, root } from '../../../scripts/paths';
import { run } from '../../../scripts/processes';

const INPUTS = ['src', 'media', 'scripts', 'package.json', 'package-lock.json'];

/** When a file, or anything in a folder, last changed. */
function lastChange(file: string): number {
  const stats = statSync(file);
  const inside = stats.isDirectory() ? readdirSync(file).map((name) => lastChange(path.join(file, name))) : [];
  return Math.max(stats.ctimeMs, ...inside);
}

/** Builds the extension, unless nothing that goes into it has changed since the last build. */
export async function buildIfStale(): Promise<void> {
  const built = statSync(path.join(extensionFolder, 'package.json'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (INPUTS.some((input) => lastChange(path.join(root, input)) >= built))
    await run('npm', ['run', 'build'], { cwd: root });
}
