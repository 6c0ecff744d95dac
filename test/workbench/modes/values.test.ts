import assert from 'node:assert/strict';
import { eventually, wb } from '../harness';
import { edit, numbered, open, RED, rules } from '../terminals/editor/support';
import { openView } from '../terminals/view/view';

describe('the values of a rule', () => {
  const BLACK = '#000000';
  const block = (pattern, face) => ({
    pattern,
    face: { foreground: 'rgb(255 255 255)', background: 'hsl(0 0% 0%)', ...face },
  });

  /** The brightness of a grey block in the first column of a box, and the colour of the blank at its end. */
  async function paintOf(box) {
    const pixels = await wb.pixels(box);
    const at = (x) => pixels.at(x, pixels.height / 2);
    return { text: Number.parseInt(at(4).slice(1, 3), 16), ground: at(pixels.width - 4) };
  }

  it('fade the text and not its background, in both editors', async () => {
    await rules({
      own: block('██  (?=a)', { opacity: 0.5 }),
      replaced: { ...block('@', { opacity: 0.5 }), display: '███   ', reveal: 'never' },
    });
    const isFaded = (find) =>
      eventually(async () => {
        for (const text of ['██  ', '███   ']) {
          const { text: level, ground } = await paintOf(await find(text));
          assert.ok(Math.abs(level - 128) < 8 && ground === BLACK, `${text}: ${level} on ${ground}`);
        }
      });
    const content = '\n██  a\n@ b\n';
    await open(content);
    await isFaded(async (text) => (await wb.editor().find(text)).box);
    const view = await openView('b.txt', content);
    await isFaded((text) => view.find(text));
  });

  it('mark the overview ruler for the whole file, and follow edits', async () => {
    await rules({ error: { pattern: 'ERROR', overviewRuler: 'rgb(255, 0, 0)' } });
    await open(numbered(10_000, (line) => (line === 9000 ? 'ERROR' : 'fine')));
    const tenthsMarked = (expected) =>
      eventually(async () => {
        const pixels = await wb.pixels(await wb.editor().locator.locator('.decorationsOverviewRuler').boundingBox());
        const rows = pixels.colors.flatMap((color, index) => (color === RED ? [index / pixels.width] : []));
        assert.deepEqual([...new Set(rows.map((y) => Math.round((10 * y) / pixels.height)))], expected);
      });
    await tenthsMarked([9]);
    await edit([25_000, 25_000, 'ERROR']);
    await tenthsMarked([5, 9]);
    await rules({});
    await tenthsMarked([]);
  });
});
