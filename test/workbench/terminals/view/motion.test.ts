import assert from 'node:assert/strict';
import { eventually, until, wb } from '../../harness';
import { blockHost, numbered, openView } from './view';

const near = (actual, expected) => assert.ok(Math.abs(actual - expected) <= 1, `${actual} is not ${expected}`);

/** The line numbers on the screen, from the top. */
const numbers = (view) =>
  view.frame.evaluate(() =>
    [...document.querySelectorAll('.line-numbers .run')]
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map(({ textContent }) => textContent),
  );

const numbersBegin = (view, expected) =>
  eventually(async () => assert.deepEqual((await numbers(view)).slice(0, expected.length), expected));

describe('Emacs View: motion and line numbers', () => {
  let size;
  beforeEach(() => (size = wb.page.viewportSize()));
  afterEach(() => wb.page.setViewportSize(size));

  it('has its cursor and its start where the text terminal has them', async () => {
    await wb.settings({ 'editor.cursorSurroundingLines': 2, 'editor.lineHeight': 20 });
    const line = (_, index) => `${index} ${'some words '.repeat([1, 14, 0, 3, 25][index % 5])}`;
    const view = await openView('a.txt', Array.from({ length: 200 }, line).join('\n'));
    // A text terminal has whole rows only, so the view is made 12 of them high.
    const pane = async () => view.box('.pane');
    await wb.page.setViewportSize({ ...size, height: size.height - (await pane()).height + 12 * 20 });
    await until(async () => (await pane()).height === 12 * 20);
    // The browser rounds a width, so a short text would misjudge a row that is all but full.
    const column = (await view.find('some words '.repeat(10))).width / 110;
    const text = await view.box('.rows .text');
    await view.run(
      ({ state, buffer }, width) => {
        buffer.makeOverlay(buffer.line(6).start + 6, buffer.line(8).start + 4, { invisible: true });
        buffer.makeOverlay(buffer.line(10).start, buffer.line(10).start, { beforeString: 'a row above\n' });
        buffer.makeOverlay(buffer.line(13).start + 1, buffer.line(13).start + 9, { display: 'X' });
        state.twin = buffer.openTextWindow({ width, height: 12, graphic: true });
        state.twin.setVariables({ wordWrap: true, scrollMargin: 2, scrollConservatively: 101 });
      },
      Math.floor(text.width / column),
    );

    const starts = new Set();
    const agrees = async () => {
      const twin = await view.run(({ state: { twin } }) => {
        twin.scrollToPoint();
        return { start: twin.start, point: twin.point, cursor: twin.cursorPlace(), top: twin.lines()[0] };
      });
      starts.add(twin.start);
      await eventually(async () => {
        const own = await view.run(({ window }) => [window.start, window.point, window.cursorPlace()?.row]);
        assert.deepEqual(own, [twin.start, twin.point, twin.cursor.row]);
        assert.equal((await view.lines())[0], twin.top.trimEnd());
        const caret = await view.box('.caret');
        near(caret.x - text.x, ((twin.cursor.x - 8) / 10) * column);
        near(caret.y - (await pane()).y, twin.cursor.row * 20);
      });
    };
    const press = async (key, method, times) => {
      await view.press(...Array(times).fill(key));
      await view.run(
        ({ state: { twin } }, [method, times]) => {
          for (let count = 0; count < times; count++) {
            twin[method]();
            twin.scrollToPoint();
          }
        },
        [method, times],
      );
      await agrees();
    };
    const inBoth = async (method, ...args) => {
      await view.run(
        ({ state, window }, [method, args]) => [window, state.twin].forEach((each) => each[method](...args)),
        [method, args],
      );
      await agrees();
    };

    await press('ArrowRight', 'forwardChar', 9);
    await press('ArrowDown', 'nextLine', 8);
    await press('ArrowDown', 'nextLine', 15);
    await press('ArrowUp', 'previousLine', 12);
    await inBoth('scrollUp');
    await inBoth('recenter', -4);
    await inBoth('setVariables', { scrollConservatively: 0 });
    await press('ArrowDown', 'nextLine', 3);
    assert.ok(starts.size >= 5);
  });

  it('measures with the real font, and shows moves and scrolls while the host is busy', async () => {
    const view = await openView('a.txt', `iiiiiiiiiiii\nWWWWWWWWWWWW\n${numbered(100)}`);
    await view.run(({ buffer }) => buffer.makeOverlay(0, 26, { face: { family: 'DejaVu Sans' } }));
    await eventually(async () => {
      const measured = await view.run(({ window }) => window.textPixelSize({ start: 13, end: 25 }).width);
      near(measured, (await view.find('WWWWWWWWWWWW')).width);
      assert.ok(measured > 3 * (await view.find('iiiiiiiiiiii')).width);
    });

    const release = await blockHost();
    await view.press('End', 'ArrowDown');
    const wide = await view.find('WWWWWWWWWWWW');
    const caretIsAfterThree = async () => near((await view.box('.caret')).x, wide.x + wide.width / 4);
    await eventually(caretIsAfterThree);
    await view.press('Control+ArrowDown', 'Control+ArrowDown', 'Control+ArrowUp');
    const isScrolled = async () => assert.equal((await view.lines())[0], 'WWWWWWWWWWWW');
    await eventually(isScrolled);
    await release();
    await until(async () => !(await view.isBusy()));
    await view.selects(16);
    await isScrolled();
    await caretIsAfterThree();
  });

  it("follows the editor's line numbers, line highlight and rulers, unless a variable is set", async () => {
    await wb.settings({ 'editor.rulers': [10, { column: 20 }], 'editor.renderLineHighlight': 'line' });
    const view = await openView('a.txt', `one\n${'word '.repeat(40)}\nthree\nfour\n${numbered(20)}\n`);
    await view.run(({ buffer }) => buffer.makeOverlay(210, 215, { invisible: true }));
    await numbersBegin(view, ['1', '2', '', '3', '5']);
    assert.equal((await numbers(view)).at(-1), '25');
    await view.press('ArrowDown');
    const word = await view.find('word word ');
    await eventually(async () => {
      const line = await view.box('.hl-line');
      assert.deepEqual([line.y, line.height], [word.row.y, 2 * word.row.height]);
    });
    near((await view.box('.fill-column')).x, word.x + word.width);
    near((await view.box('.fill-column + .fill-column')).x, word.x + 2 * word.width);
    const colorOf = async (text) =>
      await view.frame
        .locator('.line-numbers .run')
        .getByText(text, { exact: true })
        .evaluate((node) => getComputedStyle(node).color);
    assert.notEqual(await colorOf('2'), await colorOf('3'));
    await wb.screenshot('view-line-numbers');

    await wb.settings({ 'editor.lineNumbers': 'relative', 'editor.renderLineHighlight': 'none' });
    await numbersBegin(view, ['1', '2', '', '1', '3']);
    assert.equal(await view.frame.locator('.hl-line').isVisible(), false);
    await wb.settings({ 'editor.lineNumbers': 'interval' });
    await eventually(async () => assert.deepEqual((await numbers(view)).filter(Boolean), ['2', '10', '20', '25']));
    await wb.settings({ 'editor.lineNumbers': 'off' });
    await eventually(async () => assert.deepEqual(await numbers(view), []));
    await view.run(({ buffer }) => buffer.setVariables({ displayLineNumbers: 'visual', hlLineMode: true }));
    await numbersBegin(view, ['1', '2', '1', '2', '3']);
    await view.box('.hl-line');
  });

  it('scrolls by pixels over a row that is taller than the screen, and leaves a click in the margin where it is', async () => {
    await wb.settings({ 'editor.cursorSurroundingLines': 5 });
    const view = await openView('a.txt', numbered(200));
    await view.run(({ buffer }) => buffer.makeOverlay(7, 8, { display: { space: { height: { px: 2000 } } } }));
    await until(async () => (await view.lines()).length === 2);
    const pane = await view.box('.pane');
    const { height } = (await view.find('line 1')).row;
    await wb.mouse.move(pane.x + 200, pane.y + 200);
    let scrolled = 0;
    for (const pixels of [7, 900, 1000, -333]) {
      await wb.mouse.wheel(0, pixels);
      scrolled += pixels;
      await eventually(async () => near((await view.find('ine 2')).row.y, pane.y + height - scrolled));
    }
    await wb.mouse.wheel(0, 1000);
    await until(async () => (await view.lines()).length > 20);
    const [top, second] = await view.lines();
    await view.click(second);
    await view.says(new RegExp(`L${second.slice(5)} `));
    assert.equal((await view.lines())[0], top);
  });
});
