import assert from 'node:assert/strict';
import path from 'node:path';
import { open, overlays, settled } from '../terminals/editor/support';
import { eventually, wb } from '../harness';
import { openView } from '../terminals/view/view';

/** The tokenizer, the TIFF decoder and Emacs View, by the names of their files in the bundle. */
const HEAVY = ['textmate', 'tiff', 'views'];

async function loaded() {
  const files = await wb.host(({ require }) => Object.keys(require.cache));
  const ours = files.filter((file) => file.includes('emacs-display.emacs-display')).map((file) => path.basename(file));
  return HEAVY.filter((name) => ours.some((file) => file.startsWith(`${name}-`)));
}

const loads = (expected) => eventually(async () => assert.deepEqual(await loaded(), expected));

describe('the bundle', () => {
  it('loads the grammars, the decoders and the view on first use after a reload', async () => {
    const pid = () => wb.host(() => process.pid);
    const before = await pid();
    await wb.open('a.txt', 'kept');
    await wb.reload();
    assert.notEqual(await pid(), before);
    await wb.editor().shows(['kept']);

    await open('x = 1  # plain\n', 'a.py');
    await settled();
    assert.deepEqual(await loaded(), []);
    await wb.keyboard.type('# TODO ');
    await loads(['textmate']);
    wb.write('a.tiff', Uint8Array.of(0x49, 0x49, 0x2a, 0, 8, 0, 0, 0));
    await overlays([10, 11, { display: { image: { file: 'a.tiff' } } }]);
    await loads(['textmate', 'tiff']);
    await openView('b.txt', 'text');
    await loads(HEAVY);
  });
});
