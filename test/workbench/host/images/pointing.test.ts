import assert from 'node:assert/strict';
import { SAMPLES, solidPng } from '../../../unit/engine/images/samples';
import { eventually, wb } from '../../harness';
import { BLUE, GREEN, openImages, pointAt, shows, solid } from './support';

const HOVER = '.monaco-hover:visible';
const MISSING = { file: '[a](command:b) <i>*c*</i> $(zap).png', foreground: 'red' };
const CAUSE = `Cannot show image ${MISSING.file}: there is no such file`;

describe('pointing at an image', () => {
  describe('in the editor', () => {
    it('shows the whole of one that was fitted to the row', async () => {
      await openImages([{ file: wb.write('a.png', SAMPLES.png), scale: 6, flip: true }]);
      const [fitted] = await shows(['19×19 green red yellow blue']);
      await pointAt(fitted);
      await shows(['96×96 green red yellow blue'], HOVER);
      await wb.screenshot('images-hover', { x: 0, y: 30, width: 400, height: 250 });
    });

    it('shows a file that is too large to embed, as it is now', async () => {
      const write = (color) => wb.write('large file.png', Buffer.concat([solidPng(color, 100), Buffer.alloc(200_000)]));
      await openImages([{ file: 'large file.png' }]);
      for (const [color, name] of [
        ['#00ff00', GREEN],
        ['#0000ff', BLUE],
      ]) {
        write(color);
        const [fitted] = await shows([solid(name, '19×19')]);
        await pointAt(fitted);
        await shows([solid(name, '100×100')], HOVER);
        await wb.mouse.move(0, 0);
      }
    });

    it('gives the cause of a hollow box, as text', async () => {
      await openImages([MISSING]);
      const [box] = await shows([solid('.', '14×14')]);
      await pointAt(box);
      const hover = wb.page.locator(HOVER);
      await eventually(async () => assert.equal((await hover.innerText()).trim(), CAUSE));
      assert.equal(await hover.locator('a, i, em, .codicon-zap').count(), 0);
    });
  });

  describe('in Emacs View', () => {
    it('finds hot spots at full size, and gives the cause of a hollow box', async () => {
      const originalMap = [{ id: 'red', rect: [0, 0, 8, 8], helpEcho: 'The red quarter' }];
      await openImages([{ file: wb.write('a.png', SAMPLES.png), scale: 6, rotation: 90, originalMap }, MISSING]);
      await wb.command('emacsDisplay.openView');
      const [image, box] = await shows(['96×96 blue red yellow green', solid('.', '14×14')]);
      await wb.host(({ state }) => {
        state.clicks = [];
        state.buffer.windows
          .find(({ kind }) => kind === 'view')
          .onDidClick(({ hotSpot }) => state.clicks.push(hotSpot ?? 'none'));
      });
      const view = await wb.webview();
      const clicked = (spots) =>
        eventually(async () => assert.deepEqual(await wb.host(({ state }) => state.clicks), spots));

      await pointAt(box);
      await view.getByText(CAUSE).waitFor();
      await wb.mouse.move(image.x + 72, image.y + 24, { steps: 2 });
      await view.getByText('The red quarter').waitFor();
      await wb.mouse.click(image.x + 72, image.y + 24);
      await clicked(['red']);
      await wb.mouse.click(image.x + 24, image.y + 72);
      await clicked(['red', 'none']);
    });
  });
});
