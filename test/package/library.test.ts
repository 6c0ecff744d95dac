import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/paths';
import { run, scratchFolder } from '../../scripts/processes';

const scratch = () => scratchFolder(path.join(os.tmpdir(), 'library-'));

/** As from a person's shell, without what the npm that runs these tests has told its scripts. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|npm_config_local_prefix$|INIT_CWD$)/.test(name)),
);
const npm = (cwd, ...args) => run('npm', args, { cwd, env });
const install = (cwd, source) =>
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

async function assertUsable(project) {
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

/** A repository of the checkout as it is now, committed or not. */
async function snapshot() {
  const repository = scratch();
  const files = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root });
  for (const file of files.split('\0'))
    if (file && existsSync(path.join(root, file))) cpSync(path.join(root, file), path.join(repository, file));
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args], {
      cwd: repository,
    });
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '--message', 'Snapshot');
  return repository;
}

describe('the package for other authors', function () {
  // With an empty cache, npm downloads every development dependency to build from git.
  this.timeout(600_000);

  it('serves CommonJS, ES modules and the example extension from its tarball', async () => {
    const packed = scratch();
    await npm(root, 'pack', '--pack-destination', packed);
    const project = scratch();
    const isSource = (file) => !['node_modules', 'dist', 'package-lock.json'].includes(path.basename(file));
    cpSync(path.join(root, 'examples/timestamps'), project, { recursive: true, filter: isSource });
    await install(project, `emacs-display@file:${path.join(packed, readdirSync(packed)[0])}`);
    await assertUsable(project);
    assert.match(await npm(project, 'test'), /\bpass 1\b/);
  });

  it('builds itself when installed from a git URL', async () => {
    const project = scratch();
    writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
    await install(project, `git+${pathToFileURL(await snapshot())}`);
    await assertUsable(project);
  });
});
