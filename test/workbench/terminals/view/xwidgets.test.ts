import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { openView } from './view';

const PAGE = `<style>body { margin: 0; background: #00ff00 }</style>
<div style="height: 20px; background: #ff0000" onclick="clicks++"></div>a needle<script>var clicks = 0</script>`;

describe('Emacs View: xwidgets', () => {
  it('shows, scripts, searches, resizes, loads and kills a sandboxed page', async () => {
    const view = await openView('a.txt', 'a#b');
    const script = (text) =>
      view.run(
        ({ state }, text) => state.widget.executeScript(text).catch(({ message }) => `failed: ${message}`),
        text,
      );
    const counts = (color, count) =>
      eventually(async () =>
        assert.equal((await wb.pixels({ ...(await view.box('.pane')), width: 500, height: 200 })).count(color), count),
      );
    await view.run(({ client, buffer, state }, html) => {
      state.widget = client.makeXwidget({ width: 200, height: 100, html });
      state.early = state.widget.executeScript('clicks + 1');
      buffer.makeOverlay(1, 2, { display: { xwidget: state.widget } });
    }, PAGE);
    assert.equal(await view.run(({ state }) => state.early), 1);
    await counts('#ff0000', 200 * 20);

    await wb.keyboard.type('typed ');
    await view.holds('typed a#b');
    await eventually(async () => {
      const { x, y } = await view.box('.xwidget');
      await wb.mouse.click(x + 100, y + 10);
      assert.ok((await script('clicks')) > 0);
    });
    assert.deepEqual(await script('const list = [await 1]; return list'), [1]);
    assert.match(await script('parent.document.title'), /^failed: .*(cross-origin|Blocked)/);
    assert.match(await script('localStorage.length'), /^failed: .*sandboxed/);
    assert.match(await script('fetch("data:text/plain,x")'), /^failed/);
    assert.match(await script('1 +* 2'), /^failed: .*syntax/);
    assert.deepEqual(
      await view.run(async ({ state }) => [await state.widget.search('NEEDLE'), await state.widget.search('");x("')]),
      [true, false],
    );

    await view.run(({ state }) => state.widget.resize(300, 60));
    await counts('#ff0000', 300 * 20);
    await view.run(({ state }) => state.widget.loadHtml('<body style="background: #0000ff">'));
    await counts('#0000ff', 300 * 60);
    assert.equal(await script('typeof clicks'), 'undefined');
    const ending = await view.run(({ state }) => {
      const endless = state.widget.executeScript('new Promise(() => {})');
      state.widget.dispose();
      return endless.catch(({ message }) => message);
    });
    assert.equal(ending, 'The xwidget was killed');
    await counts('#0000ff', 0);
  });
});
