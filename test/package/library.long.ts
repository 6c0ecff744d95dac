import { cpSync, existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/paths';
import { run } from '../../scripts/processes';
import { assertUsable, install, scratch } from './consumer';

/** A repository of the checkout as it is now, committed or not. */
async function snapshot() {
  const repository = scratch();
  const files = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: root });
  for (const file of files.split('\0'))
    if (file && existsSync(path.join(root, file))) cpSync(path.join(root, file), path.join(repository, file));
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false', ...args], {
      cwd: repository,
    });
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '--message', 'Snapshot');
  return repository;
}

describe('the package for other authors', function () {
  // npm installs every development dependency to build from git, and with an empty cache it downloads them.
  this.timeout(600_000);

  it('builds itself when installed from a git URL', async () => {
    const project = scratch();
    writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
    await install(project, `git+${pathToFileURL(await snapshot())}`);
    await assertUsable(project);
  });
});
