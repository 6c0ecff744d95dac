// Usage: npm run bench -- [SUITE...] [--peer EXTENSION [--peer-settings FILE]]

import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { TABLE_HEAD, tableRow } from './figures';
import { measureActivation } from './workbench/activation';
import { startFloor, startOurs, startPeer } from './workbench/contenders';
import { measureEditor } from './workbench/editor';
import { measureStretches } from './workbench/stretches';
import { measureView } from './workbench/view';

/** Runs a suite bundled as the extension is, and in a process of its own, so that no suite inherits another's heap. */
function isolated(name) {
  const outfile = join(__dirname, '../../out/bench', `${name}.js`);
  const contents = `import { measure } from './engine/${name}';
    Promise.resolve(measure()).then((figures) => console.log(JSON.stringify(figures)));`;
  buildSync({
    stdin: { contents, resolveDir: __dirname },
    outfile,
    bundle: true,
    platform: 'node',
    target: 'es2023',
    mainFields: ['module', 'main'],
    loader: { '.wasm': 'binary' },
    logLevel: 'error',
  });
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--max-old-space-size=8192', outfile], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    }),
  );
}

/** Runs a suite with these contenders, and then stops their workbenches. */
async function* inWorkbenches(starts, suite) {
  const contenders = [];
  try {
    for (const start of starts) contenders.push(await start());
    yield* suite(contenders);
  } finally {
    await Promise.all(contenders.map(({ workbench }) => workbench.stop()));
  }
}

const SUITES = {
  editor: (peers) => inWorkbenches([startFloor, startOurs, ...peers], measureEditor),
  view: () => inWorkbenches([startOurs], ([ours]) => measureView(ours)),
  stretches: () => inWorkbenches([startOurs], ([ours]) => measureStretches(ours)),
  activation: () => inWorkbenches([startFloor, startOurs], measureActivation),
  overlays: () => isolated('overlays'),
  cycles: () => isolated('cycles'),
  emacs: () => isolated('emacs'),
};

async function main() {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { peer: { type: 'string' }, 'peer-settings': { type: 'string' } },
  });
  const unknown = positionals.find((name) => !(name in SUITES));
  if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${Object.keys(SUITES).join(', ')}`);
  const peers = values.peer ? [() => startPeer(values.peer, values['peer-settings'])] : [];
  const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${machine}, Node ${process.versions.node}\n\n${TABLE_HEAD}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
    for await (const figure of SUITES[name](peers)) console.log(tableRow(figure));
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
