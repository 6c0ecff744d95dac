/**
 * Writes `contributes` in package.json from every `contributes.ts` under src/, each of which
 * default-exports a piece of it. With `--check` it only fails if package.json is out of date.
 */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { root } from './paths';

type Piece = Record<string, unknown>;

const isPiece = (value: unknown): value is Piece =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Objects merge and arrays join. Two features may not give one key different values. */
function merge(earlier: unknown, later: unknown, key: string): unknown {
  if (earlier === undefined || earlier === later) return later;
  if (Array.isArray(earlier) && Array.isArray(later)) return [...earlier, ...later];
  if (!isPiece(earlier) || !isPiece(later)) throw new Error(`${key} is contributed twice.`);
  const merged = { ...earlier };
  for (const [name, value] of Object.entries(later)) merged[name] = merge(earlier[name], value, `${key}.${name}`);
  return merged;
}

function collect(title: string): unknown {
  const source = path.join(root, 'src');
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => path.basename(file) === 'contributes.ts')
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort();
  let contributes: unknown = { configuration: { title, properties: {} } };
  for (const file of files) {
    const piece: unknown = require(path.join(source, file)).default;
    if (!isPiece(piece)) throw new Error(`src/${file} must default-export an object.`);
    contributes = merge(contributes, piece, `src/${file}: contributes`);
  }
  return contributes;
}

const file = path.join(root, 'package.json');
const manifest = JSON.parse(readFileSync(file, 'utf8'));
const contributes = collect(manifest.displayName);

if (JSON.stringify(contributes) !== JSON.stringify(manifest.contributes)) {
  if (process.argv.includes('--check')) {
    console.error('package.json is out of date. Run `npm run manifest` and commit it.');
    process.exitCode = 1;
  } else {
    writeFileSync(file, `${JSON.stringify({ ...manifest, contributes }, null, 2)}\n`);
  }
}
