/** Installs code-server, which carries VS Code's real workbench and extension host, from npm. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cache } from './paths';
import { run, scratchFolder } from './processes';

const defaultVersion = process.env.CODE_SERVER_VERSION || '4.139.1';

const platform = `${process.platform}-${process.arch}`;
const nodePackage = platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;

export interface Installation {
  /** The Node that this code-server needs, which may be newer than ours. */
  node: string;
  entry: string;
  builtInExtensions: string;
}

/** Downloads on first use, into a cache that every checkout shares. */
export async function installCodeServer(version = defaultVersion): Promise<Installation> {
  const folder = path.join(cache, `code-server-${version}`);
  if (!existsSync(folder)) await installAtomically(version, folder);
  return {
    node: path.join(folder, 'node_modules', nodePackage, 'bin/node'),
    entry: path.join(folder, 'node_modules/code-server/out/node/entry.js'),
    builtInExtensions: path.join(folder, 'node_modules/code-server/lib/vscode/extensions'),
  };
}

/** The folder appears only when it is complete, so an interrupted install is never used. */
async function installAtomically(version: string, folder: string): Promise<void> {
  if (process.platform === 'win32')
    throw new Error('code-server does not run on Windows. Use WSL, or desktop VS Code.');
  console.error(`Installing code-server ${version} in ${folder}. This happens once and takes a minute or two.`);
  mkdirSync(cache, { recursive: true });
  const staging = scratchFolder(`${folder}.partial-`);
  await download(version, staging);
  try {
    renameSync(staging, folder);
  } catch (error) {
    const anotherCheckoutWasFaster = existsSync(folder);
    if (!anotherCheckoutWasFaster) throw error;
  }
}

async function download(version: string, folder: string): Promise<void> {
  // The packages' own install scripts insist on code-server's Node, and fetch from outside npm.
  const install = (cwd: string, ...args: string[]) =>
    run('npm', ['install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund', ...args], { cwd });
  const server = path.join(folder, 'node_modules/code-server');
  const vscode = path.join(server, 'lib/vscode');

  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
  await install(folder, `code-server@${version}`);
  const { engines } = JSON.parse(readFileSync(path.join(server, 'package.json'), 'utf8'));
  await install(folder, `${nodePackage}@${engines.node}`);
  // Some releases pin prereleases that lie outside each other's peer ranges.
  await Promise.all([vscode, path.join(vscode, 'extensions')].map((cwd) => install(cwd, '--legacy-peer-deps')));
  // Older releases have a password hasher that comes with no binary.
  await run(process.execPath, ['--require', 'argon2', '--eval', '0'], { cwd: server }).catch(() =>
    run('npm', ['rebuild', 'argon2'], { cwd: folder, env: { ...process.env, npm_config_build_from_source: 'true' } }),
  );
  await run('npm', ['rebuild', '@vscode/spdlog', '@vscode/native-watchdog'], { cwd: vscode }).catch(() => {
    console.error('Could not compile the logger of code-server. It works without, but writes no log files.');
  });
}
