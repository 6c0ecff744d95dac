import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { findProgram, run } from '../../../scripts/processes';

/** The headless shell comes first, since it spends no time on a window around the page. */
const programNames = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];
const macChrome = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const debianPackages = ['chromium-headless-shell', 'fonts-dejavu-core', 'fonts-noto-color-emoji'];

/**
 * These replace Playwright's own list, of which the first two are kept. The others would start processes for parts of the
 * browser's window that nobody sees.
 */
const DISABLED_FEATURES = [
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
  'InitialWebUI',
  'LensOverlay',
  'MediaRouter',
  'OptimizationHints',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
];

function findBrowser(): string | undefined {
  const candidates = [...programNames.map(findProgram), macChrome, chromium.executablePath()];
  return process.env.CHROME_PATH || candidates.find((file) => file && existsSync(file));
}

/** Installs Chromium, unless the machine has a browser. */
export async function installBrowser(): Promise<void> {
  if (findBrowser()) return;
  console.error('Installing Chromium. To use a browser that you have, set CHROME_PATH.');
  if (process.getuid?.() === 0 && findProgram('apt-get')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    await run('apt-get', ['update'], { env });
    await run('apt-get', ['install', '--yes', '--no-install-recommends', ...debianPackages], { env });
  } else {
    const cli = path.join(path.dirname(require.resolve('playwright-core/package.json')), 'cli.js');
    await run(process.execPath, [cli, 'install', '--no-shell', 'chromium']);
  }
}

export async function launchBrowser(args: string[] = []): Promise<Browser> {
  await installBrowser();
  return chromium.launch({
    executablePath: findBrowser(),
    args: [
      // LCD text has coloured edges, whose pixels could not be compared with a face's colour.
      '--disable-lcd-text',
      '--disable-gpu',
      `--disable-features=${DISABLED_FEATURES.join()}`,
      ...args,
    ],
    // scripts/processes.ts turns signals into an exit, on which Playwright ends the browser.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
}
