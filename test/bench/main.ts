// Usage: npm run bench -- [SUITE...]

import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { TABLE_HEAD, tableRow } from './figures';

/** Runs a suite bundled as the extension is, and in a process of its own, so that no suite inherits another's heap. */
function isolated(name) {
  const outfile = join(__dirname, '../../out/bench', `${name}.js`);
  const contents = `import { measure } from './engine/${name}'; Promise.resolve(measure()).then((figures) => console.log(JSON.stringify(figures)));`;
  buildSync({
    stdin: { contents, resolveDir: __dirname },
    outfile,
    bundle: true,
    platform: 'node',
    target: 'es2023',
    mainFields: ['module', 'main'],
    logLevel: 'error',
  });
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--max-old-space-size=8192', outfile], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    }),
  );
}

const SUITES = {
  overlays: () => isolated('overlays'),
  cycles: () => isolated('cycles'),
  emacs: () => isolated('emacs'),
};

async function main() {
  const { positionals } = parseArgs({ allowPositionals: true });
  const unknown = positionals.find((name) => !(name in SUITES));
  if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${Object.keys(SUITES).join(', ')}`);
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}\n\n${TABLE_HEAD}`,
  );
  for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
    for (const figure of await SUITES[name]()) console.log(tableRow(figure));
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
