import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ESLint } from 'eslint';
import { LAYERS } from '../../scripts/layers.mjs';
import { root } from '../../scripts/paths';
import { scratchFolder } from '../../scripts/processes';

/** What the project's own lint settings say of the imports in a src folder that has just these files. */
async function breaches(files) {
  const cwd = scratchFolder(path.join(os.tmpdir(), 'layers-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(cwd, 'src', name)), { recursive: true });
    writeFileSync(path.join(cwd, 'src', name), text);
  }
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: path.join(root, 'eslint.config.mjs'),
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
    ruleFilter: ({ ruleId }) => ruleId === 'local/layers',
  });
  const results = await eslint.lintFiles('src');
  return results.flatMap(({ messages }) => messages.map(({ message }) => message.replaceAll(path.sep, '/'))).sort();
}

describe('the lint rule for layers', () => {
  it('refuses an import from above in any form, and a folder that is no layer', async () => {
    const found = await breaches({
      'host/index.ts': "import '../engine/a'; export type T = 1;",
      'engine/a.ts': "import type { T } from '../host';",
      'rules/a.ts': "void import('../host');",
      'api/a.ts': "export * from '../host'; type T = import('../host').T;",
      'utils/a.ts': '',
    });
    const upward = (layer) => `${layer} may not import host/index.ts, which is not below it.`;
    assert.deepEqual(found.slice(0, -1), ['api', 'api', 'engine', 'rules'].map(upward));
    assert.match(found.at(-1), /^utils is not a layer/);
  });

  it('refuses a circle, unless one of its imports is of types alone', async () => {
    const circle = (last) =>
      breaches({ 'modes/a.ts': "import './b';", 'modes/b/index.ts': "export * from '../c';", 'modes/c.ts': last });
    for (const last of ["import { type T, a } from './a';", "void import('./a');"]) {
      const found = await circle(last);
      assert.equal(found.length, 3);
      assert.match(found[0], /circle: modes.a.ts → modes.b.index.ts → modes.c.ts → modes.a.ts/);
    }
    for (const last of ["import type { T } from './a';", "export { type T } from './a';"])
      assert.deepEqual(await circle(last), []);
  });

  it('lists the layers that src has, in the order of the architecture', () => {
    assert.deepEqual(readdirSync(path.join(root, 'src')).sort(), LAYERS.toSorted());
    const [table] = /^\| In `src` \|[^]*?\n\r?\n/m.exec(readFileSync(path.join(root, 'docs/architecture.md'), 'utf8'));
    assert.deepEqual(table.match(/(?<=^\| `)[^`]+/gm), LAYERS);
  });
});
