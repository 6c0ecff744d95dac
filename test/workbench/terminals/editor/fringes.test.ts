import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { BLUE, numbered, open, overlays, RED, select, variables } from './support';

const inFringe = (side, bitmap, face) => ({ beforeString: { text: ' ', display: { [side]: { bitmap, face } } } });

/** The gutter beside the row that shows `text`. */
async function gutterAt(text) {
  const [{ box }, margin] = [
    await wb.editor().find(text),
    await wb.editor().locator.locator('.margin').first().boundingBox(),
  ];
  return { x: margin.x, y: box.y - 1, width: margin.width, height: 19 };
}

function countsAt(text, expected) {
  return eventually(async () => {
    const pixels = await wb.pixels(await gutterAt(text));
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((color) => [color, pixels.count(color)])), expected);
  });
}

async function openWithBitmaps(name) {
  await open('one;\ntwo;\nthree;\n', name);
  await wb.host(({ state }) => {
    state.client.defineFringeBitmap('block', { rows: ['XXXX', 'XXXX', 'XXXX'] });
    state.client.defineFringeBitmap('bar', { rows: ['X.......'], periodic: true });
    state.client.defineFace('blue', { foreground: 'blue' });
    state.client.setFringeBitmapFace('bar', 'blue');
    state.buffer.addOverlayArrow(5, { bitmap: 'bar' });
  });
  await overlays(
    [5, 6, inFringe('leftFringe', 'block', { foreground: 'red' })],
    [10, 11, inFringe('leftFringe', 'block', 'error')],
  );
}

describe('fringes in the editor', () => {
  for (const name of ['a.txt', 'a.js']) {
    it(`draws a bitmap and an arrow together, crisp and in the theme's colours, in ${name}`, async () => {
      await openWithBitmaps(name);
      await countsAt('two', { [RED]: 12, [BLUE]: 19 });
      await countsAt('three', { '#f14c4c': 12 });
      await wb.editor().shows(['one;', 'two;', 'three;', '']);
      await wb.theme('light');
      await countsAt('three', { '#e51400': 12 });
    });
  }

  it('lets a click set a breakpoint on a line with a bitmap', async () => {
    await openWithBitmaps('a.js');
    await countsAt('two', { [RED]: 12 });
    await wb.host(
      ({ vscode, subscriptions }) =>
        void subscriptions.push({ dispose: () => vscode.debug.removeBreakpoints(vscode.debug.breakpoints) }),
    );
    const lines = () =>
      wb.host(({ vscode }) => vscode.debug.breakpoints.map(({ location }) => location.range.start.line));
    await lines();
    const { x, y } = await gutterAt('two');
    await wb.mouse.click(x + 9, y + 9);
    await eventually(async () => assert.deepEqual(await lines(), [1]));
    await countsAt('two', { [RED]: 12 });
  });

  it("puts a right fringe bitmap at the line's end and in the overview ruler", async () => {
    await open('one\ntwo\n');
    await wb.host(({ state }) => void state.client.defineFringeBitmap('block', { rows: ['XXXX', 'XXXX', 'XXXX'] }));
    await overlays([4, 5, inFringe('rightFringe', 'block', { foreground: 'red' })]);
    await eventually(async () => {
      const { box } = await wb.editor().find('two');
      assert.equal((await wb.pixels({ ...box, x: box.x + box.width, width: 40 })).count(RED), 12);
      assert.ok(
        (await wb.pixels(await wb.editor().locator.locator('.decorationsOverviewRuler').boundingBox())).count(RED) > 0,
      );
    });
  });

  it('shows the arrow as text where there is no fringe', async () => {
    await openWithBitmaps('a.txt');
    await variables({ leftFringeWidth: 0 });
    await wb.editor().shows(['one;', '=>two;', 'three;', '']);
    await countsAt('two', { [RED]: 0 });
  });

  it('marks the boundaries of the buffer, and that there is more', async () => {
    await open(numbered(200, (index) => `line ${index}.`));
    await wb.host(({ state }) => {
      for (const [name, rows] of Object.entries({ top: 1, bottom: 2, up: 3, down: 4 })) {
        state.client.defineFringeBitmap(name, { rows: Array(rows).fill('X') });
        state.client.setFringeBitmapFace(name, { foreground: 'red' });
      }
    });
    await variables({
      indicateBufferBoundaries: 'left',
      fringeIndicators: { top: 'top', bottom: 'bottom', up: 'up', down: 'down' },
    });
    const marks = async () => (await wb.pixels(await wb.editor().locator.boundingBox())).count(RED);
    await countsAt('line 0.', { [RED]: 1 });
    await eventually(async () => assert.equal(await marks(), 1 + 4));
    await select([199, 0]);
    await wb.command('revealLine', { lineNumber: 199, at: 'center' });
    await countsAt('line 199.', { [RED]: 2 });
    await eventually(async () => assert.equal(await marks(), 2 + 3));
  });
});
