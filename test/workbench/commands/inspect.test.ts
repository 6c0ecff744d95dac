import assert from 'node:assert/strict';
import { looks, select } from '../terminals/editor/support';
import { eventually, wb } from '../harness';
import { addToSettings, choose, reportWith, settingsText, userValue } from './support';

const FACES = 'emacsDisplay.faces';
const TODO = { todo: { pattern: 'SOON', face: 'warning', priority: 5 } };

describe('inspecting the display', () => {
  it('lists faces with samples that follow the settings and the theme', async () => {
    await wb.command('emacsDisplay.listFaces');
    const editor = await reportWith(/^bold The quick brown fox/m);
    const rowOf = async (face) => ({
      editor,
      row: (await editor.lines()).findIndex((line) => line.startsWith(`${face} `)),
    });
    await looks('quick', { fontWeight: '700' }, await rowOf('bold'));
    await wb.screenshot('list-faces-dark');
    await wb.settings({ [FACES]: { bold: { light: { foreground: 'red' }, dark: { foreground: 'yellow' } } } });
    await looks('quick', { foreground: '#ffff00' }, await rowOf('bold'));
    await wb.theme('light');
    await looks('quick', { foreground: '#ff0000' }, await rowOf('bold'));
    await wb.screenshot('list-faces-light');

    await editor.push('bold-italic');
    await choose('Customize bold-italic', 'weight');
  });

  it('previews a face as values are picked, drops the preview on Escape, and saves on Enter', async () => {
    await wb.settings({ 'emacsDisplay.rules': TODO });
    await wb.open('a.txt', `${'\n'.repeat(20)}SOON`);
    const where = { editor: wb.editor({ group: 0 }) };
    const { foreground } = await looks('SOON', { fontWeight: '700' }, where);
    const pick = async (value, shown, key) => {
      const done = wb.command('emacsDisplay.customizeFace');
      for (const [title, text] of [
        ['Customize Face', 'warning'],
        ['Customize warning', 'foreground'],
      ]) {
        await choose(title, text);
        await wb.keyboard.press('Enter');
      }
      await choose('warning: foreground', value);
      await looks('SOON', { foreground: shown, fontWeight: '700' }, where);
      await wb.screenshot('customize-face');
      await wb.keyboard.press(key);
      await done;
    };
    await pick('tomato', '#ff6347', 'Escape');
    await looks('SOON', { foreground }, where);
    await pick('#123456', '#123456', 'Enter');
    assert.deepEqual(await userValue(FACES), { warning: { foreground: '#123456', weight: 'bold' } });
    await looks('SOON', { foreground: '#123456' }, where);
  });

  it("changes one attribute of the user's entry, as they spelt it, and keeps its comments", async () => {
    const before = await addToSettings('  "emacsDisplay.faces": { "mine": { /* why */ ":strike-through": true } },\n');
    await eventually(async () => assert.ok(await userValue(FACES)));
    const done = wb.command('emacsDisplay.customizeFace', 'mine');
    await choose('Customize mine', 'strikeThrough');
    await wb.keyboard.press('Enter');
    await choose('mine: strikeThrough', 'false');
    await wb.keyboard.press('Enter');
    await done;
    assert.equal(settingsText(), before.replace('through": true', 'through": false'));
  });

  it('describes a character, with the rule that set its face', async () => {
    await wb.settings({
      'emacsDisplay.rules': TODO,
      [FACES]: { 'font-lock-comment-face': { slant: 'italic', foreground: 'gray60' } },
    });
    await wb.open('a.py', '# SOON');
    await select([0, 3]);
    await wb.command('emacsDisplay.describeChar');
    const editor = await reportWith(
      /Character O at .*a.py 1:4[^]*warning sample overlay of .*\(todo\)\nfont-lock-comment-face sample font lock[^]*from warning, over[^]*comment.line/,
    );
    await looks('sample', { fontWeight: '700' }, { editor });
    await wb.screenshot('describe-char');
  });

  it('shows what redisplay has done, and for which rule', async () => {
    await wb.settings({ 'emacsDisplay.rules': TODO });
    await wb.open('typed.txt', '');
    await wb.keyboard.type('SOON');
    await looks('SOON', { fontWeight: '700' });
    await wb.command('emacsDisplay.showRedisplayStatistics');
    await reportWith(/Cycles drawn [1-9][^]*Rule or function[^]*\n\S.* \d+ [\d.]+ ms [\d.]+ ms/);
    await wb.screenshot('redisplay-statistics');
  });
});
