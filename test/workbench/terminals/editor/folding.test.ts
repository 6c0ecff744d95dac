import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import {
  cursorsAt,
  edit,
  looks,
  numbered,
  open,
  overlays,
  RED,
  rules,
  select,
  selections,
  settled,
  split,
  variables,
} from './support';

const hidden = { invisible: true };
const topLine = () => wb.host(({ vscode }) => vscode.window.activeTextEditor.visibleRanges[0].start.line);
const languageFolds = () =>
  wb.host(async ({ vscode }) => {
    const ranges = await vscode.commands.executeCommand(
      'vscode.executeFoldingRangeProvider',
      vscode.window.activeTextEditor.document.uri,
    );
    return ranges.map(({ start, end }) => [start, end]);
  });

describe('hidden lines in the editor', () => {
  it('Hidden newlines: leave no blank rows, move no cursor, and leave nothing behind', async () => {
    await open('A{\n1\n2\n}B\nc\nd\ne\nf');
    await select([3, 2], [7, 1]);
    await overlays([2, 7, hidden], [12, 16, hidden]);
    await wb.editor().shows(['A{', '}B', 'c', 'f']);
    assert.deepEqual(await selections(), [
      [3, 2],
      [7, 1],
    ]);
    await wb.host(({ state }) => state.client.dispose());
    await wb.editor().shows(['A{', '1', '2', '}B', 'c', 'd', 'e', 'f']);
    await eventually(async () =>
      assert.equal(await wb.page.locator('.margin-view-overlays [class*=codicon-folding]').count(), 0),
    );
  });

  it("keeps the user's folds and the folding by indentation", async () => {
    await open('a\n  a1\nb\n  b1\n  b2\nc\nd\n  d1');
    await wb.command('editor.fold', { selectionLines: [0] });
    await wb.editor().shows(['a⋯', 'b', '  b1', '  b2', 'c', 'd', '  d1']);
    // This crosses the end of the block under `b`.
    await overlays([14, 21, hidden]);
    await wb.editor().shows(['a⋯', 'b', '  b1', 'd', '  d1']);
    await wb.command('editor.fold', { selectionLines: [6] });
    await wb.editor().shows(['a⋯', 'b', '  b1', 'd⋯']);
    await wb.host(({ state }) => state.overlays[0].delete());
    await wb.editor().shows(['a⋯', 'b', '  b1', '  b2', 'c', 'd⋯']);
    await eventually(async () =>
      assert.deepEqual(await languageFolds(), [
        [0, 1],
        [2, 4],
        [6, 7],
      ]),
    );
  });

  it("wins over a language's range that starts on the same line", async () => {
    await open('{\n"a": [\n1,\n2,\n3\n]\n}', 'a.json');
    await eventually(async () =>
      assert.deepEqual(await languageFolds(), [
        [0, 5],
        [1, 4],
      ]),
    );
    await overlays([9, 12, hidden]);
    await wb.editor().shows(['{', '"a": [', '2,', '3', ']', '}']);
  });

  it('collapses replaced lines, follows edits, and lets the arrow keys pass', async () => {
    await open('head\none\ntwo\nnext');
    await overlays([4, 12, { display: ' …' }]);
    await wb.editor().shows(['head …', 'next']);
    await wb.keyboard.type('top\n');
    await wb.editor().shows(['top', 'head …', 'next']);
    await edit([12, 12, '\nmore']);
    await select([1, 4]);
    await wb.keyboard.press('ArrowRight');
    await cursorsAt([5, 0]);
    await wb.keyboard.press('ArrowLeft');
    await cursorsAt([1, 4]);
    await wb.editor().shows(['top', 'head …', 'next']);
  });

  it('opens for a find match, a jump and a click on the fold, and closes after', async () => {
    await open('a\n  needle\n  more\nb\nc');
    await variables({ selectiveDisplay: 2 });
    const [closed, opened] = [
      ['a...', 'b', 'c'],
      ['a', '  needle', '  more', 'b', 'c'],
    ];
    const ways = [
      () => wb.command('actions.find').then(() => wb.keyboard.type('needle')),
      () => select([2, 3]),
      () => wb.page.locator('.codicon-folding-collapsed').click(),
    ];
    for (const [index, way] of ways.entries()) {
      await wb.editor().shows(closed);
      await way();
      await wb.editor().shows(opened);
      await select([3 + (index % 2), 0]);
    }
    await wb.editor().shows(closed);
  });

  it('keeps lines open for as long as the cursor is in them', async () => {
    await open('a\n  one\nb\n  two\nc');
    await select([1, 3]);
    await variables({ selectiveDisplay: 2 });
    await wb.editor().shows(['a', '  one', 'b...', 'c']);
    await cursorsAt([1, 3]);
  });

  it('waits with a fold that would cut a selection short', async () => {
    await open('a\n  one\nb\n  two');
    await wb.keyboard.press('Control+A');
    await variables({ selectiveDisplay: 2 });
    await wb.editor().shows(['a...', 'b...', '']);
    await cursorsAt([0, 0, 3, 5]);
    await wb.keyboard.press('ArrowLeft');
    await wb.editor().shows(['a...', 'b...']);
  });

  it('collapses far below the screen too, and does not scroll back to the cursor', async () => {
    await open(numbered(3000, (index) => (index % 10 === 0 ? `head ${index}` : '  body')));
    await wb.command('editorScroll', { to: 'down', by: 'line', value: 1000 });
    await eventually(async () => assert.equal(await topLine(), 1000));
    await variables({ selectiveDisplay: 2 });
    await eventually(async () => assert.deepEqual((await wb.lines()).slice(0, 2), ['head 1000...', 'head 1010...']));
    await settled();
    await wb.command('editorScroll', { to: 'down', by: 'line', value: 1500 });
    const ranges = await wb.host(({ vscode }) => vscode.window.activeTextEditor.visibleRanges.length);
    assert.ok(ranges > 30);
    await cursorsAt([0, 0]);
  });

  it('leaves no blank rows where Unfold All has opened a fold that starts above the screen', async () => {
    const scroll = (to, value) => wb.command('editorScroll', { to, by: 'line', value });
    await open(numbered(200, (index) => (index > 10 && index < 20 ? '  body' : `head ${index}`)));
    await select([40, 0]);
    await variables({ selectiveDisplay: 2 });
    await eventually(async () => assert.deepEqual((await wb.lines()).slice(10, 12), ['head 10...', 'head 20']));
    await scroll('down', 25);
    await eventually(async () => assert.equal((await wb.lines())[0], 'head 25'));
    await wb.command('editor.unfoldAll');
    await settled();
    await scroll('up', 10);
    await eventually(async () => assert.deepEqual((await wb.lines()).slice(0, 2), ['head 10...', 'head 20']));
    await cursorsAt([40, 0]);
  });

  it('catches up in another editor when that gets the focus, and never takes the focus', async () => {
    await open('a\n  one\nb');
    await split();
    await variables({ selectiveDisplay: 2 });
    await wb.editor({ group: 1 }).shows(['a...', 'b']);
    await wb.editor({ group: 0 }).shows(['a...', '', 'b']);
    assert.equal(await wb.host(({ vscode }) => vscode.window.activeTextEditor.viewColumn), 2);
    await wb.command('workbench.action.focusFirstEditorGroup');
    await wb.editor({ group: 0 }).shows(['a...', 'b']);
    await variables({ selectiveDisplay: null });
    await wb.editor({ group: 0 }).shows(['a', '  one', 'b']);
    await wb.command('workbench.action.focusSecondEditorGroup');
    await wb.editor({ group: 1 }).shows(['a', '  one', 'b']);
  });

  it('undoes the folds that VS Code brings back when a file opens again', async () => {
    await open('a\nb\nc');
    await overlays([2, 4, hidden]);
    await wb.editor().shows(['a', 'c']);
    await settled();
    await wb.command('workbench.action.closeActiveEditor');
    await eventually(async () => assert.equal(await wb.host(({ state }) => state.buffer.isLive), false));
    await open('a\nb\nc');
    await wb.editor().shows(['a', 'b', 'c']);
  });

  it("Below a fold: matches on both sides of the user's fold are drawn", async () => {
    await rules({ hit: { pattern: 'hit', face: { foreground: 'red' } } });
    await open(`hit\n${numbered(200, () => '  body')}\nhit`);
    await wb.command('editor.fold');
    await wb.editor().shows(['hit⋯', 'hit']);
    for (const nth of [0, 1]) await looks('hit', { foreground: RED }, { nth });
  });
});
