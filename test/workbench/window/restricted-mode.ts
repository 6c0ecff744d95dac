import assert from 'node:assert/strict';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { SAMPLES } from '../../unit/engine/images/samples';
import { eventually, wb } from '../harness';
import { widths } from '../host/images/support';

/** The tests of a workbench whose workspace is not trusted. */
export function testRestrictedMode(restricted) {
  it("lets a rule's button run no command and open no outside file", async () => {
    await restricted.open('a.txt', 'see ../../outside');
    for (const [button, refusal] of [
      [{ command: 'type', args: [{ text: '!' }] }, /"type" is not run: this workspace is not trusted/],
      [{ file: '$1' }, /outside this workspace/],
    ]) {
      await restricted.settings({ 'emacsDisplay.rules': { see: { pattern: 'see (\\S+)', button } } }, 'workspace');
      await eventually(async () => {
        await restricted.command('emacsDisplay.pushButton');
        assert.match((await restricted.notifications()).join('\n'), refusal);
      });
    }
    assert.equal(await restricted.text(), 'see ../../outside');
  });

  it('reads no image outside the workspace, as a trusted one does', async () => {
    const ways = (workbench) => {
      const outside = `${workbench.workspace}-outside.png`;
      writeFileSync(outside, SAMPLES.png);
      symlinkSync(path.dirname(outside), path.join(workbench.workspace, 'link'));
      const name = path.basename(outside);
      const files = [
        workbench.write('inside.png', SAMPLES.png),
        outside,
        `../${name}`,
        `${pathToFileURL(workbench.workspace)}/%2e%2e/${name}`,
        `link/${name}`,
      ];
      return widths(workbench, files).finally(() =>
        [outside, path.join(workbench.workspace, 'link')].forEach((file) => rmSync(file)),
      );
    };
    assert.deepEqual(await ways(wb), [16, 16, 16, 16, 16]);

    const refusal = 'it lies outside this workspace, which is not trusted';
    assert.deepEqual(await ways(restricted), [
      16,
      refusal,
      refusal,
      refusal,
      'it lies behind a symbolic link, and this workspace is not trusted',
    ]);
  });
}
