import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { openView } from './view';

const [FIRST, MIDDLE, LAST] = ['#ff0000', '#00ff00', '#0000ff'];

/** The workbench lays a faint shadow over an editor's edges, so each channel is rounded to all or nothing. */
const rounded = (color) => color.replace(/\w\w/g, (channel) => (channel >= '80' ? 'ff' : '00'));

describe("Emacs View's window dividers", () => {
  it('take their room from the window, and have edges from three pixels up', async () => {
    const widths = (rightDividerWidth, bottomDividerWidth) =>
      wb.settings({ 'emacsDisplay.variables': { rightDividerWidth, bottomDividerWidth } });
    await wb.settings({
      'emacsDisplay.faces': {
        'window-divider-first-pixel': { foreground: FIRST },
        'window-divider': { foreground: MIDDLE },
        'window-divider-last-pixel': { foreground: LAST },
      },
    });
    const view = await openView('a.txt', 'word '.repeat(200));
    const [window, modeLine, [row]] = [await view.box('.window'), await view.box('.mode-line'), await view.lines()];
    const [right, bottom] = [window.x + window.width, modeLine.y + modeLine.height];

    /** The dividers' colours along a line across the right edge, and along one down through the bottom edge. */
    const drawn = (expected) =>
      eventually(async () => {
        const across = await wb.pixels({ x: right - 70, y: window.y + 300, width: 70, height: 1 });
        const down = await wb.pixels({ x: right - 30, y: bottom - 6, width: 1, height: 6 });
        const ofDividers = ({ colors }) => colors.map(rounded).filter((color) => [FIRST, MIDDLE, LAST].includes(color));
        assert.deepEqual([across, down].map(ofDividers), expected);
      });

    await drawn([[], []]);
    await widths(60, 4);
    await drawn([
      [FIRST, ...Array(58).fill(MIDDLE), LAST],
      [MIDDLE, MIDDLE, FIRST, MIDDLE, MIDDLE, LAST],
    ]);
    await wb.screenshot('view-dividers');
    const [moved, scrollBar] = [await view.box('.mode-line'), await view.box('.scroll-bar')];
    assert.deepEqual(
      [moved.y, moved.width, scrollBar.x + scrollBar.width],
      [modeLine.y - 4, modeLine.width - 60, right - 60],
    );
    assert.ok((await view.lines())[0].length < row.length);

    await widths(2, 0);
    await drawn([[MIDDLE, MIDDLE], []]);
  });
});
