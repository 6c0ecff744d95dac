import assert from 'node:assert/strict';
import { cursorsAt, looks, open, overlays, select, settled } from '../terminals/editor/support';
import { eventually, until, wb } from '../harness';
import { openView } from '../terminals/view/view';

const pushes = (expected) =>
  eventually(async () => assert.deepEqual(await wb.host(({ state }) => state.pushes), expected));

/** Gives the host `state.note(name)`, an action that records that it ran. */
const prepare = () =>
  wb.host(({ state }) => {
    state.pushes = [];
    state.note = (name) => () => state.pushes.push(name);
  });

/** Waits until the editor has made links of the buttons. */
const linked = () => until(() => wb.page.locator('.view-line .detected-link').count());

async function ctrlClick(text) {
  await wb.keyboard.down('ControlOrMeta');
  await wb.editor().click(text);
  await wb.keyboard.up('ControlOrMeta');
}

describe('buttons in the editor', () => {
  beforeEach(prepare);

  it('fire on Ctrl+click, also on replaced text and attached strings, and again on the same spot', async () => {
    await open('plain and hidden and last');
    await wb.host(({ state: { buffer, client, note } }) => {
      buffer.makeButton(0, 5, { action: note('key'), mouseAction: note('plain') });
      buffer.makeButton(10, 16, { action: note('replaced'), display: 'SHOWN' });
      buffer.makeOverlay(21, 25, {
        beforeString: client.buttonize('[before]', note('before')),
        afterString: client.buttonize('[after]', note('after')),
      });
    });
    await looks('plain', { foreground: '#4daafc', cursor: 'pointer' });
    await linked();
    const expected = [];
    for (const [text, name] of [
      ['SHOWN', 'replaced'],
      ['[before]', 'before'],
      ['[after]', 'after'],
      ['plain', 'plain'],
      ['plain', 'plain'],
    ]) {
      // Two quick clicks on one spot would be a double click.
      await wb.editor().click('and');
      await ctrlClick(text);
      await pushes((expected.push(name), expected));
    }
    await wb.screenshot('buttons');
  });

  it("fire while another extension's slow links keep the editor from taking their new ones", async () => {
    await open('plain and button');
    await wb.host(({ state }) => void state.buffer.makeButton(10, 16, { action: state.note('pushed') }));
    await linked();
    await wb.host(({ vscode, state, subscriptions }) => {
      state.buffer.makeOverlay(0, 5, { afterString: '!' });
      state.client.redisplay({ force: true });
      const provideDocumentLinks = () => new Promise(() => (state.isAsked = true));
      subscriptions.push(vscode.languages.registerDocumentLinkProvider('plaintext', { provideDocumentLinks }));
    });
    await until(() => wb.host(({ state }) => state.isAsked));
    await wb.editor().shows(['plain! and button']);
    await ctrlClick('button');
    await pushes(['pushed']);
  });

  it('let their text be clicked, dragged over and edited', async () => {
    await open('one button\nother');
    await wb.host(({ state: { buffer, note } }) => void buffer.makeButton(4, 10, { action: note('pushed') }));
    await linked();
    await wb.editor().click('tt');
    await wb.keyboard.type('X');
    await wb.editor().hover('bu');
    await wb.mouse.down();
    await wb.editor().hover('on', { nth: 1 });
    await wb.mouse.up();
    await wb.editor().click('other');
    await wb.keyboard.press('ControlOrMeta+Home');
    await wb.keyboard.press('ControlOrMeta+k');
    await wb.keyboard.press(']');
    await cursorsAt([0, 4]);
    await settled();
    await wb.keyboard.press('Alt+Enter');
    await pushes(['pushed']);
    assert.equal(await wb.text(), 'one butXton\nother');
  });

  it('fire on a plain click in read-only text, twice on one spot, but not on a drag', async () => {
    await wb.host(async ({ vscode, api, state, subscriptions }) => {
      subscriptions.push(
        vscode.workspace.registerTextDocumentContentProvider('fixed', {
          provideTextDocumentContent: () => 'a dragged b clicked c',
        }),
      );
      const { document } = await vscode.window.showTextDocument(vscode.Uri.parse('fixed:/page'));
      const buffer = (state.client = api.createClient('test')).bufferOf(document);
      buffer.makeButton(2, 9, { action: state.note('dragged') });
      buffer.makeButton(12, 19, { action: state.note('clicked') });
    });
    await looks('clicked', { cursor: 'pointer' });
    await linked();
    const { box } = await wb.editor().find('dragged');
    await wb.mouse.move(box.x + 8, box.y + box.height / 2);
    await Promise.all([wb.mouse.down(), wb.mouse.move(box.x + box.width, box.y + box.height / 2)]);
    await wb.mouse.up();
    await wb.editor().click('clicked');
    await pushes(['clicked']);
    // The click has asked the cursor to step aside, and the editor must have done that before the next one.
    await settled();
    await wb.editor().click('clicked');
    await pushes(['clicked', 'clicked']);
  });

  it('are found far off the screen, where nothing has fontified them yet', async () => {
    await open(`${'nothing here\n'.repeat(20_000)}a GO\n`);
    await wb.host(
      ({ state: { buffer } }) =>
        void buffer.addFontificationFunction(({ start, end }) => {
          const index = buffer.getText(start, end).indexOf('GO');
          if (index >= 0) buffer.makeButton(start + index, start + index + 2);
        }),
    );
    await wb.command('emacsDisplay.forwardButton');
    await cursorsAt([20_000, 2]);
    await looks('GO', { cursor: 'pointer' });
  });

  it('open files and addresses and run commands, and name what they refuse', async () => {
    await wb.write('other file.txt', 'one\ntwo');
    await open('abcde');
    const links = [
      { url: 'command:workbench.action.closeWindow' },
      { file: 'missing.txt' },
      { url: 'https://example.com/a?q=1%262' },
      { command: 'type', args: [{ text: '!' }] },
      { file: 'other file.txt', line: 2 },
    ];
    await overlays(...links.map((action, at) => [at, at + 1, { category: 'button', action }]));
    const push = async (at) => (await select([0, at]), wb.command('emacsDisplay.pushButton'));
    for (const at of [0, 1, 2]) await push(at);
    // VS Code asks before it opens an address.
    const dialog = wb.page.locator('.monaco-dialog-box');
    await dialog.getByText(links[2].url, { exact: true }).waitFor();
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await push(3);
    await wb.editor().shows(['abc!de']);
    await push(5);
    await wb.editor().shows(['one', 'two']);
    await cursorsAt([1, 0]);
    const said = (await wb.notifications()).join('\n');
    assert.match(said, /must be http, https, ftp or mailto/);
    assert.match(said, /"missing.txt" is not opened: there is no such file/);
  });
});

describe('a keymap', () => {
  beforeEach(prepare);

  it('holds while point is in its range, over the local map, and takes no other key', async () => {
    await open('in out');
    await wb.host(
      ({ state: { buffer, note } }) =>
        void buffer.makeOverlay(0, 2, {
          face: 'error',
          keymap: { q: note('q') },
          localMap: { q: note('no'), tab: note('tab') },
        }),
    );
    await looks('in', { fontWeight: '700' });
    await select([0, 1]);
    for (const key of ['q', 'Tab', 'x']) await wb.keyboard.press(key);
    await pushes(['q', 'tab']);
    await wb.keyboard.press('End');
    await wb.keyboard.type('q');
    await wb.editor().shows(['ixn outq']);
  });
});

describe('buttons in Emacs View', () => {
  beforeEach(prepare);

  it('fire on Ctrl+click in text, on a plain click on strings, margins and fringes, and by key', async () => {
    const view = await openView('a.txt', 'word here\n');
    await view.run(({ state: { note }, client, buffer }) => {
      buffer.setVariables({ leftMarginWidth: 4 });
      buffer.makeButton(0, 4, { action: note('word'), keymap: { q: note('q') } });
      buffer.makeOverlay(5, 9, {
        afterString: client.buttonize('[go]', note('string')),
        beforeString: [
          { text: 'm', display: { margin: 'left', string: client.buttonize('MM', note('margin')) } },
          client.buttonize('f', note('fringe'), { display: { leftFringe: { bitmap: 'large-circle' } } }),
        ],
      });
    });
    await view.shows(['word here[go]', '']);
    await view.click('go');
    await view.click('MM');
    const [fringe, { y, height }] = [await view.box('.left-fringe'), await view.find('word')];
    await wb.mouse.click(fringe.x + fringe.width / 2, y + height / 2);
    await view.click('ord');
    await view.selects(1);
    await pushes(['string', 'margin', 'fringe']);
    await wb.keyboard.down('ControlOrMeta');
    await view.click('rd');
    await wb.keyboard.up('ControlOrMeta');
    await pushes(['string', 'margin', 'fringe', 'word']);
    await view.press('q', 'Alt+Enter');
    await pushes(['string', 'margin', 'fringe', 'word', 'q', 'word']);
    await view.holds('word here\n');
  });
});

describe('buttons from rules', () => {
  it('fill in their captures', async () => {
    await wb.write('a&b.txt', 'target');
    await wb.settings({ 'emacsDisplay.rules': { see: { pattern: 'see (\\S+)', button: { file: '$1' } } } });
    await wb.open('a.txt', 'see a&b.txt');
    await linked();
    await ctrlClick('see');
    await wb.editor().shows(['target']);
  });
});
