import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { eventually, until, wb } from '../../harness';
import { openView, shownView, type View } from './view';

/** The middle of each lane, in columns, where all three are on. */
const LANES = { breakpoint: 1, fold: 3, change: 4.2 };
const COLUMN = 8.43;

/** The colours of the marks in the theme Dark Modern. */
const INKS = {
  '#2ea043': 'added',
  '#0078d4': 'modified',
  '#f85149': 'deleted',
  '#e51400': 'breakpoint',
  '#848484': 'disabled',
  '#ffcc00': 'arrow',
};

async function gutterOf(view: View, text: string) {
  const [{ x }, fringe, row] = [await view.box('.window'), await view.box('.left-fringe'), await view.find(text)];
  return { x, y: row.y, width: fringe.x + fringe.width - x, height: row.height };
}

/** Waits until the marks beside each of some texts are these. */
const marks = (view: View, expected: Record<string, string>) =>
  eventually(async () => {
    const found = {};
    for (const text of Object.keys(expected)) {
      const colors = (await wb.pixels(await gutterOf(view, text))).palette();
      found[text] = Object.entries(INKS)
        .flatMap(([color, name]) => (colors.includes(color) ? name : []))
        .join(' ');
    }
    assert.deepEqual(found, expected);
  });

async function moveTo(view: View, text: string, column: number) {
  const { x, y, height } = await gutterOf(view, text);
  await wb.mouse.move(x + column * COLUMN, y + height / 2);
}

async function clickBeside(view: View, text: string, column: number) {
  await moveTo(view, text, column);
  await wb.mouse.down();
  await wb.mouse.up();
}

const hasFoldMarks = (view: View, count: number) =>
  eventually(async () => assert.equal(await view.frame.locator('.left-margin .picture').count(), count));

const breakpoints = (expected) =>
  eventually(async () => {
    const found = await wb.host(({ vscode }) =>
      vscode.debug.breakpoints.map(({ location, enabled, condition, logMessage }) =>
        [location.range.start.line + 1, enabled ? [] : 'off', condition ?? logMessage ?? []].flat().join(' '),
      ),
    );
    assert.deepEqual(found.sort(), expected);
  });

const STAGED = [
  'const rate = 2;',
  'const unused = 0;',
  'function total(items) {',
  '  let sum = 0;',
  '  for (const item of items) {',
  '    sum += item * rate;',
  '  }',
  '  return sum;',
  '}',
  'console.log(total([1, 2]));',
  '',
];
const CHANGED = STAGED.toSpliced(7, 0, '  sum++;').with(4, '  for (const item of [...items]) {').toSpliced(1, 1);

describe('the fringes of Emacs View', () => {
  it("show Git's changes, breakpoints and the stops of VS Code's own debugger", async () => {
    await wb.settings({
      'git.enabled': true,
      'debug.openDebug': 'neverOpen',
      'debug.internalConsoleOptions': 'neverOpen',
      'editor.showFoldingControls': 'always',
      'workbench.editorAssociations': { '*.js': 'emacsDisplay.view' },
      'files.autoSave': 'afterDelay',
      'files.trimTrailingWhitespace': true,
    });
    await wb.host(({ vscode: { debug }, subscriptions }) => {
      subscriptions.push(
        { dispose: () => debug.removeBreakpoints(debug.breakpoints) },
        { dispose: () => debug.stopDebugging() },
      );
    });
    const file = wb.write('orders.js', STAGED.join('\n'));
    const git = (...args) => execFileSync('git', args, { cwd: path.dirname(file) });
    git('init', '--quiet');
    git('add', '.');
    await wb.command('git.openRepository', path.dirname(file));
    const view = await openView('orders.js', CHANGED.join('\r\n'));
    const holds = (lines) => view.holds(lines.join('\r\n'));
    const { x: textEdge } = await view.find('console');
    await marks(view, { rate: 'deleted', function: '', for: 'modified', '++': 'added', return: '' });

    // One line has a change, a breakpoint, a fold mark and a problem, and each still does its work.
    await wb.host(({ vscode, state }, file) => {
      const problem = new vscode.Diagnostic(new vscode.Range(3, 2, 3, 5), 'Slow', 1);
      state.problems = vscode.languages.createDiagnosticCollection();
      state.problems.set(vscode.Uri.file(file), [problem]);
    }, file);
    await clickBeside(view, 'for', LANES.breakpoint);
    await breakpoints(['4']);
    await marks(view, { for: 'modified breakpoint' });
    assert.equal(
      await view.run(({ window, buffer }) => window.fringeBitmapsAtPos(buffer.line(3).start).left),
      'diagnostics-mark',
    );
    // The fold marks come once the language server has started.
    const beside = await gutterOf(view, 'for');
    const foldLane = { ...beside, x: beside.x + (LANES.fold - 0.5) * COLUMN, width: COLUMN };
    await until(async () => (await wb.pixels(foldLane)).palette().length > 1);
    await clickBeside(view, 'for', LANES.fold);
    await eventually(async () => assert.equal((await view.lines())[3], `${CHANGED[3]} …`));
    await clickBeside(view, 'for', LANES.fold);
    await clickBeside(view, 'for', LANES.change);
    await view.shows(CHANGED.toSpliced(4, 0, STAGED[4], '1 line changed to 1 line  Revert  Close'));
    assert.equal((await view.find('console')).x, textEdge);

    await view.click('return');
    await view.press('Alt+F9');
    await wb.keyboard.type('sum > 99\n');
    await view.click('let');
    await view.press('F9');
    await breakpoints(['3', '4', '8 sum > 99']);
    await view.press('Control+F9');
    await view.click('console');
    await view.press('Shift+Alt+F9');
    await wb.keyboard.type('done\n');
    await breakpoints(['10 done', '3 off', '4', '8 sum > 99']);
    await marks(view, { let: 'disabled', return: 'breakpoint', console: 'breakpoint' });
    const drawings = ['for', 'return', 'console'].map(async (text) =>
      (await wb.pixels({ ...(await gutterOf(view, text)), width: 2 * COLUMN })).count('#e51400'),
    );
    assert.equal(new Set(await Promise.all(drawings)).size, 3);
    await moveTo(view, 'function', LANES.breakpoint);
    await wb.screenshot('fringes-dark');
    await wb.theme('light');
    await wb.screenshot('fringes-light');
    await wb.theme('dark');

    await view.click('Revert');
    await holds(CHANGED.with(3, STAGED[4]));
    await marks(view, { for: 'breakpoint' });
    await view.press('Control+z');
    await holds(CHANGED);

    // By keys, before the diff has caught up with the typing. The breakpoints move with their lines.
    await view.press('Control+Home', 'Control+k', 'Control+r');
    await holds(CHANGED.toSpliced(1, 0, STAGED[1]));
    await breakpoints(['11 done', '4 off', '5', '9 sum > 99']);
    await view.press('Alt+F5', 'Alt+F5', 'Alt+F3');
    await eventually(async () => assert.equal((await view.lines())[8], '1 line added  Revert  Close'));
    await view.press('Escape');
    await view.shows(CHANGED.toSpliced(1, 0, STAGED[1]));

    await view.press('Control+s');
    await view.says(/^ - /);
    git('-c', 'core.autocrlf=input', '-c', 'core.safecrlf=false', 'add', '.');
    await wb.command('git.refresh');
    await marks(view, { for: 'breakpoint', '++': '' });

    // A stop inside a fold opens it.
    await view.press('Control+k', 'Control+0');
    await eventually(async () => assert.equal((await view.lines())[2], `${STAGED[2]} …`));
    await wb.host(({ vscode }, program) => {
      const launch = { type: 'node', request: 'launch', name: 'orders', runtimeExecutable: process.execPath };
      return vscode.debug.startDebugging(undefined, { ...launch, program });
    }, file);
    await marks(view, { for: 'breakpoint arrow' });
    await wb.screenshot('fringes-stopped');
    await wb.host(({ vscode }) => vscode.debug.removeBreakpoints(vscode.debug.breakpoints));
    await wb.command('workbench.action.debug.continue');
    await marks(view, { for: '' });
    assert.deepEqual(await wb.notifications(), []);
  });

  it("fold by the language's ranges, and never hide a cursor or its edit", async () => {
    const lines = ['/* One', '   two */', 'a {', 'color: red;', 'top: 0;', '}', 'b {', 'left: 0;', '}'];
    const folded = lines.toSpliced(2, 3, 'a { …');
    const view = await openView('a.css', lines.join('\n'));
    await hasFoldMarks(view, 0);
    // Nothing here is indented but the comment, so the other two ranges are the language server's.
    await eventually(async () => {
      await moveTo(view, 'red', 30);
      await moveTo(view, 'red', 1);
      await view.frame.locator('.left-margin .picture').nth(2).waitFor({ timeout: 1000 });
    });
    await view.click('top');
    await hasFoldMarks(view, 0);
    await view.press('Control+Shift+BracketLeft');
    await view.shows(folded);
    await hasFoldMarks(view, 1);

    await view.press('Home', 'End');
    await wb.keyboard.type('x');
    await view.shows(folded.with(2, 'a {x …'));
    await view.press('Backspace', 'Enter');
    await view.shows(lines.toSpliced(3, 0, ''));
    await view.press('Control+z', 'Control+Shift+BracketLeft');
    await view.shows(folded);
    await view.press('ArrowRight');
    await view.says(/L6 C0/);
    await view.press('Backspace');
    await view.shows(lines.toSpliced(4, 2, 'top: 0;}'));
    await view.press('Control+z', 'Control+k', 'Control+0');
    await view.shows(['/* One …', 'a { …', '}', 'b { …', '}']);
    await view.click('…');
    await view.shows(folded.toSpliced(4, 2, 'b { …'));
    await view.run(({ window, buffer }) => window.gotoChar(buffer.line(7).start + 1));
    await view.shows(folded);
    await view.press('Control+k', 'Control+j');
    await view.shows(lines);
    await view.holds(lines.join('\n'));
  });

  it('fold by indentation in the view alone, with the keys of Emacs, and follow the settings', async () => {
    await wb.settings({ 'emacsDisplay.view.keymap': 'emacs', 'editor.showFoldingControls': 'always' });
    const lines = ['fruit', '  apple', '  pear', 'end'];
    await wb.open('a.txt', lines.join('\n'));
    await wb.command('emacsDisplay.openViewToSide');
    const view = await shownView(undefined);
    await view.takesKeys();
    await hasFoldMarks(view, 1);
    await view.press('Control+c', '@', 'Control+c');
    await view.shows(['fruit …', 'end']);
    await wb.editor({ group: 0 }).shows(lines);
    await view.press('F9');
    await until(() => view.frame.getByText('No debugger takes breakpoints in plaintext').count());

    await wb.settings({ 'editor.folding': false });
    await view.shows(lines);
    await eventually(async () => assert.equal((await view.box('.left-fringe')).x, (await view.box('.window')).x));
  });
});
