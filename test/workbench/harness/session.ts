/** The processes behind one workbench: code-server, with the companion in its extension host, and a browser. */
import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { startCodeServer, userSettingsFile } from '../../../scripts/code-server';
import { installCodeServer } from '../../../scripts/code-server-install';
import { cache, extensionFolder } from '../../../scripts/paths';
import { scratchFolder } from '../../../scripts/processes';
import { launchBrowser } from './browser';
import { buildOnce } from './build';
import { Companion } from './companion';
import { leanBrowserFlags, leanSettings, leanV8Flags, shortenTransport, stopWatchingNetwork } from './lean';
import { defaultTimeout } from './polling';
import { quietSettings, SettingsFile, type Settings } from './settings';
import { readThemes, type Theme, type ThemeName } from './themes';

export interface WorkbenchOptions {
  /** More extensions, as `.vsix` files or folders. */
  extensions?: string[];
  /** The ids of built-in extensions that the server should lack. */
  withoutBuiltIns?: string[];
  /** The ids of built-in extensions that it should have, of those that are usually left out. */
  withBuiltIns?: string[];
  /** False leaves Emacs Display out, to measure VS Code or another extension alone. */
  emacsDisplay?: boolean;
  /** User settings that hold from the start, and that a reset returns to. */
  settings?: Settings;
  /** Leaves out the work that no test looks at. */
  lean?: boolean;
  /** Turns Workspace Trust on, so that the workspace opens in Restricted Mode. */
  workspaceTrust?: boolean;
  /** The version of code-server. */
  version?: string;
  viewport?: { width: number; height: number };
  /** Device pixels to a CSS pixel, for sharp screenshots. */
  deviceScaleFactor?: number;
}

export interface Session {
  page: Page;
  companion: Companion;
  workspace: string;
  /** An empty file outside the workspace, whose document stays open between tests. */
  keptOpen: string;
  settings: { user: SettingsFile; workspace: SettingsFile };
  themes: Record<ThemeName, Theme>;
  /** `load` and `reload` wait for the window's new extension host. */
  load(): Promise<void>;
  reload(): Promise<void>;
  stop(): Promise<void>;
}

const loadTimeout = 180_000;

/** Built-in extensions that no test needs, and that cost time at every start or with every file. */
const UNUSED_BUILT_INS = [
  'github.copilot-chat',
  'ms-vscode.js-debug',
  'ms-vscode.js-debug-companion',
  'ms-vscode.vscode-js-profile-table',
  'vscode.debug-auto-launch',
  'vscode.debug-server-ready',
  'vscode.emmet',
  'vscode.extension-editing',
  'vscode.github',
  'vscode.github-authentication',
  'vscode.merge-conflict',
  'vscode.mermaid-markdown-features',
  'vscode.microsoft-authentication',
  'vscode.npm',
  'vscode.terminal-suggest',
];

const SERVER_VARIABLES = {
  NODE_COMPILE_CACHE: path.join(cache, 'compiled'),
  VSCODE_OPTIONS: 'disable-websocket-compression',
};

export async function startSession(options: WorkbenchOptions): Promise<Session> {
  const { emacsDisplay = true, lean, viewport = { width: 1200, height: 800 }, deviceScaleFactor } = options;
  if (emacsDisplay) buildOnce();
  const installation = await installCodeServer(options.version);
  const themes = readThemes(installation.builtInExtensions);

  const home = realpathSync(scratchFolder(path.join(os.tmpdir(), 'workbench-')));
  const workspace = path.join(home, 'workspace');
  mkdirSync(workspace);
  const keptOpen = path.join(home, 'kept-open.txt');
  writeFileSync(keptOpen, '');
  const companion = new Companion(path.join(home, 'companion.sock'));
  const userSettings = {
    ...quietSettings,
    ...(lean && leanSettings),
    'workbench.colorTheme': themes.dark.id,
    ...options.settings,
  };
  const settings = {
    user: new SettingsFile(userSettingsFile(home), 'Global', userSettings, companion),
    workspace: new SettingsFile(path.join(workspace, '.vscode/settings.json'), 'Workspace', {}, companion),
  };

  const [browser, server] = await Promise.all([
    launchBrowser(lean ? leanBrowserFlags : []),
    startCodeServer(installation, {
      home,
      workspace,
      extensions: [
        path.join(__dirname, '../companion'),
        ...(emacsDisplay ? [extensionFolder] : []),
        ...(options.extensions ?? []),
      ],
      password: false,
      nodeFlags: lean ? leanV8Flags : [],
      workspaceTrust: options.workspaceTrust,
      env: {
        ...SERVER_VARIABLES,
        VSCODE_SKIP_BUILTIN_EXTENSIONS: [...UNUSED_BUILT_INS, ...(options.withoutBuiltIns ?? [])]
          .filter((id) => !options.withBuiltIns?.includes(id))
          .join(),
        COMPANION_SOCKET: companion.address,
      },
    }),
  ]);
  const page = await browser.newPage({
    viewport,
    deviceScaleFactor,
    permissions: ['clipboard-read', 'clipboard-write'],
    // The server would compress VS Code's 20 MB of script anew for each load.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
  });
  page.setDefaultTimeout(defaultTimeout);
  // tsx wraps named functions in this helper, also those that are sent to the browser as text.
  await page.addInitScript('globalThis.__name = (named) => named;');
  if (lean) await shortenTransport(page);

  // VS Code's command saves the window's state, which the browser's own reload may not. The call always fails, because
  // the extension host ends before it can answer.
  const reload = () =>
    companion.call(({ vscode }) => vscode.commands.executeCommand('workbench.action.reloadWindow')).catch(() => {});
  const url = `${server.url}?folder=${encodeURIComponent(workspace)}`;
  return {
    page,
    companion,
    workspace,
    keptOpen,
    settings,
    themes,
    async load() {
      await companion.connectAfter(() => page.goto(url, { timeout: loadTimeout }), loadTimeout);
      if (lean) await stopWatchingNetwork(page);
    },
    reload: () => companion.connectAfter(reload, loadTimeout),
    async stop() {
      companion.close();
      await Promise.all([server.stop(), browser.close()]);
    },
  };
}
