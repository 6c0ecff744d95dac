import assert from 'node:assert/strict';
import { looks, select } from '../terminals/editor/support';
import { eventually, until, wb } from '../harness';

const HOSTILE = '[run](command:workbench.action.files.newUntitledFile) $(bug) <b>x</b> **y** https://example.com ```';

const plain = (text) => text.replaceAll('\u200b', '').trim();
const echoArea = () => wb.page.locator('.statusbar-item[id$="echoArea"]');
const echoes = (expected) =>
  eventually(async () => assert.deepEqual((await echoArea().allInnerTexts()).map(plain), expected));
const notifies = (expected) =>
  eventually(async () => assert.deepEqual((await wb.notifications()).map(plain), expected));
const tabs = () =>
  wb.host(({ vscode }) => vscode.window.tabGroups.all.map((group) => group.tabs.map(({ label }) => label)));
const hasTabs = (expected) => eventually(async () => assert.deepEqual(await tabs(), expected));
const call = (method, ...args) =>
  wb.host(async ({ state }, { method, args }) => void (await state.client[method](...args)), { method, args });
const endsWith = (expected) =>
  eventually(async () => assert.deepEqual((await wb.text()).split('\n').slice(-expected.length - 1, -1), expected));

describe('messages', () => {
  beforeEach(() => wb.host(({ api, state }) => void (state.client = api.createClient('test'))));

  describe('in the status bar', () => {
    it('are text alone, lead to the log, and go with their client', async () => {
      await call('message', HOSTILE, { timeout: 0 });
      await echoes([HOSTILE]);
      assert.equal(await echoArea().locator('.codicon, b').count(), 0);
      await echoArea().click();
      await endsWith([HOSTILE]);
      await call('message', HOSTILE, { timeout: 0 });
      await endsWith([`${HOSTILE} [2 times]`]);
      await call('dispose');
      await echoes([]);
    });

    it('show progress, and pass as the settings say', async () => {
      await wb.settings({ 'emacsDisplay.messageTimeout': 1, 'emacsDisplay.messageLogMax': 1 });
      await wb.host(({ state }) => {
        state.client.message('dropped');
        state.reporter = state.client.makeProgressReporter('$(sync) Indexing', { max: 10, minTime: 0 });
        state.reporter.update(4, '$(file)');
      });
      await echoes(['$(sync) Indexing...40% $(file)']);
      const left = await wb.host(async ({ state }) => {
        state.reporter.done();
        await new Promise((resolve) => setTimeout(resolve, 2));
        return [state.client.currentMessage() ?? null, state.client.messagesBuffer().getText()];
      });
      assert.deepEqual(left, [null, '$(sync) Indexing...done\n']);
      await echoes([]);
    });

    it('flash for the bell, unless it is turned off', async () => {
      // A flash can be over between two looks, so the page keeps a record.
      const flashes = await wb.page.evaluateHandle(() => {
        const seen = [];
        new MutationObserver(() => {
          const item = document.querySelector('.statusbar-item[id$="echoArea"]:has(.codicon-bell)');
          if (item?.classList.contains('has-background-color')) seen.push(item.textContent.trim());
        }).observe(document.querySelector('.part.statusbar'), { subtree: true, childList: true, attributes: true });
        return seen;
      });
      const ring = (text) =>
        wb.host(({ state }, text) => {
          state.client.message(text, { timeout: 0 });
          state.client.ding();
        }, text);
      await wb.settings({ 'emacsDisplay.visibleBell': false });
      await ring('off');
      await echoes(['off']);
      await wb.settings({ 'emacsDisplay.visibleBell': true });
      await eventually(async () => {
        await ring('on');
        assert.deepEqual([...new Set(await flashes.jsonValue())], ['on']);
      });
      await echoArea().locator('.codicon-bell').waitFor({ state: 'detached' });
    });
  });

  describe('in notifications', () => {
    it('name a failing client and the cause, with no link', async () => {
      await wb.host(({ api, state }, text) => {
        state.hostile = api.createClient(text);
        state.client.createBuffer();
        state.hostile.observeBuffers(() => {
          throw new Error(text);
        });
        state.client.messageBox(text);
      }, HOSTILE);
      const rows = await wb.showNotifications();
      await eventually(async () => assert.equal(await rows.count(), 2));
      assert.equal(await rows.locator('.notification-list-item-message :is(a, b, .codicon)').count(), 0);
      await rows.getByText('Show Warnings').click();
      await endsWith([`Warning (${HOSTILE}): Its buffer observer failed and is switched off: ${HOSTILE}`]);
    });

    it('follow the levels and types in the settings', async () => {
      await wb.settings({
        'emacsDisplay.warningMinimumLevel': 'error',
        'emacsDisplay.warningSuppressLogTypes': [['lint', 'style']],
      });
      await call('displayWarning', 'lint', 'logged');
      await call('displayWarning', ['lint', 'style'], 'ignored', 'error');
      await call('displayWarning', 'lint', 'shown', 'error');
      await (await wb.showNotifications()).locator('.codicon-error').waitFor();
      await notifies(['lint: shown']);
      await wb.command('emacsDisplay.showWarnings');
      await endsWith(['Warning (lint): logged', 'Error (lint): shown']);
    });

    it('can be suppressed from one of them', async () => {
      // This makes the harness restore the setting afterwards.
      await wb.settings({ 'emacsDisplay.warningSuppressTypes': ['old'] });
      await call('displayWarning', ['lint', 'style'], 'first');
      await (await wb.showNotifications()).getByText("Don't Show Again").click();
      const setting = () =>
        wb.host(({ vscode }) => vscode.workspace.getConfiguration('emacsDisplay').get('warningSuppressTypes'));
      await eventually(async () => assert.deepEqual(await setting(), ['old', ['lint', 'style']]));
      await call('displayWarning', ['lint', 'style'], 'second');
      await call('displayWarning', 'lint', 'third');
      await notifies(['lint: third']);
    });

    it('leave most of a flood to the log, which scrolls as it grows', async () => {
      await wb.host(({ state }) => {
        for (let count = 0; count < 500; count++) state.client.warn(`${count}`);
      });
      const rows = await wb.showNotifications();
      await rows.getByText('There are more warnings').waitFor();
      // The burst may have begun with the warnings of the test before.
      assert.match(await rows.first().getAttribute('aria-setsize'), /^1[0-3]$/);
      await wb.command('notifications.hideList');
      await wb.command('emacsDisplay.showWarnings');
      await eventually(async () => assert.ok((await wb.lines()).includes('Warning (test): 499')));
      await wb.host(({ state }) => {
        for (let count = 500; count < 1200; count++) state.client.displayWarning('more', `${count}`);
      });
      await eventually(async () => {
        const row = (await wb.lines()).indexOf('Warning (more): 1199');
        assert.ok(row >= 0);
        assert.equal((await wb.editor().find('Warning (more):', { row })).style.fontWeight, '700');
      });
      await hasTabs([['*Warnings*']]);
    });
  });

  describe('in a help buffer', () => {
    it('have faces, and buttons that keep an ewoc up to date', async () => {
      await wb.open('a.txt', 'file');
      await wb.host(async ({ state: { client } }) => {
        await client.withHelpWindow('*Counters*', (buffer) => {
          const add = (data) => () => ewoc.map((each) => each === data && (each.count += 50));
          const print = (data) => [
            { text: `${data.count}`, face: { foreground: '#ff0000' } },
            ' ',
            client.buttonize(data.name, add(data)),
          ];
          const ewoc = buffer.ewocCreate(print, { header: { text: 'Counters', face: 'bold' } });
          for (const name of ['apples', 'pears']) ewoc.enterLast({ name, count: 0 });
        });
      });
      await wb.editor().shows(['Counters', '0 apples', '0 pears', '', '']);
      await looks('Counters', { fontWeight: '700' });
      for (const count of ['50', '100']) {
        await wb.editor().push('pears');
        await wb.editor().shows(['Counters', '0 apples', `${count} pears`, '', '']);
        await looks(count, { foreground: '#ff0000' });
        await looks('pears', { foreground: (await looks('apples', {})).foreground });
      }
      await select([1, 3]);
      for (const count of ['50', '100']) {
        await wb.command('emacsDisplay.pushButton');
        await wb.editor().shows(['Counters', `${count} apples`, '100 pears', '', '']);
      }
      await wb.keyboard.type('x');
      await wb.page.getByText('Cannot edit in read-only editor').first().waitFor();
      await call('dispose');
      await hasTabs([['a.txt']]);
    });

    it('replace the page of the same name, leave the focus, and come back after their tab is closed', async () => {
      await wb.open('a.txt', 'file');
      const [name, label] = ['a/../b?#%$(bug)', 'a∕..∕b?#%$(bug)'];
      await call('withHelpWindow', name, 'first', { preserveFocus: true });
      await wb.host(
        async ({ state }, { name, text }) => {
          const breaks = String.fromCharCode(0xfeff, 13, 97, 13, 10, 0x2028, 10);
          await state.client.withHelpWindow(
            name,
            [breaks, { text, face: 'bold' }, { text: 'hidden', invisible: true }],
            { preserveFocus: true },
          );
        },
        { name, text: HOSTILE.slice(0, 20) },
      );
      const help = wb.editor({ group: 1 });
      await eventually(async () => assert.equal((await help.lines())[2], HOSTILE.slice(0, 20)));
      await looks(HOSTILE.slice(0, 20), { fontWeight: '700' }, { editor: help });
      assert.deepEqual([await tabs(), await wb.text()], [[['a.txt'], [label]], 'file']);

      await wb.command('workbench.action.closeEditorsInOtherGroups');
      await wb.host(async ({ state }, name) => {
        await Promise.all([
          state.client.withHelpWindow('*Other*', ''),
          state.client.withHelpWindow(name, { text: 'again', face: 'italic' }),
        ]);
      }, name);
      await looks('again', { fontStyle: 'italic' });
      await hasTabs([['a.txt'], ['*Other*', label]]);
    });
  });

  describe('in the editor', () => {
    beforeEach(() => wb.open('a.txt', 'one two'));

    it('show a momentary string until Escape or a move', async () => {
      for (const key of ['Escape', 'ArrowRight']) {
        await wb.host(
          ({ vscode, state }) =>
            void state.client.bufferOf(vscode.window.activeTextEditor.document).momentaryStringDisplay('<here>', 3),
        );
        await wb.editor().shows(['one<here> two']);
        await echoes(['Press Escape to continue editing']);
        await wb.keyboard.press(key);
        await wb.editor().shows(['one two']);
        await echoes([]);
      }
    });

    it('show a tooltip as plain text, in place of the last, until it is hidden', async function () {
      const commands = await wb.host(({ vscode }) => vscode.commands.getCommands());
      if (!commands.includes('editor.action.hideHover')) this.skip();
      const hover = wb.page.locator('.monaco-editor .monaco-hover:visible');
      for (const text of ['first', `${HOSTILE}\n\`\`\`\n[a](https://example.com)`]) {
        await call('tooltipShow', text, { timeout: 0 });
        await until(async () =>
          (await hover.allInnerTexts()).some(
            (shown) => plain(shown).replace(/\s+/g, ' ') === text.replace(/\s+/g, ' '),
          ),
        );
      }
      assert.equal(await hover.locator('a, b, strong, .codicon-bug').count(), 0);
      await call('tooltipHide');
      await hover.waitFor({ state: 'hidden' });
    });
  });
});
