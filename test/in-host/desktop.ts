/** Runs the in-host suite in a desktop VS Code, which it downloads. */
import { runTests } from '@vscode/test-electron';
import { extensionFolder } from '../../scripts/paths';
import { bundleSuite } from './bundle';

async function main(): Promise<void> {
  await runTests({
    extensionDevelopmentPath: extensionFolder,
    extensionTestsPath: await bundleSuite(),
    launchArgs: ['--disable-extensions'],
  });
}

main().catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
