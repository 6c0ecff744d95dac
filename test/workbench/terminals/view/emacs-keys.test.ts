import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { eventually, wb } from '../../harness';
import { blockHost, numbered, openView } from './view';

const MODIFIERS = { C: 'Control', M: 'Alt', S: 'Shift' };
const NAMES = { SPC: 'Space', RET: 'Enter', DEL: 'Backspace', TAB: 'Tab' };

/** Presses keys that are written as Emacs writes them. Any other word is typed. */
async function press(keys) {
  for (const word of keys.split(' ')) {
    const [, held, base] = /^((?:[CMS]-)*)(.+)$/.exec(word);
    const modifiers = [...held.replaceAll('-', '')].map((letter) => MODIFIERS[letter]);
    if (held || NAMES[base]) await wb.keyboard.press([...modifiers, NAMES[base] ?? base].join('+'));
    else await wb.keyboard.type(word);
  }
}

const echoes = (view, text) =>
  eventually(async () => assert.equal(await view.frame.locator('.echo-area').textContent(), text));

const clipboard = () => wb.host(({ vscode }) => vscode.env.clipboard.readText());
const groupCount = () => wb.host(({ vscode }) => vscode.window.tabGroups.all.length);

describe("Emacs View: Emacs's keys", () => {
  beforeEach(() => wb.settings({ 'emacsDisplay.view.keymap': 'emacs' }));

  it('kills and yanks with the clipboard, takes arguments, undoes as Emacs does and saves', async () => {
    const view = await openView('a.txt', 'one two three\r\nfour\r\n');
    await press('M-d M-d');
    await eventually(async () => assert.equal(await clipboard(), 'one two'));
    await wb.host(({ vscode }) => vscode.env.clipboard.writeText('from\nelsewhere'));
    await press('C-n C-e C-y');
    await view.holds(' three\r\nfourfrom\r\nelsewhere\r\n');
    await press('M-y C-u 1 2');
    await echoes(view, 'C-u 1 2-');
    await press('! (');
    await view.shows([' three', `fourone two${'!'.repeat(12)}(`, '']);

    await press('C-x');
    await echoes(view, 'C-x-');
    await press('j');
    await echoes(view, 'C-x j is undefined');
    await press('C-/');
    await view.shows([' three', 'fourone two', '']);
    await press('C-g C-/');
    await echoes(view, 'Redo');

    // The region is active, and typing does not replace it.
    await press('C-SPC C-a');
    await view.selects(32, 8);
    await press('> C-x C-s');
    const saved = ` three\r\n>fourone two${'!'.repeat(12)}(\r\n`;
    await eventually(() => assert.equal(readFileSync(view.file, 'utf8'), saved));
    // VS Code has commands of its own for Ctrl with N, W, P and S, which would have left the view.
    await press('C-w C-p M-<');
    await view.shows([' three', '>', '']);
    assert.equal(await wb.page.locator('.quick-input-widget:visible').count(), 0);
  });

  it('searches and replaces, with the prompt under the mode line and none of it in the text', async () => {
    const text = `a cat\nCat food\n${numbered(200)}\nthe CAT`;
    const view = await openView('a.txt', text);
    const release = await blockHost();
    await press('C-s ca').finally(release);
    await echoes(view, 'I-search: ca');
    const fills = await Promise.all(
      ['ca', 'Ca', 'food'].map(async (each) => (await view.find(each)).style['background-color']),
    );
    assert.equal(new Set(fills).size, 3);
    const [modeLine, echoArea] = [await view.box('.mode-line'), await view.box('.echo-area')];
    assert.ok(echoArea.y >= modeLine.y + modeLine.height - 1);
    await press('C-s C-s C-w x');
    await echoes(view, 'Failing I-search: catx');
    assert.equal(await view.frame.locator('.echo-area .failed').textContent(), 'x');
    await view.find('line 200');
    await press('C-g C-g');
    await view.find('Cat food');
    await view.holds(text);

    await press('M-% bat M-DEL cat RET dog RET');
    await echoes(view, 'Query replacing cat with dog: (? for help)');
    await press('n !');
    await echoes(view, 'Replaced 2 occurrences');
    await view.holds(text.replace('Cat', 'Dog').replace('CAT', 'DOG'));

    await press('M-< C-v');
    await view.says(/L[2-9]\d /);
    const [, line] = /L(\d+)/.exec(await view.modeLine());
    await press('C-n C-n C-l C-l');
    await eventually(async () => {
      const [row, top] = [await view.find(`line ${line}`), await view.box('.window')];
      assert.ok(Math.abs(row.row.y - top.y) < 2);
    });
  });

  it("runs macros, keeps the mark through others' edits, and hands keys on to VS Code", async () => {
    const view = await openView('a.js', 'f(")", x);\nb\nc\n');
    await press('C-f C-M-k C-SPC C-SPC C-a C-x ( C-n C-y C-a C-x ) C-x e');
    await view.holds('f;\n(")", x)b\n(")", x)c\n');
    await view.run(({ vscode }, file) => {
      const edit = new vscode.WorkspaceEdit();
      edit.insert(vscode.Uri.file(file), new vscode.Position(0, 0), 'let ');
      return vscode.workspace.applyEdit(edit);
    }, view.file);
    await press('C-u C-SPC C-u C-SPC C-u C-SPC () M-; note');
    await view.shows([`${'let f();'.padEnd(32)}// note`, '(")", x)b', '(")", x)c', '']);

    const release = await blockHost();
    await press('M-x word').finally(release);
    await eventually(async () => assert.equal(await wb.page.locator('.quick-input-box input').inputValue(), '>word'));
    await view.losesKeys();
    await wb.keyboard.press('Escape');
    await view.takesKeys();
    assert.doesNotMatch(await view.text(), /word/);
    await press('C-x 3');
    await eventually(async () => assert.equal(await groupCount(), 2));
  });

  it('lends its commands to the default keymap', async () => {
    await wb.settings({
      'emacsDisplay.view.keymap': 'vscode',
      'emacsDisplay.view.keys': { 'alt+k': 'kill-line', 'alt+y': 'yank' },
    });
    const view = await openView('a.txt', 'one\ntwo\n');
    await press('M-k M-k');
    await view.press('ArrowDown');
    await press('M-y');
    await view.shows(['two', 'one', '']);
  });
});
