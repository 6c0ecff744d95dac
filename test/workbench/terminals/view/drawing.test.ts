import assert from 'node:assert/strict';
import { STANDARD_BITMAPS } from '../../../../src/engine/fringes/standard-bitmaps';
import { eventually, until, wb } from '../../harness';
import { Pixels } from '../../harness/pixels';
import { numbered, openView } from './view';

const RED = '#ff0000';
const near = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1, `${actual} is not ${expected}`);
const trimmed = (rows) => rows.join('\n').replace(/^(\.+\n)+|(\n\.+)+$/g, '');

/** Waits until the red pixels beside a row are exactly the bitmap. */
function showsBitmap(view, side, rowIndex, bitmap) {
  const rows = STANDARD_BITMAPS[bitmap]?.rows ?? bitmap;
  return eventually(async () => {
    const fringe = await view.box(`.${side}-fringe`);
    const { height } = await view.box('.rows .row');
    const pixels = await wb.pixels({
      x: fringe.x + (fringe.width - 8) / 2,
      y: fringe.y + rowIndex * height,
      width: 8,
      height,
    });
    const drawn = Array.from({ length: height }, (_, y) =>
      Array.from({ length: pixels.width }, (_, x) => (pixels.at(x, y) === RED ? 'X' : '.')).join(''),
    );
    assert.equal(trimmed(drawn), trimmed(rows));
  });
}

const RED_FRINGES = { 'emacsDisplay.faces': { fringe: { foreground: RED }, cursor: { background: RED } } };

describe('Emacs View: drawing', () => {
  it('draws each kind of fringe mark, pixel for pixel', async () => {
    await wb.settings(RED_FRINGES);
    const view = await openView('a.txt', `first\n${'x'.repeat(200)}\ncustom\narrow\nlast\n`);
    await view.run(({ client, buffer }) => {
      client.defineFringeBitmap('steps', { rows: ['XX......', '..XX....', '....XXXX'] });
      buffer.makeOverlay(207, 207, { beforeString: { text: ' ', display: { rightFringe: { bitmap: 'steps' } } } });
      buffer.addOverlayArrow(214);
      buffer.setVariables({ indicateBufferBoundaries: 'left', indicateEmptyLines: true });
    });
    await showsBitmap(view, 'right', 3, ['XX......', '..XX....', '....XXXX']);
    await showsBitmap(view, 'left', 0, 'top-left-angle');
    await showsBitmap(view, 'right', 1, 'right-curly-arrow');
    await showsBitmap(view, 'left', 2, 'left-curly-arrow');
    await showsBitmap(view, 'left', 4, 'right-triangle');
    await showsBitmap(view, 'left', 5, 'bottom-left-angle');
    const fringe = await view.box('.left-fringe');
    assert.ok((await wb.pixels({ ...fringe, y: fringe.y + 400, height: 24 })).count(RED) > 0, 'empty lines');

    // A line that fills its row has the cursor at its end in the fringe.
    const columns = (await view.lines())[1].length;
    await view.run(({ buffer, window }, columns) => {
      buffer.makeOverlay(0, 5, { display: 'y'.repeat(columns) });
      window.gotoChar(5);
    }, columns);
    await showsBitmap(view, 'right', 0, 'vertical-bar');

    await view.run(({ buffer }) => buffer.setVariables({ truncateLines: true }));
    await showsBitmap(view, 'right', 1, 'right-arrow');
    await view.press('ArrowDown', 'End');
    await showsBitmap(view, 'left', 1, 'left-arrow');
  });

  it('draws scroll arrows', async () => {
    await wb.settings(RED_FRINGES);
    const view = await openView('a.txt', numbered(200));
    await view.run(({ buffer }) => buffer.setVariables({ indicateBufferBoundaries: 'right' }));
    await view.press('Control+ArrowDown');
    await showsBitmap(view, 'right', 0, 'up-arrow');
    const [pane, row] = [await view.box('.pane'), await view.box('.rows .row')];
    await showsBitmap(view, 'right', Math.floor(pane.height / row.height) - 1, 'down-arrow');
  });

  it('keeps the fringes crisp at a fractional zoom', async () => {
    const session = await wb.page.context().newCDPSession(wb.page);
    const zoom = (deviceScaleFactor) =>
      session.send('Emulation.setDeviceMetricsOverride', {
        ...wb.page.viewportSize(),
        deviceScaleFactor,
        mobile: false,
      });
    await wb.settings(RED_FRINGES);
    await zoom(1.5);
    try {
      const view = await openView('a.txt', `\n${'x'.repeat(200)}`);
      const { x, y } = await view.box('.right-fringe');
      await eventually(async () => {
        const clip = { x, y: y + 19, width: 16, height: 19, scale: 1 };
        const { data } = await session.send('Page.captureScreenshot', { clip });
        const pixels = new Pixels(Buffer.from(data, 'base64'));
        assert.deepEqual([pixels.width, pixels.palette().length], [24, 2]);
        assert.ok(pixels.count(RED) > 20);
      });
    } finally {
      await zoom(1);
    }
  });

  it('joins lines across hidden newlines, wraps only what shows, and gives strings rows of their own', async () => {
    const view = await openView('a.txt', `A{\n1\n2\n}B\ngo ${'x'.repeat(200)} end\nlast`);
    await view.run(({ buffer }) => {
      buffer.makeOverlay(2, 7, { invisible: true });
      buffer.makeOverlay(13, 213, { invisible: true });
      buffer.makeOverlay(218, 218, { beforeString: 'p    q\none\n' });
      buffer.setVariables({ rightMarginWidth: 90 });
    });
    await view.shows(['A{}B', 'go  end', 'p    q', 'one', 'last']);
    await view.press('ArrowDown', 'ArrowDown');
    await view.selects(218);
    await view.press('ArrowUp');
    await view.selects(10);

    await view.run(({ buffer }) =>
      buffer.makeOverlay(217, 217, { afterString: { text: ' note\nmore', cursor: true } }),
    );
    await view.press('End');
    const note = await view.find(' note');
    await eventually(async () => {
      const caret = await view.box('.caret');
      near(caret.x, note.x);
      near(caret.y, note.row.y);
    });
  });

  it('draws faces, rows of differing height, alignment, margins and a header line', async () => {
    await wb.settings({ 'emacsDisplay.view.fontset': { greek: 'DejaVu Serif' } });
    const view = await openView('a.txt', 'Big wide words\nfilled\nleft right\nstruck λόγος\nשלום abc');
    await view.run(({ buffer }) => {
      buffer.makeOverlay(0, 8, { face: { height: 2, family: 'DejaVu Sans', weight: 'bold', foreground: '#ff0000' } });
      buffer.makeOverlay(15, 22, {
        face: { background: '#00ff00', extend: true },
        beforeString: { text: ' ', display: { string: 'note', margin: 'left' } },
      });
      buffer.makeOverlay(26, 27, { display: { space: { alignTo: { px: 300 } } } });
      buffer.makeOverlay(33, 39, {
        face: { strikeThrough: '#0000ff', underline: { color: '#ff00ff', style: 'wave' }, box: '#ffff00' },
      });
      buffer.setVariables({
        leftMarginWidth: 6,
        verticalScrollBar: 'left',
        headerLineFormat: [{ text: ' ', display: { space: { alignTo: 0 } } }, '%b has %i'],
        modeLineFormat: null,
      });
    });
    await view.shows(['', '  note', '', '', ''], 'left-margin');
    const [big, words, left, right] = [
      await view.find('Big wide'),
      await view.find(' words'),
      await view.find('left'),
      await view.find('right'),
    ];
    assert.equal(big.row.height, 2 * left.row.height);
    near(big.x + big.width, words.x);
    near(right.x - left.x, 300);
    assert.ok((await wb.pixels(big)).count(RED) > 100);

    const { row } = await view.find('filled');
    assert.deepEqual((await wb.pixels({ ...row, x: row.x + row.width - 40, width: 20 })).palette(), ['#00ff00']);
    const struck = await view.find('struck');
    const colors = (await wb.pixels({ ...struck.row, x: struck.x, width: struck.width })).palette();
    for (const color of ['#0000ff', '#ffff00']) assert.ok(colors.includes(color), color);
    assert.equal(struck.style['text-decoration-style'], 'wavy');
    assert.match((await view.find('λόγος')).style['font-family'], /^"DejaVu Serif"/);

    const [bar, margin, fringe] = [
      await view.box('.scroll-bar'),
      await view.find('note'),
      await view.box('.left-fringe'),
    ];
    assert.ok(bar.x < margin.x && margin.x < fringe.x && fringe.x < left.x);
    const header = await view.find('a.txt has 54', '.header-line');
    near(header.x, big.x);
    assert.ok(header.y < big.y);
    assert.equal(await view.frame.locator('.mode-line').isVisible(), false);
  });

  it('sets a right-to-left paragraph against the right edge, with Arabic joined', async () => {
    const view = await openView('a.txt', 'السلام عليكم abc');
    const [arabic, latin, fringe] = [
      await view.find('السلام عليكم '),
      await view.find('abc'),
      await view.box('.right-fringe'),
    ];
    near(arabic.x + arabic.width, fringe.x);
    near(latin.x + latin.width, arabic.x);
    // Left is forward here. The region parts the word into two runs, each with a joiner at the cut.
    await view.press('Shift+ArrowLeft', 'Shift+ArrowLeft');
    await view.selects(0, 2);
    await view.find('ال\u200d');
    await view.find('\u200dسلام');
  });

  it('shows mouse faces, pointers and tooltips, and tells clients of clicks', async () => {
    const view = await openView('a.txt', 'first\nsome button here');
    await view.run(({ buffer, window, state }) => {
      buffer.setVariables({ rightMarginWidth: 8 });
      buffer.makeOverlay(11, 17, {
        mouseFace: { background: '#00ff00' },
        helpEcho: 'Press me',
        name: 'text',
        beforeString: { text: ' ', name: 'fringe', display: { leftFringe: { bitmap: 'large-circle' } } },
        afterString: { text: ' ', display: { string: { text: 'aside', name: 'margin' }, margin: 'right' } },
      });
      state.clicks = [];
      window.onDidClick(({ area, position, hasModifier, getProperty }) =>
        state.clicks.push([area, position, hasModifier, getProperty('name')]),
      );
    });
    const aside = await view.find('aside');
    const button = await view.find('button');
    await wb.mouse.move(button.x + 5, button.y + 5);
    await view.frame.getByRole('tooltip').getByText('Press me').waitFor();
    const lit = await view.find('button');
    assert.deepEqual([lit.style['background-color'], lit.style.cursor], ['rgb(0, 255, 0)', 'pointer']);

    await wb.mouse.down();
    await wb.mouse.move(button.x + 40, button.y + 5);
    await wb.mouse.up();
    await wb.mouse.click(button.x + 20, button.y + 5);
    await wb.mouse.click((await view.box('.left-fringe')).x + 6, button.y + 5);
    await wb.keyboard.down('Control');
    await wb.mouse.click(aside.x + 5, aside.y + 5);
    await wb.keyboard.up('Control');
    const expected = [
      ['text', 13, false, 'text'],
      ['left-fringe', 6, false, 'fringe'],
      ['right-margin', 6, true, 'margin'],
    ];
    await eventually(async () => assert.deepEqual(await view.run(({ state }) => state.clicks), expected));
  });

  it('follows the font, the theme and the cursor settings, and blinks a parenthesis', async () => {
    const view = await openView('a.txt', '(text');
    await wb.settings({
      'editor.fontSize': 20,
      'editor.lineHeight': 40,
      'editor.cursorStyle': 'block',
      'emacsDisplay.faces': { 'show-paren-match': { background: RED } },
    });
    await wb.theme('highContrastLight');
    await eventually(async () => {
      const [text, caret] = [await view.find('text'), await view.box('.caret')];
      assert.deepEqual([text.row.height, text.style['font-size'], text.style.color], [40, '20px', 'rgb(41, 41, 41)']);
      near(caret.width, text.width / 4);
    });
    await view.frame.evaluate(() => {
      window.backgrounds = new Set();
      new MutationObserver(() =>
        window.backgrounds.add(getComputedStyle(document.querySelector('.rows .run')).backgroundColor),
      ).observe(document.querySelector('.rows'), { childList: true });
    });
    await view.press('End', ')');
    await until(() => view.frame.evaluate(() => window.backgrounds.has('rgb(255, 0, 0)')));
    await view.find('(text)');
  });

  it('draws images at full size, in text and in a margin, with their hot spots', async () => {
    const view = await openView('a.txt', 'a#b\nc');
    await view.run(({ buffer, window, state }) => {
      const svg = (color, size) =>
        `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><rect width="100%" height="100%" fill="${color}"/></svg>`;
      buffer.setVariables({ leftMarginWidth: 4 });
      buffer.makeOverlay(1, 2, {
        display: { image: { data: svg('#ff0000', 120), map: [{ id: 'corner', rect: [0, 0, 30, 30] }] } },
      });
      buffer.makeOverlay(4, 4, {
        beforeString: { text: ' ', display: { image: { data: svg('#0000ff', 16) }, margin: 'left' } },
      });
      window.onDidClick(({ hotSpot }) => (state.spot = hotSpot));
    });
    await eventually(async () => {
      const pixels = await wb.pixels({ ...(await view.box('.pane')), width: 300, height: 200 });
      assert.deepEqual([pixels.count(RED), pixels.count('#0000ff')], [120 * 120, 16 * 16]);
    });
    const image = await view.box('.text .picture');
    await wb.mouse.click(image.x + 10, image.y + 10);
    await until(() => view.run(({ state }) => state.spot === 'corner'));
  });

  it('keeps hostile text as text in every field', async () => {
    const hostile = '"\'\\};</style></script><img src=x onerror="window.hacked=1">{color:red}';
    await wb.settings({
      'editor.fontFamily': hostile,
      'editor.fontLigatures': hostile,
      'emacsDisplay.view.fontset': { Latin: hostile, [hostile]: 'serif' },
    });
    const view = await openView('<b onclick="x">&amp;\'.txt', `${hostile}\n\u200e`);
    await view.run(({ buffer }, hostile) => {
      buffer.makeOverlay(0, 1, {
        face: { family: hostile },
        helpEcho: hostile,
        beforeString: [
          { text: ' ', display: { string: hostile, margin: 'right' } },
          { text: ' ', display: { leftFringe: { bitmap: '__proto__' } } },
        ],
      });
      buffer.makeOverlay(hostile.length, hostile.length, { afterString: `\n${hostile}` });
      buffer.setVariables({
        rightMarginWidth: 10,
        headerLineFormat: hostile,
        glyphlessCharDisplay: { '\u200e': { text: '<i>' } },
      });
    }, hostile);
    await view.shows([hostile, hostile, '<i>']);
    assert.equal(await view.frame.locator('.header-line').textContent(), hostile);
    await view.says(/<b onclick="x">&amp;'\.txt/);
    const { x, y } = await view.find('"', '.rows .text');
    await wb.mouse.move(x + 2, y + 5);
    await eventually(async () => assert.equal(await view.frame.getByRole('tooltip').textContent(), hostile));
    await view.press('Control+f');
    await wb.keyboard.insertText(hostile);
    await view.selects(0, hostile.length);

    const page = await view.frame.evaluate(() => {
      document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.hacked = 2' }));
      return { hacked: window.hacked ?? false, nodes: document.querySelectorAll('img, b, i').length };
    });
    assert.deepEqual(page, { hacked: false, nodes: 0 });
    await eventually(async () =>
      assert.match((await wb.notifications()).join(), /emacsDisplay\.view\.fontset.*neither a Unicode script/),
    );
  });
});
