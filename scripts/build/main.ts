/** Builds out/extension, the folder that is packaged and that VS Code is launched with. */
import { cpSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { extensionFolder, metafiles, root } from '../paths';
import { writeBundles } from './bundles';
import { writeLanguages } from './languages';
import { manifest } from './manifest';

/** The files and folders that go into the extension as they are. */
const COPIED = ['README.md', 'LICENSE', 'THIRD-PARTY-NOTICES.md', 'media/icon.png', 'media/walkthrough'];

async function main(): Promise<void> {
  const start = new Date();
  rmSync(extensionFolder, { recursive: true, force: true });
  for (const name of COPIED) cpSync(path.join(root, name), path.join(extensionFolder, name), { recursive: true });
  writeLanguages();
  writeFileSync(metafiles, JSON.stringify(await writeBundles()));
  // The manifest comes last and bears the time of the start, so the tests can tell whether a build is whole and current.
  const file = path.join(extensionFolder, 'package.json');
  writeFileSync(file, JSON.stringify(manifest()));
  utimesSync(file, start, start);
}

main().catch((error: Error) => {
  const wasPrintedByEsbuild = 'errors' in error;
  if (!wasPrintedByEsbuild) console.error(error);
  process.exitCode = 1;
});
