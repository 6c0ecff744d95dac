import { readdirSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/paths';

/** Compiles the in-host suite, as the extension host reads no TypeScript. Returns the path of its runner. */
export async function bundleSuite(): Promise<string> {
  const tests = readdirSync(__dirname).filter((file) => file.endsWith('.test.ts'));
  const outfile = path.join(root, 'out/host/suite.js');
  const contents = `
    import { runTests } from './runner';
    export const run = () => runTests(() => { ${tests.map((file) => `require('./${file}');`).join(' ')} });`;
  await build({
    stdin: { contents, resolveDir: __dirname },
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['vscode', 'mocha'],
  });
  return outfile;
}
