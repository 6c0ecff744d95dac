import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { difference, readScenes } from './judge.mjs';
import { play } from './player';

const folder = join(__dirname, 'scenes');

describe('the answers of GNU Emacs', () => {
  for (const file of readdirSync(folder)) {
    it(`are ours for the ${basename(file, '.jsonl')} scenes`, async () => {
      const scenes = readScenes(join(folder, file));
      assert.ok(scenes.length > 0);
      for (const scene of scenes) {
        const problem = difference(scene, await play(scene));
        assert.ok(!problem, `${scene.name}: ${problem}`);
      }
    });
  }
});
