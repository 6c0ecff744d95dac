/** Runs code-server on loopback, with a profile of its own. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Installation } from './code-server-install';
import { run } from './processes';

export interface CodeServerOptions {
  /** An empty folder for the profile. */
  home: string;
  /** The folder to open. */
  workspace: string;
  /** `.vsix` files and extension folders. */
  extensions: string[];
  /** `false` lets anyone on this machine in, and is for tests only. */
  password: string | false;
  workspaceTrust?: boolean;
  env?: NodeJS.ProcessEnv;
  /** Flags for the server's Node, which hands them on to the extension host. */
  nodeFlags?: string[];
}

export interface CodeServer {
  url: string;
  /** Resolves with all that the server printed, once it has ended. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

/**
 * Runs its arguments in a process group that ends when they do, or when standard input closes.
 * We hold the other end of that pipe, so no server outlives us, however we die.
 */
const supervisor = '("$@"; kill -KILL 0) & cat >/dev/null; kill -KILL 0';

/** These variables would move the server off loopback, change its password, or open another editor. */
const overridingVariables = /^(CODE_SERVER_|VSCODE_|(HASHED_)?PASSWORD$|PORT$)/;

export const userSettingsFile = (home: string) => path.join(home, 'data/User/settings.json');

export async function startCodeServer({ node, entry }: Installation, options: CodeServerOptions): Promise<CodeServer> {
  const { home, password } = options;
  const extensionsFolder = path.join(home, 'extensions');
  const profile = [entry, '--user-data-dir', path.join(home, 'data'), '--extensions-dir', extensionsFolder];
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !overridingVariables.test(name))),
    ...options.env,
    EXTENSIONS_GALLERY: '{}',
    XDG_CONFIG_HOME: path.join(home, 'config'),
    XDG_DATA_HOME: path.join(home, 'share'),
    PASSWORD: password || undefined,
  };

  // Extension folders are copied first: VS Code adopts the ones it finds only while it has installed nothing itself.
  mkdirSync(extensionsFolder, { recursive: true });
  const packages = options.extensions.filter((source) => source.endsWith('.vsix'));
  for (const source of options.extensions) if (!packages.includes(source)) copyExtension(source, extensionsFolder);
  const installs = packages.flatMap((file) => ['--install-extension', file]);
  if (installs.length > 0) await run(node, [...profile, ...installs], { env });

  const flags = [
    '--bind-addr=127.0.0.1:0',
    `--auth=${password ? 'password' : 'none'}`,
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
    ...(options.workspaceTrust ? [] : ['--disable-workspace-trust']),
  ];
  return serve([node, ...(options.nodeFlags ?? []), ...profile, ...flags, options.workspace], env);
}

function copyExtension(source: string, extensionsFolder: string): void {
  const { publisher, name, version } = JSON.parse(readFileSync(path.join(source, 'package.json'), 'utf8'));
  cpSync(source, path.join(extensionsFolder, `${publisher}.${name}-${version}`), { recursive: true });
}

function serve(command: string[], env: NodeJS.ProcessEnv): Promise<CodeServer> {
  const child = spawn('sh', ['-c', supervisor, 'sh', ...command], { env, detached: true });
  let output = '';
  const ended = once(child, 'exit').then(() => output);
  // The server must end before its scratch folder is removed, or it could write there again.
  const kill = () => spawnSync('sh', ['-c', `kill -KILL -${child.pid}`]);
  process.prependListener('exit', kill);
  child.on('exit', () => process.off('exit', kill));
  const stop = async () => {
    child.stdin.destroy();
    await ended;
  };
  return new Promise((resolve, reject) => {
    const read = (data: Buffer) => {
      output += data;
      const port = /listening on http:\/\/127\.0\.0\.1:(\d+)\//.exec(output)?.[1];
      if (port) resolve({ url: `http://localhost:${port}/`, ended, stop });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    ended.then(() => reject(new Error(`code-server did not start:\n${output}`)), reject);
  });
}
