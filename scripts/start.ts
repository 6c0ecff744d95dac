/** Builds the extension and opens a scratch copy of the tour with it: in `code`, or else in code-server. */
import { randomBytes } from 'node:crypto';
import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { startCodeServer, userSettingsFile } from './code-server';
import { installCodeServer } from './code-server-install';
import { extensionFolder, root, showcase, vsix } from './paths';
import { findProgram, run, scratchFolder } from './processes';

const prefix = path.join(os.tmpdir(), 'emacs-display-');

const tourSettings = {
  'chat.disableAIFeatures': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  // A README.md would open as a preview. The tour's is README.markdown, which opens in the editor.
  'workbench.startupEditor': 'readme',
};

function copyTour(parent: string): string {
  const tour = path.join(parent, 'tour');
  cpSync(path.join(root, 'media/tour'), tour, { recursive: true });
  return tour;
}

async function openInDesktop(): Promise<void> {
  await run('npm', ['run', 'build'], { cwd: root });
  // The window outlives this process, so its folder must too.
  const tour = copyTour(mkdtempSync(prefix));
  const extensions = [extensionFolder, showcase].map((folder) => `--extensionDevelopmentPath=${folder}`);
  await run('code', ['--new-window', ...extensions, tour, path.join(tour, 'README.markdown')]);
  console.log(`Opened ${tour} in VS Code, with Emacs Display loaded.`);
}

async function openInCodeServer(): Promise<void> {
  await run('npm', ['run', 'package'], { cwd: root });
  const home = scratchFolder(prefix);
  const settings = userSettingsFile(home);
  mkdirSync(path.dirname(settings), { recursive: true });
  writeFileSync(settings, JSON.stringify(tourSettings, null, 2));

  const password = randomBytes(12).toString('hex');
  const installation = await installCodeServer();
  const server = await startCodeServer(installation, {
    home,
    workspace: copyTour(home),
    extensions: [vsix, showcase],
    password,
  });
  console.log(`\nThe tour is ready.\n\n  Address:  ${server.url}\n  Password: ${password}\n`);
  console.log('Ctrl+C stops the server and discards your changes to the tour.');
  throw new Error(`code-server stopped:\n${await server.ended}`);
}

console.log('Building Emacs Display.');
(findProgram('code') ? openInDesktop() : openInCodeServer()).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
