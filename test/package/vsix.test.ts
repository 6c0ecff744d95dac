import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { readZip } from '@vscode/vsce/out/zip';
import { imageSize } from 'image-size';
import committed from '../../package.json';
import { withoutInterop } from '../../scripts/build/bundles';
import { bundledPackages, notices, noticesFile } from '../../scripts/notices/notices';
import { extensionFolder, metafiles, root, vsix } from '../../scripts/paths';
import { run } from '../../scripts/processes';
import { bundledContributions } from '../../src/host/grammars/bundled';
import released from './released-names.json';

/** The most code that activation may load. All of it is read and run before the first decoration. */
const STARTING_BYTES = 750_000;
/** The API answers at once, so it cannot wait for these. */
const STARTING_LIBRARIES = [
  '@eslint-community/regexpp',
  'bidi-js',
  'culori',
  'diff',
  'get-east-asian-width',
  'valibot',
];
const LAZY_SOURCES = [
  /^src\/modes\/(?!rules\/)[^/]+\/index\.ts$/,
  /^src\/modes\/rules\/user-rules\.ts$/,
  /^src\/commands\/[^/]+\/.*commands?\.ts$/,
  /^src\/terminals\/view\/(host|page|editing)\//,
  /^src\/host\/grammars\/textmate\.ts$/,
];

const under = (folder) =>
  readdirSync(path.join(extensionFolder, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => path.relative(extensionFolder, path.join(parentPath, name)));

describe('emacs-display.vsix', () => {
  let output;
  /** By path in the extension, which `readZip` puts in lower case. */
  let files;
  let manifest;

  before(async function () {
    this.timeout(300_000);
    output = await run('npm', ['run', 'package'], { cwd: root });
    const entries = await readZip(vsix, (name) => name.startsWith('extension/'));
    files = new Map([...entries].map(([name, bytes]) => [name.slice('extension/'.length), bytes]));
    manifest = JSON.parse(files.get('package.json'));
  });

  it('is packaged with no warning', () => {
    assert.match(output, /Packaged: /);
    assert.doesNotMatch(output, /warning/i);
  });

  it('holds what runs, what the manifest names, the README and the licences', () => {
    const named = JSON.stringify(manifest).match(/\bmedia\/[\w/.-]+\.\w+/g);
    const expected = [
      ...under('dist'),
      ...under('languages'),
      ...named,
      'package.json',
      'README.md',
      'LICENSE.txt',
      'THIRD-PARTY-NOTICES.md',
    ];
    assert.deepEqual([...files.keys()].sort(), [...new Set(expected.map((file) => file.toLowerCase()))].sort());
    for (const file of under('dist')) assert.match(file, /\.(js|css|wasm)$/);
    for (const entry of [manifest.main, manifest.browser]) assert.ok(files.has(path.posix.normalize(entry)), entry);
  });

  it('holds the very bundles and manifest that the workbench tests run', () => {
    for (const file of [...under('dist'), 'package.json'])
      assert.ok(files.get(file.toLowerCase()).equals(readFileSync(path.join(extensionFolder, file))), file);
  });

  it('loads little at activation: three files, a few libraries, and the code of no mode, command or view', () => {
    const [{ outputs }] = JSON.parse(readFileSync(metafiles, 'utf8'));
    const loaded = new Set(Object.values(outputs).filter(({ entryPoint }) => entryPoint === 'src/extension.ts'));
    for (const { imports } of loaded)
      for (const { path: file, kind, external } of imports)
        if (kind === 'import-statement' && !external) loaded.add(outputs[file]);
    assert.ok(loaded.size <= 3, `${loaded.size} files`);
    const bytes = [...loaded].reduce((sum, { bytes }) => sum + bytes, 0);
    assert.ok(bytes < STARTING_BYTES, `Activation loads ${bytes} bytes. Reach new code through import().`);

    const sources = [...loaded].flatMap(({ inputs }) =>
      Object.keys(inputs).filter((file) => inputs[file].bytesInOutput),
    );
    const libraries = sources.flatMap((file) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []);
    assert.deepEqual([...new Set(libraries)].sort(), STARTING_LIBRARIES);
    assert.deepEqual(
      sources.filter((file) => LAZY_SOURCES.some((lazy) => lazy.test(file))),
      [],
    );
  });

  it('has a worker that runs the tokenizer', async () => {
    const moduleBytes = files.get('dist/node/vscode-textmate.wasm');
    const [{ path: file, scopeName }] = bundledContributions().grammars;
    const workerData = { moduleBytes, scopeName, path: file, content: String(files.get(file)) };
    const worker = new Worker(path.join(extensionFolder, 'dist/node/rehearsal.js'), { workerData, execArgv: [] });
    assert.deepEqual(await once(worker, 'message'), ['done']);
  });

  it('has the notice of everything that is bundled', () => {
    assert.ok(bundledPackages().has('vscode-textmate'));
    assert.ok(
      readFileSync(noticesFile, 'utf8').replaceAll('\r\n', '\n') === notices(),
      'THIRD-PARTY-NOTICES.md is out of date. Run `npm run notices`.',
    );
  });

  it('has each grammar and language configuration that it falls back on', () => {
    const { grammars, languages } = bundledContributions();
    for (const { path: file, scopeName } of grammars) assert.equal(JSON.parse(files.get(file)).scopeName, scopeName);
    const configurations = new Map(
      languages.map(({ id, configuration }) => [id, JSON.parse(files.get(configuration))]),
    );
    const { comments, onEnterRules } = configurations.get('python');
    assert.equal(comments.lineComment, '#');
    assert.ok(new RegExp(onEnterRules[0].beforeText.pattern).test('if x:'));
    assert.deepEqual(onEnterRules[0].action, { indent: 'indent' });
  });

  it('has an icon of the size that the Marketplace asks for', () => {
    const { type, width, height } = imageSize(files.get(manifest.icon));
    assert.deepEqual([type, width, height], ['png', 256, 256]);
  });

  it('contributes every command, setting and editor that has been released', () => {
    const { commands, configuration, customEditors } = manifest.contributes;
    const contributed = {
      commands: commands.map(({ command }) => command),
      settings: Object.keys(configuration.properties),
      customEditors: customEditors.map(({ viewType }) => viewType),
    };
    for (const [kind, names] of Object.entries(released))
      for (const name of names) assert.ok(contributed[kind].includes(name), `${name} is missing from the ${kind}`);
  });

  it('describes every setting', () => {
    const settings = Object.entries(manifest.contributes.configuration.properties);
    assert.notDeepEqual(settings, []);
    for (const [name, { description, markdownDescription }] of settings) {
      assert.match(name, /^emacsDisplay\./);
      assert.match(description ?? markdownDescription ?? '', /\w+ \w+/, `${name} has no description`);
    }
  });

  it('gives every command a title of its own, in its category', () => {
    const { commands } = manifest.contributes;
    for (const { command, title, category } of commands) {
      assert.match(command, /^emacsDisplay\./);
      assert.match(title, /^[A-Z]/, command);
      assert.equal(category, 'Emacs Display', command);
    }
    assert.equal(new Set(commands.map(({ title }) => title)).size, commands.length);
  });

  it('is compiled against the lowest VS Code that it claims', () => {
    const minor = (version) => /\d+\.\d+/.exec(version)[0];
    assert.equal(minor(committed.devDependencies['@types/vscode']), minor(manifest.engines.vscode));
  });
});

describe('withoutInterop', () => {
  it("takes out esbuild's wrapper, and refuses one that it does not know", () => {
    assert.equal(withoutInterop('var api=__toESM(require("vscode"));'), 'var api=require("vscode");');
    for (const code of ['__toESM(require("vscode"),1)', '__interop(require("./chunk.js"))'])
      assert.throws(() => withoutInterop(code), /does not know/);
  });
});
