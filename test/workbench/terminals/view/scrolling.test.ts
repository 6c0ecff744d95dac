import assert from 'node:assert/strict';
import { eventually, until, wb } from '../../harness';
import { blockHost, numbered, openView, shownView } from './view';

const topIs = (view, text) => eventually(async () => assert.equal((await view.lines())[0], text));
const includes = (view, pattern) => eventually(async () => assert.match((await view.lines()).join('\n'), pattern));

describe('Emacs View: scrolling', () => {
  it('shows no blank frame while typing, scrolling and resizing, and redraws only the row typed in', async () => {
    await wb.settings({ 'emacsDisplay.rules': { tag: { pattern: '@\\w+', face: { foreground: '#ff0000' } } } });
    const view = await openView('a.txt', '@tag and text\n'.repeat(2000));
    await eventually(async () => assert.equal((await view.find('@tag')).style.color, 'rgb(255, 0, 0)'));
    await view.press('Control+ArrowRight');
    await view.selects(4);
    await view.frame.evaluate(() => {
      const samples = (window.samples = { frames: 0, faults: [], redrawn: new Set() });
      new MutationObserver((records) => {
        for (const { addedNodes } of records) for (const row of addedNodes) samples.redrawn.add(row.style.top);
      }).observe(document.querySelector('.rows'), { childList: true });
      // An observer made last is called last in a frame, just before it is painted.
      const probe = document.body.appendChild(document.createElement('div'));
      new ResizeObserver(() => {
        samples.frames++;
        const rows = [...document.querySelectorAll('.rows .row')];
        const covered =
          rows.reduce((height, row) => height + row.offsetHeight, 0) +
          document.querySelector('.mode-line').offsetHeight;
        if (covered < document.querySelector('.window').offsetHeight)
          samples.faults.push(`rows cover ${covered} of ${innerHeight}`);
        if (rows.some((row) => getComputedStyle(row.querySelector('.run')).color !== 'rgb(255, 0, 0)'))
          samples.faults.push('a row without its face');
      }).observe(probe);
      (function eachFrame() {
        probe.style.width = probe.style.width === '1px' ? '2px' : '1px';
        requestAnimationFrame(eachFrame);
      })();
    });

    await wb.keyboard.type('abcdefghijkl', { delay: 20 });
    await view.says(/C16/);
    assert.deepEqual(await view.frame.evaluate(() => [...window.samples.redrawn]), ['0px']);
    for (let turn = 0; turn < 5; turn++) await view.wheel(1500);
    await view.says(/ 2\d%/);
    const size = wb.page.viewportSize();
    for (const [width, height] of [
      [900, 600],
      [1000, 700],
      [size.width, size.height],
    ]) {
      const before = await view.frame.evaluate(() => innerHeight);
      await wb.page.setViewportSize({ width, height });
      await until(() => view.frame.evaluate((before) => innerHeight !== before, before));
    }
    const { frames, faults } = await view.frame.evaluate(() => window.samples);
    assert.deepEqual(faults, []);
    assert.ok(frames > 10);
  });

  it('opens and scrolls a file of 1,000,000 lines', async () => {
    const view = await openView('big.txt', numbered(1_000_000));
    await view.wheel(300 * (await view.box('.rows .row')).height);
    await topIs(view, 'line 301');
    await view.press('Control+End', 'x');
    await includes(view, /line 999999\nline 1000000x$/);
    const bar = await view.box('.scroll-bar');
    await wb.mouse.click(bar.x + 5, bar.y + bar.height / 2);
    await includes(view, /^line 50\d{4}\n/);
    assert.ok((await view.lines()).length < 50);
    // Point is far off the screen, and the keys bring it back.
    await view.press('ArrowUp', 'PageUp', 'PageDown');
    await view.says(/L999999 /);
  });

  it('stays where the scroll bar has put it when an earlier key takes effect', async () => {
    const view = await openView('a.txt', numbered(1000));
    const bar = await view.box('.scroll-bar');
    const release = await blockHost();
    await view
      .press('x')
      .then(() => wb.mouse.click(bar.x + 5, bar.y + bar.height / 2))
      .finally(release);
    await view.says(/L1 C1/);
    await includes(view, /^line [45]\d\d\n/);
  });

  it('opens, scrolls and edits a line of 2 MB', async () => {
    await wb.settings({ 'emacsDisplay.rules': { digit: { pattern: '\\d', face: 'bold' } } });
    const view = await openView('min.txt', `start${'a=1;'.repeat(500_000)}end`);
    await includes(view, /^starta=1;/);
    await view.wheel(2000);
    await includes(view, /^(?!start)[a=1;\n]{3000}/);
    await view.press('Control+End', '!');
    await includes(view, /e\n?n\n?d\n?!$/);
    await view.says(/L1 C2000009/);
  });

  it('follows a text editor beside it, and leads it', async () => {
    const file = await wb.open('a.txt', numbered(500));
    await wb.command('cursorDown');
    await wb.command('emacsDisplay.openViewToSide');
    const view = await shownView(file);
    await view.says(/L2 /);
    const editor = wb.editor({ group: 0 });
    await view.click('line 5');
    await eventually(async () =>
      assert.equal(await wb.host(({ vscode }) => vscode.window.visibleTextEditors[0].selection.active.line), 4),
    );
    await view.wheel(200 * (await view.box('.rows .row')).height);
    await eventually(async () => assert.ok((await editor.lines()).includes('line 205')));
    await topIs(view, 'line 201');

    await editor.click('line 210');
    await view.says(/L210 /);
    await wb.keyboard.press('Control+End');
    await wb.keyboard.type('!');
    await includes(view, /line 500!$/);
  });

  it('opens in place, and keeps its place when hidden and on a change of language', async () => {
    const file = await wb.open('a.txt', numbered(500));
    await wb.command('emacsDisplay.openView');
    const view = await shownView(file);
    // An older VS Code cannot swap the editor of a tab.
    const canSwap = (await wb.host(({ vscode }) => vscode.commands.getCommands())).includes('reopenActiveEditorWith');
    assert.equal(await wb.host(({ vscode }) => vscode.window.tabGroups.activeTabGroup.tabs.length), canSwap ? 1 : 2);
    await view.wheel(100 * (await view.box('.rows .row')).height);
    await topIs(view, 'line 101');
    await view.click('line 110');
    await view.says(/L110 /);

    await wb.open('b.txt', '');
    await wb.command('workbench.action.closeActiveEditor');
    await topIs(await shownView(file), 'line 101');
    await view.takesKeys();
    await view.run(
      ({ vscode }, file) =>
        void vscode.languages.setTextDocumentLanguage(
          vscode.workspace.textDocuments.find(({ uri }) => uri.fsPath === file),
          'markdown',
        ),
      file,
    );
    await wb.keyboard.type('changed ');
    await view.says(/L110 C8 .*markdown/);
    await view.find('changed line 110');
    await view.press('Control+s');
    await view.says(/- a\.txt/);
  });
});
