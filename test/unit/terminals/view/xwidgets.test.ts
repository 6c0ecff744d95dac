import assert from 'node:assert/strict';
import { createHeadlessDisplay } from '../../../../src/api/headless';

describe('xwidgets', () => {
  let display, client;
  beforeEach(() => (client = (display = createHeadlessDisplay()).createClient('test')));
  afterEach(() => display.dispose());

  it('takes its room in a row, and new room when resized', () => {
    const xwidget = client.makeXwidget({ width: 100, height: 50 });
    const buffer = client.createBuffer([{ text: '#', display: { xwidget } }, 'x']);
    const window = buffer.openTextWindow({ graphic: true });
    assert.deepEqual([window.posInWindow(1).x, window.linePixelHeight(0)], [100, 50]);
    xwidget.resize(200, 80);
    assert.deepEqual([window.posInWindow(1).x, window.linePixelHeight(0)], [200, 80]);
  });

  it('refuses bad sizes and pages', () => {
    for (const width of [0, 1.5, NaN, 10_001, '1'])
      assert.throws(() => client.makeXwidget({ width, height: 1 }), /whole pixels from 1 to 10000/);
    assert.throws(() => client.makeXwidget({ width: 1, height: 1, html: 1 }), /HTML must be a string/);
  });

  it('dies with its client, and fails the scripts that waited for a view', async () => {
    const xwidget = client.makeXwidget({ width: 1, height: 1 });
    const waiting = xwidget.executeScript('1');
    client.dispose();
    await assert.rejects(waiting, /killed/);
    assert.equal(xwidget.isLive, false);
    assert.throws(() => xwidget.loadHtml(''), /killed/);
  });
});
