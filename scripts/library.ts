/**
 * Builds api/dist, the package for other authors: the API's types in one file, and the headless engine.
 * With `--check` it fails if the API differs from its report, and with `--accept` it rewrites the report.
 */
import { rmSync } from 'node:fs';
import path from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { build } from 'esbuild';
import { root } from './paths';
import { run } from './processes';

const checks = process.argv.includes('--check');
const accepts = process.argv.includes('--accept');

const declarations = path.join(root, 'out/library');
const dist = path.join(root, 'api/dist');

/** The bundle is CommonJS alone. Node finds its named exports for `import` too, and so both get the same engine. */
function bundleEngine(): Promise<unknown> {
  return build({
    entryPoints: [path.join(root, 'api/index.ts')],
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    platform: 'node',
    target: 'es2022',
    mainFields: ['module', 'main'],
    logLevel: 'warning',
  });
}

function rollUpTypes(): void {
  const entry = path.join(declarations, 'api/index.d.ts');
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { extends: './tsconfig/base.json', files: [entry] } },
      newlineKind: 'lf',
      dtsRollup: { enabled: true, untrimmedFilePath: path.join(dist, 'index.d.ts') },
      apiReport: { enabled: checks || accepts, reportFolder: path.join(root, 'api'), reportTempFolder: declarations },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: {
          default: { logLevel: ExtractorLogLevel.Error },
          // Whatever is exported is public, so nothing needs a release tag.
          'ae-missing-release-tag': { logLevel: ExtractorLogLevel.None },
          'ae-undocumented': { logLevel: ExtractorLogLevel.None },
        },
      },
    },
  });
  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: accepts,
    printApiReportDiff: checks,
    // `npm pack` prints the tarball's name, for scripts to read, and nothing else may.
    messageCallback(message) {
      message.handled ||= message.logLevel === ExtractorLogLevel.Info;
    },
  });
  if (succeeded) return;
  throw new Error(
    apiReportChanged && checks
      ? 'The API differs from its report. If you meant that, run `npm run api:accept`.'
      : 'The API has errors.',
  );
}

async function main(): Promise<void> {
  for (const folder of [declarations, dist]) rmSync(folder, { recursive: true, force: true });
  await Promise.all([bundleEngine(), run('npx', ['tsc', '--project', 'tsconfig/library.json'], { cwd: root })]);
  rollUpTypes();
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
