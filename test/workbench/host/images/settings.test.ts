import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../../../scripts/paths';
import { SAMPLES } from '../../../unit/engine/images/samples';
import { eventually, wb } from '../../harness';
import { shows } from './support';

const page = readFileSync(path.join(root, 'docs/images.md'), 'utf8');
const [imageExample, iconExample] = [...page.matchAll(/```json\n(.*?)```/gs)].map(([, json]) => JSON.parse(json));

describe('image and icon settings', () => {
  it("shows a rule's image, as in the docs", async () => {
    wb.write('logo.png', SAMPLES.png);
    await wb.settings(imageExample);
    await wb.open('a.txt', '\nOur :logo:');
    await shows(['14×14 red green blue yellow']);
  });

  it('changes icons at once, as in the docs, and names a bad entry', async () => {
    await wb.open('a.txt', 'text');
    await wb.host(
      ({ vscode, api, state }, file) => {
        const client = (state.client = api.createClient('test'));
        client.defineIcon('outline-open', { image: file, symbol: '+', text: 'open' });
        const overlay = client
          .bufferOf(vscode.window.activeTextEditor.document)
          .makeOverlay(0, 4, { afterString: client.iconString('outline-open') });
        state.listener = client.onDidChangeIcons(
          () => client.isIcon('outline-open') && overlay.put('afterString', client.iconString('outline-open')),
        );
      },
      wb.write('icon.png', SAMPLES.png),
    );
    await shows(['16×16 red green blue yellow']);

    await wb.settings(iconExample);
    await wb.editor().shows(['text▼']);
    assert.equal((await wb.editor().find('▼')).style.fontWeight, '700');

    await wb.settings({ 'emacsDisplay.icons': { 'outline-open': { symbl: '-' } } });
    await wb.editor().shows(['text+']);
    await eventually(async () =>
      assert.match((await wb.notifications()).join(), /emacsDisplay\.icons\.outline-open: .*"symbol"/),
    );
  });
});
