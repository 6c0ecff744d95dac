import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { assertNeverShown, openSecrets, watchPages } from './secrets';
import { shownView } from './view';

const row = (index) => `token=••• # ### ${index}`;
const showsRow = (view, index) => eventually(async () => assert.ok((await view.lines()).includes(row(index))));
const topRow = async (view) => Number(/\d+$/.exec((await view.lines())[0]));

describe('hidden text in Emacs View', () => {
  watchPages();

  it('shows in no frame of opening, jumping or fast scrolling', async () => {
    const view = await shownView(await openSecrets());
    await showsRow(view, 0);
    await view.takesKeys();

    await view.press('Control+End');
    await showsRow(view, 4999);
    await Promise.all(Array.from({ length: 20 }, () => wb.keyboard.down('PageUp')));
    await wb.keyboard.up('PageUp');
    await eventually(async () => assert.ok(!(await view.isBusy()) && (await topRow(view)) < 4600));
    const { x, y } = await view.box('.window');
    await wb.mouse.move(x + 300, y + 200);
    await eventually(async () => {
      await Promise.all(Array.from({ length: 10 }, () => wb.mouse.wheel(0, -3000)));
      assert.ok((await topRow(view)) < 3500);
    });
    await assertNeverShown(view, 10);
  });
});
