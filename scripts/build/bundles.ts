/** Bundles the extension for Node and for the web extension host, and the page of Emacs View. */
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { extensionFolder, root } from '../paths';

const ENTRY = 'src/extension.ts';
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

/** Leaves WebAssembly in a file of its own. As a string in the code, it would be parsed, decoded and cached with it. */
const wasmFiles: esbuild.Plugin = {
  name: 'wasm-files',
  setup(build) {
    build.onLoad({ filter: /\.wasm$/ }, ({ path: file }) => {
      const name = path.basename(file);
      cpSync(file, path.join(dist, 'node', name));
      return {
        contents: `import { readFileSync } from 'node:fs'; export default readFileSync(__dirname + '/${name}')`,
      };
    });
  },
};

/**
 * esbuild makes a chunk for each set of entry points that share code, which would cut what activation loads into dozens
 * of files. Here every lazy entry point imports all of that code, so it stays in one.
 */
function oneStartingChunk({ outputs }: esbuild.Metafile): esbuild.Plugin {
  const lazy = Object.values(outputs).flatMap(({ entryPoint = ENTRY }) =>
    entryPoint === ENTRY ? [] : path.join(root, entryPoint),
  );
  const addition = `\nimport ${JSON.stringify(path.join(root, ENTRY))};`;
  return {
    name: 'one-starting-chunk',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path: file }) =>
        lazy.includes(file) ? { contents: readFileSync(file, 'utf8') + addition, loader: 'ts' } : undefined,
      );
    },
  };
}

/**
 * Puts what `import()` reaches in files of its own, which activation never parses. esbuild splits
 * only ES modules and the extension host loads only CommonJS, so each chunk is converted afterwards.
 */
async function buildForNode() {
  const split = (...plugins: esbuild.Plugin[]) =>
    esbuild.build({
      ...common,
      entryPoints: { main: ENTRY },
      entryNames: '[name]-[hash]',
      outdir: path.join(dist, 'node'),
      platform: 'node',
      mainFields: ['module', 'main'],
      format: 'esm',
      splitting: true,
      plugins: [wasmFiles, ...plugins],
      write: false,
    });
  const result = await split(oneStartingChunk((await split()).metafile));
  for (const chunk of result.outputFiles) {
    const { code } = await esbuild.transform(chunk.text, {
      format: 'cjs',
      target: common.target,
      minifyWhitespace: true,
      supported: { 'dynamic-import': false },
    });
    write(chunk.path, code);
  }
  const [entry] = Object.entries(result.metafile.outputs).find(([, { entryPoint }]) => entryPoint === ENTRY) ?? [''];
  await esbuild.build({
    ...common,
    entryPoints: { extension: 'src/host/loader.node.ts', rehearsal: 'src/host/grammars/rehearsal-worker.node.ts' },
    outdir: path.join(dist, 'node'),
    platform: 'node',
    define: { ENTRY_FILE: JSON.stringify(path.basename(entry)) },
  });
  return result;
}

/** The web extension host loads one file. What `import()` reaches is in it, but runs on first use. */
async function buildForWeb() {
  const result = await esbuild.build({
    ...common,
    entryPoints: [ENTRY],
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
