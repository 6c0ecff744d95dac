// npm runs `prepare`, but not `prepack`, for a dependency from git or from a folder. It also runs it for every
// `npm ci` and `npm pack` in this checkout, where there is nothing to do.
const { spawnSync } = require('node:child_process');
const { realpathSync } = require('node:fs');
const path = require('node:path');

const root = path.dirname(__dirname);
const isDependency = realpathSync(process.env.INIT_CWD ?? root) !== root;

if (isDependency)
  process.exitCode = spawnSync('npm run prepack', { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1;
