import assert from 'node:assert/strict';
import { eventually, wb } from '../../harness';
import { numbered } from '../editor/support';
import { shownView } from './view';

/** The second rule needs a grammar, which a new extension host has yet to load when the view opens. */
const RULES = {
  token: { pattern: 'token=(\\S+)', reveal: 'never', groups: { 1: { display: '•••' } } },
  note: { pattern: 'hunter3', scope: 'comment', reveal: 'never', display: '###' },
};

/** Counts the states of a page from its very start. Each painted frame shows one of them. It travels as text. */
function watchInPage() {
  if (window === top) return;
  const seen = (globalThis.seen = { masked: 0, raw: 0 });
  const observer = new MutationObserver(() => {
    const text = document.body?.textContent ?? '';
    if (text.includes('•••')) seen.masked++;
    if (/hunter\d/.test(text)) seen.raw++;
  });
  // VS Code gives the frame another document before it writes the page. The page makes elements before it shows text.
  const { createElement } = Document.prototype;
  Document.prototype.createElement = function (...args) {
    observer.observe(this, { subtree: true, childList: true, characterData: true });
    return createElement.apply(this, args);
  };
}

const row = (index) => `token=••• # ### ${index}`;
const showsRow = (view, index) => eventually(async () => assert.ok((await view.lines()).includes(row(index))));
const topRow = async (view) => Number(/\d+$/.exec((await view.lines())[0]));

async function assertNeverShown(view, leastStates) {
  const { masked, raw } = await view.frame.evaluate(() => globalThis.seen);
  assert.equal(raw, 0);
  assert.ok(masked >= leastStates, `Only ${masked} states were seen`);
}

describe('hidden text in Emacs View', () => {
  let watching;
  beforeEach(async () => (watching = await wb.page.addInitScript(watchInPage)));
  afterEach(() => watching.dispose());

  it('shows in no frame of opening, jumping, fast scrolling or reloading', async function () {
    this.timeout(0);
    await wb.settings({ 'emacsDisplay.rules': RULES, 'workbench.editorAssociations': { '*.py': 'emacsDisplay.view' } });
    const file = wb.write(
      'secrets.py',
      numbered(5000, (index) => `token=hunter2 # hunter3 ${index}`),
    );
    await wb.host(({ vscode }, file) => vscode.commands.executeCommand('vscode.open', vscode.Uri.file(file)), file);
    const view = await shownView(file);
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

    await wb.reload();
    const reloaded = await shownView(file);
    await eventually(async () => assert.match((await reloaded.lines())[1], /^token=••• # ### \d+$/));
    await assertNeverShown(reloaded, 1);
  });
});
