// The extension's entry point under Node. Compiling our code takes longer than all else between activation and the
// first decoration, so this keeps what V8 has compiled in one session and hands it back in the next.
//
// The cache is only ever a shortcut. Its name holds the build and the version of V8, V8 itself refuses data that does
// not fit, and the code runs the same without it.

import { readFileSync } from 'node:fs';
import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { Script } from 'node:vm';
import type * as vscode from 'vscode';
import type * as extension from '../extension';

/** The file that `extension.ts` is built to. The build fills it in, and it has a hash of all the code in its name. */
declare const ENTRY_FILE: string;

const CACHE_PREFIX = 'compiled-';
/** How long after new code has loaded the cache is written, in milliseconds. By then the code that draws has run. */
const SAVE_DELAY = 5000;

type ModuleFunction = (exports: unknown, require: (id: string) => unknown, module: unknown, folder: string) => void;

function readCache(file: string): Map<string, Buffer> {
  try {
    return new Map(deserialize(readFileSync(file)) as Map<string, Buffer>);
  } catch {
    return new Map();
  }
}

/** Loads the files of the bundle as `require` would, which itself has no way to take compiled code. */
class Loader {
  private readonly cacheFile: string | undefined;
  /** V8's data, by the name of the file that it was compiled from. */
  private readonly cache: Map<string, Buffer>;
  private readonly scripts = new Map<string, Script>();
  private timer: NodeJS.Timeout | undefined;

  constructor(storage: string | undefined) {
    this.cacheFile = storage && path.join(storage, `${CACHE_PREFIX}${ENTRY_FILE}-${process.versions.v8}`);
    this.cache = this.cacheFile ? readCache(this.cacheFile) : new Map<string, Buffer>();
  }

  readonly require = (id: string): unknown => {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    if (!id.startsWith('./')) return require(id);
    const filename = path.join(__dirname, id);
    const known = require.cache[filename];
    if (known) return known.exports;
    const module = { id: filename, filename, exports: {}, loaded: true } as NodeJS.Module;
    (this.compile(filename).runInThisContext() as ModuleFunction)(module.exports, this.require, module, __dirname);
    require.cache[filename] = module;
    return module.exports;
  };

  dispose(): void {
    clearTimeout(this.timer);
  }

  private compile(filename: string): Script {
    const name = path.basename(filename);
    const cachedData = this.cache.get(name);
    const source = `(function(exports,require,module,__dirname){${readFileSync(filename, 'utf8')}\n})`;
    const script = new Script(source, { filename, cachedData });
    this.scripts.set(name, script);
    const { cacheFile } = this;
    if (cacheFile && (!cachedData || script.cachedDataRejected)) {
      clearTimeout(this.timer);
      // A cache that cannot be written only makes the next start as slow as this one.
      this.timer = setTimeout(() => void this.save(cacheFile).catch(() => undefined), SAVE_DELAY);
    }
    return script;
  }

  /** Other windows may be reading the cache, so it appears whole or not at all. Those of other builds are removed. */
  private async save(file: string): Promise<void> {
    for (const [name, script] of this.scripts) {
      this.cache.set(name, script.createCachedData());
      await nextTurn();
    }
    const [folder, draft] = [path.dirname(file), `${file}.${process.pid}`];
    await mkdir(folder, { recursive: true });
    for (const name of await readdir(folder))
      if (name.startsWith(CACHE_PREFIX)) await rm(path.join(folder, name), { force: true });
    await writeFile(draft, serialize(this.cache));
    await rename(draft, file);
  }
}

export function activate(context: vscode.ExtensionContext): ReturnType<typeof extension.activate> {
  const loader = new Loader((context.globalStorageUri as vscode.Uri | undefined)?.fsPath);
  context.subscriptions.push(loader);
  return (loader.require(`./${ENTRY_FILE}`) as typeof extension).activate(context);
}
