import assert from 'node:assert/strict';
import { record, showsText } from '../../frames';
import { eventually, wb } from '../../harness';
import { Editor } from '../../harness/editor';
import { cursorsAt, numbered, open, rules, select, settled } from './support';

const MASK = { mask: { pattern: 'token=(\\S+)', reveal: 'never', groups: { 1: { display: '•••' } } } };

const tokens = (count) => numbered(count, (index) => `${index} token=hunter2`);

/** The sticky lines as a person sees them. */
function stickyLines() {
  return wb.page.locator('.sticky-line-content').evaluateAll((lines) => {
    const shown = (span) => {
      const attached = (part) => /^"(.*)"$/.exec(getComputedStyle(span, part).content)?.[1] ?? '';
      const own = getComputedStyle(span).fontSize === '0px' ? '' : span.textContent;
      return attached('::before') + own + attached('::after');
    };
    const textOf = (line) => [...line.querySelectorAll('span:not(:has(span))')].map(shown).join('');
    return lines.map((line) => textOf(line).replaceAll('\u00a0', ' '));
  });
}

describe('hidden text in the editor', () => {
  beforeEach(() => rules(MASK));

  it('shows in no frame of a jump or of a held Page Down', async () => {
    await open(tokens(4000));
    await settled();
    const act = async () => {
      await wb.keyboard.press('Control+End');
      await eventually(async () => assert.ok((await wb.lines()).includes('3999 token=•••')));
      await wb.command('workbench.action.quickOpen', ':1500');
      await wb.keyboard.press('Enter');
      await eventually(async () => assert.ok((await wb.lines()).includes('1499 token=•••')));
      // The prompt shows the line before it closes, and would take the keys until VS Code has seen it lose the focus.
      await cursorsAt([1499, 0]);
      await settled();
      await Promise.all(Array.from({ length: 40 }, () => wb.keyboard.down('PageDown')));
      await wb.keyboard.up('PageDown');
      await settled();
    };
    const frames = await record(wb.page, { event: 'keydown', read: showsText, argument: 'hunter2', act });
    assert.ok(parseInt((await wb.lines())[0]) > 2500);
    assert.ok(frames.length > 5);
    assert.equal(frames.filter(({ value }) => value).length, 0);
  });

  it('is not sent again for a key, apart from the band that the key changes', async () => {
    await open(tokens(4000));
    const before = await settled();
    await wb.keyboard.press('Enter');
    assert.equal((await settled()).rangesSent, before.rangesSent);
    await wb.keyboard.type('token=x');
    await wb.keyboard.press('Enter');
    await eventually(async () => assert.deepEqual((await wb.lines()).slice(1, 3), ['token=•••', '0 token=•••']));
    const sent = (await settled()).rangesSent - before.rangesSent;
    assert.ok(sent > 0 && sent < 3000, `${sent} ranges`);
  });

  it('is masked in sticky scroll, also when the line was stuck before its mask came', async () => {
    await wb.settings({ 'editor.stickyScroll.enabled': true, 'emacsDisplay.rules': undefined });
    await open(`outer token=hunter2\n  inner token=hunter2\n${numbered(3000, (index) => `    ${index}`)}\n`);
    await wb.command('revealLine', { lineNumber: 2000, at: 'top' });
    await eventually(async () =>
      assert.deepEqual(await stickyLines(), ['outer token=hunter2', '  inner token=hunter2']),
    );
    await rules(MASK);
    await eventually(async () => assert.deepEqual(await stickyLines(), ['outer token=•••', '  inner token=•••']));
    await settled();
    await wb.screenshot('sticky-scroll-masked');
    const isUnchanged = ({ vscode }) =>
      vscode.window.activeTextEditor.options.lineNumbers === vscode.TextEditorLineNumbersStyle.On;
    assert.ok(await wb.host(isUnchanged));
  });

  it('is masked in sticky scroll after a jump past the budget', async () => {
    await wb.settings({ 'editor.stickyScroll.enabled': true });
    const block = (name) => `${name} token=hunter2\n${numbered(3000, () => `  ${'token=a '.repeat(4)}`)}\n`;
    await open(block('first') + block('second') + block('third'));
    await settled();
    await wb.command('revealLine', { lineNumber: 8950, at: 'top' });
    await eventually(async () => assert.deepEqual(await stickyLines(), ['third token=•••']));
  });

  it('is masked in a peek, even where the peek puts its cursor', async () => {
    const other = wb.write('b.txt', 'before\nb token=hunter2\nafter');
    await open('a');
    await select([0, 0]);
    await wb.host(({ vscode }, other) => {
      const { document, selection } = vscode.window.activeTextEditor;
      const location = new vscode.Location(vscode.Uri.file(other), new vscode.Range(1, 10, 1, 12));
      return vscode.commands.executeCommand(
        'editor.action.peekLocations',
        document.uri,
        selection.active,
        [location],
        'peek',
      );
    }, other);
    const peek = new Editor(wb.page.locator('.peekview-widget .monaco-editor[data-uri$="b.txt"]'));
    await peek.shows(['before', 'b token=•••', 'after']);
    await settled();
    await peek.shows(['before', 'b token=•••', 'after']);
    await wb.screenshot('peek-masked');
  });

  it('shows in a diff of several files and in a merge', async () => {
    // With no conflict in it, the merge closes without a question.
    const files = ['base', 'ours', 'base', 'ours'].map((word, index) => wb.write(`${index}.txt`, `token=${word}`));
    await rules({ ...MASK, key: { pattern: 'token', beforeString: '>' } });
    await open('');
    const showAll = (expected) =>
      eventually(async () => {
        await settled();
        const shown = await Promise.all((await wb.editors()).map((editor) => editor.lines()));
        assert.deepEqual(shown.flat().sort(), expected);
      });
    await wb.host(({ vscode }, files) => {
      const [base, ours] = files.map((file) => vscode.Uri.file(file));
      return vscode.commands.executeCommand('vscode.changes', 'Changes', [[ours, base, ours]]);
    }, files);
    await showAll(['>token=base', '>token=ours']);
    await wb.host(({ vscode }, files) => {
      const [base, input1, input2, output] = files.map((file) => vscode.Uri.file(file));
      return vscode.commands.executeCommand('_open.mergeEditor', { base, input1, input2, output });
    }, files);
    await showAll(['>token=base', '>token=ours', '>token=ours']);
  });
});
