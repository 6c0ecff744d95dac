import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../../scripts/paths';
import { wb } from '../harness';

function ownClasses() {
  const folder = path.join(root, 'src');
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(path.join(folder, file), 'utf8').matchAll(/^(?:export )?class (\w+)/gm)])
    .map(([, name]) => name);
}

/** Runs on all objects of the heap. A class of Node's with one of our names extends one that is not ours. */
function tally(names) {
  const [counts, wanted] = [{ listeners: 0 }, new Set(names)];
  const nameOf = (prototype) =>
    Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value?.name?.replace(/^_|\d+$/g, '');
  const isOurs = (prototype) =>
    prototype === Object.prototype || (wanted.has(nameOf(prototype)) && isOurs(Object.getPrototypeOf(prototype)));
  for (const object of this) {
    const prototype = Object.getPrototypeOf(object);
    if (prototype === Object.prototype || !isOurs(prototype)) continue;
    const name = nameOf(prototype);
    counts[name] = (counts[name] ?? 0) + 1;
    if (name === 'Emitter') counts.listeners += object.listeners?.length ?? 0;
  }
  return counts;
}

/**
 * How many objects of each of our classes the extension host cannot collect, and how many listeners our events have.
 * A listener that is left on one of VS Code's events shows by the objects that it holds.
 */
export function census() {
  return wb.host(
    async ({ require }, { source, names }) => {
      const session = new (require('node:inspector/promises').Session)();
      session.connect();
      try {
        const { result: prototype } = await session.post('Runtime.evaluate', { expression: 'Object.prototype' });
        const { objects } = await session.post('Runtime.queryObjects', { prototypeObjectId: prototype.objectId });
        const { result, exceptionDetails } = await session.post('Runtime.callFunctionOn', {
          objectId: objects.objectId,
          functionDeclaration: source,
          arguments: [{ value: names }],
          returnByValue: true,
        });
        if (exceptionDetails) throw new Error(result.description);
        return result.value;
      } finally {
        session.disconnect();
      }
    },
    // tsx wraps named functions in a helper, which their text refers to.
    {
      source: `function (names) { const __name = (named) => named; return (${tally}).call(this, names); }`,
      names: ownClasses(),
    },
  );
}

/** The counts that are higher than they were, as `[before, after]`. */
export function growth(before, after) {
  const grown = Object.entries(after).filter(([name, count]) => count > (before[name] ?? 0));
  return Object.fromEntries(grown.map(([name, count]) => [name, [before[name] ?? 0, count]]));
}
