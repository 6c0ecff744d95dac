/** Makes the extension's manifest from package.json and from every `contributes.ts` under src/. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../paths';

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

/** The fields of package.json that only npm reads. */
const NPM_FIELDS = ['types', 'exports', 'scripts', 'devDependencies'];

export function manifest(): Piece {
  const committed = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  for (const field of NPM_FIELDS) delete committed[field];
  // vsce warns unless it is told which files to pack.
  return { ...committed, files: ['**'], contributes: collect(committed.displayName) };
}
