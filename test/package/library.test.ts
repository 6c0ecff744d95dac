import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../scripts/paths';
import { assertUsable, install, npm, scratch } from './consumer';

describe('the package for other authors', function () {
  this.timeout(600_000);

  it('serves CommonJS, ES modules and the example extension from its tarball', async () => {
    const packed = scratch();
    await npm(root, 'pack', '--pack-destination', packed);
    const project = scratch();
    const isSource = (file) => !['node_modules', 'dist', 'package-lock.json'].includes(path.basename(file));
    cpSync(path.join(root, 'examples/timestamps'), project, { recursive: true, filter: isSource });
    await install(project, `emacs-display@file:${path.join(packed, readdirSync(packed)[0])}`);
    await assertUsable(project);
    assert.match(await npm(project, 'test'), /\bpass 1\b/);
  });
});
