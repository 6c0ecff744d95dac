// The language features against small providers that a test can hold back, which is how their races are shown.

import assert from 'node:assert/strict';
import { eventually, until, wb } from '../../harness';
import { echoes, goTo, hasNoPopup, hasSelected, isUnderlined, lists, restOn, SUGGESTING, tells } from './popups';
import { blockHost, documentAt, openView } from './view';

const type = (text) => wb.keyboard.type(text);

/** Registers providers for plain text. Each awaits `gate()` before it answers, which `hold` closes. */
async function provide(register) {
  await wb.host(({ vscode, state, subscriptions }, source) => {
    state.waiting = 0;
    const gate = async () => {
      state.waiting++;
      await state.held;
      state.waiting--;
    };
    const register = (0, eval)(`(__name) => ${source}`)((value) => value);
    subscriptions.push(...register({ vscode, languages: vscode.languages, state, gate }));
  }, register.toString());
}

const hold = () => wb.host(({ state }) => void (state.held = new Promise((resolve) => (state.release = resolve))));
const isAsked = () => until(() => wb.host(({ state }) => state.waiting > 0));
const release = () => wb.host(({ state }) => state.release());

const completions = ({ vscode, languages, gate }) => [
  languages.registerCompletionItemProvider('plaintext', {
    async provideCompletionItems() {
      await gate();
      const snippet = 'for (${1:i} of ${2|list,set|}) {\n\t${3:use}($1, ${1/(.*)/${1:/upcase}/});$0\n} // $TM_FILENAME';
      return [
        { label: 'apple', commitCharacters: ['('] },
        { label: 'apricot' },
        { label: '<b>april</b>', filterText: 'april', sortText: 'z' },
        { label: 'loop', insertText: new vscode.SnippetString(snippet) },
      ];
    },
    async resolveCompletionItem(item) {
      await gate();
      if (item.label !== 'apricot') return item;
      const additionalTextEdits = [vscode.TextEdit.insert(new vscode.Position(0, 0), 'use apricot\n')];
      return { ...item, additionalTextEdits, documentation: new vscode.MarkdownString('A **stone** fruit') };
    },
  }),
];

describe('language features in Emacs View, with providers of our own', () => {
  it('filters, documents and accepts completions, and fills in a snippet', async () => {
    await wb.settings({ ...SUGGESTING, 'files.autoSave': 'afterDelay', 'files.trimTrailingWhitespace': true });
    await provide(completions);
    const view = await openView('a.txt', '');
    await type('ap');
    await lists(view, ['apple', 'apricot', '<b>april</b>']);
    await type('r');
    await lists(view, ['apricot', '<b>april</b>']);
    await tells(view, 'completion', /^A stone fruit$/);
    await view.press('ArrowDown');
    await hasSelected(view, '<b>april</b>');
    await view.press('ArrowUp', 'Enter');
    await view.holds('use apricot\napricot');
    await view.press('Control+z');
    await view.holds('apr');

    await view.press('Backspace', 'Control+Space');
    await hasSelected(view, 'apple');
    await type('(');
    await view.holds('apple(');

    await view.press('Enter');
    await type('lo');
    await lists(view, ['loop']);
    await view.press('Tab');
    await type('x');
    await view.press('Tab');
    await lists(view, ['list', 'set']);
    await view.press('ArrowDown', 'Enter', 'Tab');
    await type('zz');
    await view.press('Tab');
    await type('!');
    await view.holds('apple(\n    for (x of set) {\n        zz(x, X);!\n    } // a.txt');
  });

  it('leaves Enter and Tab alone until the list has been seen, and never waits for a provider', async () => {
    await wb.settings(SUGGESTING);
    await provide(completions);
    const view = await openView('a.txt', '');
    await hold();
    await type('ap');
    await isAsked();
    await view.press('Enter');
    await type('ap');
    await view.holds('ap\nap');

    // The answer reaches the host before this Enter does, but the person has pressed it with no list on the screen.
    await view.frame.evaluate(() => {
      window.heldFrames = { request: requestAnimationFrame, hasPopup: false };
      window.requestAnimationFrame = (paint) => ((window.heldFrames.paint = paint), 0);
      addEventListener('message', ({ data }) => (window.heldFrames.hasPopup ||= Boolean(data.content)));
      // A frame that the page has asked for already would paint the list.
      return new Promise((resolve) => window.heldFrames.request.call(window, resolve));
    });
    await release();
    await until(() => view.frame.evaluate(() => window.heldFrames.hasPopup));
    await view.press('Enter');
    await view.holds('ap\nap\n');
    await view.frame.evaluate(() => {
      window.requestAnimationFrame = window.heldFrames.request;
      window.heldFrames.paint();
    });
    await hasNoPopup(view);

    // Keys that pile up behind a list that has been seen act on it as they would have one by one.
    await hold();
    await type('a');
    await isAsked();
    await wb.host(({ state }) => {
      state.release();
      state.held = new Promise((resolve) => (state.release = resolve));
    });
    await hasSelected(view, 'apple');
    const unblock = await blockHost();
    await type('pric');
    await view.press('Enter');
    await type(' 1');
    await unblock();
    await view.holds('ap\nap\napricot 1');
    // The item's import comes late, and is asked for anew because the text has changed.
    await isAsked();
    await type('2');
    await view.holds('ap\nap\napricot 12');
    await release();
    await view.holds('use apricot\nap\nap\napricot 12');
    await type('3');
    await view.holds('use apricot\nap\nap\napricot 123');
  });

  it("has Emacs's keys in Emacs's keymap", async () => {
    await wb.settings({ 'emacsDisplay.view.keymap': 'emacs' });
    await provide(completions);
    await provide(({ vscode, languages }) => [
      languages.registerDefinitionProvider('plaintext', {
        provideDefinition: ({ uri }) => new vscode.Location(uri, new vscode.Position(0, 2)),
      }),
    ]);
    const view = await openView('a.txt', '');
    await view.press('Control+Alt+i');
    await hasSelected(view, 'apple');
    await view.press('Control+g');
    await hasNoPopup(view);
    await view.press('Control+Alt+i');
    await hasSelected(view, 'apple');
    await view.press('Control+n', 'Control+n', 'Enter', 'x', 'Tab');
    await hasSelected(view, 'list');
    await view.press('Enter', 'Tab', 'y', 'Tab');
    await view.holds('for (x of list) {\n    y(x, X);\n} // a.txt');
    await view.press('Alt+.');
    await view.selects(2);
    await view.press('Alt+,');
    await view.selects(30);
  });

  it('drops a jump or a format that typing has overtaken, and asks again for a rename', async () => {
    await provide(({ vscode, languages, gate }) => [
      languages.registerDefinitionProvider('plaintext', {
        provideDefinition: ({ uri }) => gate().then(() => new vscode.Location(uri, new vscode.Position(1, 0))),
      }),
      languages.registerDocumentFormattingEditProvider('plaintext', {
        provideDocumentFormattingEdits: () =>
          gate().then(() => [vscode.TextEdit.insert(new vscode.Position(0, 0), '#')]),
      }),
      languages.registerRenameProvider('plaintext', {
        async provideRenameEdits(document, position, name) {
          const [edit, word] = [
            new vscode.WorkspaceEdit(),
            document.getText(document.getWordRangeAtPosition(position)),
          ];
          if (name === 'bad') throw new Error('That name is taken');
          for (const { index } of document.getText().matchAll(new RegExp(word, 'g'))) {
            const range = new vscode.Range(document.positionAt(index), document.positionAt(index + word.length));
            edit.replace(document.uri, range, name);
          }
          return gate().then(() => edit);
        },
      }),
    ]);
    const view = await openView('a.txt', 'old\nold');
    await hold();
    await view.press('F12');
    await isAsked();
    await view.press('Control+Shift+i');
    await until(() => wb.host(({ state }) => state.waiting === 2));
    await type('1 ');
    await view.holds('1 old\nold');
    await release();
    await echoes(view, /Not formatted, because the text has changed/);
    await view.selects(2);

    await hold();
    await view.press('F2');
    await type('fresh');
    await view.press('Enter');
    await isAsked();
    await view.press('Home');
    await type('22');
    await view.holds('221 old\nold');
    await release();
    await view.holds('221 fresh\nfresh');
    await view.press('Control+End', 'F2');
    await type('bad');
    await view.press('Enter');
    await echoes(view, /That name is taken/);

    await wb.settings({ 'editor.defaultFormatter': 'nobody.formatter' });
    await view.press('Control+Shift+i');
    await echoes(view, /nobody\.formatter, is not installed/);
    assert.equal((await documentAt(view.file)).text, '221 fresh\nfresh');
  });

  it('answers the mouse, turns through overloads, and resolves a fix, unless the file is read-only', async () => {
    await wb.settings({ 'editor.parameterHints.enabled': true });
    await provide(completions);
    await provide(({ vscode, languages }) => {
      const at = (line, character) => new vscode.Position(line, character);
      const signatures = ['f(a)', 'f(a, aa)'].map((label) => ({
        label,
        parameters: [{ label: 'a' }, { label: 'aa' }],
      }));
      return [
        languages.registerDefinitionProvider('plaintext', {
          provideDefinition: ({ uri }) => new vscode.Location(uri, at(1, 1)),
        }),
        languages.registerInlayHintsProvider('plaintext', {
          provideInlayHints: (document) => [
            {
              position: document.lineAt(0).range.end,
              label: [{ value: ':type', location: new vscode.Location(document.uri, at(1, 2)) }],
            },
          ],
        }),
        languages.registerSignatureHelpProvider('plaintext', {
          provideSignatureHelp: () => ({ signatures, activeSignature: 0, activeParameter: 1 }),
        }),
        languages.registerCodeActionsProvider('plaintext', {
          provideCodeActions: ({ uri }) =>
            ['Add A', 'Add B'].map((title) => ({ title, uri, kind: vscode.CodeActionKind.QuickFix })),
          resolveCodeAction(action) {
            action.edit = new vscode.WorkspaceEdit();
            action.edit.insert(action.uri, at(0, 0), action.title.at(-1));
            return action;
          },
        }),
      ];
    });
    const view = await openView('a.txt', 'one\ntwo ');
    await view.shows(['one:type', 'two']);
    await view.press('End', 's');
    await view.shows(['ones:type', 'two']);
    const follow = async (text) => {
      await wb.keyboard.down('Control');
      await view.click(text).finally(() => wb.keyboard.up('Control'));
    };
    await follow('one');
    await view.selects(6);
    await follow('type');
    await view.selects(7);

    await view.press('End', 'Control+Space');
    await view.frame.locator('.popup .item', { hasText: 'apple' }).click();
    await type('(');
    await tells(view, 'signature', /^1\/2 +f\(a\)$/);
    await view.press('ArrowDown');
    await tells(view, 'signature', /^2\/2 +f\(a, aa\)$/);
    assert.equal(await view.frame.locator('.signature mark').innerText(), 'aa');
    await view.press('Escape', 'Control+.');
    await lists(view, ['Add A', 'Add B']);
    await view.press('b', 'Enter');
    await view.holds('Bones\ntwo apple(');
    await view.press('Control+z');
    await view.holds('ones\ntwo apple(');

    await wb.settings({ 'files.readonlyInclude': { '**/a.txt': true } });
    await view.says(/^\s*%/);
    await view.press('Control+.');
    await echoes(view, /read-only/);
  });

  it('shows hovers as text, with only the trusted commands as links, and steps through problems', async () => {
    await provide(({ vscode, languages, state }) => {
      const markdown = (value, isTrusted?) => Object.assign(new vscode.MarkdownString(value), { isTrusted });
      state.problems = languages.createDiagnosticCollection('test');
      return [
        state.problems,
        vscode.commands.registerCommand('test.ran', (...args) => (state.ran = args)),
        languages.registerHoverProvider('plaintext', {
          provideHover: () =>
            new vscode.Hover([
              markdown('[untrusted](command:test.ran) <img src=x onerror=alert(1)> [script](javascript:alert(1))'),
              markdown('[listed](command:test.ran?%5B7%5D) [unlisted](command:noop)', {
                enabledCommands: ['test.ran'],
              }),
            ]),
        }),
      ];
    });
    const view = await openView('a.txt', 'one wrong\ntwo doubtful\n');
    await wb.host(({ vscode, state }, file) => {
      const problem = (line, end, message, severity) =>
        new vscode.Diagnostic(new vscode.Range(line, 4, line, end), message, severity);
      state.problems.set(vscode.Uri.file(file), [problem(0, 9, '*Not* <so>', 0), problem(1, 12, 'Perhaps', 1)]);
    }, view.file);
    await isUnderlined(view, 'wrong');
    assert.equal((await view.find('one')).style['text-decoration-line'], 'none');
    const fringe = await view.box('.fringe');
    const { row } = await view.find('wrong');
    assert.ok(new Set((await wb.pixels({ ...fringe, y: row.y, height: row.height })).colors).size > 1);

    await restOn(view, 'wrong');
    await tells(view, 'hover', /\*Not\* <so>.*untrusted <img src=x onerror=alert\(1\)> script.*listed unlisted/);
    assert.deepEqual(await view.frame.locator('.popup :is(a, img)').allTextContents(), ['listed']);
    await view.frame.locator('.popup a').click();
    await eventually(async () => assert.deepEqual(await wb.host(({ state }) => state.ran), [7]));
    await hasNoPopup(view);

    await type('>');
    await view.press('F8', 'F8');
    await view.selects(15);
    await tells(view, 'hover', /Perhaps/);
    await view.press('F8');
    await view.selects(5);
    await view.press('Escape');
    await hasNoPopup(view);
    await goTo(view, 'two');
    await view.press('Control+k', 'Control+i');
    await tells(view, 'hover', /^untrusted/);
  });
});
