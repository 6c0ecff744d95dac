// Installs the dependencies when they are missing or older than the lock file. This script needs none
// itself, and keeps off standard input and output, which belong to the command that follows.
const { spawnSync } = require('node:child_process');
const { lstatSync } = require('node:fs');
const path = require('node:path');

const root = path.dirname(__dirname);
const stat = (file) => lstatSync(path.join(root, file), { throwIfNoEntry: false });

function needsInstall() {
  // A linked folder is shared, and whoever linked it keeps it current.
  if (stat('node_modules')?.isSymbolicLink()) return false;
  const installed = stat('node_modules/.package-lock.json');
  return !installed || installed.mtimeMs < stat('package-lock.json').mtimeMs;
}

if (needsInstall()) {
  const stdio = ['ignore', process.stderr, process.stderr];
  process.exitCode = spawnSync('npm ci --include=dev', { cwd: root, shell: true, stdio }).status ?? 1;
}
