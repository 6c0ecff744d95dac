/** Bundles the extension for Node and for the web extension host, and the page of Emacs View. */
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { extensionFolder, root } from '../paths';

const dist = path.join(extensionFolder, 'dist');

const common = {
  absWorkingDir: root,
  bundle: true,
  target: 'es2022',
  minifyWhitespace: true,
  minifySyntax: true,
  external: ['vscode'],
  loader: { '.wasm': 'binary' },
  logLevel: 'warning',
  metafile: true,
} satisfies esbuild.BuildOptions;

/**
 * Takes out the wrapper with which esbuild would copy VS Code's whole API for each module that imports it, and each
 * chunk that `import()` loads. esbuild has no option for this, so the build fails if the wrapper changes its form.
 */
export function withoutInterop(code: string): string {
  const unwrapped = code.replace(/__toESM\((require\("(?:vscode|\.\/[^"]+)"\))\)/g, '$1');
  const wrapped = /[\w$]+\(\s*require\(["'`](?:vscode["'`]|\.\/).{0,40}/.exec(unwrapped);
  if (wrapped) throw new Error(`esbuild wraps an import in a way that withoutInterop does not know: ${wrapped[0]}`);
  return unwrapped;
}

function write(file: string, code: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, withoutInterop(code));
}

/** Resolves `./x.node` to `./x.web`. */
const webTwins: esbuild.Plugin = {
  name: 'web-twins',
  setup(build) {
    build.onResolve({ filter: /^\..*\.node$/ }, ({ path: request, kind, resolveDir }) =>
      build.resolve(request.replace(/\.node$/, '.web'), { kind, resolveDir }),
    );
  },
};

/**
 * Puts what `import()` reaches in files of its own, which activation never parses. esbuild splits
 * only ES modules and the extension host loads only CommonJS, so each chunk is converted afterwards.
 */
async function buildForNode() {
  const result = await esbuild.build({
    ...common,
    entryPoints: { main: 'src/extension.ts' },
    entryNames: '[name]-[hash]',
    outdir: path.join(dist, 'node'),
    platform: 'node',
    mainFields: ['module', 'main'],
    format: 'esm',
    splitting: true,
    write: false,
  });
  for (const chunk of result.outputFiles) {
    const { code } = await esbuild.transform(chunk.text, {
      format: 'cjs',
      target: common.target,
      minifyWhitespace: true,
      supported: { 'dynamic-import': false },
    });
    write(chunk.path, code);
  }
  const [entry] = Object.entries(result.metafile.outputs).find(
    ([, { entryPoint }]) => entryPoint === 'src/extension.ts',
  ) ?? [''];
  await esbuild.build({
    ...common,
    entryPoints: ['src/host/loader.node.ts'],
    outfile: path.join(dist, 'node/extension.js'),
    platform: 'node',
    define: { ENTRY_FILE: JSON.stringify(path.basename(entry)) },
  });
  return result;
}

/** The web extension host loads one file. What `import()` reaches is in it, but runs on first use. */
async function buildForWeb() {
  const result = await esbuild.build({
    ...common,
    entryPoints: ['src/extension.ts'],
    outdir: path.join(dist, 'web'),
    platform: 'browser',
    mainFields: ['browser', 'module', 'main'],
    format: 'cjs',
    plugins: [webTwins],
    write: false,
  });
  for (const bundle of result.outputFiles) write(bundle.path, bundle.text);
  return result;
}

function buildView() {
  return esbuild.build({
    ...common,
    entryPoints: { view: 'src/terminals/view/page/main.ts' },
    outdir: dist,
    platform: 'browser',
    format: 'iife',
    plugins: [webTwins],
  });
}

/** Writes the bundles, and returns what went into each. */
export async function writeBundles(): Promise<esbuild.Metafile[]> {
  const results = await Promise.all([buildForNode(), buildForWeb(), buildView()]);
  return results.map(({ metafile }) => metafile);
}
