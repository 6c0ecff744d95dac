// The extension's entry point under Node. Compiling our code takes longer than all else between activation and the
// first decoration, so this keeps what V8 has compiled in one session and hands it back in the next.
//
// The cache is only ever a shortcut. Its name holds the build and the version of V8, V8 itself refuses data that does
// not fit, and the code runs the same without it.

import { promises as fs, readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';
import type * as vscode from 'vscode';
import type { EmacsDisplay } from '../api/types';

/** The file that `extension.ts` is built to. The build fills it in, and it has a hash of all the code in its name. */
declare const ENTRY_FILE: string;

const CACHE_PREFIX = 'compiled-';
/** How long after new code has loaded the cache is written, in milliseconds. By then the code that draws has run. */
const SAVE_DELAY = 5000;

type ModuleFunction = (exports: unknown, require: (id: string) => unknown, module: unknown, folder: string) => void;

function readCache(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** Loads the files of the bundle as `require` would, which itself has no way to take compiled code. */
class Loader {
  /** Holds V8's data for each file of the bundle, under that file's name. */
  private readonly cache: string | undefined;
  /** The scripts that the cache lacks, by name. */
  private readonly unsaved = new Map<string, Script>();
  private timer: NodeJS.Timeout | undefined;

  constructor(storage: string | undefined) {
    this.cache = storage && path.join(storage, `${CACHE_PREFIX}${ENTRY_FILE}-${process.versions.v8}`);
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
    const [{ cache }, name] = [this, path.basename(filename)];
    const cachedData = cache ? readCache(path.join(cache, name)) : undefined;
    const source = `(function(exports,require,module,__dirname){${readFileSync(filename, 'utf8')}\n})`;
    const script = new Script(source, { filename, cachedData });
    if (cache && (!cachedData || script.cachedDataRejected)) {
      this.unsaved.set(name, script);
      clearTimeout(this.timer);
      // A cache that cannot be written only makes the next start as slow as this one.
      this.timer = setTimeout(() => void this.save(cache).catch(() => undefined), SAVE_DELAY);
    }
    return script;
  }

  /** Other windows may be reading the cache, so each file appears whole. The caches of other builds are removed. */
  private async save(cache: string): Promise<void> {
    await fs.mkdir(cache, { recursive: true });
    for (const [name, script] of this.unsaved) {
      this.unsaved.delete(name);
      const draft = path.join(cache, `${name}.${process.pid}`);
      await fs.writeFile(draft, script.createCachedData());
      await fs.rename(draft, path.join(cache, name));
    }
    const storage = path.dirname(cache);
    for (const name of await fs.readdir(storage))
      if (name.startsWith(CACHE_PREFIX) && name !== path.basename(cache))
        await fs.rm(path.join(storage, name), { recursive: true, force: true });
  }
}

export function activate(context: vscode.ExtensionContext): EmacsDisplay {
  const loader = new Loader((context.globalStorageUri as vscode.Uri | undefined)?.fsPath);
  context.subscriptions.push(loader);
  return (loader.require(`./${ENTRY_FILE}`) as { activate: typeof activate }).activate(context);
}
