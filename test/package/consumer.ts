// Uses the package as another author's project does.

import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { run, scratchFolder } from '../../scripts/processes';

export const scratch = () => scratchFolder(path.join(os.tmpdir(), 'library-'));

/** The variables of a person's shell, which lack those that npm has set for the script that runs these tests. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|npm_config_local_prefix$|INIT_CWD$)/.test(name)),
);
export const npm = (cwd, ...args) => run('npm', args, { cwd, env });
export const install = (cwd, source) =>
  npm(cwd, 'install', '--save-dev', '--prefer-offline', '--no-audit', '--no-fund', source);

const CONSUMER = `
  import { createHeadlessDisplay, type Overlay } from 'emacs-display';
  declare const console: { log(text: string): void };

  async function main() {
    const display = createHeadlessDisplay();
    const client = display.createClient('consumer');
    const buffer = client.createBuffer('a lambda b');
    const overlay: Overlay = buffer.makeOverlay(2, 8, { display: 'λ' });
    // The image decoders are loaded on first use.
    const { width } = await client.imageSize({ data: 'P1 3 1 1 0 1' });
    console.log(JSON.stringify([buffer.openTextWindow().lines(), overlay.end, width]));
    display.dispose();
  }
  void main();

  // @ts-expect-error: a face has no such weight
  export const misspelt: Overlay['properties'] = { face: { weight: 'bolt' } };`;

export async function assertUsable(project) {
  const installed = path.join(project, 'node_modules/emacs-display');
  const files = readdirSync(installed, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  assert.deepEqual(files.map(({ parentPath, name }) => path.relative(installed, path.join(parentPath, name))).sort(), [
    'LICENSE',
    'README.md',
    'THIRD-PARTY-NOTICES.md',
    'api/dist/index.d.ts',
    'api/dist/index.js',
    'package.json',
  ]);

  for (const file of ['consumer.cts', 'consumer.mts']) writeFileSync(path.join(project, file), CONSUMER);
  const compilerOptions = { strict: true, module: 'node16', lib: ['es2022'], types: [] };
  writeFileSync(
    path.join(project, 'consumer.json'),
    JSON.stringify({ compilerOptions, files: ['consumer.cts', 'consumer.mts'] }),
  );
  await run(process.execPath, [require.resolve('typescript/bin/tsc'), '--project', 'consumer.json'], { cwd: project });
  for (const file of ['consumer.cjs', 'consumer.mjs']) {
    assert.deepEqual(JSON.parse(await run(process.execPath, [file], { cwd: project })), [['a λ b'], 8, 3], file);
  }
}
