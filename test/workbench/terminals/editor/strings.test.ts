import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { BLUE, HOSTILE, hoverOver, looks, open, overlays, RED, rules, variables } from './support';

/** The column at which text starts, counted from the editor's left edge. */
async function columnOf(text, where?) {
  const { x } = await wb.editor().locator.locator('.view-lines').boundingBox();
  const { box } = await wb.editor().find(text, where);
  return Math.round(((box.x - x) / 8.43) * 10) / 10;
}

const square = (size) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><rect width="100%" height="100%" fill="red"/></svg>`;

describe('hidden text and strings in the editor', () => {
  it('hides text, and shows ellipses and replacements', async () => {
    await open('- a gone b cut c lambda d');
    await variables({ invisibilitySpec: ['gone', { name: 'cut', ellipsis: true }] });
    await overlays(
      [4, 9, { invisible: 'gone' }],
      [11, 14, { invisible: 'cut' }],
      [17, 23, { display: 'λ', face: { foreground: 'red' } }],
    );
    await wb.editor().shows(['- a b ... c λ d']);
    await looks('λ', { foreground: RED });
    await wb.host(({ state }) => state.client.dispose());
    await wb.editor().shows(['- a gone b cut c lambda d']);
  });

  it('Overlap: priority decides, and strings keep the order of Emacs', async () => {
    await open('abcdef!');
    const after = (priority, text, foreground) => [0, 6, { priority, afterString: { text, face: { foreground } } }];
    const many = Array.from({ length: 12 }, (_, index) => ({
      text: index.toString(12),
      face: { foreground: `#00${10 + index}00` },
    }));
    await overlays(
      [2, 4, { priority: 9, face: { foreground: 'red' } }],
      [0, 6, { priority: 1, face: { foreground: 'blue' } }],
      after(2, 'Y', 'blue'),
      after(3, 'X', 'red'),
      after(1, 'Z', 'green'),
      [6, 7, { beforeString: '<', afterString: many }],
    );
    await wb.editor().shows(['abcdefXYZ<!0123456789ab']);
    for (const [text, foreground] of [
      ['ab', BLUE],
      ['cd', RED],
      ['ef', BLUE],
      ['X', RED],
      ['Y', BLUE],
    ])
      await looks(text, { foreground });
  });

  it('Attached text: spaces and quotes survive, and a second line is marked and shows on hover', async () => {
    await open('a\nb\nc');
    await overlays(
      [0, 1, { afterString: 'p    q' }],
      [2, 3, { afterString: `one\n\`\`\`\n${HOSTILE}` }],
      [4, 5, { afterString: `say "hi" \\ 'x'` }],
    );
    await wb.editor().shows(['ap    q', 'bone⏎', `csay "hi" \\ 'x'`]);
    const hover = await hoverOver('one', HOSTILE);
    assert.equal(await hover.locator('a, b').count(), 0);
  });

  it('aligns spaces and pads, after replaced and wide characters too', async () => {
    await open('a A\nlambda B\n漢字 C\nd D\ne E');
    const to12 = { display: { space: { alignTo: 12 } } };
    await overlays(
      [1, 2, to12],
      [4, 10, { display: 'λ' }],
      [10, 11, to12],
      [15, 16, to12],
      [19, 20, { display: { space: { width: 2.5 } } }],
      [22, 23, { display: { minWidth: 6 } }],
    );
    await eventually(async () =>
      assert.deepEqual(await Promise.all([...'ABCDE'].map((text) => columnOf(text))), [12, 12, 12, 3.5, 7]),
    );
  });

  it('Tabs: a match and the alignment follow the tab size', async () => {
    await rules({
      hit: { pattern: 'hit', face: { foreground: 'red' } },
      long: { pattern: 'lambda', display: 'λ', reveal: 'never' },
    });
    await open('\tx\thit\nlambda\tY');
    for (const tabSize of [4, 8]) {
      await wb.host(({ vscode }, tabSize) => void (vscode.window.activeTextEditor.options = { tabSize }), tabSize);
      await looks('hit', { foreground: RED });
      await looks('x', { foreground: '#cccccc' });
      await eventually(async () =>
        assert.deepEqual([await columnOf('hit'), await columnOf('Y')], [2 * tabSize, tabSize]),
      );
    }
  });

  it('Astral: never draws half a character', async () => {
    await rules({ hit: { pattern: 'hit', face: { foreground: 'red' } } });
    await open('😀 hit\ne\u0301 hit');
    for (const row of [0, 1]) {
      await eventually(async () =>
        assert.deepEqual(
          (await wb.editor().runs(row)).filter((run) => run.foreground === RED).map((run) => run.text),
          ['hit'],
        ),
      );
    }
    await wb.editor().shows(['😀 hit', 'e\u0301 hit']);
  });

  it('draws margins and line prefixes', async () => {
    await open('one\ntwo\nthree');
    await variables({ leftMarginWidth: 3, rightMarginWidth: 4 });
    const inMargin = (string, margin) => ({ text: ' ', display: { string, margin } });
    await overlays(
      [0, 1, { beforeString: inMargin('12345', 'left') }],
      [4, 8, { linePrefix: '> ' }],
      [8, 9, { beforeString: [inMargin('*', 'left'), inMargin('note', 'right')] }],
    );
    await wb.editor().shows(['123one', '   > two', '*  three note']);
    assert.deepEqual([await columnOf('one'), await columnOf('two'), await columnOf('three')], [3, 5, 3]);
  });

  it('draws the forms of display tables, control and glyphless characters', async () => {
    await open('a~b\u0001c\u200bd\ne');
    await variables({
      ctlArrow: true,
      displayTable: { chars: { '~': { text: '≈', face: { foreground: 'red' } }, '\n': '$\n' } },
      glyphlessCharDisplay: { '\u200b': 'acronym' },
    });
    await wb.editor().shows(['a≈b^AcZWSPd$', 'e']);
    await looks('≈', { foreground: RED });
    await looks('ZWSP', { outlineStyle: 'solid' });
  });

  it('fits an image to the row, in the text and in the margin, and shows it whole on hover', async () => {
    await open('a image b\nnext');
    await variables({ leftMarginWidth: 4 });
    const image = { data: square(100) };
    await overlays(
      [2, 7, { display: { image } }],
      [10, 11, { beforeString: { text: ' ', display: { image, margin: 'left' } } }],
    );
    const imageIn = (row) =>
      eventually(async () => {
        const { box } = (await wb.editor().runs(row)).find((run) => run.image);
        assert.deepEqual([box.width, (await wb.pixels(box)).palette()[0]], [19, RED]);
        return box;
      });
    const [box] = [await imageIn(0), await imageIn(1)];
    assert.equal(await columnOf('next'), 4);
    assert.equal((await wb.editor().find('next')).box.y - (await wb.editor().find('b')).box.y, 19);
    await wb.mouse.move(box.x + 9, box.y + 9, { steps: 2 });
    await eventually(async () =>
      assert.equal((await wb.page.locator('.monaco-hover:visible img').boundingBox()).height, 100),
    );
  });

  it('shows a button for an xwidget, whose hover opens Emacs View', async () => {
    await open('a widget b');
    await wb.host(
      ({ state }) =>
        void state.buffer.makeOverlay(2, 8, {
          display: { xwidget: state.client.makeXwidget({ width: 50, height: 50 }) },
        }),
    );
    const hover = await hoverOver('Open in Emacs View', 'to see this widget');
    await hover.getByRole('link', { name: 'Open Emacs View' }).click();
    await eventually(async () =>
      assert.equal(await wb.host(({ state }) => state.client.selectedWindow()?.kind), 'view'),
    );
  });

  it('Wrap: hidden text still counts towards a wrapped row', async () => {
    await wb.settings({ 'editor.wordWrap': 'wordWrapColumn', 'editor.wordWrapColumn': 40 });
    await open(`go ${'x'.repeat(200)} end`);
    await overlays([3, 203, { invisible: true }]);
    await eventually(async () => assert.equal((await wb.lines()).join('').replace(/ +/g, ' '), 'go end'));
    assert.ok((await wb.lines()).length > 1);
  });
});
