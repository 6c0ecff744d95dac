// A reload is slow, and so are the tests after it, whose code must be compiled again. So these tests come late, and each
// follows several stories through one reload. A story sets its scene, and returns what checks it afterwards.

import assert from 'node:assert/strict';
import path from 'node:path';
import { eventually, wb } from '../harness';
import { looks, open, overlays, settled } from '../terminals/editor/support';
import { assertNeverShown, openSecrets, watchPages } from '../terminals/view/secrets';
import { askForView, blockHost, documentAt, numbered, openView, viewOf } from '../terminals/view/view';

/** The tokenizer, the TIFF decoder and Emacs View, by the names of their files in the bundle. */
const HEAVY = ['textmate', 'tiff', 'views'];

async function loaded() {
  const files = await wb.host(({ require }) => Object.keys(require.cache));
  const ours = files.filter((file) => file.includes('emacs-display.emacs-display')).map((file) => path.basename(file));
  return HEAVY.filter((name) => ours.some((file) => file.startsWith(`${name}-`)));
}

const loads = (expected) => eventually(async () => assert.deepEqual(await loaded(), expected));

/** Opens a view in a new group. */
async function openBeside(name, content) {
  await wb.command('workbench.action.newGroupRight');
  const view = await viewOf(await askForView(name, content));
  await view.takesKeys();
  return view;
}

async function highlightsOfRenamedFile() {
  const log = '09:15 ERROR payment timed out';
  const [pink, plain] = ['#ff7ab855', '#1f1f1f'];
  const file = await wb.open('shop.txt', log);
  await wb.command('emacsDisplay.highlightRegexp', ['ERROR', 'hi-pink']);
  await wb.host(({ vscode }, file) => {
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(vscode.Uri.file(file), vscode.Uri.file(`${file}.old`));
    return vscode.workspace.applyEdit(edit);
  }, file);
  await wb.page.locator('.tab.active', { hasText: 'shop.txt.old' }).waitFor();
  await looks('ERROR', { background: pink });
  return async () => {
    await wb.open('shop.txt.old', log);
    await looks('ERROR', { background: pink });
    await wb.open('shop.txt', log);
    await looks('ERROR', { background: plain });
  };
}

async function codeOnFirstUse() {
  const pid = () => wb.host(() => process.pid);
  const before = await pid();
  await wb.open('a.txt', 'kept');
  return async () => {
    assert.notEqual(await pid(), before);
    await wb.editor().shows(['kept']);
    await open('x = 1  # plain\n', 'a.py');
    await settled();
    assert.deepEqual(await loaded(), []);
    await wb.keyboard.type('# TODO ');
    await loads(['textmate']);
    wb.write('a.tiff', Uint8Array.of(0x49, 0x49, 0x2a, 0, 8, 0, 0, 0));
    await overlays([10, 11, { display: { image: { file: 'a.tiff' } } }]);
    await loads(['textmate', 'tiff']);
    await openView('b.txt', 'text');
    await loads(HEAVY);
  };
}

async function hiddenText() {
  const isMasked = (view) => eventually(async () => assert.match((await view.lines())[1], /^token=••• # ### \d+$/));
  const view = await viewOf(await openSecrets());
  await view.takesKeys();
  await view.wheel(20_000);
  await eventually(async () => assert.match((await view.lines())[0], /\d{3}$/));
  return async () => {
    const reloaded = await viewOf(view.file);
    await isMasked(reloaded);
    await assertNeverShown(reloaded, 1);
  };
}

async function place() {
  const isAtTop = (view) => eventually(async () => assert.equal((await view.lines())[0], 'line 101'));
  const view = await openBeside('long.txt', numbered(500));
  await view.wheel(100 * (await view.box('.rows .row')).height);
  await isAtTop(view);
  await view.click('line 110');
  await view.says(/L110 /);
  return async () => {
    const reloaded = await viewOf(view.file);
    await isAtTop(reloaded);
    await reloaded.says(/L110 /);
  };
}

async function keysOnTheirWay() {
  const view = await openBeside('typed.txt', '<>');
  await view.press('ArrowRight');
  await view.says(/C1/);
  await blockHost();
  await wb.keyboard.type('kept');
  await view.shows(['<kept>']);
  return async () => {
    const reloaded = await viewOf(view.file);
    await reloaded.shows(['<kept>']);
    await eventually(async () => assert.deepEqual(await documentAt(view.file), { text: '<kept>', isDirty: true }));
    await reloaded.says(/C5/);
  };
}

/** The palette works while the extension host is blocked. */
async function reloadFromPalette() {
  await wb.keyboard.press('F1');
  await wb.page.locator('.quick-input-box input').fill('>Developer: Reload Window');
  const command = wb.page.locator('.quick-input-list').getByText('Reload Window').first();
  await Promise.all([wb.page.waitForEvent('load'), command.click()]);
  await eventually(() => wb.command('noop'));
}

/** The last story's editor is the active one, so it is checked first. */
async function follow(stories, reload) {
  const checks = [];
  for (const story of stories) checks.unshift(await story());
  await reload();
  for (const check of checks) await check();
}

describe('a reload', () => {
  watchPages();

  it("that the host does not live through keeps Emacs View's last keys and its place, and shows no hidden text", () =>
    follow([hiddenText, place, keysOnTheirWay], reloadFromPalette));

  it("keeps a renamed file's highlights, and leaves the grammars, the decoders and the view until first use", () =>
    follow([highlightsOfRenamedFile, codeOnFirstUse], () => wb.reload()));
});
