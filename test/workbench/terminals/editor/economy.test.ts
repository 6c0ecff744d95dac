import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { looks, numbered, open, overlays, RED, rules, select, settled } from './support';

const red = { face: { foreground: 'red' } };

/** Counts the painted frames in which a span that shows `pattern` has the editor's plain colour and size. */
async function watchForPlain(pattern) {
  await wb.page.evaluate(`{
    const watch = (globalThis.watch = { frames: 0, plain: 0 });
    const isPlain = (span) => {
      const { color, fontSize } = getComputedStyle(span);
      return new RegExp(${JSON.stringify(pattern)}).test(span.textContent) && color === 'rgb(204, 204, 204)' && fontSize !== '0px';
    };
    const look = () => {
      if (globalThis.watch !== watch) return;
      watch.frames++;
      if ([...document.querySelectorAll('.view-line > span > span')].some(isPlain)) watch.plain++;
      requestAnimationFrame(look);
    };
    look();
  }`);
  return () => wb.page.evaluate('{ const { watch } = globalThis; delete globalThis.watch; watch }');
}

describe('the cost of drawing', () => {
  it('sends nothing for a cursor move, and only the types that changed for a keystroke', async () => {
    await open('plain red\nblue blue\nbold');
    await overlays([6, 9, red], [10, 14, { face: { foreground: 'blue' } }], [20, 24, { face: 'bold' }]);
    await looks('red', { foreground: RED });
    const before = await settled();
    for (const key of ['ArrowDown', 'End', 'ArrowUp', 'Home']) await wb.keyboard.press(key);
    await wb.keyboard.type('x');
    await settled();
    await wb.keyboard.press('Enter');
    await wb.editor().shows(['x', 'plain red', 'blue blue', 'bold']);
    assert.equal((await settled()).setDecorationsCalls, before.setDecorationsCalls);

    await select([1, 9]);
    await wb.keyboard.press('Backspace');
    await wb.editor().shows(['x', 'plain re', 'blue blue', 'bold']);
    assert.equal((await settled()).setDecorationsCalls, before.setDecorationsCalls + 1);
  });

  it('draws in the right places after typing that overtakes redisplay', async () => {
    await rules({ word: { pattern: '\\bred\\b', ...red } });
    await open(' red');
    await wb.keyboard.type('red a red\nb red c'.repeat(3).replaceAll('cred', 'c red'));
    await settled();
    const runs = (await Promise.all([0, 1, 2, 3].map((row) => wb.editor().runs(row)))).flat();
    assert.deepEqual(
      runs.filter((run) => run.foreground === RED).map((run) => run.text),
      Array(10).fill('red'),
    );
  });

  it('Flicker: no frame lacks the faces while typing, and a tab switch makes no new types', async () => {
    await rules({ tag: { pattern: '@\\w+', ...red } });
    await open(numbered(2000, () => '@tag'));
    await looks('@tag', { foreground: RED });
    await select([3, 4]);
    await settled();
    const stop = await watchForPlain('\\w');
    await wb.keyboard.type('extended', { delay: 30 });
    await looks('@tagextended', { foreground: RED });
    const { frames, plain } = await stop();
    assert.deepEqual([frames > 3, plain], [true, 0]);

    const before = await settled();
    await wb.open('b.txt', 'other');
    await wb.command('workbench.action.previousEditor');
    await looks('@tagextended', { foreground: RED });
    assert.equal((await settled()).typesCreated, before.typesCreated);
  });

  it('never shows hidden text while paging, and sends nothing for a short scroll', async () => {
    await rules({ secret: { pattern: 'secret', invisible: true, reveal: 'never' } });
    await open(numbered(5000, (index) => `${index} is secret`));
    await eventually(async () => assert.equal((await wb.lines())[0], '0 is '));
    const before = await settled();
    await wb.command('editorScroll', { to: 'down', by: 'line', value: 5 });
    assert.equal((await settled()).setDecorationsCalls, before.setDecorationsCalls);

    const stop = await watchForPlain('secret');
    for (const key of [...Array(6).fill('PageDown'), 'PageUp', 'PageUp']) {
      await wb.keyboard.press(key);
      await settled();
    }
    assert.equal((await stop()).plain, 0);
  });

  it('keeps the lines above the screen drawn while a log grows', async () => {
    await rules({ secret: { pattern: 'secret', invisible: true, reveal: 'never' } });
    await open('');
    for (let batch = 0; batch < 40; batch++) await wb.command('paste', { text: 'a secret\n'.repeat(20) });
    await settled();
    const stop = await watchForPlain('secret');
    await wb.keyboard.press('PageUp');
    await settled();
    assert.equal((await stop()).plain, 0);
  });

  it('Silent cap: the last screen of 30,000 matches is drawn, from few ranges', async () => {
    await rules({ hit: { pattern: 'hit \\d+', ...red } });
    await open(numbered(30_000, (index) => `hit ${index}`));
    const before = await settled();
    await wb.command('cursorBottom');
    await looks('hit 29999', { foreground: RED });
    assert.ok((await settled()).rangesSent - before.rangesSent < 2000);
  });

  for (const wordWrap of ['off', 'on']) {
    it(`draws only what can show of a minified line, with word wrap ${wordWrap}`, async () => {
      await wb.settings({ 'editor.wordWrap': wordWrap });
      await rules({ digit: { pattern: '\\d', ...red } });
      await open(`${'a=1;'.repeat(100_000)}b=2;`);
      await looks('1', { foreground: RED });
      if (wordWrap === 'on') await wb.command('cursorBottom').then(() => looks('2', { foreground: RED }));
      const before = await settled();
      await wb.host(({ state }) => state.client.redrawDisplay());
      const sent = (await settled()).rangesSent - before.rangesSent;
      assert.ok(sent > 0 && sent < 20_000, `${sent} ranges`);
    });
  }

  it('Leaked types: a thousand moves through hidden text make no types', async () => {
    await rules({ lambda: { pattern: 'lambda', display: 'λ' } });
    await open(numbered(10, () => 'a lambda b'));
    await looks('λ', { attached: true });
    const before = await settled();
    await wb.host(({ state }) => {
      for (let move = 0; move < 1000; move++) {
        state.client.selectedWindow().gotoChar((move * 7) % 109);
        state.client.redisplay({ force: true });
      }
    });
    const after = await settled();
    assert.ok(after.setDecorationsCalls > before.setDecorationsCalls + 500);
    assert.equal(after.typesCreated, before.typesCreated);
  });

  it('keeps the types bounded with thousands of different strings', async () => {
    await rules({ number: { pattern: '^\\d+$', afterString: ' is $0' } });
    await open(numbered(5000, String));
    const before = await settled();
    for (const line of [1000, 2000, 3000, 4000]) {
      await wb.command('revealLine', { lineNumber: line, at: 'center' });
      await looks(` is ${line}`, { attached: true });
      await settled();
    }
    const after = await settled();
    assert.ok(after.typesCreated - before.typesCreated > 1000 && after.liveTypes < 650, JSON.stringify(after));
  });
});
