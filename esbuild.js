// Builds dist/: the extension for Node and for the web extension host, and the page of Emacs View.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');

const dist = path.join(__dirname, 'dist');
/** What went into each bundle, from which the third-party notices are made. */
const metafiles = path.join(__dirname, 'out/metafiles.json');

/** @type {esbuild.BuildOptions} */
const common = {
  absWorkingDir: __dirname,
  bundle: true,
  target: 'es2022',
  minifyWhitespace: true,
  minifySyntax: true,
  external: ['vscode'],
  loader: { '.wasm': 'binary' },
  logLevel: 'warning',
  metafile: true,
};

/** esbuild would copy VS Code's whole API for each module that imports it, and wrap each chunk that `import()` loads. */
const withoutInterop = (code) => code.replace(/__toESM\((require\("(?:vscode|\.\/[^"]+)"\))\)/g, '$1');

function write(file, code) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, withoutInterop(code));
}

/** Resolves `./x.node` to `./x.web`. */
const webTwins = {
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
    entryPoints: ['src/extension.ts'],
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

async function main() {
  fs.rmSync(dist, { recursive: true, force: true });
  const results = await Promise.all([buildForNode(), buildForWeb(), buildView()]);
  fs.mkdirSync(path.dirname(metafiles), { recursive: true });
  fs.writeFileSync(metafiles, JSON.stringify(results.map(({ metafile }) => metafile)));
}

main().catch((error) => {
  // esbuild has already printed the errors that it found in the source.
  if (!error.errors) console.error(error);
  process.exitCode = 1;
});
