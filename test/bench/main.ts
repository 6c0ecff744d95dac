// Usage: npm run bench -- [SUITE...] [--peer EXTENSION]... [--peer-settings FILE]

import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { TABLE_HEAD, tableRow } from './figures';
import { measureActivation, measureReload } from './workbench/activation';
import { startFloor, startOurs, startPeer } from './workbench/contenders';
import { measureJump, measureKeys, measurePaging } from './workbench/editor';
import { measureStretches } from './workbench/stretches';
import { measureLanguageFeatures, measureView, VIEW_FILES } from './workbench/view';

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
    external: ['vscode'],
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

/** The contenders that have been started, by the function that starts each. Suites share them. */
const running = new Map();

async function* inWorkbenches(starts, suite, ...args) {
  for (const start of starts) if (!running.has(start)) running.set(start, await start());
  yield* suite(
    starts.map((start) => running.get(start)),
    ...args,
  );
}

async function stopWorkbenches() {
  await Promise.all([...running.values()].map(({ workbench }) => workbench.stop()));
  running.clear();
}

async function* headless(name) {
  await stopWorkbenches();
  yield* isolated(name);
}

const SUITES = {
  reload: (peers) => inWorkbenches([startFloor, startOurs, ...peers], measureReload),
  activation: () => inWorkbenches([startFloor], measureActivation),
  keys: (peers) => inWorkbenches([startFloor, startOurs, ...peers], measureKeys, 1000),
  'keys-large': (peers) => inWorkbenches([startFloor, startOurs, ...peers], measureKeys, 100_000),
  jump: (peers) => inWorkbenches([startFloor, startOurs, ...peers], measureJump),
  paging: () => inWorkbenches([startOurs], measurePaging),
  stretches: () => inWorkbenches([startOurs], measureStretches),
  'view-small': () => inWorkbenches([startOurs], measureView, VIEW_FILES.small),
  'view-large': () => inWorkbenches([startOurs], measureView, VIEW_FILES.large),
  'view-line': () => inWorkbenches([startOurs], measureView, VIEW_FILES.line),
  'view-language': () => inWorkbenches([startOurs], measureLanguageFeatures),
  overlays: () => headless('overlays'),
  cycles: () => headless('cycles'),
  markdown: () => headless('markdown'),
  emacs: () => headless('emacs'),
};

/** Names that stand for several suites. */
const GROUPS = {
  editor: ['keys', 'keys-large', 'jump', 'paging'],
  view: ['view-small', 'view-large', 'view-line', 'view-language'],
};

async function main() {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { peer: { type: 'string', multiple: true, default: [] }, 'peer-settings': { type: 'string' } },
  });
  const names = positionals.length > 0 ? positionals.flatMap((name) => GROUPS[name] ?? name) : Object.keys(SUITES);
  const unknown = names.find((name) => !(name in SUITES));
  if (unknown)
    throw new Error(`There is no suite "${unknown}". There are: ${Object.keys({ ...SUITES, ...GROUPS }).join(', ')}`);
  const peers = values.peer.map((peer) => () => startPeer(peer, values['peer-settings']));
  const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${machine}, Node ${process.versions.node}\n\n${TABLE_HEAD}`);
  for (const name of names) {
    const began = performance.now();
    for await (const figure of SUITES[name](peers)) console.log(tableRow(figure));
    console.error(`${name} took ${Math.round((performance.now() - began) / 1000)} s`);
  }
}

main()
  .finally(stopWorkbenches)
  .catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
