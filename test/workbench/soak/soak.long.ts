import assert from 'node:assert/strict';
import { seeded } from '../../seeded';
import { reportWith } from '../commands/support';
import { counters, select, settled } from '../terminals/editor/support';
import { eventually, until, wb } from '../harness';
import { openView } from '../terminals/view/view';
import { ACTIONS, registerFormatter, RULES, SOURCE } from './actions';
import { census, growth } from './census';

const SEED = Number(process.env.SOAK_SEED ?? 1);
const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 4);

const createClient = () => wb.host(({ api, state }) => void (state.client = api.createClient('soak')));

function shuffled(list, random) {
  const left = [...list];
  return list.map(() => left.splice(random(left.length), 1)[0]);
}

/** For each editor, the rows that have text, as the stretches of it that a decoration has made or styled. */
function screen() {
  return wb.page.locator('.part.editor .view-lines:visible').evaluateAll((editors) =>
    editors.map((editor) =>
      [...editor.children]
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((row) =>
          [...row.querySelectorAll('span > span')]
            .map((span) => {
              if (!span.className.includes('ced-')) return span.textContent;
              const { color, fontSize, fontWeight } = getComputedStyle(span);
              const attached = ['::before', '::after'].map((side) => getComputedStyle(span, side).content);
              const summary = `${color} ${fontSize} ${fontWeight} ${attached.filter((content) => content !== 'none')}`;
              return `[${summary}|${span.textContent}]`;
            })
            .join(''),
        ),
    ),
  );
}

/** The screen, once it has stayed the same for longer than VS Code takes to fold. */
async function stillScreen() {
  let last;
  return eventually(async () => {
    const previous = last;
    await settled();
    await wb.page.waitForTimeout(500);
    last = await screen();
    assert.deepEqual(last, previous);
    return last;
  });
}

async function assertMirrored() {
  const [buffer, document] = await wb.host(({ vscode, state }) => {
    const { document } = vscode.window.activeTextEditor;
    return [state.client.bufferOf(document).getText(), document.getText()];
  });
  assert.equal(buffer, document);
}

/** In the active editor, a line with nothing to show is folded. VS Code does not report a row that shows in part. */
async function assertNoBlankRows() {
  const lines = (await wb.text()).split(/\r?\n/);
  const numbers = await wb.editor().locator.locator('.line-numbers').allInnerTexts();
  const rows = await wb.lines();
  const blank = numbers
    .map(Number)
    .sort((a, b) => a - b)
    .filter((number, row) => row > 0 && row < rows.length - 1 && rows[row] === '' && lines[number - 1] !== '');
  assert.deepEqual(blank, []);
}

/** Takes every rule's overlays away, and has them found, laid out and sent again. */
async function redisplayAfresh() {
  const rules = await wb.host(({ vscode }) => vscode.workspace.getConfiguration('emacsDisplay').get('rules'));
  const renamed = Object.entries(rules).map(([name, rule]) => [`${name}-again`, rule]);
  await wb.settings({ 'emacsDisplay.rules': Object.fromEntries(renamed) });
  await wb.host(({ state }) => state.client.redrawDisplay());
}

/** Closes all editors, and waits until no document has a buffer. */
async function closeAll() {
  await wb.reset();
  await wb.settings({ 'emacsDisplay.rules': RULES });
  await createClient();
  // VS Code keeps a document for minutes after undoing its renaming. To us, a change of language closes it.
  await wb.host(async ({ vscode }) => {
    const kept = vscode.workspace.textDocuments.filter(({ languageId }) => languageId === 'python');
    for (const document of kept) await vscode.languages.setTextDocumentLanguage(document, 'plaintext');
  });
  await eventually(async () => {
    const names = await wb.host(({ state }) => state.client.bufferList().map(({ name }) => name));
    assert.deepEqual(
      names.filter((name) => name.endsWith('.py')),
      [],
    );
  });
}

/** Does every action once, in some order. */
async function round(random) {
  const names = shuffled(Object.keys(ACTIONS), random);
  for (const name of names) {
    await ACTIONS[name](random);
    await wb.command('workbench.action.focusActiveEditorGroup');
    await wb.page.locator('.editor-group-container.active .monaco-editor.focused').waitFor();
    await until(() => wb.host(({ vscode }) => vscode.window.activeTextEditor !== undefined));
    await assertMirrored();
  }
  const shown = await stillScreen();
  await assertNoBlankRows();
  await redisplayAfresh();
  assert.deepEqual(shown, await stillScreen());
}

async function soak(random, rounds) {
  await registerFormatter();
  await wb.open('soak.py', SOURCE);
  await eventually(() => wb.editor().find('λ'));
  for (let done = 0; done < rounds; done++) await round(random);
  assert.deepEqual(await wb.notifications(), []);
  await closeAll();
}

/** A prompt's validator and a report's buttons both outlive the window that they were made for. */
async function askAndInspect() {
  const asked = wb.command('emacsDisplay.highlightRegexp');
  await wb.page.locator('.quick-input-box input:focus').press('Escape');
  await asked;
  await select([0, 1]);
  await wb.command('emacsDisplay.describeChar');
  await reportWith(/Character a at edited\.py/);
  await wb.command('workbench.action.closeEditorsInOtherGroups');
}

describe('a long session', () => {
  beforeEach(closeAll);

  it(`keeps buffer and screen right through a mix of all actions, and leaks nothing (seed ${SEED})`, async function () {
    this.timeout(120_000 * (ROUNDS + 1));
    const random = seeded(SEED);
    // The first round loads the modes and the grammar, which stay.
    await soak(random, 1);
    const [objects, { typesInUse }] = [await census(), await counters()];
    await soak(random, ROUNDS);
    await eventually(async () => assert.deepEqual(growth(objects, await census()), {}));
    assert.equal((await counters()).typesInUse, typesInUse);
  });

  it('frees all that a document held when it closes, in the editor and in Emacs View', async () => {
    const use = async (more?) => {
      await wb.settings({ 'emacsDisplay.modes': { whitespace: true, 'prettify-symbols': true, diagnostics: true } });
      await wb.open('edited.py', SOURCE);
      await wb.keyboard.type('lambda');
      await eventually(() => wb.editor().find('λ'));
      await wb.host(({ vscode, state }) => {
        const buffer = state.client.bufferOf(vscode.window.activeTextEditor.document);
        buffer.makeOverlay(0, 5, { display: { image: { data: 'P1 1 1 1' } } });
        buffer.makeMarker(3);
        buffer.putTextProperty(0, 9, 'face', 'bold');
        buffer.onDidChangeText(() => buffer);
      });
      await more?.();
      await (await openView('viewed.py', SOURCE)).find('λ');
      const open = await census();
      for (let tab = 0; tab < 2; tab++) await wb.command('workbench.action.revertAndCloseActiveEditor');
      return open;
    };
    const isClosed = ({ Window, Overlays, Session }, open) => !Window && !Session && (Overlays ?? 0) < open.Overlays;
    const open = await use(askAndInspect);
    const before = await until(async () => {
      const counts = await census();
      return isClosed(counts, open) && counts;
    });
    assert.ok(['listeners', 'Overlay', 'Rope', 'Marker', 'Mirror'].every((name) => name in growth(before, open)));
    await wb.settings({ 'emacsDisplay.modes': undefined });
    await use();
    await eventually(async () => assert.deepEqual(growth(before, await census()), {}));
  });
});
