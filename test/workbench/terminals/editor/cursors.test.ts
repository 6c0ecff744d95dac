import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { cursorsAt, open, overlays, rules, select, selections, settled, variables } from './support';

const lambda = { pattern: 'lambda', display: 'λ', reveal: 'never' };

async function press(key, ...expected) {
  await wb.keyboard.press(key);
  await cursorsAt(...expected);
}

describe('cursors in the editor', () => {
  beforeEach(() => rules({ lambda }));

  it('Caret: steps over a replacement and never rests inside', async () => {
    await open('0123456789\na lambda b');
    await wb.editor().shows(['0123456789', 'a λ b']);
    await select([1, 2]);
    await press('ArrowRight', [1, 8]);
    const [cursor, { box }] = [wb.page.locator('.monaco-editor.focused .cursor'), await wb.editor().find('λ')];
    const standsAt = (x) => eventually(async () => assert.ok(Math.abs((await cursor.boundingBox()).x - x) < 2));
    await standsAt(box.x + box.width);
    await press('ArrowLeft', [1, 2]);
    await standsAt(box.x);
    await select([0, 5]);
    await press('ArrowDown', [1, 8]);
    await wb.editor().shows(['0123456789', 'a λ b']);
  });

  it('moves every cursor, and past invisible text by a whole step', async () => {
    await open('a lambda b\na hidden b');
    await overlays([13, 19, { invisible: true }]);
    await wb.editor().shows(['a λ b', 'a  b']);
    await select([0, 2], [1, 2]);
    await press('ArrowRight', [0, 8], [1, 9]);
  });

  it('leaves alone a selection, the End key, and a cursor when adjustment is off', async () => {
    await open('a lambda hidden\nb');
    await overlays([9, 15, { invisible: true }]);
    const rests = async (key, expected) => {
      await wb.keyboard.press(key);
      await settled();
      await settled();
      assert.deepEqual(await selections(), [expected]);
    };
    await select([0, 2]);
    await rests('Shift+ArrowRight', [0, 2, 0, 3]);
    await select([0, 9]);
    await rests('End', [0, 15]);
    await variables({ disablePointAdjustment: true });
    await select([0, 2]);
    await rests('ArrowRight', [0, 3]);
  });

  it('opens the text around a cursor that another extension puts there, until it leaves', async () => {
    await open('a lambda b');
    await wb.editor().shows(['a λ b']);
    await select([0, 4]);
    await wb.editor().shows(['a lambda b']);
    await press('ArrowRight', [0, 5]);
    await press('End', [0, 10]);
    await wb.editor().shows(['a λ b']);
  });

  it('opens hidden text for a find match', async () => {
    await open('first lambda\nsecond lambda');
    await wb.command('actions.find');
    await wb.keyboard.type('ambd');
    await wb.editor().shows(['first lambda', 'second λ']);
    await wb.keyboard.press('Enter');
    await wb.editor().shows(['first λ', 'second lambda']);
  });

  it('does not fight fast typing', async () => {
    await open('');
    const text = 'lambda x lambdas lambda lambda y';
    await wb.keyboard.type(text);
    await wb.editor().shows(['λ x λs λ λ y']);
    assert.equal(await wb.text(), text);
  });

  it('does not pull back a held arrow key', async () => {
    await open('a lambda '.repeat(10));
    await wb.editor().shows(['a λ '.repeat(10)]);
    await wb.host(({ vscode, state, subscriptions }) => {
      state.columns = [];
      subscriptions.push(
        vscode.window.onDidChangeTextEditorSelection(({ selections }) =>
          state.columns.push(selections[0].active.character),
        ),
      );
    });
    for (let count = 0; count < 40; count++) await wb.keyboard.down('ArrowRight');
    await wb.keyboard.up('ArrowRight');
    await eventually(async () => {
      const [[, column]] = await selections();
      assert.ok(column >= 40 && (column % 9 <= 2 || column % 9 === 8), `rests at ${column}`);
    });
    const columns = await wb.host(({ state }) => state.columns);
    assert.deepEqual(
      columns,
      columns.toSorted((a, b) => a - b),
    );
  });
});
