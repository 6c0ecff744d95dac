import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { eventually, until, wb } from '../../harness';
import { blockHost, openView, shownView } from './view';

describe('Emacs View: editing', () => {
  it('types, deletes, undoes by words and saves, keeping CRLF and UTF-16', async () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const view = await openView('a.txt', utf16('  one\r\ntwo 😀\r\n'));
    await view.shows(['  one', 'two 😀', '']);
    await view.press('End', 'Enter');
    await wb.keyboard.type('naïve words here');
    await view.holds('  one\r\n  naïve words here\r\ntwo 😀\r\n');
    await view.says(/\* a\.txt.*L2 C18/);

    await view.press('Control+z');
    await view.shows(['  one', '  naïve words', 'two 😀', '']);
    // As from the menu, and not through the view's keys.
    await wb.command('undo');
    await view.shows(['  one', '  naïve', 'two 😀', '']);
    await view.press('Control+y', 'Delete', 'End', 'Backspace', 'Control+Backspace');
    await wb.keyboard.type('!');
    await view.press('Control+s');
    await eventually(() => assert.deepEqual(readFileSync(view.file), utf16('  one\r\n  naïve !\r\n')));
    await view.says(/- a\.txt/);
  });

  it('keeps every key in order while another extension edits the document', async () => {
    const view = await openView('a.txt', 'top\n\n\n');
    await view.press('ArrowDown');
    await view.selects(4);
    await view.run(({ vscode, state }, file) => {
      state.added = 0;
      state.editing = (async () => {
        while (!state.stop) {
          const edit = new vscode.WorkspaceEdit();
          edit.insert(vscode.Uri.file(file), new vscode.Position(0, 0), '+');
          if (await vscode.workspace.applyEdit(edit)) state.added++;
          await new Promise((resolve) => setTimeout(resolve, 15));
        }
      })();
      state.stopper = { dispose: () => (state.stop = true) };
    }, view.file);
    const sentence = 'the quick brown fox jumps over the lazy dog';
    // An edit is refused if a key has come first, and keys may come so fast that all are. So each burst waits for one.
    for (const burst of `${sentence}XX`.match(/.{1,12}/g)) {
      const before = await view.run(({ state }) => state.added);
      await until(() => view.run(({ state }, before) => state.added > before, before));
      await wb.keyboard.type(burst);
    }
    await view.press('Backspace', 'Backspace', 'ArrowDown');
    await wb.keyboard.type('second');
    await view.press('Home');
    await wb.keyboard.type('a ');
    await until(async () => (await view.text()).includes('a second'));
    const added = await view.run(async ({ state }) => {
      state.stop = true;
      await state.editing;
      return state.added;
    });
    assert.ok(added > 1);
    await view.holds(`${'+'.repeat(added)}top\n${sentence}\na second\n`);
  });

  it('shows typed text while the extension host is busy', async () => {
    const view = await openView('a.txt', 'ab');
    const release = await blockHost();
    await wb.keyboard.type('xyz');
    await view.press('Backspace');
    await view.shows(['xyab']).finally(release);
    await view.holds('xyab');
    await view.shows(['xyab']);
  });

  it('composes with an input method, and puts only the result in the document', async () => {
    const view = await openView('a.txt', 'old.');
    const session = await wb.page.context().newCDPSession(wb.page);
    const compose = (text) =>
      session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await view.press('Control+Shift+ArrowRight');
    await view.selects(0, 3);
    await compose('に');
    await compose('にほ');
    await view.shows(['にほ.']);
    assert.equal((await view.find('にほ')).style['text-decoration-line'], 'underline');
    await view.holds('.');
    await session.send('Input.insertText', { text: '日本' });
    // A dead key, and a composition that is given up.
    await compose('´');
    await session.send('Input.insertText', { text: 'é' });
    await compose('x');
    await compose('');
    await wb.keyboard.type('!');
    await view.holds('日本é!.');
    await view.shows(['日本é!.']);
    await session.detach();
  });

  it('selects with the mouse and keys, and cuts, copies, pastes and indents', async () => {
    const view = await openView('a.txt', 'alpha beta gamma\ndelta');
    await view.click('eta', { clickCount: 2 });
    await view.selects(6, 10);
    await view.press('Control+x', 'Control+End', 'Control+v');
    await view.holds('alpha  gamma\ndeltabeta');
    await view.press('Control+v');
    await view.shows(['alpha  gamma', 'deltabetabeta']);

    const [from, to] = [await view.find('gamma'), await view.find('betabeta')];
    await wb.mouse.move(from.x + 1, from.y + 5);
    await wb.mouse.down();
    await wb.mouse.move(to.x + 1, to.y + 5, { steps: 3 });
    await wb.mouse.up();
    await view.selects(7, 18);
    await eventually(async () =>
      assert.notEqual(
        (await view.find('gamma')).style['background-color'],
        (await view.find('alpha')).style['background-color'],
      ),
    );
    await view.press('Control+c', 'Tab');
    await view.holds('    alpha  gamma\n    deltabetabeta');
    assert.equal(await wb.host(({ vscode }) => vscode.env.clipboard.readText()), 'gamma\ndelta');
    await view.press('Shift+Tab');
    await view.holds('alpha  gamma\ndeltabetabeta');
    await view.press('Control+a', 'x');
    await view.holds('x');
  });

  it('moves over hidden and replaced text, and searches into it', async () => {
    const view = await openView('a.txt', 'a lambda b\nhead\nsecret Needle\ntail needle');
    await view.run(({ buffer }) => {
      buffer.makeOverlay(2, 8, { display: 'λ' });
      buffer.makeOverlay(15, 29, { invisible: true });
    });
    await view.shows(['a λ b', 'head', 'tail needle']);
    await view.press('ArrowRight', 'ArrowRight', 'ArrowRight');
    await view.selects(8);
    await view.press('ArrowLeft');
    await view.selects(2);
    await eventually(async () =>
      assert.deepEqual(
        await view.frame.locator('textarea').evaluate(({ value, selectionStart }) => [value, selectionStart]),
        ['a λ b', 2],
      ),
    );

    await view.press('Control+f');
    await wb.keyboard.type('need');
    await view.selects(23, 27);
    await view.shows(['a λ b', 'head', 'secret Needle', 'tail needle']);
    await view.press('Enter');
    await view.selects(35, 39);
    await view.shows(['a λ b', 'head', 'tail needle']);
    await wb.keyboard.type('?');
    await view.frame.getByText('No results').waitFor();
    await view.press('Backspace', 'Enter', 'Shift+Enter', 'Escape', 'x');
    await view.shows(['a λ b', 'head', 'secret xle', 'tail needle']);
    await view.press('Control+Home');
    await view.shows(['a λ b', 'head', 'tail needle']);

    await view.run(({ buffer }) => buffer.setVariables({ invisibilitySpec: [{ name: true, ellipsis: true }] }));
    await view.shows(['a λ b', 'head...', 'tail needle']);
    await view.press('ArrowDown', 'End');
    await view.selects(15);
  });

  it('runs keymaps in order with the typing, and pushes buttons', async () => {
    const view = await openView('a.txt', 'plain\nbound text\nlink');
    await view.run(({ buffer, state }) => {
      state.log = [];
      const note =
        (name) =>
        ({ position }) =>
          void state.log.push(`${name} ${position}`);
      buffer.makeOverlay(6, 16, { keymap: { tab: note('tab'), q: note('q') } });
      buffer.makeButton(17, 21, { action: note('link') });
      buffer.makeOverlay(17, 17, {
        beforeString: {
          text: ' ',
          category: 'button',
          action: note('fringe'),
          display: { leftFringe: { bitmap: 'large-circle' } },
        },
      });
    });
    await view.press('q', 'ArrowDown', 'Tab');
    await view.says(/L2 /);
    await view.press('q', 'x');
    await view.holds('qplain\nbxound text\nlink');

    const link = await view.find('link');
    await view.click('ink');
    await wb.keyboard.down('Control');
    await view.click('nk');
    await wb.keyboard.up('Control');
    await wb.mouse.click((await view.box('.left-fringe')).x + 8, link.y + 5);
    await eventually(async () =>
      assert.deepEqual(await view.run(({ state }) => state.log), ['tab 8', 'q 8', 'link 21', 'fringe 19']),
    );
  });

  it('leaves a read-only document alone', async () => {
    await wb.host(async ({ vscode, subscriptions }) => {
      subscriptions.push(
        vscode.workspace.registerTextDocumentContentProvider('fixed', { provideTextDocumentContent: () => 'fixed' }),
      );
      await vscode.commands.executeCommand('emacsDisplay.openView', vscode.Uri.parse('fixed:/a.txt'));
    });
    const view = await shownView('/a.txt');
    await view.takesKeys();
    await view.click('ixed');
    await view.press('x', 'Backspace', 'Enter', 'ArrowRight');
    await view.selects(2);
    await view.shows(['fixed']);
    await view.holds('fixed');
    await view.says(/% a\.txt/);
  });
});
