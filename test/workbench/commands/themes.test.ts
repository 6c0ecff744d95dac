import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { hasEmacs } from '../../unit/commands/themes/support';
import { looks } from '../terminals/editor/support';
import { eventually, until, wb } from '../harness';
import { addToSettings, choose, example, reportWith, settingsText, userValue, useServer } from './support';

const FACES = 'emacsDisplay.faces';

const importTheme = (file) => wb.command('emacsDisplay.importTheme', file);
const notified = (pattern) => eventually(async () => assert.match((await wb.notifications()).join('\n'), pattern));

describe('importing an Emacs theme', () => {
  it("colours code and the workbench, and is undone to the letter of the user's settings", async () => {
    const own =
      '  "emacsDisplay.faces": {\n    // my own\n    "mine": { "slant": "italic" } // beside\n  },\n  "workbench.colorCustomizations": { "editor.background": "#101010" },\n';
    const before = await addToSettings(own);
    await wb.open('a.py', 'def f(a):\n    return a\n');
    await importTheme(
      wb.write(
        'dusk-theme.el',
        Buffer.from(`\ufeff${example('themes.md', 'elisp').replaceAll('\n', '\r\n')}`, 'utf16le'),
      ),
    );
    const report = await reportWith(/Imported 3 faces from dusk-theme.el[^]*Nothing was skipped/);
    assert.deepEqual(await userValue(FACES), { mine: { slant: 'italic' }, ...example('themes.md', 'jsonc')[FACES] });
    const editor = wb.editor({ group: 0 });
    await looks('return', { foreground: '#ffd700', fontWeight: '700', background: '#202838' }, { editor });
    await eventually(async () =>
      assert.equal((await wb.pixels(await wb.page.locator('.part.statusbar').boundingBox())).palette()[0], '#e0d8c0'),
    );
    await reportWith(/Imported 3 faces/);
    await wb.screenshot('theme-import');

    await wb.command('emacsDisplay.restoreColors');
    await looks('return', { background: '#101010' }, { editor });
    await wb.command('emacsDisplay.applyFaceColors');
    await looks('return', { background: '#202838' }, { editor });
    await report.push('Take it all back');
    await looks('return', { fontWeight: '400', background: '#101010' }, { editor });
    assert.equal(settingsText(), before);
  });

  it('switches VS Code to a light theme for a light one, and back', async () => {
    const before = settingsText();
    const workbench = (kind) => wb.page.locator(`.monaco-workbench.${kind}`).waitFor();
    const importOn = (paper) =>
      importTheme(
        wb.write('a-theme.el', `(deftheme a) (custom-theme-set-faces 'a '(default ((t :background "${paper}"))))`),
      );
    for (const [paper, kind] of [
      ['ivory', 'vs'],
      ['navy', 'vs-dark'],
      ['linen', 'vs'],
    ]) {
      await importOn(paper);
      await workbench(kind);
    }
    await wb.command('emacsDisplay.removeImportedFaces');
    await workbench('vs-dark');
    assert.equal(settingsText(), before);
  });

  it("lists what it skipped, and keeps the user's entry", async () => {
    await wb.settings({ [FACES]: { bold: { weight: 'heavy' } } });
    await importTheme(
      wb.write(
        'custom.el',
        `(custom-set-faces '(bold ((t :weight bold))) \`(link ((t :foreground ,(my-blue) :underline nil))))`,
      ),
    );
    await reportWith(
      /Imported 1 face from[^]*Because it calls my-blue:\nlink: :foreground\nBecause it has an entry of yours, which stays:\nbold/,
    );
    assert.deepEqual(await userValue(FACES), { bold: { weight: 'heavy' }, link: { underline: false } });
  });

  it('names the line of an error, and changes nothing', async () => {
    await importTheme(wb.write('bad-theme.el', '(deftheme bad)\n(custom-theme-set-faces'));
    await notified(/bad-theme.el cannot be read. Line 2: This "\(" is never closed/);
    assert.equal((await userValue(FACES)) ?? undefined, undefined);
  });

  (hasEmacs ? it : it.skip)("lists Emacs's themes, if that is installed", async () => {
    await wb.open('a.py', '# note');
    const done = importTheme();
    await choose('Import Emacs Theme', 'wombat');
    await wb.keyboard.press('Enter');
    await done;
    await looks('note', { background: '#242424' }, { editor: wb.editor({ group: 0 }) });
    await wb.command('emacsDisplay.removeImportedFaces');
  });

  (hasEmacs ? it : it.skip)('takes the faces of a running Emacs, if that is installed', async () => {
    const folder = mkdtempSync(path.join(tmpdir(), 'server-'));
    const [server, init] = ['socket', 'init.el'].map((name) => path.join(folder, name));
    writeFileSync(
      init,
      `(set-face-foreground 'font-lock-comment-face "#fe0080")
      (setq server-name ${JSON.stringify(server)}) (server-start) (while t (accept-process-output nil 1))`,
    );
    let emacs;
    try {
      await useServer(server);
      await wb.command('emacsDisplay.importRunningFaces');
      await notified(/No Emacs server answered. Run M-x server-start/);

      emacs = spawn('emacs', ['--quick', '--batch', '--load', init], { stdio: 'ignore' });
      await wb.open('a.py', '# note');
      await until(() => existsSync(server));
      await wb.command('emacsDisplay.importRunningFaces');
      await looks('note', { foreground: '#fe0080' }, { editor: wb.editor({ group: 0 }) });
      await wb.command('emacsDisplay.removeImportedFaces');
    } finally {
      emacs?.kill('SIGKILL');
      rmSync(folder, { recursive: true });
      await useServer('');
    }
  });

  (hasEmacs ? it : it.skip)('runs a computed theme in Emacs, if that is installed, and only with consent', async () => {
    await wb.open('a.py', '# note');
    const file = wb.write(
      'sum-theme.el',
      `(deftheme sum) (write-region "" nil (concat load-file-name ".ran"))
      (custom-theme-set-faces 'sum \`(font-lock-comment-face ((t :foreground ,(format "#%06x" (* 2 #x7f40))))))`,
    );
    const answer = async (name) => {
      const done = importTheme(file);
      await wb.page.locator('.monaco-dialog-box').getByRole('button', { name }).click();
      await done;
    };
    await answer('Cancel');
    assert.equal(existsSync(`${file}.ran`), false);
    await answer('Run It in Emacs');
    assert.equal(existsSync(`${file}.ran`), true);
    await looks('note', { foreground: '#00fe80' }, { editor: wb.editor({ group: 0 }) });
  });
});
